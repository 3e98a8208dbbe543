import type { ReactNode } from "react";
import { ActionForm, Disclosure, FieldRow, FilterForm, MonthField, Note, NumberField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import type { FigureRow } from "@/lib/supply/rates/define-figure";
import type { CapacityBasis } from "@/lib/supply/rates/view-figures";
import { addMonths } from "@/lib/terms/calendar";
import { saveRateAction } from "./actions";

type Name = "forecastYen" | "previousActualYen" | "previousBilledYen" | "totalKwh";

/** H9: how a month's capacity unit follows from its figures. */
export function CapacityWorking({
  basis: { billMonth, before },
  rows,
  isOpen,
  locale,
}: {
  basis: CapacityBasis;
  rows: readonly FigureRow[];
  isOpen: boolean;
  locale: Locale;
}): ReactNode {
  const [words, { fields, units }] = [rateMessages[locale], rateFigureMessages[locale]];
  const stored = rows.find((row) => row.key.billMonth === billMonth)?.values;
  const offered = stored?.totalKwh ? undefined : before;
  const bound = (name: Name, fallback?: number): { name: string; label: string; defaultValue: string } => ({
    name,
    label: fields[name],
    defaultValue: formats[locale].number(String(stored?.[name] ?? fallback ?? "")),
  });
  return (
    <Disclosure summary={words.workOut(billMonth)} open={isOpen}>
      <Note>{words.workOutLead}</Note>
      <FilterForm submit={words.show} hidden={{ table: "capacityUnits" }}>
        <MonthField name="key" label={words.monthToWorkOut} defaultValue={billMonth} />
      </FilterForm>
      <ActionForm
        key={billMonth}
        action={saveRateAction}
        submit={words.workOutSubmit}
        hidden={{ table: "capacityUnits", billMonth }}
      >
        <FieldRow>
          <NumberField {...bound("forecastYen")} unit={units.yen} />
          <NumberField {...bound("previousActualYen")} unit={units.yen} />
        </FieldRow>
        <NumberField
          {...bound("previousBilledYen", offered?.capacityYen)}
          unit={units.yen}
          signed
          hint={offered && words.fromBills(offered.bills, addMonths(billMonth, -1))}
        />
        <NumberField {...bound("totalKwh", offered?.kwh)} unit="kWh" hint={offered && words.kwhOffered} />
      </ActionForm>
    </Disclosure>
  );
}
