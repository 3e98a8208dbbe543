import { and, count, eq, max, ne, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isLiveBill } from "@/db/live-bills";
import { bills, type Bill } from "@/db/schema/bills";
import { contracts, type PaymentMethod } from "@/db/schema/contracts";
import { sumOrZero } from "@/db/sum";
import { billSiteName, methodNow } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import type { PricedBill } from "@/lib/terms/bill/result";
import { monthOf, type Month } from "@/lib/terms/calendar";
import { billedPeriod } from "@/lib/terms/metering-period";
import { sumWhole, type Digits } from "@/lib/terms/money";

/** What lies between the total and the amount due, and belongs to no tax rate. */
export const OUTSIDE_TAX = ["installmentsYen", "untaxedYen", "gasYen"] as const;

export type Amounts = Pick<Bill, "totalYen" | "taxYen" | "amountDueYen"> & Record<(typeof OUTSIDE_TAX)[number], number>;

const figure = (name: keyof PricedBill): SQL => sql`(${bills.priced}->>${name}::text)::bigint`;
const outside = {
  installmentsYen: sql`${figure("carried")} - ${figure("deferred")}`.mapWith(Number),
  untaxedYen: figure("untaxed").mapWith(Number),
  gasYen: figure("collected").mapWith(Number),
};

export interface MonthTotals {
  month: Month;
  /** Tax is the sum of what each bill states (C5), not worked out again. */
  byRate: (Amounts & { taxRate: Digits; count: number })[];
  total: Amounts & { count: number };
  /** With the bills that were replaced. */
  pdfCount: number;
}

export type MonthBill = Amounts &
  Pick<Bill, "id" | "number" | "kind" | "contractId" | "correctsBillId" | "kwh"> & {
    siteName: string;
    method: PaymentMethod;
  };

export interface MonthBills extends MonthTotals {
  bills: MonthBill[];
  /** Sites that were supplied and have no bill yet, so the totals will grow. */
  awaited: string[];
}

const isInvoice = ne(bills.kind, "opening");

/** The live bills of one bill month that the actor may see; by default the latest month. */
export async function sumMonth(context: Context, query: unknown): Promise<MonthTotals> {
  const { db, today } = context;
  const visible = and(visibleTo(context, bills), isInvoice);
  const asked = parseInput(z.object({ month: field.optional(field.month) }), query).month;
  const [latest] = asked
    ? []
    : await db
        .select({ month: max(bills.billMonth) })
        .from(bills)
        .where(visible);
  const month = asked ?? latest?.month ?? monthOf(today);
  const inMonth = and(visible, eq(bills.billMonth, month));
  const taxRate = sql<Digits>`trim_scale((${bills.priced}->>'taxRate')::numeric)`;
  const byRate = await db
    .select({
      taxRate,
      count: count(),
      totalYen: sumOrZero(bills.totalYen),
      taxYen: sumOrZero(bills.taxYen),
      amountDueYen: sumOrZero(bills.amountDueYen),
      installmentsYen: sumOrZero(outside.installmentsYen),
      untaxedYen: sumOrZero(outside.untaxedYen),
      gasYen: sumOrZero(outside.gasYen),
    })
    .from(bills)
    .where(and(inMonth, isLiveBill))
    .groupBy(taxRate)
    .orderBy(taxRate);
  const over = (name: keyof MonthTotals["total"]): number => sumWhole(byRate.map((row) => row[name]));
  return {
    month,
    byRate,
    total: {
      count: over("count"),
      totalYen: over("totalYen"),
      taxYen: over("taxYen"),
      amountDueYen: over("amountDueYen"),
      installmentsYen: over("installmentsYen"),
      untaxedYen: over("untaxedYen"),
      gasYen: over("gasYen"),
    },
    pdfCount: await db.$count(bills, inMonth),
  };
}

/** One customer's month on one page, however many sites it has. */
export async function viewMonth(context: Context, query: unknown): Promise<MonthBills> {
  requireCustomer(context);
  const totals = await sumMonth(context, query);
  const { db } = context;
  const { month } = totals;
  const { id, number, kind, contractId, correctsBillId, kwh, totalYen, taxYen, amountDueYen } = bills;
  const rows = await db
    .select({
      id,
      number,
      kind,
      contractId,
      correctsBillId,
      kwh,
      totalYen,
      taxYen,
      amountDueYen,
      ...outside,
      siteName: billSiteName,
      method: methodNow,
    })
    .from(bills)
    .where(and(visibleTo(context, bills), eq(bills.billMonth, month), isInvoice, isLiveBill))
    .orderBy(number);
  const billed = new Set(rows.filter((bill) => bill.kind === "monthly").map((bill) => bill.contractId));
  const awaited = (await loadSuppliesWhere(db, visibleTo(context, contracts)))
    .filter(({ contract }) => !billed.has(contract.id) && month >= (contract.firstBillMonth ?? month))
    .filter(({ dates }) => billedPeriod(dates, month))
    .map(({ site }) => site.name);
  return { ...totals, bills: rows, awaited };
}
