import { type Receivable, type Sales, type SalesItem } from "@/db/schema/closing";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { findLastClosed } from "@/lib/money/ledger/post-entries";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { Month } from "@/lib/terms/calendar";
import { type ClosedMonth, findClosed } from "./find-closed";
import { loadReceivables } from "./receivables";
import { workOutSales } from "./sales";

export interface MonthEnd {
  closed?: ClosedMonth;
  lastClosed?: Month;
  receivables: Receivable[];
  sales: Sales[];
}

/** A calendar month's figures: as they were closed, or else as they stand. */
export async function viewMonthEnd(context: Context, month: Month): Promise<MonthEnd> {
  requireStaff(context);
  const { db } = context;
  const closed = await findClosed(db, month);
  const [receivables, sales] = await Promise.all([
    loadReceivables(db, month),
    closed?.sales ?? workOutSales(db, month),
  ]);
  return { closed, lastClosed: await findLastClosed(db), receivables, sales };
}

export const itemsIn = (sales: readonly Sales[], locale: Locale): SalesItem[] =>
  (Object.keys(closingMessages[locale].items) as SalesItem[]).filter((item) => sales.some(({ items }) => items[item]));
