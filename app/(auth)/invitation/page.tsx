import { DeadLink } from "@/components/accounts/dead-link";
import { NewPasswordField } from "@/components/accounts/new-password-field";
import { ActionForm, DescriptionList, PageHeader, Section } from "@/components/ui";
import { findLink } from "@/lib/accounts/links";
import { publicPage } from "@/lib/web/pages";
import { signInMessages } from "@/messages/sign-in";
import { acceptInvitationAction } from "../actions";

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
