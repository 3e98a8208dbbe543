import { EnrolmentFields, IdentityFields } from "@/components/accounts/second-factor-fields";
import { ActionForm, PageHeader, Section } from "@/components/ui";
import { offerSecondFactor } from "@/lib/accounts/change-second-factor";
import { readOwnAccount } from "@/lib/accounts/own-account";
import { signedInPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { secondFactorMessages } from "@/messages/second-factor";
import { enableSecondFactorAction } from "../actions";

export default signedInPage(async ({ context, locale }) => {
  const words = secondFactorMessages[locale];
  const [{ hasSecondFactor }, offer] = await Promise.all([readOwnAccount(context), offerSecondFactor(context)]);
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
