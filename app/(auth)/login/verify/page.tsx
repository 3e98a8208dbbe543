import { redirect } from "next/navigation";
import { CodeField } from "@/components/accounts/second-factor-fields";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, ButtonLink, Note, PageHeader, Section } from "@/components/ui";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { signInPath } from "@/lib/web/guard";
import { localPath } from "@/lib/web/query";
import { verifySecondFactorAction } from "../../actions";

export default publicPage(({ context: { signedIn }, locale, query }) => {
  const next = localPath(query.next);
  if (signedIn?.awaiting !== "verify") redirect(signInPath(signedIn?.awaiting, next));
  const words = secondFactorMessages[locale];
  return (
    <>
      <PageHeader title={words.title} description={words.verifyLead} />
      <Section>
        <ActionForm
          action={verifySecondFactorAction}
          submit={words.verify}
          hidden={{ next }}
          secondary={
            <ButtonLink variant="quiet" href="/login">
              {signInMessages[locale].backToSignIn}
            </ButtonLink>
          }
        >
          <CodeField autoFocus name="code" label={words.code} hint={words.codeHint} />
        </ActionForm>
      </Section>
      <Note>{words.lostBoth}</Note>
    </>
  );
});
