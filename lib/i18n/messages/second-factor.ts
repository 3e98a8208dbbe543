import { defineMessages } from "@/lib/i18n/define-messages";

export const secondFactorMessages = defineMessages((say) => ({
  title: say("2段階認証", "Two-step verification"),
  lead: say(
    "ログインのとき、パスワードに加えて認証アプリの確認コードを入力します。",
    "When you sign in, you give a code from an authenticator app as well as your password.",
  ),
  on: say("設定済み", "On"),
  off: say("未設定", "Off"),
  required: say("必須", "Required"),
  verifyLead: say(
    "認証アプリに表示されている6桁のコードを入力してください。",
    "Enter the 6-digit code that your authenticator app shows.",
  ),
  code: say("確認コード", "Verification code"),
  codeHint: say(
    "アプリを使えないときは、リカバリーコードを入力してください。",
    "If you cannot use the app, enter a recovery code.",
  ),
  lostBoth: say(
    "どちらも使えない場合は、管理者に2段階認証のリセットを依頼してください。",
    "If you have neither, ask your administrator to reset your two-step verification.",
  ),
  verify: say("確認する", "Verify"),
  wrongCode: say(
    "コードが違うか、すでに使われています。次に表示されるコードをお試しください。",
    "The code is wrong or has been used. Try the next one that appears.",
  ),
  setUpTitle: say("2段階認証の設定", "Set up two-step verification"),
  requiredLead: say(
    "このアカウントでは2段階認証が必須です。設定すると先へ進めます。",
    "This account must use two-step verification. Set it up to go on.",
  ),
  replaceLead: say(
    "設定すると、これまでのアプリとリカバリーコードは使えなくなります。",
    "Your present app and recovery codes will stop working.",
  ),
  stepScan: say("1. 認証アプリで読み取る", "1. Scan this with an authenticator app"),
  stepScanHelp: say(
    "Google Authenticator や Microsoft Authenticator などが使えます。",
    "Google Authenticator, Microsoft Authenticator and others will do.",
  ),
  qrCode: say("認証アプリ用のQRコード", "QR code for an authenticator app"),
  manualKey: say("読み取れないときは、このキーを入力してください。", "If you cannot scan it, type in this key."),
  stepSave: say("2. リカバリーコードを保管する", "2. Keep your recovery codes"),
  codesHelp: say(
    "スマートフォンをなくしたとき、確認コードの代わりに1回ずつ使えます。設定後は表示できませんので、印刷するか安全な場所に控えてください。",
    "Each stands in for a code once, should you lose your phone. They are not shown again, so print them or store them safely.",
  ),
  stepConfirm: say("3. コードを入力する", "3. Enter a code"),
  newCodeHint: say("いま登録したアプリに表示される6桁の数字", "The 6 digits from the app that you have just set up"),
  wrongNewCode: say(
    "コードが一致しません。アプリに表示中のコードと、スマートフォンの時刻をご確認ください。",
    "The code does not match. Check the code now shown, and your phone's clock.",
  ),
  savedCodes: say("リカバリーコードを保管しました", "I have stored the recovery codes"),
  saveCodesFirst: say("保管してからチェックを入れてください。", "Store them, then tick the box."),
  currentCode: say("現在の確認コード", "Current verification code"),
  currentCodeHint: say(
    "これまでの認証アプリのコード、またはリカバリーコード",
    "From your present app, or a present recovery code",
  ),
  setUp: say("2段階認証を設定する", "Set up two-step verification"),
  enabled: say("2段階認証を設定しました。", "Two-step verification is on."),
  replace: say("認証アプリを変更する", "Move to another app"),
  recoveryCodes: say("リカバリーコード", "Recovery codes"),
  codesLeft: (count: number) => say(`残り${count}個`, `${count} left`),
  fewCodesLeft: say(
    "リカバリーコードが残りわずかです。再発行してください。",
    "You are running out of recovery codes. Make new ones.",
  ),
  renewTitle: say("リカバリーコードの再発行", "New recovery codes"),
  renewLead: say(
    "切り替えると、これまでのリカバリーコードは使えなくなります。",
    "Once you switch, your present recovery codes stop working.",
  ),
  renew: say("新しいコードに切り替える", "Switch to these codes"),
  renewed: say("リカバリーコードを切り替えました。", "Your new recovery codes are in use."),
  turnOff: say("2段階認証を解除する", "Turn off two-step verification"),
  turnedOff: say("2段階認証を解除しました。", "Two-step verification is off."),
  cannotTurnOff: say(
    "このアカウントでは2段階認証が必須のため、解除できません。",
    "This account must use two-step verification, so it cannot be turned off.",
  ),
  notSetUp: say(
    "2段階認証が設定されていません。先に設定してください。",
    "Two-step verification is off. Set it up first.",
  ),
}));
