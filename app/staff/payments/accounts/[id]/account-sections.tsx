import type { ReactNode } from "react";
import { BillCell } from "@/components/ledger/cells";
import {
  ActionButton,
  ActionForm,
  DataTable,
  Disclosure,
  FieldRow,
  NumberField,
  optionsOf,
  Section,
  SelectField,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { AccountDetails } from "@/lib/money/ledger/view-accounts";
import type { Balances } from "@/lib/money/ledger/view-balances";
import {
  forgetPayerNameAction,
  refundCreditAction,
  setClearingOrderAction,
  undoWriteOffAction,
  writeOffAction,
} from "../../actions";

interface SectionProps {
  details: AccountDetails;
  balances: Balances;
  locale: Locale;
  isApprover: boolean;
}

export function RefundSection({ details, balances, locale, isApprover }: SectionProps): ReactNode {
  if (!isApprover || balances.creditYen === 0) return null;
  const words = paymentMessages[locale];
  return (
    <Section title={words.refund} description={words.refundLead}>
      <ActionForm
        action={refundCreditAction}
        submit={words.refund}
        hidden={{ customerId: details.customer.id }}
        confirm={words.refundSure(details.customer.name)}
        variant="secondary"
      >
        <NumberField
          name="amountYen"
          label={words.refundAmount}
          unit={words.yenUnit}
          defaultValue={balances.creditYen}
        />
        <TextField name="reason" label={commonMessages[locale].reason} />
      </ActionForm>
    </Section>
  );
}

export function WriteOffSection({
  details: { customer, writeOffs },
  balances: { open },
  locale,
  isApprover,
}: SectionProps): ReactNode {
  const mayWriteOff = isApprover && open.length > 0;
  if (!mayWriteOff && writeOffs.length === 0) return null;
  const [words, common, billLabel] = [paymentMessages[locale], commonMessages[locale], statementMessages[locale].bill];
  return (
    <Section title={words.writeOffTitle} description={words.writeOffLead}>
      {writeOffs.length > 0 && (
        <DataTable
          caption={words.writeOffTitle}
          rows={writeOffs}
          rowKey={(bill) => bill.id}
          columns={[
            { header: billLabel, cell: (bill) => <BillCell bill={bill} locale={locale} isStaff /> },
            { header: common.site, cell: (bill) => bill.siteName },
            { header: common.amount, numeric: true, cell: (bill) => formats[locale].yen(bill.yen) },
            isApprover && {
              header: common.actions,
              actions: true,
              cell: (bill) => (
                <ActionButton
                  small
                  action={undoWriteOffAction}
                  hidden={{ billId: bill.id }}
                  confirm={words.undoSure(customer.name, bill.yen)}
                >
                  {words.undoWriteOff}
                </ActionButton>
              ),
            },
          ]}
        />
      )}
      {mayWriteOff && (
        <Disclosure summary={words.writeOff}>
          <ActionForm action={writeOffAction} submit={words.writeOff} variant="danger">
            <SelectField
              name="billId"
              label={billLabel}
              blank
              options={open.map((bill) => ({
                value: bill.id,
                label: words.billChoice(bill.siteName, bill.billMonth, bill.owedYen),
              }))}
            />
            <NumberField
              name="amountYen"
              label={words.writeOffAmount}
              hint={words.writeOffHint}
              unit={words.yenUnit}
              optional
            />
            <TextField name="reason" label={common.reason} />
          </ActionForm>
        </Disclosure>
      )}
    </Section>
  );
}

export function PayerSections({ details: { customer, payerNames, clearingOrder }, locale }: SectionProps): ReactNode {
  const [words, common] = [paymentMessages[locale], commonMessages[locale]];
  const customerId = customer.id;
  return (
    <>
      {payerNames.length > 0 && (
        <Section title={words.payerNames} description={words.payerNamesLead}>
          <DataTable
            caption={words.payerNames}
            rows={payerNames}
            rowKey={(row) => row.nameKey}
            columns={[
              { header: bankMessages[locale].payerName, cell: (row) => row.name },
              {
                header: common.actions,
                actions: true,
                cell: ({ nameKey }) => (
                  <ActionButton small action={forgetPayerNameAction} hidden={{ customerId, nameKey }}>
                    {words.forget}
                  </ActionButton>
                ),
              },
            ]}
          />
        </Section>
      )}
      {clearingOrder && (
        <Section title={words.clearingOrder} description={words.clearingOrderLead}>
          <ActionForm action={setClearingOrderAction} submit={common.save} hidden={{ customerId }} variant="secondary">
            <FieldRow>
              <SelectField
                name="first"
                label={words.first}
                options={optionsOf(words.obligationKinds)}
                defaultValue={clearingOrder[0]}
              />
              <SelectField
                name="second"
                label={words.second}
                options={optionsOf(words.obligationKinds)}
                defaultValue={clearingOrder[1]}
              />
            </FieldRow>
          </ActionForm>
        </Section>
      )}
    </>
  );
}
