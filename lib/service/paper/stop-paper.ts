import { and } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { paperOrders } from "@/db/schema/paper";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import { findOrdered } from "./find-ordered";
import { isStanding } from "./standing-orders";

/** Bills that are issued already carry the fee, so they are still posted. Stopping twice does no harm. */
export async function stopPaper(outer: Context, input: { contractId?: unknown }): Promise<void> {
  const supplies = await findOrdered(outer, input.contractId);
  await inTransaction(outer, async (context) => {
    await lockCustomers(
      context.db,
      supplies.map(({ customer }) => customer.id),
    );
    const stopped = await context.db
      .update(paperOrders)
      .set({ stoppedOn: context.today })
      .where(and(isStanding, isAnyOf(paperOrders.contractId, contractIdsOf(supplies))))
      .returning({ contractId: paperOrders.contractId });
    const first = supplies.find(({ contract }) => contract.id === stopped[0]?.contractId);
    if (!first) return;
    await recordAudit(context, {
      action: "paper.stop",
      customerId: first.customer.id,
      summary: paperMessages.text((t) => t.auditStopped(t.sites(first.site.name, stopped.length))),
    });
  });
}
