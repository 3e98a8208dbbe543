import { defineMessages } from "@/lib/i18n/define-messages";

export const mailMessages = defineMessages((say, format) => ({
  greeting: (company: string, name: string) => say(`${company}\n${name} 様`, `Dear ${name},`),
  subject: (retailer: string, title: string) => say(`【${retailer}】${title}`, `[${retailer}] ${title}`),
  digest: (count: number) =>
    say(`${format.number(count)}件のお知らせがあります`, `You have ${format.number(count)} new notices`),
  seeMore: say("詳しくはこちらをご覧ください。", "See the details here:"),
  phone: (number: string) => say(`電話 ${number}`, `Tel. ${number}`),

  lead: say(
    "ポータルから送るメールの一覧です。送信が済んだメールの本文は保存しません。",
    "Every mail that the portal sends. Its text is erased once it has been sent.",
  ),
  noServer: say("メールサーバーが設定されていません", "No mail server is set"),
  noServerHelp: say(
    "メールは送信されず、ここで待機します。招待やパスワード再設定のメールは、開いてリンクをご本人に直接お伝えください。環境変数 SMTP_URL を設定すると送信が始まります。",
    "Mail is not sent, and waits here. For an invitation or a password reset, open the mail and give its link to that person yourself. Sending starts once SMTP_URL is set.",
  ),
  search: say("宛先・件名", "Recipient or subject"),
  recipient: say("宛先", "Recipient"),
  subjectLabel: say("件名", "Subject"),
  kind: say("種類", "Kind"),
  kinds: { account: say("招待・アカウント", "Invitations and accounts"), notice: say("お知らせ", "Notices") },
  createdAt: say("作成日時", "Created"),
  sentAt: say("送信日時", "Sent"),
  expiresAt: say("送信期限", "Dropped if unsent by"),
  attempts: say("送信を試みた回数", "Attempts"),
  lastError: say("メールサーバーの応答", "The mail server's answer"),
  unanswered: say(
    "本文を渡した後に応答がなく、届いている可能性があるため自動では再送しません。",
    "The server took the text and never answered. It may have arrived, so it is not sent again unasked.",
  ),
  states: {
    waiting: say("送信待ち", "Waiting"),
    sent: say("送信済み", "Sent"),
    failed: say("送信失敗", "Failed"),
    dropped: say("送信取りやめ", "Dropped"),
  },
  none: say("該当するメールはありません", "There is no such mail"),
  body: say("本文", "Text"),
  erased: say("本文は消去されています。", "The text has been erased."),
  privateLink: say(
    "このメールには、ご本人だけが使うリンクが含まれることがあります。他の方には渡さないでください。閲覧したことは操作履歴に記録されます。",
    "This mail may hold a link meant for its recipient alone. Give it to nobody else. That you opened it is in the audit log.",
  ),
  retry: say("未送信のメールを再送する", "Send unsent mail again"),
  retried: (count: number) =>
    say(`${format.number(count)}通のメールを再送します。`, `Mail queued to be sent again: ${format.number(count)}.`),
  drop: say("送信を取りやめる", "Drop this mail"),
  dropQuestion: say("このメールの送信を取りやめ、本文を消去しますか。", "Drop this mail and erase its text?"),
  dropped: say("メールの送信を取りやめました。", "The mail was dropped."),
  cannotDrop: say("このメールは送信済みか、すでに取りやめられています。", "This mail was already sent or dropped."),
  toDoFailed: say("送信できなかったメールを確認する", "Look into mail that could not be sent"),
  toDoStuck: say("メールの送信が滞っています。メールサーバーを確認する", "Mail is held up: check the mail server"),
  toDoPassOn: say("招待などのメールの内容をご本人に伝える", "Pass invitations and account mail on to their recipients"),
  auditRetry: (count: number) =>
    say(`未送信のメール${format.number(count)}通を再送`, `Queued unsent mail again: ${format.number(count)}`),
  auditRead: (recipient: string, subject: string) =>
    say(`${recipient} 宛てのメール「${subject}」を閲覧`, `Read the mail “${subject}” to ${recipient}`),
  auditDrop: (recipient: string, subject: string) =>
    say(`${recipient} 宛てのメール「${subject}」の送信を取りやめ`, `Dropped the mail “${subject}” to ${recipient}`),
}));
