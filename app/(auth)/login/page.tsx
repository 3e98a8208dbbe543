import type { ReactNode } from "react";
import { ProviderSignIn } from "@/app/(auth)/provider-sign-in";
import { PasswordField } from "@/components/accounts/password-field";
import { publicPage } from "@/components/layout/pages";
import { ActionForm, ButtonLink, Note, PageHeader, Section, TextField } from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import type { Locale } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { providerMessages } from "@/lib/i18n/messages/provider";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { DEMO_PASSWORD, listDemoAccounts, type DemoAccount } from "@/lib/platform/accounts/demo-accounts";
import { localPath } from "@/lib/web/query";
import { signInAction, signInToDemoAction } from "../actions";

function DemoAccounts({
  accounts,
  next,
  locale,
}: {
  accounts: DemoAccount[];
  next?: string;
  locale: Locale;
}): ReactNode {
  const words = signInMessages[locale];
  return (
    <Section title={words.demoAccounts} description={words.demoLead(DEMO_PASSWORD)}>
      <ul className="divide-y divide-line border-t border-line">
        {accounts.map(({ email, role, customerName }) => (
          <li key={email} className="flex items-center justify-between gap-3 py-2.5 last:pb-0">
            <div className="min-w-0 text-sm font-medium">
              {customerName ? words.demoCustomer(customerName) : words.demoStaff(accountMessages[locale].roles[role])}
              <Note>{email}</Note>
            </div>
            <ActionForm
              action={signInToDemoAction}
              hidden={{ account: email, next }}
              variant="secondary"
              small
              submit={
                <>
                  {words.demoUse}
                  <span className="sr-only"> {email}</span>
                </>
              }
            />
          </li>
        ))}
      </ul>
    </Section>
  );
}

export default publicPage(async ({ context, locale, query }) => {
  const words = signInMessages[locale];
  const demoAccounts = await listDemoAccounts(context);
  return (
    <>
      <PageHeader title={words.signIn} description={words.signInLead} />
      {(query.provider === "refused" || query.provider === "failed") && (
        <Alert tone="danger">{providerMessages[locale][query.provider]}</Alert>
      )}
      <Section>
        <ActionForm
          action={signInAction}
          submit={words.signIn}
          hidden={{ next: localPath(query.next) }}
          secondary={
            <ButtonLink variant="quiet" href="/forgot-password">
              {words.forgotPassword}
            </ButtonLink>
          }
        >
          <TextField name="email" type="email" label={words.email} autoComplete="username" />
          <PasswordField name="password" label={words.password} />
        </ActionForm>
      </Section>
      <ProviderSignIn locale={locale} next={localPath(query.next)} />
      {demoAccounts.length > 0 ? (
        <DemoAccounts accounts={demoAccounts} next={localPath(query.next)} locale={locale} />
      ) : (
        <Note>{words.noAccount}</Note>
      )}
    </>
  );
});
