import { NewPasswordField } from "@/components/accounts/new-password-field";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, DescriptionList, PageHeader, Section } from "@/components/ui";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { findLink } from "@/lib/platform/accounts/links";
import { acceptInvitationAction } from "../actions";
import { DeadLink } from "../dead-link";

export default publicPage(async ({ context, locale, query: { token } }) => {
  const user = (await findLink(context, "invitation", token))?.user;
  if (!user) return <DeadLink locale={locale} purpose="invitation" />;
  const words = signInMessages[locale];
  return (
    <>
      <PageHeader title={words.invitation} description={words.invitationLead(user.name)} />
      <Section>
        <DescriptionList items={[{ label: words.email, value: user.email }]} />
        <ActionForm action={acceptInvitationAction} submit={words.invitationSubmit} hidden={{ token }}>
          <NewPasswordField locale={locale} email={user.email} />
        </ActionForm>
      </Section>
    </>
  );
});
