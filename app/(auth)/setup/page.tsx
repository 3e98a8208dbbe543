import { NewPasswordField } from "@/components/accounts/new-password-field";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, PageHeader, Section, TextField } from "@/components/ui";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { findLink } from "@/lib/platform/accounts/links";
import { createFirstAdministratorAction } from "../actions";
import { DeadLink } from "../dead-link";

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
