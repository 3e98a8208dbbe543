import { redirect } from "next/navigation";
import { EnrolmentFields } from "@/components/accounts/second-factor-fields";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { offerSecondFactor } from "@/lib/platform/accounts/change-second-factor";
import { signInPath } from "@/lib/web/guard";
import { localPath } from "@/lib/web/query";
import { enrolAction } from "../../actions";

export default publicPage(async ({ context, locale, query }) => {
  const next = localPath(query.next);
  if (context.signedIn?.awaiting !== "enrol") redirect(signInPath(context.signedIn?.awaiting, next));
  const words = secondFactorMessages[locale];
  const offer = await offerSecondFactor(context);
  return (
    <>
      <PageHeader title={words.setUpTitle} description={words.requiredLead} />
      <Section>
        <ActionForm
          action={enrolAction}
          submit={words.setUp}
          hidden={{ next }}
          secondary={
            <ButtonLink variant="quiet" href="/login">
              {signInMessages[locale].backToSignIn}
            </ButtonLink>
          }
        >
          <EnrolmentFields locale={locale} offer={offer} />
        </ActionForm>
      </Section>
    </>
  );
});
