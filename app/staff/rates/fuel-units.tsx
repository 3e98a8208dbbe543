import type { ReactNode } from "react";
import { DataTable, Link, Subheading } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { FuelUnits as Found } from "@/lib/supply/rates/view-unit-prices";
import { AREAS } from "@/lib/terms/areas";

export function FuelUnits({
  found: { firstMonth, billMonth, rows },
  locale,
}: {
  found: Found;
  locale: Locale;
}): ReactNode {
  const [words, names, terms] = [rateMessages[locale], rateFigureMessages[locale], termsMessages[locale]];
  const title = words.fuelUnitsOf(names.threeMonths(firstMonth), billMonth);
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 text-sm">
        <Subheading>{title}</Subheading>
        <Link href={`/staff/rates?month=${billMonth}&metering=otherDays`}>{words.seeWorking}</Link>
      </div>
      <DataTable
        caption={title}
        rows={rows}
        phone="grid"
        columns={[
          { header: names.fields.voltage, nowrap: true, cell: (row) => terms.voltages[row.voltage] },
          ...AREAS.map((area, place) => ({
            header: terms.areas[area],
            numeric: true,
            cell: (row: Found["rows"][number]) => row.units[place],
          })),
        ]}
      />
    </div>
  );
}
