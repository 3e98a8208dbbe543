import type { ReactNode } from "react";
import { DataTable, type Column } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { rateMessages } from "@/lib/i18n/messages/rates";
import type { UnitPriceRow } from "@/lib/supply/rates/view-unit-prices";
import { type PublishedKind, publishedKinds } from "@/lib/terms/published-units";

interface UnitPriceTableProps {
  caption: string;
  rows: readonly UnitPriceRow[];
  /** The column that names a row. */
  first: Column<UnitPriceRow>;
  /** Stands in for a price that is not yet known. */
  awaiting(kind: PublishedKind, key: string): ReactNode;
  locale: Locale;
}

export function UnitPriceTable({ caption, rows, first, awaiting, locale }: UnitPriceTableProps): ReactNode {
  const kinds = publishedKinds(rows[0] ?? { voltage: "high" });
  const columns = kinds.map((kind): Column<UnitPriceRow> => ({
    header: rateMessages[locale].kinds[kind],
    numeric: true,
    cell({ lines, awaited }) {
      const key = awaited[kind];
      return key ? awaiting(kind, key) : (lines[kind]?.amount ?? "—");
    },
  }));
  const total: Column<UnitPriceRow> = {
    header: commonMessages[locale].total,
    numeric: true,
    cell: (row) => (row.total ? <b>{row.total}</b> : "—"),
  };
  return <DataTable caption={caption} rows={rows} phone="grid" columns={[first, total, ...columns]} />;
}
