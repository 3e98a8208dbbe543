import type { ReactNode } from "react";
import {
  ActionForm,
  Alert,
  ButtonLink,
  DateField,
  FieldRow,
  MonthField,
  NumberField,
  optionsOf,
  SelectField,
  Subheading,
  TextField,
} from "@/components/ui";
import { CheckboxField } from "@/components/ui/fields";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { FigureField, FigureValues } from "@/lib/supply/rates/define-figure";
import { FIGURES, type FigureTable } from "@/lib/supply/rates/figures";
import type { FigureSheet } from "@/lib/supply/rates/view-figures";
import { saveRateAction } from "./actions";
import { figurePath } from "./figure-path";

const VALUE_FIELDS: Record<FigureTable, readonly FigureField[]> = {
  fuelPrices: ["crude", "lng", "coal"],
  capacityUnits: ["unit"],
  adjustmentUnits: ["unit"],
  tableUnits: ["unit"],
  surchargeUnits: ["unit"],
  reliefUnits: ["unit"],
  fuelCoefficients: ["coefficient"],
  marketThresholds: ["refund", "charge"],
  taxRates: ["percent"],
  statutoryRates: ["percent"],
  gridHolidays: ["days"],
  emissionFactors: ["basicFactor", "adjustedFactor", "source", "isProvisional"],
};

function FigureInput({
  name,
  value,
  locale,
}: {
  name: FigureField;
  value: FigureValues[FigureField];
  locale: Locale;
}): ReactNode {
  const [{ fields, units, monthDays }, terms] = [rateFigureMessages[locale], termsMessages[locale]];
  if (name === "isProvisional" || typeof value === "boolean")
    return <CheckboxField name={name} label={fields[name]} defaultChecked={value === true} />;
  const props = { name, label: fields[name], defaultValue: Array.isArray(value) ? monthDays(value) : value };
  switch (name) {
    case "firstMonth":
    case "billMonth":
    case "monthOfUse":
    case "fromBillMonth":
      return <MonthField {...props} />;
    case "fromDay":
      return <DateField {...props} />;
    case "area":
      return <SelectField {...props} blank options={optionsOf(terms.areas)} />;
    case "voltage":
      return <SelectField {...props} blank options={optionsOf(terms.voltages)} />;
    case "unitTable":
      return <TextField {...props} list="table-names" autoComplete="off" />;
    case "days":
      return <TextField {...props} placeholder="1/2 1/3 12/31" />;
    case "source":
      return <TextField {...props} />;
    case "basicFactor":
    case "adjustedFactor":
      return <NumberField {...props} width="short" unit={units.co2PerKwh} />;
    case "crude":
      return <NumberField {...props} width="short" unit={units.perKl} />;
    case "lng":
    case "coal":
      return <NumberField {...props} width="short" unit={units.perTonne} />;
    case "percent":
      return <NumberField {...props} width="short" unit="%" />;
    case "fiscalYear":
    case "coefficient":
      return <NumberField {...props} width="short" />;
    default:
      return <NumberField {...props} width="short" unit={units.perKwh} signed />;
  }
}

/** Enters a new row, or changes the one that the address names. */
export function FigureForm({ sheet: { table, chosen }, locale }: { sheet: FigureSheet; locale: Locale }): ReactNode {
  const [words, common] = [rateMessages[locale], commonMessages[locale]];
  const stored = chosen?.stored;
  const values = stored?.values ?? chosen?.key;
  return (
    <div className="space-y-3 rounded-8 bg-canvas p-4">
      <Subheading>{stored ? words.editing(stored.name[locale]) : words.enterNew}</Subheading>
      {chosen && chosen.issuedBills > 0 && <Alert tone="warning">{words.usedBy(chosen.issuedBills)}</Alert>}
      <ActionForm
        key={JSON.stringify(values)}
        action={saveRateAction}
        submit={common.save}
        hidden={{ table, isNew: !stored, ...stored?.key }}
        secondary={
          stored && (
            <ButtonLink variant="quiet" href={figurePath(table)}>
              {common.cancel}
            </ButtonLink>
          )
        }
      >
        <FieldRow>
          {[...(stored ? [] : FIGURES[table].keyFields), ...VALUE_FIELDS[table]].map((name) => (
            <FigureInput key={name} name={name} value={values?.[name]} locale={locale} />
          ))}
        </FieldRow>
      </ActionForm>
    </div>
  );
}
