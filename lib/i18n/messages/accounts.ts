import { defineMessages } from "@/lib/i18n/define-messages";

export const accountMessages = defineMessages((say) => ({
  roles: {
    viewer: say("閲覧者", "Viewer"),
    operator: say("担当者", "Operator"),
    approver: say("承認者", "Approver"),
    administrator: say("管理者", "Administrator"),
  },
  company: say("会社名", "Company"),
  profile: say("ご登録内容", "Your details"),
  rename: say("お名前を変更する", "Change your name"),
  changeEmail: say(
    "メールアドレスの変更は、ご自身以外の管理者か当社にご依頼ください。新しいアドレスに招待が届きます。",
    "To use another email address, ask an administrator other than yourself, or the retailer. The new one is then invited.",
  ),
  password: say("パスワードの変更", "Change your password"),
  passwordLead: say("変更すると、ほかの端末はすべてログアウトします。", "This signs out all your other devices."),
  currentPassword: say("現在のパスワード", "Current password"),
  wrongPassword: say("現在のパスワードが正しくありません。", "That is not your current password."),
  changePassword: say("パスワードを変更する", "Change the password"),
  passwordChanged: say("パスワードを変更しました。", "Your password has been changed."),
  sessions: say("ログイン中の端末", "Where you are signed in"),
  sessionsLead: (idleMinutes: number, hours: number) =>
    say(
      `${idleMinutes}分間操作がないとき、またはログインから${hours}時間たったときは、自動的にログアウトします。`,
      `You are signed out after ${idleMinutes} minutes without activity, or ${hours} hours after signing in.`,
    ),
  device: say("端末", "Device"),
  unknownDevice: say("不明な端末", "Unknown device"),
  thisDevice: say("この端末", "This device"),
  address: say("IPアドレス", "IP address"),
  startedAt: say("ログイン日時", "Signed in"),
  lastSeenAt: say("最終操作", "Last active"),
  endSession: say("ログアウトさせる", "Sign it out"),
  endOtherSessions: say("ほかの端末をすべてログアウトさせる", "Sign out all other devices"),
  sessionEnded: say("ログアウトさせました。", "Signed out."),
}));
