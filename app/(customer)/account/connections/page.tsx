import { AccountTabs } from "@/app/(customer)/account/account-tabs";
import { SiteScopeFields } from "@/components/accounts/rights-fields";
import { customerPage } from "@/components/layout/pages";
import {
  ActionForm,
  DescriptionList,
  DownloadLink,
  Note,
  PageHeader,
  Pagination,
  Section,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { eInvoiceMessages } from "@/lib/i18n/messages/e-invoice";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import { viewKeys } from "@/lib/platform/api-keys/manage-keys";
import { loadCorporateNumber } from "@/lib/supply/customers/corporate-number";
import { createKeyAction, saveCorporateNumberAction } from "./actions";
import { KeyTable } from "./key-table";

export default customerPage(async ({ context, actor, locale, query }) => {
  const [words, invoices] = [connectionMessages[locale], eInvoiceMessages[locale]];
  const { keys, sites } = await viewKeys(context, query);
  const corporateNumber = await loadCorporateNumber(context.db, actor.customerId);
  const label = recordMessages[locale].corporateNumber;
  return (
    <>
      <PageHeader title={words.title} description={words.lead} />
      <AccountTabs actor={actor} locale={locale} current="connections" />
      <Section
        title={words.keys}
        description={words.keysLead}
        actions={
          <DownloadLink small href="/api/v1/openapi.json">
            {words.reference}
          </DownloadLink>
        }
      >
        <KeyTable keys={keys} sites={sites} locale={locale} />
        {keys.total > keys.pageSize && <Pagination page={keys.page} pageSize={keys.pageSize} total={keys.total} />}
      </Section>
      <Section title={words.newKey}>
        <ActionForm action={createKeyAction} submit={words.create}>
          <TextField name="name" label={words.name} hint={words.nameHint} autoComplete="off" />
          <SiteScopeFields locale={locale} sites={sites} />
        </ActionForm>
      </Section>
      <Section id="e-invoice" title={invoices.title} description={invoices.settingLead}>
        {managesColleagues(actor) ? (
          <ActionForm action={saveCorporateNumberAction} submit={commonMessages[locale].save} variant="secondary">
            <TextField
              name="corporateNumber"
              label={label}
              hint={invoices.numberHint}
              optional
              autoComplete="off"
              defaultValue={corporateNumber}
            />
          </ActionForm>
        ) : (
          <>
            <DescriptionList items={[{ label, value: corporateNumber ?? "—" }]} />
            <Note>{invoices.whoEnters}</Note>
          </>
        )}
      </Section>
    </>
  );
}, "administrator");
