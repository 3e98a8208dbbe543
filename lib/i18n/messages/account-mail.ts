import { defineMessages } from "@/lib/i18n/define-messages";

export const accountMailMessages = defineMessages((say, format) => {
  const letter = (name: string, ...paragraphs: string[]): string =>
    [say(`${name} さま`, `Dear ${name},`), ...paragraphs].join("\n\n");
  const validity = (expiresAt: Date): string =>
    say(
      `このリンクは${format.dateTime(expiresAt)}まで、1回に限り使えます。`,
      `The link works once, until ${format.dateTime(expiresAt)} Japan time.`,
    );
  return {
    invitation: {
      subject: say("アカウント登録のご案内", "You are invited to set up an account"),
      body: (name: string, url: string, expiresAt: Date) =>
        letter(
          name,
          say(
            "電気料金ポータルのアカウントをご用意しました。次のリンクを開き、パスワードを設定してください。",
            "An account on our electricity billing portal is ready for you. Open this link and choose a password.",
          ),
          url,
          validity(expiresAt),
        ),
    },
    joining: (name: string, company: string, url: string, expiresAt: Date) =>
      letter(
        name,
        say(
          `${company}のユーザーとして招待されました。参加するには、次のリンクを開き、現在のパスワードを入力してください。参加しない場合は、このメールを破棄してください。`,
          `You are invited to be a user of ${company}. To join, open this link and enter your present password. If you do not wish to, ignore this mail.`,
        ),
        url,
        validity(expiresAt),
      ),
    reset: {
      subject: say("パスワード再設定のご案内", "Reset your password"),
      body: (name: string, url: string, expiresAt: Date) =>
        letter(
          name,
          say("次のリンクを開き、新しいパスワードを設定してください。", "Open this link to choose a new password."),
          url,
          validity(expiresAt),
          say(
            "お心当たりがなければ、このメールは破棄してください。パスワードは変わりません。",
            "If you did not ask for this, ignore it. Your password stays as it is.",
          ),
        ),
    },
    changes: {
      password: say("パスワードが変更されました", "Your password was changed"),
      secondFactorOn: say("2段階認証が設定されました", "Two-step verification was set up"),
      secondFactorOff: say("2段階認証の設定が解除されました", "Two-step verification was removed"),
      recoveryCodes: say("リカバリーコードが再発行されました", "Your recovery codes were replaced"),
      recoveryCodeUsed: say("リカバリーコードが使われました", "One of your recovery codes was used"),
    },
    changed: (name: string, change: string, at: Date) =>
      letter(
        name,
        say(`${format.dateTime(at)}に、${change}。`, `${change} on ${format.dateTime(at)} Japan time.`),
        say(
          "お心当たりがない場合は、すぐにパスワードを再設定し、管理者にご連絡ください。",
          "If you did not expect this, reset your password at once and tell your administrator.",
        ),
      ),
  };
});

export type SecurityChange = keyof (typeof accountMailMessages)["ja"]["changes"];
