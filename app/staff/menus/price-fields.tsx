import type { ReactNode } from "react";
import { FieldRow, Note, NumberField, optionsOf, SelectField, TextField, type Option } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { BAND_ROWS, rowField, TIER_ROWS, type Scheme } from "@/lib/supply/low-voltage/price-fields";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";

interface PriceFieldsProps {
  scheme: Scheme;
  /** By field name. */
  values?: Record<string, string>;
  locale: Locale;
}

/** The rows of a menu's energy prices. */
export function EnergyFields({ scheme, values = {}, locale }: PriceFieldsProps): ReactNode {
  const words = menuMessages[locale];
  const cell = (row: number, name: string): { name: string; defaultValue?: string } => ({
    name: rowField(scheme, row, name),
    defaultValue: values[rowField(scheme, row, name)],
  });
  const clock = (first: number): Option[] =>
    Array.from({ length: HALF_HOURS_PER_DAY }, (_, at) => ({
      value: String(first + at),
      label: formats[locale].clock(first + at),
    }));
  const any = { blank: words.unlimited };

  const tiers = TIER_ROWS.map((row) => (
    <FieldRow key={row}>
      <NumberField
        {...cell(row, "unit")}
        label={words.tierUnit(row)}
        unit={words.yenPerKwh}
        width="short"
        optional={row > 1}
      />
      {row < TIER_ROWS.length && (
        <NumberField {...cell(row, "upTo")} label={words.tierLimit(row)} unit="kWh" width="short" optional />
      )}
    </FieldRow>
  ));
  const bands = BAND_ROWS.map((row) => (
    <fieldset key={row} className="min-w-0 rounded-8 border border-line p-3">
      <legend className="px-1 text-sm font-bold text-navy">{words.band(row)}</legend>
      <FieldRow>
        <TextField {...cell(row, "name")} label={words.name} width="medium" optional={row > 2} />
        <NumberField
          {...cell(row, "unit")}
          label={words.bandUnit}
          unit={words.yenPerKwh}
          width="short"
          optional={row > 2}
        />
        <SelectField {...cell(row, "from")} label={words.bandFrom} options={clock(0)} {...any} />
        <SelectField {...cell(row, "to")} label={words.bandTo} options={clock(1)} {...any} />
        <SelectField {...cell(row, "days")} label={words.days} options={optionsOf(words.bandDays)} {...any} />
        <SelectField {...cell(row, "season")} label={words.season} options={optionsOf(words.seasons)} {...any} />
      </FieldRow>
    </fieldset>
  ));
  return (
    <>
      <Note>{words.schemeHints[scheme]}</Note>
      {scheme === "tiers" ? tiers : bands}
    </>
  );
}

/** Until staff have a table of units, there is nothing to choose. */
export function UnitTableField({
  names,
  value,
  locale,
}: {
  names: readonly string[];
  value?: string | null;
  locale: Locale;
}): ReactNode {
  const words = schemeMessages[locale];
  const options = [...new Set([...names, ...(value ? [value] : [])])].map((name) => ({ value: name, label: name }));
  return (
    options.length > 0 && (
      <SelectField
        name="unitTable"
        label={words.menuTable}
        blank={words.commonUnit}
        options={options}
        defaultValue={value ?? undefined}
      />
    )
  );
}
