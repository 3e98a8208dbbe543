import type { ReactNode } from "react";
import { DataTable, Link, Subheading } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { FuelUnits as Found } from "@/lib/rates/read-unit-prices";
import { AREAS } from "@/lib/terms/areas";
import { rateFigureMessages } from "@/messages/rate-figures";
import { rateMessages } from "@/messages/rates";
import { termsMessages } from "@/messages/terms";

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
