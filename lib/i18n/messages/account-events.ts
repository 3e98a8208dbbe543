import { defineMessages } from "@/lib/i18n/define-messages";

/** What the audit log says about accounts. */
export const accountEventMessages = defineMessages((say) => {
  const event = (japanese: string, english: string) => (email: string) =>
    say(`${japanese}（${email}）`, `${english} (${email})`);
  return {
    address: say("接続元IPアドレス", "IP address"),
    startViewing: (customer: string) =>
      say(`${customer}の画面の閲覧を始めました`, `Began viewing the pages of ${customer}`),
    stopViewing: (customer: string) =>
      say(`${customer}の画面の閲覧を終えました`, `Stopped viewing the pages of ${customer}`),
    requireSecondFactor: say("全ユーザーの2段階認証を必須にしました", "Required two-step verification of all users"),
    waiveSecondFactor: say("2段階認証を任意にしました", "Made two-step verification optional"),
    events: {
      signIn: event("ログインしました", "Signed in"),
      passPassword: event(
        "パスワードを確認し、2段階認証に進みました",
        "Gave the right password and went on to the second step",
      ),
      passProvider: event(
        "シングルサインオンで認証し、2段階認証に進みました",
        "Came through single sign-on and went on to the second step",
      ),
      failProvider: event("シングルサインオンでのログインを拒否しました", "Was refused after single sign-on"),
      acceptByProvider: event("シングルサインオンで招待を受けました", "Accepted an invitation by single sign-on"),
      join: event("招待を受けて参加しました", "Accepted an invitation with an existing sign-in"),
      switchCompany: event("このお客さまの画面に切り替えました", "Switched to this customer"),
      failSignIn: event("ログインに失敗しました", "Failed to sign in"),
      failCode: event("確認コードが一致しませんでした", "Gave a wrong verification code"),
      failPassword: event("現在のパスワードが一致しませんでした", "Gave a wrong current password"),
      signOut: event("ログアウトしました", "Signed out"),
      endSession: event("ほかの端末をログアウトさせました", "Signed out other devices"),
      setUp: event("最初の管理者を登録しました", "Created the first administrator"),
      invite: event("ユーザーを招待しました", "Invited a user"),
      reinvite: event("招待メールを再送しました", "Sent an invitation again"),
      withdrawInvitation: event("招待を取り消しました", "Withdrew an invitation"),
      acceptInvitation: event("招待を受けてパスワードを設定しました", "Accepted an invitation"),
      requestReset: event("パスワードの再設定を依頼しました", "Asked to reset a password"),
      resetPassword: event("パスワードを再設定しました", "Reset a password"),
      changePassword: event("パスワードを変更しました", "Changed a password"),
      enableSecondFactor: event("2段階認証を設定しました", "Set up two-step verification"),
      disableSecondFactor: event("2段階認証を解除しました", "Turned off two-step verification"),
      resetSecondFactor: event("2段階認証をリセットしました", "Reset two-step verification"),
      renewRecoveryCodes: event("リカバリーコードを発行しました", "Made new recovery codes"),
      useRecoveryCode: event("リカバリーコードを使いました", "Used a recovery code"),
      change: event("ユーザーの登録内容を変更しました", "Changed a user"),
      disable: event("ユーザーを利用停止にしました", "Disabled a user"),
      enable: event("ユーザーの利用を再開しました", "Enabled a user"),
      signOutUser: event("ユーザーをすべての端末からログアウトさせました", "Signed a user out everywhere"),
    },
  };
});

export type AccountEvent = keyof (typeof accountEventMessages)["ja"]["events"];
