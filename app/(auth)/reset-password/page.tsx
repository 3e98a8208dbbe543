import { DeadLink } from "@/components/accounts/dead-link";
import { NewPasswordField } from "@/components/accounts/new-password-field";
import { ActionForm, DescriptionList, PageHeader, Section } from "@/components/ui";
import { findLink } from "@/lib/accounts/links";
import { publicPage } from "@/lib/web/pages";
import { signInMessages } from "@/messages/sign-in";
import { resetPasswordAction } from "../actions";

export default publicPage(async ({ context, locale, query: { token } }) => {
  const user = (await findLink(context, "reset", token))?.user;
  if (!user) return <DeadLink locale={locale} purpose="reset" />;
  const words = signInMessages[locale];
  return (
    <>
      <PageHeader title={words.reset} description={words.resetLead} />
      <Section>
        <DescriptionList items={[{ label: words.email, value: user.email }]} />
        <ActionForm action={resetPasswordAction} submit={words.resetSubmit} hidden={{ token }}>
          <NewPasswordField locale={locale} email={user.email} />
        </ActionForm>
      </Section>
    </>
  );
});
