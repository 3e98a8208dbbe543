import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

export const depositMessages = defineMessages((say, format) => ({
  deposit: say("保証金", "Deposits"),
  lead: say(
    "保証金は予想月額料金の3か月分が上限で、利息は付きません。お支払期日を過ぎた料金に充当でき、残額は契約の終了時に返還します。",
    "A deposit is three months' expected charges at most, and earns no interest. It can pay overdue bills, and what is left goes back when the contract ends.",
  ),
  none: say("保証金はありません", "There are no deposits"),
  titleFor: (site: string) => say(`${site}の保証金`, `Deposit for ${site}`),
  held: say("お預かり額", "Amount held"),
  awaited: say("未入金", "Awaited"),
  limit: say("上限", "Limit"),
  limitNote: (yen: number) => say(`予想月額 ${format.yen(yen)} × 3`, `3 × ${format.yen(yen)} expected a month`),
  overdue: say("期日超過の料金", "Overdue bills"),
  finalBillFirst: say(
    "保証金は、最終の請求書が支払われるか相殺されるまで返還できません（約款第13条）。",
    "A deposit goes back only once the final bill has been paid or set off (Art. 13).",
  ),
  returnBy: say("返還予定日", "To be returned"),
  atTheEnd: say(
    "契約の終了後、最終の請求書の精算が済んだとき",
    "After the contract ends, once its final bill is settled",
  ),
  dueBack: say("返還する保証金があります", "Deposits are due back"),
  ask: say("保証金をお願いする", "Ask for a deposit"),
  askLead: (yen: number) =>
    say(
      `あと${format.yen(yen)}までお願いできます。お客さまにはお知らせが届きます。`,
      `You can ask for up to ${format.yen(yen)} more. The customer is sent a notice.`,
    ),
  askSure: say("この内容でお客さまに保証金をお願いしますか？", "Ask the customer for this deposit?"),
  asked: say("保証金のお願いをお客さまにお知らせしました。", "The customer has been asked for the deposit."),
  askedYen: say("保証金の額", "Deposit asked for"),
  dueOn: say("お預け入れの期限", "To be paid by"),
  reasonHint: say("お客さまに表示されます。", "The customer sees this."),
  expected: say("予想月額料金", "Expected charges a month"),
  expectedHint: say(
    "請求の実績がないため、予想月額料金を入力してください。",
    "There are no bills yet, so enter what you expect a month to cost.",
  ),
  dueInPast: say("本日以降の日付を入力してください。", "Enter today or a later date."),
  overLimit: (limitYen: number, roomYen: number) =>
    say(
      `上限は${format.yen(limitYen)}です。${format.yen(roomYen)}以下にしてください。`,
      `The limit is ${format.yen(limitYen)}, so you can ask for ${format.yen(roomYen)} at most.`,
    ),
  notUnderTheseTerms: say(
    "この契約の約款には保証金の定めがありません。",
    "This contract's terms provide for no deposit.",
  ),
  contractEnded: say("この契約は終了しています。", "This contract has ended."),
  awaiting: (yen: number, dueOn: Day) =>
    say(
      `保証金 ${format.yen(yen)}のお預け入れをお願いしています（期限 ${format.day(dueOn)}）`,
      `A deposit of ${format.yen(yen)} is asked for, by ${format.day(dueOn)}`,
    ),
  receive: say("入金を登録する", "Record the receipt"),
  receivedOn: say("受入日", "Received on"),
  received: say("保証金の入金を登録しました。", "The deposit is recorded."),
  withdraw: say("お願いを取り下げる", "Withdraw the request"),
  withdrawSure: say("未入金分のお願いを取り下げますか？", "Withdraw the request for what has not been paid?"),
  withdrawn: say("お願いを取り下げました。", "The request is withdrawn."),
  requestClosed: say("このお願いは、入金済みか取下げ済みです。", "This request is paid in full or withdrawn."),
  setOff: say("未払いの料金に充当する", "Set off against overdue bills"),
  setOffSure: (name: string, yen: number) =>
    say(
      `${name}の保証金から${format.yen(yen)}を、期日を過ぎた料金に充当しますか？`,
      `Pay ${format.yen(yen)} of overdue bills out of the deposit of ${name}?`,
    ),
  setOffDone: say(
    "保証金を充当しました。不足分は、あらためてお願いできます。",
    "The deposit is set off. You can ask for the shortfall again.",
  ),
  nothingToSetOff: say(
    "充当できる保証金か、期日を過ぎた料金がありません。",
    "There is no deposit to set off, or no overdue bill.",
  ),
  giveBack: say("返還を登録する", "Record the return"),
  returnSure: (name: string, yen: number) =>
    say(
      `${name}へ、期日を過ぎた料金を差し引いた${format.yen(yen)}の返還を登録しますか？振込は別途行ってください。`,
      `Record the return of ${format.yen(yen)} to ${name}, which is what overdue bills leave? The transfer is yours to make.`,
    ),
  returned: say("保証金の返還を登録しました。", "The return is recorded."),
  returnChanged: (yen: number) =>
    say(
      `返還額が${format.yen(yen)}に変わりました。ページを再読み込みしてください。`,
      `The amount to return is now ${format.yen(yen)}. Reload the page.`,
    ),
  nothingHeld: say("お預かりしている保証金はありません。", "No deposit is held."),
  history: say("保証金の履歴", "Deposit history"),
  noHistory: say("入出金はまだありません", "Nothing has been paid in yet"),
  steps: {
    ask: (site: string, yen: number) =>
      say(
        `${site} 保証金 ${format.yen(yen)}のお預け入れのお願い`,
        `A deposit of ${format.yen(yen)} is asked for ${site}`,
      ),
    withdraw: (site: string, yen: number) =>
      say(
        `${site} 保証金 ${format.yen(yen)}のお願いを取り下げました`,
        `The deposit of ${format.yen(yen)} for ${site} is no longer asked for`,
      ),
    receive: (site: string, yen: number) =>
      say(
        `${site} 保証金 ${format.yen(yen)}をお預かりしました`,
        `A deposit of ${format.yen(yen)} was received for ${site}`,
      ),
    "set-off": (site: string, yen: number) =>
      say(
        `${site} 保証金から${format.yen(yen)}を料金に充当しました`,
        `${format.yen(yen)} of the deposit for ${site} paid overdue bills`,
      ),
    return: (site: string, yen: number) =>
      say(
        `${site} 保証金 ${format.yen(yen)}を返還しました`,
        `The deposit of ${format.yen(yen)} for ${site} was returned`,
      ),
  },
  askedBody: (yen: number, dueOn: Day, reason: string, account: string) =>
    say(
      `${format.day(dueOn)}までに、${format.yen(yen)}をお振り込みください。\n理由: ${reason}\n振込先: ${account}`,
      `Please transfer ${format.yen(yen)} by ${format.day(dueOn)}.\nReason: ${reason}\nAccount: ${account}`,
    ),
  seeBalance: say(
    "保証金の残高と履歴は「お支払い」でご確認いただけます。",
    "The deposit's balance and history are under Payments.",
  ),
}));
