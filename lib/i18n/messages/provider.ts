import { defineMessages } from "@/lib/i18n/define-messages";

/** Staff's sign-in through the retailer's identity provider. */
export const providerMessages = defineMessages((say) => ({
  title: say("シングルサインオン", "Single sign-on"),
  forStaff: say("当社スタッフの方", "For our staff"),
  signIn: say("シングルサインオンでログイン", "Sign in with single sign-on"),
  refused: say(
    "このアカウントではログインできません。スタッフとして招待され、IDプロバイダーで確認済みのメールアドレスが必要です。管理者にご確認ください。",
    "That account cannot sign in here. Its address must be invited as staff, and verified by the identity provider. Ask an administrator.",
  ),
  failed: say(
    "シングルサインオンを完了できませんでした。もう一度お試しいただくか、パスワードでログインしてください。",
    "Single sign-on was not completed. Try again, or sign in with your password.",
  ),
  isKept: say(
    "シングルサインオンの後にも、このポータルの2段階認証を求めます。",
    "The portal asks for its own two-step verification after single sign-on too.",
  ),
  isLeft: say(
    "シングルサインオンでは、2段階認証をIDプロバイダーに任せています。パスワードでのログインには、引き続きこのポータルが求めます。",
    "After single sign-on, two-step verification is left to the identity provider. The portal still asks for it after a password.",
  ),
  leave: say("2段階認証をIDプロバイダーに任せる", "Leave two-step verification to the provider"),
  leaveQuestion: say(
    "2段階認証をIDプロバイダーに任せますか？IDプロバイダーがスタッフ全員に2段階認証を求めていることを、先に確かめてください。ポータルからは確認できません。",
    "Leave two-step verification to the identity provider? First make sure that it requires it of all staff. The portal cannot check that.",
  ),
  keep: say("このポータルで2段階認証を求める", "Ask for it in the portal"),
  auditLeft: say("2段階認証をIDプロバイダーに任せました", "Left two-step verification to the identity provider"),
  auditKept: say(
    "シングルサインオンにも2段階認証を求めることにしました",
    "Required the portal's two-step verification after single sign-on",
  ),
  noPassword: say(
    "シングルサインオンをお使いのため、パスワードはありません。認証アプリの設定を変えるときは、先にメールのリンクからパスワードを設定してください。",
    "You use single sign-on and have no password. To change your authenticator app, first set one through a mailed link.",
  ),
}));
