import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section, Subheading } from "@/components/ui/section";
import { Stat, Stats } from "@/components/ui/stat";
import { dearestTable } from "@/lib/formats/explain/adjustment-stories";
import type { Locale } from "@/lib/i18n/locale";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { linesOf } from "@/lib/terms/bill/lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import type { SpotHours } from "@/lib/terms/insight/spot-hours";
import { known } from "@/lib/terms/known";
import { exact } from "@/lib/terms/money";
import { SpotChart } from "./spot-chart";

/** Why a market-linked month cost what it did. */
export function SpotSection({
  bill,
  month,
  locale,
}: {
  bill: PricedBill;
  month: SpotHours;
  locale: Locale;
}): ReactNode {
  const words = schemeMessages[locale];
  const { basis } = known(linesOf(bill.lines, "spot")[0]);
  const { paidUnit, evenUnit, marketMean } = basis;
  const side = exact(paidUnit ?? evenUnit).comparedTo(evenUnit);
  const { caption, head, rows } = dearestTable(basis, locale);
  return (
    <Section id="market" title={words.section}>
      <Stats>
        {paidUnit && (
          <Stat
            label={words.paid}
            value={words.perKwh(paidUnit)}
            note={side !== 0 && words.usedWhen[side > 0 ? "dear" : "cheap"]}
          />
        )}
        <Stat label={words.even} value={words.perKwh(evenUnit)} note={words.evenNote(marketMean)} />
      </Stats>
      <SpotChart month={month} />
      <Subheading>{caption}</Subheading>
      <DataTable
        caption={`${words.section}: ${caption}`}
        rows={rows}
        columns={head.map((header, place) => ({ header, numeric: place > 0, cell: (row: string[]) => row[place] }))}
      />
    </Section>
  );
}
