import { defineMessages } from "@/lib/i18n/define-messages";

/** For a person who is a user of several customers. */
export const companyMessages = defineMessages((say) => ({
  switch: say("会社を切り替える", "Switch company"),
  current: say("表示中", "Current"),
  open: say("開く", "Open"),
  switched: (name: string) => say(`${name}に切り替えました。`, `You are now in ${name}.`),
  signInAgain: (name: string) =>
    say(
      `${name}のログインは管理者が終了しました。いったんログアウトし、ログインし直してください。`,
      `An administrator has signed you out of ${name}. Sign out and sign in again.`,
    ),
  formOfOtherCompany: (name: string) =>
    say(
      `この画面は${name}のものですが、その後、別の会社に切り替えられたため、送信していません。別のタブで${name}に戻してから、もう一度送信してください。`,
      `Nothing was sent: this form belongs to ${name}, and you have since switched to another company. Switch back to ${name} in another tab, then send it again.`,
    ),
  formOfOtherUser: say(
    "この画面を開いた後にユーザーが変わったため、送信していません。画面を更新してください。",
    "Nothing was sent: this form was opened by another user than the one now signed in. Reload the page.",
  ),
  joinTitle: (name: string) => say(`${name}からの招待`, `An invitation from ${name}`),
  joinLead: say(
    "参加すると、今のメールアドレスとパスワードのまま、会社を切り替えて使えます。ほかにどの会社に参加しているかは、どの会社にも表示されません。",
    "If you join, you keep your present sign-in and switch between your companies. None of them is shown which others you belong to.",
  ),
  join: say("参加する", "Join"),
  hasSignIn: say(
    "このメールアドレスには、すでにパスワードがあります。画面を更新し、現在のパスワードで参加してください。",
    "This address has a password already. Reload the page and join with that one.",
  ),
  askUsToReset: say(
    "この方の2段階認証は、当社でのみリセットできます。ご本人から当社へご連絡ください。",
    "Only we can reset this user's two-step verification. Ask them to contact us.",
  ),
}));
