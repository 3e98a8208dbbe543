import type { ReactNode } from "react";
import { joinCompanyAction } from "@/app/(auth)/actions";
import { ProviderSignIn } from "@/app/(auth)/provider-sign-in";
import { NewPasswordField } from "@/components/accounts/new-password-field";
import { PasswordField } from "@/components/accounts/password-field";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, DescriptionList, PageHeader, Section } from "@/components/ui";
import { ButtonLink } from "@/components/ui/button";
import type { Locale } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { viewInvitation } from "@/lib/platform/accounts/join-company";
import type { FormValues } from "@/lib/web/form-state";
import { acceptInvitationAction } from "../actions";
import { DeadLink } from "../dead-link";

function Joining(props: { locale: Locale; token: FormValues[string]; customerName: string; email: string }): ReactNode {
  const { locale, token, customerName, email } = props;
  const [words, names] = [companyMessages[locale], signInMessages[locale]];
  return (
    <>
      <PageHeader title={words.joinTitle(customerName)} description={words.joinLead} />
      <Section>
        <DescriptionList items={[{ label: names.email, value: email }]} />
        <ActionForm
          action={joinCompanyAction}
          submit={words.join}
          hidden={{ token }}
          secondary={
            <ButtonLink variant="quiet" href="/forgot-password">
              {names.forgotPassword}
            </ButtonLink>
          }
        >
          <input hidden readOnly type="email" autoComplete="username" value={email} />
          <PasswordField name="password" label={accountMessages[locale].currentPassword} />
        </ActionForm>
      </Section>
    </>
  );
}

export default publicPage(async ({ context, locale, query: { token } }) => {
  const invitation = await viewInvitation(context, token);
  if (!invitation) return <DeadLink locale={locale} purpose="invitation" />;
  const { user, customerName, hasSignIn } = invitation;
  const words = signInMessages[locale];
  if (hasSignIn && customerName) return <Joining {...{ locale, token, customerName }} email={user.email} />;
  return (
    <>
      <PageHeader title={words.invitation} description={words.invitationLead(user.name)} />
      <Section>
        <DescriptionList items={[{ label: words.email, value: user.email }]} />
        <ActionForm action={acceptInvitationAction} submit={words.invitationSubmit} hidden={{ token }}>
          <NewPasswordField locale={locale} email={user.email} />
        </ActionForm>
      </Section>
      {!user.customerId && <ProviderSignIn locale={locale} />}
    </>
  );
});
