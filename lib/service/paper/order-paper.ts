import { and, eq, isNull, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { paperMailings, paperOrders } from "@/db/schema/paper";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { questionMessages } from "@/lib/i18n/messages/questions";
import { addPendingCharges } from "@/lib/money/billing/pending-charges";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSubject, reviewOrder, type OrderInput } from "./review-order";

async function takeReference(db: Database): Promise<string> {
  const { rows } = await db.execute<{ serial: string }>(sql`select nextval('paper_order_numbers')::text as serial`);
  return `P-${firstOrNotFound(rows).serial.padStart(6, "0")}`;
}

/** H16. A copy's fee waits for the next bill; a standing order's is added to each bill as it is made. */
export async function orderPaper(outer: Context, input: OrderInput): Promise<{ id: string; reference: string }> {
  const { supplies } = await findSubject(outer, input);
  const key = parseInput(field.idempotencyKey, input.idempotencyKey);
  return once(outer, { action: "paper.order", key }, async (context) => {
    const { db, today } = context;
    await lockCustomers(
      db,
      supplies.map(({ customer }) => customer.id),
    );
    const { kind, customer, sites, bill } = await reviewOrder(context, input);
    const waiting = bill
      ? await db.$count(paperMailings, and(eq(paperMailings.billId, bill.id), isNull(paperMailings.batchId)))
      : 0;
    ask(context, [bill && waiting > 0 && questionMessages.text((t) => t.sameCopy(bill.number))]);
    const reference = await takeReference(db);
    const rows = sites.map(({ supply, fee }) => ({
      reference,
      kind,
      customerId: customer.id,
      siteId: supply.site.id,
      contractId: supply.contract.id,
      feeYen: fee.withTaxYen,
      orderedOn: today,
    }));
    const { id, contractId, feeYen } = firstOrNotFound(await db.insert(paperOrders).values(rows).returning());

    if (bill) await db.insert(paperMailings).values({ orderId: id, billId: bill.id, feeYen, queuedOn: today });
    if (bill && feeYen > 0) {
      const charge = { kind: "paperCopy", billMonth: bill.billMonth } as const;
      await addPendingCharges(db, [{ contractId, source: `paper:${id}`, charge }]);
    }
    const firstSite = firstOrNotFound(sites).supply.site.name;
    await recordAudit(context, {
      action: "paper.order",
      customerId: customer.id,
      summary: paperMessages.text((t) =>
        bill ? t.auditCopy(reference, bill.number) : t.auditStarted(reference, t.sites(firstSite, sites.length)),
      ),
    });
    return { id, reference };
  });
}
