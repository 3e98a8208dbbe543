import { defineMessages } from "@/lib/i18n/define-messages";

/** What any form can say, whatever its subject. */
export const formMessages = defineMessages((say, f) => ({
  pleaseCheck: say("まだ保存していません。次の点をご確認ください", "Nothing is saved yet. Please check this"),
  isSure: say("確認しました。この内容で進めます", "I have checked it, and want to go ahead"),
  repeated: (at: Date) =>
    say(
      `同じ内容を${f.dateTime(at)}に送信済みです。進めると、もう1件作成されます。`,
      `You already sent exactly this at ${f.dateTime(at)}. Going ahead does it a second time.`,
    ),
  overtaken: say(
    "このページを開いた後に内容が変更されたため、保存しませんでした。ページを再読み込みして、もう一度入力してください。",
    "This was changed after you opened the page, so nothing is saved. Reload the page and make your change again.",
  ),
  changedSince(label: string, before: string, after: string, by: string, at: Date) {
    const [none, who] = [say("（なし）", "(none)"), [by, f.dateTime(at)].filter(Boolean).join(", ")];
    return `${label}: ${before || none} → ${after || none} (${who})`;
  },
  notSent: say(
    "サーバーから応答がありませんでした。入力内容は残っています。接続を確かめて、もう一度送信してください。それでも送れない場合は、ページを再読み込みしても入力内容は戻ります。",
    "The server did not answer. What you typed is kept: check your connection and send it again. If that fails, reload the page, and it will come back.",
  ),
  restored: say(
    "送信できなかった入力内容を復元しました。内容を確かめて、もう一度送信してください。",
    "What you typed could not be sent, and has been put back. Check it and send it again.",
  ),
}));
