import { and, count, desc, eq, isNull, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { bills } from "@/db/schema/bills";
import { paperBatches, paperMailings, paperOrders, type PaperOrder } from "@/db/schema/paper";
import { billSiteName } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import type { Day, Month } from "@/lib/terms/calendar";
import { isCancellable } from "./cancel-copy";

export type MailingState = "waiting" | "printing" | "posted";

export interface Mailing extends Pick<PaperOrder, "id" | "reference" | "kind" | "feeYen"> {
  orderId: string;
  billId: string;
  billNumber: string;
  billMonth: Month;
  siteName: string;
  customerName: string;
  queuedOn: Day;
  state: MailingState;
  postedOn: Day | null;
  isCancellable: boolean;
}

const MAILINGS_SHOWN = 20;
const NEWEST_FIRST = [desc(paperMailings.queuedOn), desc(paperMailings.createdAt), desc(bills.number)];

export const isWaiting: SQL = isNull(paperMailings.batchId);

async function list(
  context: Context,
  { where, orderBy, page }: { where?: SQL; orderBy: (SQL | PgColumn)[]; page?: unknown },
): Promise<Page<Mailing>> {
  const condition = and(visibleTo(context, paperOrders), where);
  const [counted] = await context.db
    .select({ total: count() })
    .from(paperMailings)
    .innerJoin(paperOrders, eq(paperOrders.id, paperMailings.orderId))
    .where(condition);
  const { id, orderId, billId, feeYen, queuedOn } = paperMailings;
  const query = context.db
    .select({
      ...{ id, orderId, billId, feeYen, queuedOn, isCancellable },
      reference: paperOrders.reference,
      kind: paperOrders.kind,
      billNumber: bills.number,
      billMonth: bills.billMonth,
      siteName: billSiteName,
      customerName: sql<string>`bills.parties->'recipient'->>'name'`,
      postedOn: paperBatches.postedOn,
      state: sql<MailingState>`case when ${isWaiting} then 'waiting'
        when ${paperBatches.postedOn} is null then 'printing' else 'posted' end`,
    })
    .from(paperMailings)
    .innerJoin(paperOrders, eq(paperOrders.id, orderId))
    .innerJoin(bills, eq(bills.id, billId))
    .leftJoin(paperBatches, eq(paperBatches.id, paperMailings.batchId))
    .where(condition)
    .orderBy(...orderBy, id);
  return pageOf(query, { page: pageNumber.parse(page), total: counted?.total ?? 0, pageSize: MAILINGS_SHOWN });
}

/** The paper bills that the actor may see. */
export const listMailings = (context: Context, page: unknown): Promise<Page<Mailing>> =>
  list(context, { orderBy: NEWEST_FIRST, page });

export const listMailingsOfBill = async (context: Context, billId: string): Promise<Mailing[]> =>
  (await list(context, { where: eq(paperMailings.billId, billId), orderBy: NEWEST_FIRST })).rows;

export async function listWaitingMailings(context: Context, page: unknown): Promise<Page<Mailing>> {
  requireStaff(context);
  return list(context, { where: isWaiting, orderBy: [paperMailings.queuedOn, bills.number], page });
}

export async function listMailingsOfBatch(context: Context, batchId: string, page: unknown): Promise<Page<Mailing>> {
  requireStaff(context);
  return list(context, { where: eq(paperMailings.batchId, batchId), orderBy: [paperMailings.position], page });
}
