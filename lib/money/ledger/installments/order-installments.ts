import { randomUUID } from "node:crypto";
import { and, eq, notExists } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { installmentOrderContracts, installmentOrders } from "@/db/schema/installments";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { Refusal } from "@/lib/i18n/refusal";
import { notifyAll } from "@/lib/platform/notices/notify";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { checkOrder } from "./preview-order";

const words = installmentMessages.text;
const link = "/payments/installments";
const confirmation = z.object({ count: field.integer(), idempotencyKey: field.idempotencyKey });

/** H15: has the month's bills of these contracts spread when they are issued, and tells the customers now. */
export async function orderInstallments(outer: Context, input: RawInput): Promise<{ orderId: string; count: number }> {
  requireStaff(outer);
  const { count, idempotencyKey: key } = parseInput(confirmation, input);
  return once(outer, { action: "installments.order", key }, async (context) => {
    const { db, today } = context;
    const payers = new Set((await checkOrder(context, input)).supplies.map((supply) => supply.customer.id));
    await lockCustomers(db, [...payers]);
    const { billMonth, deferral, reason, publicNoticeOn, ...order } = await checkOrder(context, input);
    const supplies = order.supplies.filter((supply) => payers.has(supply.customer.id));
    if (supplies.length !== count) throw new Refusal(words((t) => t.groupChanged));

    const orderId = randomUUID();
    await db
      .insert(installmentOrders)
      .values({ id: orderId, billMonth, deferral, reason, decidedOn: today, publicNoticeOn });
    await insertMany(
      db,
      installmentOrderContracts,
      supplies.map(({ contract }) => ({ contractId: contract.id, billMonth, orderId })),
    );
    await notifyAll(
      context,
      supplies.map(({ contract, site }) => ({
        key: `installments:${orderId}:${contract.id}`,
        kind: "payment",
        customerId: contract.customerId,
        siteId: site.id,
        title: words((t) => t.noticeTitle(site.name, billMonth)),
        body: words((t) => t.noticeBody(t.describe(deferral), reason)),
        link,
      })),
    );
    await recordAudit(context, {
      action: "installments.order",
      customerId: payers.size === 1 ? [...payers][0] : null,
      summary: words((t) => t.auditOrdered(billMonth, count, t.describe(deferral))),
    });
    return { orderId, count };
  });
}

/** Takes an order back from the bills that are not yet issued. Plans that have begun run on. */
export async function withdrawOrder(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const orderId = parseId(input.orderId);
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    const { billMonth } = firstOrNotFound(
      await db.select().from(installmentOrders).where(eq(installmentOrders.id, orderId)),
    );
    const isMember = eq(installmentOrderContracts.orderId, orderId);
    const members = await db.select().from(installmentOrderContracts).where(isMember);
    const supplies = await loadSupplies(
      db,
      members.map((row) => row.contractId),
    );
    await lockCustomers(
      db,
      supplies.map((supply) => supply.customer.id),
    );
    const issued = db
      .select({ id: bills.id })
      .from(bills)
      .where(
        and(
          eq(bills.contractId, installmentOrderContracts.contractId),
          eq(bills.billMonth, billMonth),
          isLiveMonthlyBill,
        ),
      );
    const dropped = await db
      .delete(installmentOrderContracts)
      .where(and(isMember, notExists(issued)))
      .returning();
    if (dropped.length === 0) throw new Refusal(words((t) => t.nothingToWithdraw));
    await db.update(installmentOrders).set({ withdrawnOn: today }).where(eq(installmentOrders.id, orderId));
    const droppedIds = new Set(dropped.map((row) => row.contractId));
    await notifyAll(
      context,
      supplies
        .filter(({ contract }) => droppedIds.has(contract.id))
        .map(({ contract, site }) => ({
          key: `installments-withdrawn:${orderId}:${contract.id}`,
          kind: "payment",
          customerId: contract.customerId,
          siteId: site.id,
          title: words((t) => t.withdrawnTitle(site.name, billMonth)),
          body: words((t) => t.withdrawnBody),
          link,
        })),
    );
    await recordAudit(context, {
      action: "installments.withdraw",
      summary: words((t) => t.auditWithdrawn(billMonth, dropped.length)),
    });
  });
}
