import { recordPaymentAction } from "@/app/staff/payments/actions";
import { DesignationFields } from "@/app/staff/payments/designation-fields";
import { staffPage } from "@/components/layout/pages";
import { accountPath } from "@/components/ledger/paths";
import { trailTo } from "@/components/staff/trail";
import {
  ActionForm,
  DateField,
  FieldRow,
  NumberField,
  optionsOf,
  PageHeader,
  Section,
  SelectField,
  TextField,
} from "@/components/ui";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { viewAccountDetails } from "@/lib/money/ledger/view-accounts";
import { viewBalances } from "@/lib/money/ledger/view-balances";

export default staffPage(async ({ context, locale, format, params }) => {
  const words = paymentMessages[locale];
  const { customer } = await viewAccountDetails(context, params.id);
  const { open, owedYen } = await viewBalances(context, customer.id);
  return (
    <>
      <PageHeader
        title={words.record}
        description={`${customer.name} / ${statementMessages[locale].owed} ${format.yen(owedYen)}`}
        breadcrumb={[...trailTo("payments", locale), { label: customer.name, href: accountPath(customer.id) }]}
      />
      <Section>
        <ActionForm action={recordPaymentAction} submit={words.record} hidden={{ customerId: customer.id }}>
          <FieldRow>
            <DateField name="paidOn" label={words.paidOn} defaultValue={context.today} />
            <NumberField name="amountYen" label={words.amount} unit={words.yenUnit} />
            <SelectField
              name="method"
              label={words.method}
              options={optionsOf(recordMessages[locale].paymentMethods)}
            />
          </FieldRow>
          <DesignationFields open={open} locale={locale} />
          <TextField name="note" label={words.note} optional />
        </ActionForm>
      </Section>
    </>
  );
});
