import type { ReactNode } from "react";
import { DateField, MonthField } from "@/components/ui";
import type { Contract } from "@/db/schema/contracts";
import type { Locale } from "@/lib/i18n/locale";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";

/** The dates of any contract that follow from its supply start when left blank. */
export function OptionalDateFields({ contract, locale }: { contract?: Contract; locale: Locale }): ReactNode {
  const [names, hints] = [recordMessages[locale], contractImportMessages[locale]];
  return (
    <>
      <DateField
        name="contractDate"
        label={names.contractDate}
        hint={hints.contractDateHint}
        optional
        defaultValue={contract?.contractDate}
      />
      <MonthField
        name="firstBillMonth"
        label={names.firstBillMonth}
        hint={hints.firstBillMonthHint}
        optional
        defaultValue={contract?.firstBillMonth}
      />
    </>
  );
}
