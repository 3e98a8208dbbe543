import { and, eq, inArray, isNull, like, or } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills, pendingCharges } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { type Customer, customers, type Site, sites } from "@/db/schema/customers";
import { mails, noticeReads, notices } from "@/db/schema/notices";
import { paperOrders } from "@/db/schema/paper";
import { depositRequests } from "@/db/schema/payments";
import { requests } from "@/db/schema/requests";
import { demandThresholds } from "@/db/schema/warnings";
import { formMessages } from "@/lib/i18n/messages/forms";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { isAwaited, loadDepositsHeld } from "@/lib/money/ledger/deposits/held";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { isOpenRequest } from "@/lib/service/requests/contract-facts";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { contractIdsOf, loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import { replacePayments } from "@/lib/supply/contracts/store-contracts";
import { findCustomer } from "@/lib/supply/customers/save-customer";
import { findSite, type SavedSite } from "@/lib/supply/customers/save-site";
import { unlessInUse } from "@/lib/supply/customers/unless-in-use";
import { known } from "@/lib/terms/known";
import { findLiveBillIds, reasonIn, rebill } from "./rebill";

const words = undoMessages.text;

/** Locks both companies, and gives the one that `customerNumber` names. */
export async function lockOther(context: Context, customerId: string, input: RawInput): Promise<Customer> {
  const { customerNumber } = parseInput(z.object({ customerNumber: recordNumber }), input);
  await lockRegister(context);
  const [other] = await context.db
    .select()
    .from(customers)
    .where(and(eq(customers.number, customerNumber), isNull(customers.removedOn)));
  if (!other || other.id === customerId)
    throw new Refusal(
      words((t) => (other ? t.sameCustomer : t.unknownCustomer)),
      "customerNumber",
    );
  await lockCustomers(context.db, [customerId, other.id]);
  return other;
}

/** Gives a site and its contracts to another customer. An unused site of the same supply point there gives way. */
export async function reassignSite(db: Database, site: Site, customerId: string): Promise<void> {
  const isTwin = and(eq(sites.customerId, customerId), eq(sites.supplyPoint, site.supplyPoint));
  const [twin] = await db.select().from(sites).where(isTwin);
  if (twin && (await db.$count(contracts, eq(contracts.siteId, twin.id))) > 0)
    throw new Refusal(
      words((t) => t.siteIsThere(twin.name)),
      "customerNumber",
    );
  if (twin) await unlessInUse(db.delete(sites).where(isTwin));
  // The billing address was the other company's.
  await db.update(sites).set({ customerId, billingAddress: null }).where(eq(sites.id, site.id));
  await db.update(contracts).set({ customerId }).where(eq(contracts.siteId, site.id));
}

/** What the wrong company set up or was told about the site must not reach the right one, nor stay in its own sight. */
async function dropWrongCompany(
  { db, today }: Context,
  { id: siteId, customerId }: Site,
  supplies: readonly Supply[],
): Promise<void> {
  const contractIds = contractIdsOf(supplies);
  await replacePayments(
    db,
    supplies.map((supply) => ({
      contractId: supply.contract.id,
      paymentMethod: known(PAYMENTS_UNDER[supply.contract.terms][0]),
      account: undefined,
    })),
  );
  await db
    .update(paperOrders)
    .set({ stoppedOn: today })
    .where(and(eq(paperOrders.siteId, siteId), eq(paperOrders.kind, "standing"), isNull(paperOrders.stoppedOn)));
  const isTheirFee = or(like(pendingCharges.source, "paper:%"), like(pendingCharges.source, "fee:%"));
  await db
    .delete(pendingCharges)
    .where(and(isAnyOf(pendingCharges.contractId, contractIds), isNull(pendingCharges.billId), isTheirFee));
  await db
    .update(depositRequests)
    .set({ withdrawnOn: today })
    .where(and(isAnyOf(depositRequests.contractId, contractIds), isAwaited));
  await db.delete(demandThresholds).where(eq(demandThresholds.siteId, siteId));
  const told = db
    .select({ id: notices.id })
    .from(notices)
    .where(and(eq(notices.customerId, customerId), eq(notices.siteId, siteId)));
  await db.delete(mails).where(inArray(mails.noticeId, told));
  await db.delete(noticeReads).where(inArray(noticeReads.noticeId, told));
  await db.delete(notices).where(inArray(notices.id, told));
}

/** C10: for a site that was entered under the wrong company. Its bills are voided and issued to the right one. */
export async function moveSite(outer: Context, input: RawInput): Promise<SavedSite> {
  requireStaff(outer, "approver");
  const { id: siteId, customerId } = await findSite(outer, input.siteId);
  const reason = reasonIn(input);
  return inTransaction(outer, async (context) => {
    const { db } = context;
    const right = await lockOther(context, customerId, input);
    const [site, wrong] = [await findSite(context, siteId), await findCustomer(context, customerId)];
    if (site.customerId !== customerId) throw new Refusal(formMessages.text((t) => t.overtaken));
    const supplies = await loadSuppliesWhere(db, eq(contracts.siteId, siteId));
    const contractIds = contractIdsOf(supplies);
    const heldBy = await loadDepositsHeld(db, contractIds);
    if (contractIds.some((id) => heldBy(id) > 0)) throw new Refusal(words((t) => t.depositHeld));
    const [open] = await db
      .select()
      .from(requests)
      .where(and(isAnyOf(requests.contractId, contractIds), isOpenRequest));
    if (open) throw new Refusal(words((t) => t.requestOpen(open.number)));
    const billIds = await findLiveBillIds(db, isAnyOf(bills.contractId, contractIds));
    const what = words((t) => t.moving(site.name, wrong.name, right.name));
    await rebill(context, { billIds, reason, what, action: "site", customerId, isOtherCompany: true }, async () => {
      await dropWrongCompany(context, site, supplies);
      await reassignSite(db, site, right.id);
    });
    return { customerId: right.id, siteId };
  });
}
