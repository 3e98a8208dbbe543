import { publicPage } from "@/components/layout/pages";
import { ActionForm, Alert, Link, PageHeader, Section, TextField } from "@/components/ui";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { LINKS } from "@/lib/platform/accounts/links";
import { requestPasswordResetAction } from "../actions";

export default publicPage(({ locale, query }) => {
  const words = signInMessages[locale];
  return (
    <>
      <PageHeader title={query.sent ? words.forgotSent : words.reset} description={!query.sent && words.forgotLead} />
      {query.sent ? (
        <Alert>{words.forgotSentHelp(LINKS.reset.hours)}</Alert>
      ) : (
        <Section>
          <ActionForm action={requestPasswordResetAction} submit={words.forgotSubmit}>
            <TextField name="email" type="email" label={words.email} autoComplete="username" />
          </ActionForm>
        </Section>
      )}
      <p className="text-sm">
        <Link href="/login">{words.backToSignIn}</Link>
      </p>
    </>
  );
});
