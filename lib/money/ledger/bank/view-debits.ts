import { and, count, desc, eq, isNull, lt, notInArray, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { debitItems, debitRequests, type DebitItem } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { yenDueThrough } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import type { Day } from "@/lib/terms/calendar";
import { listQuery } from "../find-records";
import { billSiteName, dueOnNow, isOpen } from "../open-bills";
import { isToBeDebited } from "./request-debits";

export interface DebitRequestSummary {
  id: string;
  debitOn: Day;
  madeOn: Day;
  withdrawnOn: Day | null;
  count: number;
  totalYen: number;
  collectedYen: number;
  waiting: number;
  failed: number;
}

const countOf = (condition: SQL): SQL<number> => sql`count(*) filter (where ${condition})`.mapWith(Number);
const isFailed = notInArray(debitItems.outcome, ["waiting", "withdrawn", "collected"]);

function loadSummaries(
  db: Database,
  { id, page = 1 }: { id?: string; page?: number },
  total: number,
): Promise<Page<DebitRequestSummary>> {
  const { debitOn, madeOn, withdrawnOn } = debitRequests;
  const query = db
    .select({
      ...{ id: debitRequests.id, debitOn, madeOn, withdrawnOn },
      count: count(),
      totalYen: sumOrZero(debitItems.amountYen),
      collectedYen: sumOrZero(debitItems.amountYen, eq(debitItems.outcome, "collected")),
      waiting: countOf(eq(debitItems.outcome, "waiting")),
      failed: countOf(isFailed),
    })
    .from(debitRequests)
    .innerJoin(debitItems, eq(debitItems.requestId, debitRequests.id))
    .where(id ? eq(debitRequests.id, id) : undefined)
    .groupBy(debitRequests.id)
    .orderBy(desc(debitOn), desc(debitRequests.createdAt));
  return pageOf(query, { page, total, pageSize: 20 });
}

export async function listDebitRequests(context: Context, query: RawInput): Promise<Page<DebitRequestSummary>> {
  requireStaff(context);
  return loadSummaries(context.db, listQuery.parse(query), await context.db.$count(debitRequests));
}

/** Open bills that no request holds yet, by due date. */
export async function listUnrequested(context: Context): Promise<{ dueOn: Day; count: number; totalYen: number }[]> {
  requireStaff(context);
  return context.db
    .select({ dueOn: dueOnNow, count: count(), totalYen: sumOrZero(yenDueThrough(dueOnNow)) })
    .from(billBalances)
    .innerJoin(bills, eq(bills.id, billBalances.billId))
    .where(and(isOpen, isToBeDebited))
    .groupBy(sql`1`)
    .orderBy(sql`1`);
}

/** Requests whose day has passed with no result. */
export async function countResultsDue(context: Context): Promise<number> {
  requireStaff(context);
  const waits = sql`exists (select from debit_items d where d.request_id = debit_requests.id and d.outcome = 'waiting')`;
  return context.db.$count(debitRequests, and(lt(debitRequests.debitOn, context.today), waits));
}

export type DebitLine = Pick<DebitItem, "id" | "billId" | "amountYen" | "outcome"> &
  Record<"billNumber" | "siteName" | "customerName", string>;

export async function viewDebitRequest(
  context: Context,
  requestId: unknown,
  query: RawInput,
): Promise<{ request: DebitRequestSummary; items: Page<DebitLine> }> {
  requireStaff(context);
  const request = firstOrNotFound((await loadSummaries(context.db, { id: parseId(requestId) }, 1)).rows);
  const { id, billId, amountYen, outcome } = debitItems;
  const items = context.db
    .select({
      id,
      billId,
      amountYen,
      outcome,
      billNumber: bills.number,
      siteName: billSiteName,
      customerName: customers.name,
    })
    .from(debitItems)
    .innerJoin(bills, eq(bills.id, billId))
    .innerJoin(customers, eq(customers.id, bills.customerId))
    .where(eq(debitItems.requestId, request.id))
    .orderBy(desc(isFailed), debitItems.position);
  return { request, items: await pageOf(items, { page: listQuery.parse(query).page, total: request.count }) };
}

export async function loadDebitFile(context: Context, requestId: unknown): Promise<{ filename: string; body: Buffer }> {
  requireStaff(context);
  const { debitOn, file } = firstOrNotFound(
    await context.db
      .select()
      .from(debitRequests)
      .where(and(eq(debitRequests.id, parseId(requestId)), isNull(debitRequests.withdrawnOn))),
  );
  return { filename: `direct-debit-${debitOn}.txt`, body: file };
}
