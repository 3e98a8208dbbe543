import { and, eq, gt, gte, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { billChanges, bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { badCursor, type Slice, sliceOf, type SliceRequest } from "@/lib/platform/use-case/slices";
import { type BillSearch, matchesSearch } from "./bill-search";
import { type BillView, viewBills } from "./view-bill";

export type TrackedBill = BillView & { changedAt: Date };

/** C10: all that a company keeps of a bill for a site that proved to be another's. */
export type LostBill = Pick<TrackedBill, "id" | "number" | "issuedOn" | "amountDueYen" | "changedAt"> & {
  isLost: true;
};

export interface BillFilter extends Pick<BillSearch, "month" | "from" | "to" | "siteId" | "contractId"> {
  changedSince?: Date;
}

/** In the order of issue. Lost bills are among them, or a program that had read one would never learn that it is void. */
async function findBills(
  context: Context,
  condition: SQL | undefined,
  limit: number,
): Promise<(TrackedBill | LostBill)[]> {
  const { customerId, siteIds } = requireCustomer(context);
  const { id, number, issuedOn, amountDueYen } = bills;
  const rows = await context.db
    .select({ id, number, issuedOn, amountDueYen, changedAt: billChanges.changedAt })
    .from(billChanges)
    .innerJoin(bills, eq(id, billChanges.billId))
    .where(and(eq(billChanges.customerId, customerId), siteIds ? isAnyOf(bills.siteId, siteIds) : undefined, condition))
    .orderBy(billChanges.position)
    .limit(limit);
  const views = new Map(
    (
      await viewBills(
        context,
        isAnyOf(
          id,
          rows.map((row) => row.id),
        ),
      )
    ).map((view) => [view.id, view]),
  );
  return rows.map((row) => {
    const view = views.get(row.id);
    return view ? { ...view, changedAt: row.changedAt } : { ...row, isLost: true };
  });
}

/** A lost bill is only listed, and is not found here. */
export async function viewTrackedBill(context: Context, billId: unknown): Promise<TrackedBill> {
  const found = await findBills(context, eq(bills.id, parseId(billId)), 1);
  return firstOrNotFound(found.flatMap((bill) => ("isLost" in bill ? [] : [bill])));
}

/**
 * Waits for any change to the customer's bills that is under way, and gives the database's time. A change is stamped
 * under the lock that this waits for, so one that the queries after it do not see is stamped later than that time.
 */
function untilSettled({ db }: Context, customerId: string): Promise<Date> {
  return db.transaction(async (inner) => {
    await inner.select({ id: customers.id }).from(customers).where(eq(customers.id, customerId)).for("share");
    const { rows } = await inner.execute<{ ms: string }>(
      sql`select floor(extract(epoch from clock_timestamp()) * 1000) as ms`,
    );
    return new Date(Number(firstOrNotFound(rows).ms));
  });
}

/** A customer's bills in the order of issue, so that one issued meanwhile comes at the end. */
export async function listBills(
  context: Context,
  filter: BillFilter,
  slice: SliceRequest,
): Promise<Slice<TrackedBill | LostBill> & { asOf: Date }> {
  const { db } = context;
  const { customerId } = requireCustomer(context);
  const { changedSince, ...search } = filter;
  const asOf = await untilSettled(context, customerId);
  const isOwn = eq(billChanges.customerId, customerId);

  // The key is a bill's id and not its position, which would tell how many bills the retailer issues.
  const afterId = z.guid().safeParse(slice.after).data;
  const [last] = afterId
    ? await db
        .select()
        .from(billChanges)
        .where(and(isOwn, eq(billChanges.billId, afterId)))
    : [];
  if (slice.after !== undefined && !last) throw badCursor();

  const condition = and(
    matchesSearch(context, search),
    last && gt(billChanges.position, last.position),
    changedSince && gte(billChanges.changedAt, changedSince),
  );
  return { ...sliceOf(await findBills(context, condition, slice.limit + 1), slice, ({ id }) => id), asOf };
}
