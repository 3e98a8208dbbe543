import Decimal from "decimal.js";
import { and, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { powerFactors } from "@/db/schema/metering";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { importMessages } from "@/lib/i18n/messages/imports";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import {
  countOutcomes,
  SHOWN_ROWS,
  type Counts,
  type Summary,
  type SummaryTable,
} from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import type { Month } from "@/lib/terms/calendar";

export interface PowerFactor {
  supplyPoint: string;
  siteName: string;
  billMonth: Month;
  percent: string;
}

export interface PowerFactorPlan {
  counts: Counts;
  /** Those that are new or changed. */
  pending: PowerFactor[];
  table(locale: Locale): SummaryTable;
  store(): Promise<void>;
}

const ORDER: readonly (keyof Counts)[] = ["changed", "added", "unchanged"];

/** What changes comes first. */
export const byOutcome = (a: { outcome: keyof Counts }, b: { outcome: keyof Counts }): number =>
  ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome);

export function issuedBillsCaution(billNumbers: readonly string[], locale: Locale): NonNullable<Summary["cautions"]> {
  if (billNumbers.length === 0) return [];
  const link = { href: "/staff/corrections", label: importMessages[locale].toCorrections };
  return [{ text: meterImportMessages[locale].touchesBills(billNumbers.length, billNumbers.slice(0, 5)), link }];
}

export async function planPowerFactors({ db, now }: Context, found: readonly PowerFactor[]): Promise<PowerFactorPlan> {
  const stored = await db
    .select()
    .from(powerFactors)
    .where(
      and(
        isAnyOf(powerFactors.supplyPoint, [...new Set(found.map((each) => each.supplyPoint))]),
        isAnyOf(powerFactors.billMonth, [...new Set(found.map((each) => each.billMonth))]),
      ),
    );
  const before = new Map(stored.map((row) => [row.supplyPoint + row.billMonth, row.percent]));
  const compared = found.map((each) => {
    const old = before.get(each.supplyPoint + each.billMonth);
    const outcome: keyof Counts =
      old === undefined ? "added" : new Decimal(old).eq(each.percent) ? "unchanged" : "changed";
    return { ...each, old, outcome };
  });
  const pending = compared.filter(({ outcome }) => outcome !== "unchanged");

  return {
    counts: countOutcomes(compared.map(({ outcome }) => outcome)),
    pending,
    table(locale) {
      const [words, format, common] = [meterImportMessages[locale], formats[locale], importMessages[locale]];
      return {
        title: words.powerFactors,
        columns: [
          { heading: commonMessages[locale].site },
          { heading: words.supplyPoint },
          { heading: words.billMonth },
          { heading: words.powerFactor, isFigure: true },
          { heading: common.outcome },
        ],
        totalRows: compared.length,
        rows: compared
          .toSorted(byOutcome)
          .slice(0, SHOWN_ROWS)
          .map((row) => [
            row.siteName,
            format.supplyPoint(row.supplyPoint),
            format.billMonth(row.billMonth),
            row.outcome === "changed" ? `${row.old}% → ${row.percent}%` : `${row.percent}%`,
            common.outcomes[row.outcome],
          ]),
      };
    },
    store: () =>
      insertMany(
        db,
        powerFactors,
        pending.map(({ supplyPoint, billMonth, percent }) => ({ supplyPoint, billMonth, percent, updatedAt: now })),
        sql`on conflict (supply_point, bill_month) do update set percent = excluded.percent, updated_at = excluded.updated_at`,
      ),
  };
}
