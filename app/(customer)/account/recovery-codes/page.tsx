import { redirect } from "next/navigation";
import { IdentityFields, RecoveryCodes } from "@/components/accounts/second-factor-fields";
import { signedInPage } from "@/components/layout/pages";
import { ActionForm, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { offerSecondFactor } from "@/lib/platform/accounts/change-second-factor";
import { viewOwnAccount } from "@/lib/platform/accounts/own-account";
import { renewRecoveryCodesAction } from "../actions";

export default signedInPage(async ({ context, locale }) => {
  const words = secondFactorMessages[locale];
  const [{ hasSecondFactor }, offer] = await Promise.all([viewOwnAccount(context), offerSecondFactor(context)]);
  if (!hasSecondFactor) redirect("/account/second-factor");
  return (
    <>
      <PageHeader
        title={words.renewTitle}
        description={words.renewLead}
        breadcrumb={[{ label: layoutMessages[locale].account, href: "/account" }]}
      />
      <Section>
        <ActionForm action={renewRecoveryCodesAction} submit={words.renew}>
          <RecoveryCodes locale={locale} codes={offer.recoveryCodes} />
          <IdentityFields locale={locale} hasSecondFactor />
        </ActionForm>
      </Section>
    </>
  );
});
