import type { ReactNode } from "react";
import { DateField, FieldRow, NumberField, TextField } from "@/components/ui";
import type { Contract } from "@/db/schema/contracts";
import type { Locale } from "@/lib/i18n/locale";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { OptionalDateFields } from "./optional-date-fields";

/** A low-voltage contract's number and dates, new or as they stand. */
export function NumberAndDateFields({ contract, locale }: { contract?: Contract; locale: Locale }): ReactNode {
  const [names, hints] = [recordMessages[locale], contractImportMessages[locale]];
  return (
    <>
      <TextField name="contractNumber" label={names.contractNumber} width="medium" defaultValue={contract?.number} />
      <FieldRow>
        <DateField name="supplyStart" label={names.supplyStart} defaultValue={contract?.supplyStart} />
        <NumberField
          name="meteringDay"
          label={names.meteringDay}
          hint={hints.meteringDayHint}
          width="short"
          defaultValue={contract?.meteringDay}
        />
      </FieldRow>
      <OptionalDateFields contract={contract} locale={locale} />
    </>
  );
}
