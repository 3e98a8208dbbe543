import { defineMessages } from "@/lib/i18n/define-messages";

/** The pages that come before being signed in. */
export const signInMessages = defineMessages((say) => ({
  signIn: say("ログイン", "Sign in"),
  signInLead: say(
    "請求書やご使用状況の確認、ご契約のお手続きができます。",
    "Check your bills and usage, and manage your contracts.",
  ),
  email: say("メールアドレス", "Email address"),
  password: say("パスワード", "Password"),
  showPassword: say("パスワードを表示する", "Show the password"),
  forgotPassword: say("パスワードをお忘れの方", "Forgot your password?"),
  noAccount: say(
    "アカウントは招待制です。貴社の管理者または当社までご依頼ください。",
    "Accounts are by invitation. Ask your company's administrator, or us.",
  ),
  backToSignIn: say("ログイン画面へ戻る", "Back to sign-in"),
  wrongDetails: say(
    "メールアドレスまたはパスワードが正しくありません。",
    "The email address or the password is wrong.",
  ),
  tooManyAttempts: (minutes: number) =>
    say(
      `試行回数が上限に達しました。${minutes}分ほど待ってからお試しください。`,
      `Too many attempts. Try again in about ${minutes} min.`,
    ),
  demoAccounts: say("デモ用アカウント", "Demo accounts"),
  demoLead: (password: string) =>
    say(
      `選ぶだけでお試しいただけます。パスワードはすべて ${password} です。`,
      `Pick one to try it. The password of each is ${password}.`,
    ),
  demoCustomer: (name: string) => say(`お客さま：${name}`, `Customer: ${name}`),
  demoStaff: (role: string) => say(`小売電気事業者：${role}`, `Retailer's staff: ${role}`),
  demoUse: say("試す", "Try"),
  name: say("お名前", "Name"),
  newPassword: say("新しいパスワード", "New password"),
  passwordHint: (length: number) =>
    say(
      `${length}文字以上。関連のない言葉をいくつかつなげると、覚えやすく安全です。`,
      `At least ${length} characters. A few unrelated words are safe and easy to remember.`,
    ),
  passwordTooShort: (length: number) => say(`${length}文字以上にしてください。`, `Use at least ${length} characters.`),
  passwordTooCommon: say(
    "よく使われる、推測されやすいパスワードです。別のものにしてください。",
    "This password is common or easy to guess. Choose another.",
  ),
  passwordTooPersonal: say(
    "メールアドレスやサービス名をもとにしたパスワードは使えません。",
    "Do not base a password on your email address or on the name of this service.",
  ),
  deadLinkTitle: say("このリンクは使えません", "This link no longer works"),
  deadLink: say(
    "リンクの有効期限が切れているか、すでに使われています。",
    "The link has expired or has already been used.",
  ),
  deadLinkHelp: {
    setup: say(
      "管理者がまだ登録されていなければ、ポータルを再起動すると新しいリンクが表示されます。",
      "If there is no administrator yet, restart the portal to have a new link printed.",
    ),
    invitation: say(
      "パスワードを設定済みの方はログインしてください。まだの方は、招待した方に再送を依頼してください。",
      "If you have already set a password, sign in. Otherwise ask whoever invited you to send the invitation again.",
    ),
    reset: say(
      "ログイン画面の「パスワードをお忘れの方」から、もう一度お申し込みください。",
      "Ask for a new one with “Forgot your password?” on the sign-in page.",
    ),
  },
  setup: say("最初の管理者の登録", "Create the first administrator"),
  setupLead: say(
    "このアカウントで事業者情報を設定し、スタッフを招待します。続けて2段階認証を設定しますので、認証アプリをご用意ください。",
    "This account sets up the retailer and invites its staff. Two-step verification comes next, so have an authenticator app ready.",
  ),
  setupSubmit: say("管理者を登録する", "Create the administrator"),
  invitation: say("アカウントの登録", "Set up your account"),
  invitationLead: (name: string) =>
    say(
      `${name} さま、ログインに使うパスワードを決めてください。`,
      `Welcome, ${name}. Choose the password that you will sign in with.`,
    ),
  invitationSubmit: say("登録してログイン", "Save and sign in"),
  reset: say("パスワードの再設定", "Reset your password"),
  resetLead: say("再設定すると、ログイン中のすべての端末からログアウトします。", "This signs you out on every device."),
  resetSubmit: say("パスワードを再設定する", "Reset the password"),
  forgotLead: say(
    "ご登録のメールアドレスに、再設定用のリンクをお送りします。",
    "We will send a link to the address that you sign in with.",
  ),
  forgotSubmit: say("リンクを送る", "Send the link"),
  forgotSent: say("メールをご確認ください", "Check your email"),
  forgotSentHelp: (hours: number) =>
    say(
      `ご登録のあるアドレスであれば、再設定用のリンクが届きます（${hours}時間有効）。届かない場合は、迷惑メールフォルダーとアドレスをご確認ください。`,
      `If the address has an account, a link is on its way. It works for ${hours * 60} minutes. If nothing arrives, check your junk folder and the address.`,
    ),
}));
