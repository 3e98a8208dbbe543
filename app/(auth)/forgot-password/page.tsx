import { ActionForm, Alert, Link, PageHeader, Section, TextField } from "@/components/ui";
import { LINKS } from "@/lib/accounts/links";
import { publicPage } from "@/lib/web/pages";
import { signInMessages } from "@/messages/sign-in";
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
