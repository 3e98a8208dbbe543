import { DeadLink } from "@/components/accounts/dead-link";
import { NewPasswordField } from "@/components/accounts/new-password-field";
import { ActionForm, PageHeader, Section, TextField } from "@/components/ui";
import { findLink } from "@/lib/accounts/links";
import { publicPage } from "@/lib/web/pages";
import { signInMessages } from "@/messages/sign-in";
import { createFirstAdministratorAction } from "../actions";

export default publicPage(async ({ context, locale, query: { token } }) => {
  if (!(await findLink(context, "setup", token))) return <DeadLink locale={locale} purpose="setup" />;
  const words = signInMessages[locale];
  return (
    <>
      <PageHeader title={words.setup} description={words.setupLead} />
      <Section>
        <ActionForm action={createFirstAdministratorAction} submit={words.setupSubmit} hidden={{ token, locale }}>
          <TextField name="name" label={words.name} autoComplete="name" />
          <TextField name="email" type="email" label={words.email} autoComplete="username" />
          <NewPasswordField locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
