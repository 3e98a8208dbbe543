import type { ReactNode } from "react";
import { Badge, ButtonLink, DataTable, Note, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { SpotMonth } from "@/lib/supply/rates/view-figures";
import { AREAS, type Area } from "@/lib/terms/areas";

export function SpotMonths({ months, locale }: { months: readonly SpotMonth[]; locale: Locale }): ReactNode {
  const words = rateMessages[locale];
  function cell(row: SpotMonth, area: Area): ReactNode {
    const state = row.areas[area];
    if (!state) return "—";
    if ("mean" in state) return state.mean;
    return (
      <>
        <Badge tone="warning">{words.incomplete}</Badge>
        <Note>{words.halfHours(state.missing)}</Note>
      </>
    );
  }
  return (
    <Section
      title={words.spotTitle}
      description={words.spotLead}
      actions={<ButtonLink href="/staff/imports?kind=spot">{words.importSpot}</ButtonLink>}
    >
      <DataTable
        caption={words.spotTitle}
        rows={months}
        rowKey={(row) => row.month}
        empty={words.noSpot}
        phone="grid"
        columns={[
          { header: words.month, nowrap: true, cell: (row) => formats[locale].month(row.month) },
          ...AREAS.map((area) => ({
            header: termsMessages[locale].areas[area],
            numeric: true,
            cell: (row: SpotMonth) => cell(row, area),
          })),
        ]}
      />
    </Section>
  );
}
