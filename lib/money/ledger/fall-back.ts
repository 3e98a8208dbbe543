import { and, eq, inArray, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { billBalances } from "@/db/schema/ledger";
import { billCollections } from "@/db/schema/payments";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { editionOn } from "@/lib/terms/editions";
import { billSiteName, isOpen, methodNow } from "./open-bills";

/**
 * After a failed debit or card payment, open bills are paid by slip (L6) or by transfer (H14), and the customer is
 * told. Cancel the payment first, if one was booked. The caller checks the actor and holds the lock.
 */
export async function fallBack(context: Context, billIds: readonly string[]): Promise<void> {
  if (billIds.length === 0) return;
  const { id, customerId, siteId, billMonth } = bills;
  const rows = await context.db
    .select({
      id,
      customerId,
      siteId,
      billMonth,
      site: billSiteName,
      terms: contracts.terms,
      yen: billBalances.owedYen,
    })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(billBalances, eq(billBalances.billId, bills.id))
    .where(and(isAnyOf(bills.id, billIds), isOpen, inArray(methodNow, ["debit", "card"])));
  await insertMany(
    context.db,
    billCollections,
    rows.map((bill) => ({ billId: bill.id, method: editionOn(bill.terms, context.today).fallbackMethod })),
    sql`on conflict (bill_id) do update set method = excluded.method`,
  );
  await notifyAll(
    context,
    rows.map((bill) => ({
      key: `payment-failed:${bill.id}`,
      kind: "payment",
      customerId: bill.customerId,
      siteId: bill.siteId,
      title: paymentMessages.text((t) => t.failedTitle(bill.site, bill.billMonth)),
      body: paymentMessages.text((t) => t.failedBody[editionOn(bill.terms, context.today).fallbackMethod](bill.yen)),
      link: `/bills/${bill.id}`,
    })),
  );
}
