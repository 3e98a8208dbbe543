import { redirect } from "next/navigation";
import { IdentityFields, RecoveryCodes } from "@/components/accounts/second-factor-fields";
import { ActionForm, PageHeader, Section } from "@/components/ui";
import { offerSecondFactor } from "@/lib/accounts/change-second-factor";
import { readOwnAccount } from "@/lib/accounts/own-account";
import { signedInPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { secondFactorMessages } from "@/messages/second-factor";
import { renewRecoveryCodesAction } from "../actions";

export default signedInPage(async ({ context, locale }) => {
  const words = secondFactorMessages[locale];
  const [{ hasSecondFactor }, offer] = await Promise.all([readOwnAccount(context), offerSecondFactor(context)]);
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
