import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n/locale";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { MIN_PASSWORD_LENGTH } from "@/lib/platform/accounts/password-policy";
import { PasswordField } from "./password-field";

/** With `email`, it also tells a password manager whose password this is. */
export function NewPasswordField({ locale, email }: { locale: Locale; email?: string }): ReactNode {
  const words = signInMessages[locale];
  return (
    <>
      {email && <input hidden readOnly type="email" autoComplete="username" value={email} />}
      <PasswordField isNew name="password" label={words.newPassword} hint={words.passwordHint(MIN_PASSWORD_LENGTH)} />
    </>
  );
}
