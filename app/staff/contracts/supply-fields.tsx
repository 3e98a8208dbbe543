import type { ReactNode } from "react";
import {
  Alert,
  CheckboxField,
  DateField,
  FieldRow,
  HiddenFields,
  NumberField,
  RadioField,
  TextField,
} from "@/components/ui";
import type { Contract } from "@/db/schema/contracts";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { HIGH_VOLTAGES } from "@/lib/supply/contracts/contract-fields";
import { SIZINGS } from "@/lib/terms/high-voltage/contract";
import { OptionalDateFields } from "./optional-date-fields";

interface SupplyFieldsProps {
  contract?: Contract;
  /** At the supply start. */
  contractKw?: number;
  isBilled?: boolean;
  locale: Locale;
}

function SizingFields({ contract, contractKw, locale }: SupplyFieldsProps): ReactNode {
  const [words, names, terms] = [backOfficeMessages[locale], recordMessages[locale], termsMessages[locale]];
  return (
    <>
      <RadioField
        name="voltage"
        label={names.voltage}
        inline
        options={HIGH_VOLTAGES.map((value) => ({ value, label: terms.voltages[value] }))}
        defaultValue={contract?.voltage ?? "high"}
      />
      <RadioField
        name="sizing"
        label={names.sizing}
        options={SIZINGS.map((value) => ({ value, label: terms.sizings[value], hint: words.sizingHints[value] }))}
        defaultValue={contract?.sizing}
      />
      <NumberField
        name="contractKw"
        label={names.contractKw}
        hint={words.initialKwHint}
        unit="kW"
        width="short"
        optional
        defaultValue={contractKw}
      />
      <FieldRow>
        <DateField name="supplyStart" label={names.supplyStart} defaultValue={contract?.supplyStart} />
        <NumberField
          name="meteringDay"
          label={names.meteringDay}
          hint={contractImportMessages[locale].meteringDayHint}
          width="short"
          defaultValue={contract?.meteringDay}
        />
      </FieldRow>
    </>
  );
}

/** A high-voltage contract's undated details. */
export function SupplyFields(props: SupplyFieldsProps): ReactNode {
  const { contract, contractKw, isBilled, locale } = props;
  const [names, hints] = [recordMessages[locale], contractImportMessages[locale]];
  return (
    <>
      <TextField name="contractNumber" label={names.contractNumber} width="medium" defaultValue={contract?.number} />
      {contract && isBilled ? (
        <>
          <Alert>{backOfficeMessages[locale].fixedOnceBilled}</Alert>
          <HiddenFields
            values={{
              voltage: contract.voltage,
              sizing: contract.sizing,
              contractKw,
              supplyStart: contract.supplyStart,
              meteringDay: contract.meteringDay,
            }}
          />
        </>
      ) : (
        <SizingFields {...props} />
      )}
      <OptionalDateFields contract={contract} locale={locale} />
      <CheckboxField
        name="lossCorrection"
        label={names.lossCorrection}
        hint={backOfficeMessages[locale].lossCorrectionHint}
        defaultChecked={contract?.lossCorrection}
      />
      <CheckboxField
        name="saturdayIsHoliday"
        label={names.saturdayIsHoliday}
        hint={hints.saturdayHint}
        defaultChecked={contract?.saturdayIsHoliday}
      />
    </>
  );
}
