import type { ReactNode } from "react";
import { SecondFactorBadge } from "@/components/accounts/badges";
import { IdentityFields } from "@/components/accounts/second-factor-fields";
import { ActionForm, Alert, Badge, ButtonLink, ButtonRow, DescriptionList, Disclosure, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import type { OwnAccount } from "@/lib/platform/accounts/own-account";
import { disableSecondFactorAction } from "./actions";

const FEW_CODES = 3;

export function OwnSecondFactor({ locale, account }: { locale: Locale; account: OwnAccount }): ReactNode {
  const words = secondFactorMessages[locale];
  const { hasSecondFactor, needsSecondFactor, recoveryCodesLeft } = account;
  const status = (
    <>
      <SecondFactorBadge locale={locale} isOn={hasSecondFactor} />{" "}
      {needsSecondFactor && <Badge tone="info">{words.required}</Badge>}
    </>
  );
  return (
    <Section title={words.title} description={words.lead}>
      <DescriptionList
        items={[
          { label: commonMessages[locale].status, value: status },
          hasSecondFactor && { label: words.recoveryCodes, value: words.codesLeft(recoveryCodesLeft) },
        ]}
      />
      {hasSecondFactor && recoveryCodesLeft <= FEW_CODES && <Alert tone="warning">{words.fewCodesLeft}</Alert>}
      <ButtonRow>
        <ButtonLink variant={hasSecondFactor ? "secondary" : "primary"} href="/account/second-factor">
          {hasSecondFactor ? words.replace : words.setUp}
        </ButtonLink>
        {hasSecondFactor && (
          <ButtonLink variant="secondary" href="/account/recovery-codes">
            {words.renewTitle}
          </ButtonLink>
        )}
      </ButtonRow>
      {hasSecondFactor && !needsSecondFactor && (
        <Disclosure summary={words.turnOff}>
          <ActionForm action={disableSecondFactorAction} submit={words.turnOff} variant="danger">
            <IdentityFields locale={locale} hasSecondFactor />
          </ActionForm>
        </Disclosure>
      )}
    </Section>
  );
}
