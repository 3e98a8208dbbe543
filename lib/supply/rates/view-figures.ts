import { and, count, desc, eq, sql } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { spotPrices } from "@/db/schema/rates";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import type { Area } from "@/lib/terms/areas";
import { addMonths, daysInMonth, HALF_HOURS_PER_DAY, monthOf, type Month } from "@/lib/terms/calendar";
import { procurementPrice } from "@/lib/terms/high-voltage/unit-prices";
import { exact, roundHalfUp, type Digits } from "@/lib/terms/money";
import type { FigureKey, FigureRow } from "./define-figure";
import { FIGURES, type FigureTable } from "./figures";

export interface FigureSheet {
  table: FigureTable;
  rows: FigureRow[];
  mayEdit: boolean;
  /** The row that the address names, stored or still to be entered, and the issued bills that read it. */
  chosen?: { key: FigureKey; stored?: FigureRow; issuedBills: number };
}

const SEPARATOR = ".";

/** A row's key as it stands in an address. */
export const keyText = (key: FigureKey): string => Object.values(key).join(SEPARATOR);

export async function viewFigures(
  context: Context,
  table: FigureTable,
  query: { table?: unknown; key?: unknown },
): Promise<FigureSheet> {
  requireStaff(context);
  const { db } = context;
  const figure = FIGURES[table];
  const parts = query.table === table && typeof query.key === "string" ? query.key.split(SEPARATOR) : [];
  // Only a name can hold the separator, and it comes first.
  parts.unshift(parts.splice(0, Math.max(1, parts.length - figure.keyFields.length + 1)).join(SEPARATOR));
  const key = figure.keyOf(Object.fromEntries(figure.keyFields.map((name, index) => [name, parts[index]])));
  return {
    table,
    rows: await figure.list(db),
    mayEdit: isStaff(context, figure.role),
    chosen: key && { key, stored: await figure.find(db, key), issuedBills: await figure.countBills(db, key) },
  };
}

export interface SpotMonth {
  month: Month;
  /** An area has its mean, or the number of half hours that it lacks for one. */
  areas: Partial<Record<Area, { mean: Digits } | { missing: number }>>;
}

export async function listSpotMonths(context: Context): Promise<SpotMonth[]> {
  requireStaff(context);
  const { area, month, halfHours, sumSen } = spotPrices;
  const rows = await context.db.select({ area, month, halfHours, sumSen }).from(spotPrices).orderBy(desc(month));
  const stateOf = (row: (typeof rows)[number]): SpotMonth["areas"][Area] => {
    const missing = daysInMonth(row.month) * HALF_HOURS_PER_DAY - row.halfHours;
    return missing > 0 ? { missing } : { mean: procurementPrice(exact(row.sumSen).div(100).toFixed(2), row.halfHours) };
  };
  return [...groupBy(rows, (row) => row.month)].map(([each, own]) => ({
    month: each,
    areas: Object.fromEntries(own.map((row) => [row.area, stateOf(row)])),
  }));
}

export interface CapacityBasis {
  billMonth: Month;
  /** What the month before's bills add up to. Absent if it has none. */
  before?: { bills: number; capacityYen: number; kwh: number };
}

/** H9: the figures that the portal itself knows. */
export async function viewCapacityBasis(context: Context, query: { key?: unknown }): Promise<CapacityBasis> {
  requireStaff(context);
  const billMonth = field.month.catch(monthOf(context.today)).parse(query.key);
  const charge = sql`jsonb_path_query_first(${bills.priced}, '$.lines[*] ? (@.kind == "capacity").amount') #>> '{}'`;
  const [found] = await context.db
    .select({
      bills: count(),
      capacity: sql<Digits>`coalesce(sum((${charge})::numeric), 0)`,
      kwh: sumOrZero(bills.kwh),
    })
    .from(bills)
    .where(and(eq(bills.billMonth, addMonths(billMonth, -1)), isLiveMonthlyBill));
  if (!found?.bills) return { billMonth };
  return {
    billMonth,
    before: { bills: found.bills, kwh: found.kwh, capacityYen: roundHalfUp(exact(found.capacity)).toNumber() },
  };
}
