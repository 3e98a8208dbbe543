import { NewPasswordField } from "@/components/accounts/new-password-field";
import { PasswordField } from "@/components/accounts/password-field";
import { signedInPage } from "@/components/layout/pages";
import {
  ActionForm,
  Columns,
  DescriptionList,
  Disclosure,
  Note,
  PageHeader,
  Section,
  TextField,
} from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import { Link } from "@/components/ui/link";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { providerMessages } from "@/lib/i18n/messages/provider";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { userMessages } from "@/lib/i18n/messages/users";
import { viewOwnAccount } from "@/lib/platform/accounts/own-account";
import { AccountTabs } from "./account-tabs";
import { changePasswordAction, renameSelfAction } from "./actions";
import { OwnSecondFactor } from "./own-second-factor";
import { OwnSessions } from "./own-sessions";

export default signedInPage(async ({ context, actor, locale }) => {
  const words = accountMessages[locale];
  const labels = userMessages[locale];
  const account = await viewOwnAccount(context);
  return (
    <>
      <PageHeader title={layoutMessages[locale].account} />
      <AccountTabs actor={actor} locale={locale} current="account" />
      <Columns>
        <Section title={words.profile}>
          <DescriptionList
            items={[
              { label: labels.name, value: account.name },
              { label: signInMessages[locale].email, value: account.email },
              account.customerId && { label: words.company, value: context.signedIn?.customerName },
              { label: labels.role, value: words.roles[account.role] },
              account.customerId && { label: labels.sites, value: labels.siteList(account.siteNames) },
            ]}
          />
          <Disclosure summary={words.rename}>
            <ActionForm action={renameSelfAction} submit={commonMessages[locale].save}>
              <TextField name="name" label={labels.name} defaultValue={account.name} autoComplete="name" />
            </ActionForm>
          </Disclosure>
          <Note>{words.changeEmail}</Note>
        </Section>
        <Section title={words.password} description={words.passwordLead}>
          {account.hasPassword ? (
            <ActionForm action={changePasswordAction} submit={words.changePassword} variant="secondary">
              <PasswordField name="currentPassword" label={words.currentPassword} />
              <NewPasswordField locale={locale} email={account.email} />
            </ActionForm>
          ) : (
            <Alert action={<Link href="/forgot-password">{signInMessages[locale].forgotSubmit}</Link>}>
              {providerMessages[locale].noPassword}
            </Alert>
          )}
        </Section>
      </Columns>
      <OwnSecondFactor locale={locale} account={account} />
      <OwnSessions locale={locale} sessions={account.sessions} />
    </>
  );
});
