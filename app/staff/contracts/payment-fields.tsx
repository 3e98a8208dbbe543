import type { ReactNode } from "react";
import { FieldRow, optionsOf, RadioField, SelectField, TextField } from "@/components/ui";
import type { PaymentMethod } from "@/db/schema/contracts";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { type DebitAccount, PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import type { Terms } from "@/lib/terms/editions";

interface PaymentFieldsProps {
  terms: Terms;
  method?: PaymentMethod;
  account?: DebitAccount;
  locale: Locale;
}

export function PaymentFields({ terms, method, account, locale }: PaymentFieldsProps): ReactNode {
  const names = recordMessages[locale];
  const methods = PAYMENTS_UNDER[terms];
  const digits = { width: "short", inputMode: "numeric", optional: true } as const;
  return (
    <>
      <RadioField
        name="paymentMethod"
        label={names.paymentMethod}
        hint={backOfficeMessages[locale].debitAccountHint}
        inline
        options={methods.map((value) => ({ value, label: names.paymentMethods[value] }))}
        defaultValue={method ?? methods[0]}
      />
      <FieldRow>
        <TextField name="bankCode" label={names.bankCode} {...digits} defaultValue={account?.bankCode} />
        <TextField name="branchCode" label={names.branchCode} {...digits} defaultValue={account?.branchCode} />
        <SelectField
          name="accountType"
          label={names.accountType}
          options={optionsOf(names.accountTypes)}
          defaultValue={account?.accountType}
        />
        <TextField name="accountNumber" label={names.accountNumber} {...digits} defaultValue={account?.accountNumber} />
      </FieldRow>
      <TextField name="holderKana" label={names.holderKana} optional defaultValue={account?.holderKana} />
    </>
  );
}
