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
      `選ぶだけでお試しいただけます。パスワードはいずれも ${password} です。`,
      `Pick one to try it. The password of each is ${password}.`,
    ),
  demoCustomer: (name: string) => say(`お客さま：${name}`, `Customer: ${name}`),
  demoStaff: (role: string) => say(`小売電気事業者：${role}`, `Retailer's staff: ${role}`),
  demoUse: say("試す", "Try"),
}));
