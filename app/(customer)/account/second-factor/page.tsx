import { EnrolmentFields, IdentityFields } from "@/components/accounts/second-factor-fields";
import { signedInPage } from "@/components/layout/pages";
import { ActionForm, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { offerSecondFactor } from "@/lib/platform/accounts/change-second-factor";
import { viewOwnAccount } from "@/lib/platform/accounts/own-account";
import { enableSecondFactorAction } from "../actions";

export default signedInPage(async ({ context, locale }) => {
  const words = secondFactorMessages[locale];
  const [{ hasSecondFactor }, offer] = await Promise.all([viewOwnAccount(context), offerSecondFactor(context)]);
  return (
    <>
      <PageHeader
        title={words.setUpTitle}
        description={hasSecondFactor ? words.replaceLead : words.lead}
        breadcrumb={[{ label: layoutMessages[locale].account, href: "/account" }]}
      />
      <Section>
        <ActionForm action={enableSecondFactorAction} submit={words.setUp}>
          <EnrolmentFields locale={locale} offer={offer} />
          <IdentityFields locale={locale} hasSecondFactor={hasSecondFactor} />
        </ActionForm>
      </Section>
    </>
  );
});
