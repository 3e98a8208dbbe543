import { defineMessages } from "@/lib/i18n/define-messages";
import { accountMessages } from "./accounts";

/** Managing other people's accounts: colleagues, staff, and a customer's users. */
export const userMessages = defineMessages((say, format, locale) => ({
  customerUsers: say("ユーザー", "Users"),
  colleaguesLead: say(
    "貴社でこのポータルを使う方を招待し、権限とご使用場所を設定します。",
    "Invite the people at your company who use this portal, and choose their roles and sites.",
  ),
  customerUsersLead: (customer: string) =>
    say(`${customer} さまのうち、ポータルにログインできる方です。`, `The people at ${customer} who can sign in.`),
  staffLead: say(
    "業務管理を使う方を招待し、権限を設定します。2段階認証は全員に必須です。",
    "Invite the people who work in the back office and choose their roles. All of them must use two-step verification.",
  ),
  name: say("お名前", "Name"),
  nameOrEmail: say("お名前・メールアドレス", "Name or email address"),
  role: say("権限", "Role"),
  roles: accountMessages[locale].roles,
  staffRoleHints: {
    operator: say("取込、請求、入金などの日常業務を行います。", "Does the daily work: imports, billing and payments."),
    approver: say(
      "日常業務に加え、お申込みの承認、請求の訂正、貸倒処理、返金を行います。",
      "Also decides requests, and issues corrections, write-offs and refunds.",
    ),
    administrator: say(
      "すべての業務に加え、事業者設定とスタッフの管理を行います。",
      "Also manages the settings and the staff.",
    ),
  },
  customerRoleHints: {
    viewer: say("請求書やご使用状況の閲覧とダウンロードができます。", "Reads and downloads bills and usage."),
    administrator: say(
      "お手続きや紙の請求書のお申込みもできます。すべてのご使用場所の管理者は、ユーザーも管理できます。",
      "Also makes requests and orders paper bills. An administrator of all sites manages users too.",
    ),
  },
  sites: say("対象のご使用場所", "Sites"),
  scopes: {
    all: say("すべて（今後追加される場所を含む）", "All, including any added later"),
    some: say("選んだ場所のみ", "Only those that I choose"),
  },
  chosenSites: say("ご使用場所の選択", "Choose the sites"),
  chooseSites: say("ご使用場所を一覧から1か所以上選んでください。", "Choose at least one site from the list."),
  siteList: (names: readonly string[] | null) => (names ? format.list(names) : say("すべて", "All")),
  siteCount: (count: number) => say(`${count}か所`, count === 1 ? "1 site" : `${count} sites`),
  mailLanguage: say("メールの言語", "Language of mail"),
  languages: { ja: "日本語", en: "English" },
  statuses: {
    active: say("利用中", "Active"),
    invited: say("招待中", "Invited"),
    lapsed: say("招待期限切れ", "Invitation expired"),
    disabled: say("利用停止", "Disabled"),
  },
  you: say("ご自身", "You"),
  lastSignIn: say("最終ログイン", "Last sign-in"),
  noUsers: say("ユーザーはまだいません", "There are no users yet"),
  noUsersHelp: say(
    "まず管理者を1名招待してください。ほかの方は、その管理者から招待できます。",
    "Invite one administrator first, who can then invite the rest.",
  ),
  invite: say("ユーザーを招待する", "Invite a user"),
  inviteLead: (days: number) =>
    say(
      `パスワード設定用のリンク（${days}日間有効）をメールでお送りします。`,
      `We mail them a link for choosing a password. It works for ${days} days.`,
    ),
  sendInvitation: say("招待メールを送る", "Send the invitation"),
  invited: (email: string) =>
    say(`${email} 宛ての招待メールを受け付けました。`, `The invitation to ${email} is queued for sending.`),
  noMailServer: say(
    "メールサーバーが未設定のため、招待メールは「送信メール」に残ります。管理者がそこからリンクをご本人にお伝えください。",
    "No mail server is set, so invitations wait in the outbox. An administrator can pass the link on from there.",
  ),
  emailTaken: say(
    "このメールアドレスは登録できません。すでに使われていないかご確認ください。",
    "This address cannot be added. Check whether it is in use already.",
  ),
  emailTakenAt: (customer: string) =>
    say(
      `このメールアドレスは ${customer} さまのユーザーが使っています。別のアドレスを入力してください。`,
      `A user of ${customer} has this address. Enter another.`,
    ),
  rights: say("お名前と権限", "Name and role"),
  resend: say("招待メールを再送する", "Send it again"),
  withdraw: say("招待を取り消す", "Withdraw it"),
  withdrawQuestion: (name: string) =>
    say(`${name} さんへの招待を取り消しますか？`, `Withdraw the invitation to ${name}?`),
  withdrawn: say("招待を取り消しました。", "The invitation has been withdrawn."),
  notInvited: say(
    "このユーザーは招待中ではありません。画面を更新してご確認ください。",
    "This user has no open invitation. Reload the page to see their status.",
  ),
  account: say("アカウント", "Account"),
  changeEmail: say("メールアドレスを変更する", "Change the address"),
  newEmail: say("新しいメールアドレス", "New address"),
  changeAndInvite: say("変更して招待を送る", "Change and invite"),
  changeOwnEmail: say(
    "ご自身のメールアドレスの変更は、ほかの管理者か当社にご依頼ください。",
    "To change your own address, ask another administrator or the retailer.",
  ),
  changeEmailQuestion: (before: string, after: string) =>
    say(
      `${before} ではログインできなくなり、APIキーも止まります。${after} に招待を送ります。権限と履歴は引き継ぎます。`,
      `${before} can no longer sign in, and its API keys end. ${after} is invited, with the same rights and history.`,
    ),
  disable: say("利用を停止する", "Disable"),
  disableQuestion: (name: string) =>
    say(
      `${name} さんの利用を停止しますか？すぐにログアウトされ、再開するまでログインできません。`,
      `Disable ${name}? They are signed out at once, and cannot sign in until you enable them.`,
    ),
  disabled: say("利用を停止しました。", "The user is disabled."),
  enable: say("利用を再開する", "Enable"),
  enabled: say("利用を再開しました。", "The user is enabled."),
  signOut: say("すべての端末からログアウトさせる", "Sign out everywhere"),
  resetSecondFactor: say("2段階認証をリセットする", "Reset two-step verification"),
  resetQuestion: (name: string) =>
    say(
      `${name} さんの2段階認証をリセットしますか？ご本人からの依頼であることを、対面または登録済みの電話番号で確かめてから行ってください。`,
      `Reset two-step verification for ${name}? First make sure, in person or on a phone number that you know, that it is they who ask.`,
    ),
  secondFactorReset: say("2段階認証をリセットしました。", "Two-step verification has been reset."),
  history: say("このユーザーの操作履歴", "What this user did"),
  lastAdministrator: say(
    "管理者がいなくなるため、変更できません。先にほかの方を管理者にしてください。",
    "That would leave no administrator. Make someone else an administrator first.",
  ),
  notYourself: say(
    "ご自身に対しては行えません。ほかの管理者に依頼してください。",
    "You cannot do this to yourself. Ask another administrator.",
  ),
  noSuchUser: say("このアドレスの利用中のユーザーはいません。", "No enabled user has this address."),
  isRequired: say(
    "全ユーザーに必須です。未設定の方は、設定するまでポータルを使えません。",
    "Required of all users. Those without it cannot use the portal until they set it up.",
  ),
  isOptional: say("各ユーザーの任意です。", "Each user decides whether to use it."),
  require: say("全ユーザーに必須にする", "Require it of everyone"),
  requireQuestion: say(
    "2段階認証を必須にしますか？未設定の方は、ただちに設定を求められます。",
    "Require two-step verification? Everyone without it will be made to set it up at once.",
  ),
  waive: say("任意に戻す", "Make it optional"),
}));
