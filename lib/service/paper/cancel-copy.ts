import { and, eq, sql, type SQL } from "drizzle-orm";
import { pendingCharges } from "@/db/schema/bills";
import { paperMailings, paperOrders } from "@/db/schema/paper";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireMayChange, visibleTo } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";

/** Of a row of `paper_orders`: a single copy that is in no print batch, and whose fee is on no bill. */
export const isCancellable: SQL<boolean> = sql`(paper_orders.kind = 'copy' and paper_orders.stopped_on is null
  and not exists (select from ${paperMailings} printed
    where printed.order_id = paper_orders.id and printed.batch_id is not null)
  and not exists (select from ${pendingCharges} fee
    where fee.source = 'paper:' || paper_orders.id and fee.bill_id is not null))`;

/** Takes a copy off the printing list, and its fee off the next bill. Cancelling twice does no harm. */
export async function cancelCopy(outer: Context, input: { orderId?: unknown }): Promise<{ id: string }> {
  requireMayChange(outer);
  const isIt = and(
    visibleTo(outer, paperOrders),
    eq(paperOrders.id, parseId(input.orderId)),
    eq(paperOrders.kind, "copy"),
  );
  const { id, customerId, reference } = firstOrNotFound(await outer.db.select().from(paperOrders).where(isIt));
  return inTransaction(outer, async (context) => {
    const { db, today } = context;
    await lockCustomers(db, [customerId]);
    // A print batch takes no customer's lock, only that of its mailings.
    await db.select().from(paperMailings).where(eq(paperMailings.orderId, id)).for("update");
    const order = firstOrNotFound(
      await db.select({ stoppedOn: paperOrders.stoppedOn, isCancellable }).from(paperOrders).where(isIt),
    );
    if (order.stoppedOn) return { id };
    if (!order.isCancellable) throw new Refusal(paperMessages.text((t) => t.tooLateToCancel));

    await db.update(paperOrders).set({ stoppedOn: today }).where(isIt);
    await db.delete(paperMailings).where(eq(paperMailings.orderId, id));
    await db.delete(pendingCharges).where(eq(pendingCharges.source, `paper:${id}`));
    await recordAudit(context, {
      action: "paper.cancel-copy",
      customerId,
      summary: paperMessages.text((t) => t.auditCancelled(reference)),
    });
    return { id };
  });
}
