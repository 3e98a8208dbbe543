import type { ReactNode } from "react";
import { renderSVG } from "uqr";
import { CheckboxField, Note, TextField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import type { SecondFactorOffer } from "@/lib/platform/accounts/change-second-factor";
import { PasswordField } from "./password-field";

export function CodeField(props: { name: string; label: string; hint: string; autoFocus?: boolean }): ReactNode {
  return (
    <TextField
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      className="font-mono tracking-wider"
      {...props}
    />
  );
}

/** The password and, if the user has one, a code: asked for before a change to either. */
export function IdentityFields({ locale, hasSecondFactor }: { locale: Locale; hasSecondFactor: boolean }): ReactNode {
  const words = secondFactorMessages[locale];
  return (
    <>
      <PasswordField name="currentPassword" label={accountMessages[locale].currentPassword} />
      {hasSecondFactor && <CodeField name="currentCode" label={words.currentCode} hint={words.currentCodeHint} />}
    </>
  );
}

export function RecoveryCodes({ locale, codes }: { locale: Locale; codes: readonly string[] }): ReactNode {
  const words = secondFactorMessages[locale];
  return (
    <div className="max-w-xl space-y-2">
      <Note>{words.codesHelp}</Note>
      <ul
        aria-label={words.recoveryCodes}
        className="grid grid-cols-[repeat(auto-fit,minmax(15rem,1fr))] gap-x-4 rounded-6 bg-canvas p-3 font-mono text-[0.8125rem] select-all"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <CheckboxField name="savedCodes" label={words.savedCodes} />
    </div>
  );
}

export function EnrolmentFields({ locale, offer }: { locale: Locale; offer: SecondFactorOffer }): ReactNode {
  const words = secondFactorMessages[locale];
  const picture = `data:image/svg+xml;base64,${btoa(renderSVG(offer.uri, { border: 4 }))}`;
  return (
    <>
      <div className="space-y-2">
        <h2 className="font-bold text-navy">{words.stepScan}</h2>
        <Note>{words.stepScanHelp}</Note>
        <img src={picture} alt={words.qrCode} width={208} height={208} className="rounded-6 border border-line" />
        <Note>{words.manualKey}</Note>
        <code className="block w-fit rounded-6 bg-canvas px-3 py-2 font-mono text-sm select-all">{offer.key}</code>
      </div>
      <h2 className="-mb-2 border-t border-line pt-4 font-bold text-navy">{words.stepSave}</h2>
      <RecoveryCodes locale={locale} codes={offer.recoveryCodes} />
      <h2 className="-mb-2 border-t border-line pt-4 font-bold text-navy">{words.stepConfirm}</h2>
      <TextField
        name="code"
        label={words.code}
        hint={words.newCodeHint}
        inputMode="numeric"
        autoComplete="one-time-code"
        width="medium"
      />
    </>
  );
}
