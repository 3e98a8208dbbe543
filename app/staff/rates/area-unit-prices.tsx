import type { ReactNode } from "react";
import { UnitPriceTable } from "@/components/rates/unit-price-table";
import { UnitWorking } from "@/components/rates/unit-working";
import { Disclosure, FilterForm, Link, MonthField, optionsOf, Section, SelectField } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { UnitPriceRow } from "@/lib/supply/rates/view-unit-prices";
import { firstDayOf, type Month } from "@/lib/terms/calendar";
import { termsFor } from "@/lib/terms/editions";
import type { PublishedKind } from "@/lib/terms/published-units";
import { figurePath } from "./figure-path";

const SOURCES = {
  fuel: "fuelPrices",
  capacity: "capacityUnits",
  adjustment: "adjustmentUnits",
  surcharge: "surchargeUnits",
  relief: "reliefUnits",
} as const;

export function AreaUnitPrices({
  billMonth,
  rows,
  locale,
}: {
  billMonth: Month;
  rows: readonly UnitPriceRow[];
  locale: Locale;
}): ReactNode {
  const [words, { fields }, terms] = [rateMessages[locale], rateFigureMessages[locale], termsMessages[locale]];
  const awaiting = (kind: PublishedKind, key: string): ReactNode => (
    <Link href={kind === "market" ? "/staff/rates?table=spot" : figurePath(SOURCES[kind], { key })}>
      {kind === "market" ? words.notYet : words.notEntered}
    </Link>
  );
  return (
    <>
      <FilterForm submit={words.show}>
        <MonthField name="month" label={fields.billMonth} defaultValue={billMonth} />
        <SelectField name="voltage" label={fields.voltage} options={optionsOf(terms.voltages)} defaultValue="high" />
        <SelectField name="metering" label={words.metering} options={optionsOf(words.meterings)} />
      </FilterForm>
      <Section title={words.unitsOf(billMonth)}>
        <UnitPriceTable
          caption={words.unitsOf(billMonth)}
          rows={rows}
          first={{ header: fields.area, nowrap: true, cell: (row) => terms.areas[row.area] }}
          awaiting={awaiting}
          locale={locale}
        />
      </Section>
      <Section title={words.working}>
        <div className="space-y-2">
          {rows.map(({ area, voltage, billMonth: month, lines, total }) => (
            <Disclosure key={area} summary={terms.areas[area]} aside={total ? words.perKwh(total) : words.notYet}>
              <UnitWorking
                cites={{ terms: termsFor(voltage), day: firstDayOf(month) }}
                lines={lines}
                name={terms.areas[area]}
                locale={locale}
              />
            </Disclosure>
          ))}
        </div>
      </Section>
    </>
  );
}
