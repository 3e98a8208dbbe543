import type { ReactNode } from "react";
import { CheckboxGroup, NumberField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { OpenBill } from "@/lib/money/ledger/open-bills";

/** Which bills a payment is for, and who bears the bank's fee. */
export function DesignationFields({
  open,
  ticked,
  locale,
}: {
  open: readonly OpenBill[];
  ticked?: string[];
  locale: Locale;
}): ReactNode {
  const words = paymentMessages[locale];
  if (open.length === 0) return <p className="text-sm text-muted">{statementMessages[locale].nothingOpen}</p>;
  return (
    <>
      <CheckboxGroup
        name="billIds"
        label={words.meantBills}
        hint={words.meantBillsHint}
        optional
        defaultValue={ticked}
        options={open.map((bill) => ({
          value: bill.id,
          label: words.billChoice(bill.siteName, bill.billMonth, bill.owedYen),
          hint: words.billChoiceHint(bill.number, bill.dueOn),
        }))}
      />
      <NumberField name="feeYen" label={words.fee} hint={words.feeHint} unit={words.yenUnit} optional />
    </>
  );
}
