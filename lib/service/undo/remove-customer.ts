import { and, eq, gt, isNotNull, isNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { users } from "@/db/schema/accounts";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { type Customer, customers, sites } from "@/db/schema/customers";
import { creditBalances } from "@/db/schema/ledger";
import { notices } from "@/db/schema/notices";
import { paperOrders } from "@/db/schema/paper";
import { payerNames, payments } from "@/db/schema/payments";
import { collectionNotes } from "@/db/schema/reminders";
import { requests } from "@/db/schema/requests";
import { demandThresholds } from "@/db/schema/warnings";
import { undoMessages, withReason } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { applyCredit, loadCredit } from "@/lib/money/ledger/apply-credit";
import { awaitsDebitResult } from "@/lib/money/ledger/open-bills";
import { moveCredit } from "@/lib/money/ledger/pass-on";
import { moveUsers } from "@/lib/platform/accounts/move-users";
import { ask } from "@/lib/platform/use-case/ask";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { findCustomer } from "@/lib/supply/customers/save-customer";
import { lockOther, reassignSite } from "./move-site";
import { findLiveBillIds, reasonIn, rebill } from "./rebill";

const words = undoMessages.text;

async function retire({ db, today }: Context, { id }: Customer): Promise<void> {
  await db.update(customers).set({ removedOn: today, payerCode: null }).where(eq(customers.id, id));
}

/** For a company that was entered twice. The one that stays gets its sites, bills, money and users. */
export async function mergeCustomer(outer: Context, input: RawInput): Promise<{ customerId: string }> {
  requireStaff(outer, "approver");
  const { id } = await findCustomer(outer, input.customerId);
  const reason = reasonIn(input);
  return inTransaction(outer, async (context) => {
    const { db } = context;
    const kept = await lockOther(context, id, input);
    const duplicate = await findCustomer(context, id);
    const customerId = kept.id;
    const billIds = await findLiveBillIds(db, eq(bills.customerId, id));
    const [debited] = await db
      .select({ number: bills.number })
      .from(bills)
      .where(and(isAnyOf(bills.id, billIds), awaitsDebitResult));
    if (debited) throw new Refusal(words((t) => t.debitUnderWay(debited.number)));
    const people = await db.$count(users, eq(users.customerId, id));
    const what = words((t) =>
      t.merging(`${duplicate.name} (${duplicate.number})`, `${kept.name} (${kept.number})`, people),
    );
    await rebill(context, { billIds, reason, what, action: "customer", customerId }, async () => {
      const credit = await db
        .select({ payment: payments, yen: creditBalances.leftYen })
        .from(creditBalances)
        .innerJoin(payments, eq(payments.id, creditBalances.paymentId))
        .where(and(eq(creditBalances.customerId, id), gt(creditBalances.leftYen, 0)))
        .orderBy(payments.serial);
      await moveCredit(
        context,
        credit.map(({ payment: { id: paymentId, paidOn, bearsInterest }, yen }) => ({
          customerId: id,
          paymentId,
          yen,
          asPaid: { paidOn, bearsInterest },
        })),
        { customer: kept },
      );
      for (const site of await db.select().from(sites).where(eq(sites.customerId, id)))
        await reassignSite(db, site, customerId);
      await moveUsers(context, id, customerId);
      for (const table of [requests, paperOrders, notices, payerNames, collectionNotes])
        await db.update(table).set({ customerId }).where(eq(table.customerId, id));
      await db
        .update(demandThresholds)
        .set({ customerId })
        .where(and(eq(demandThresholds.customerId, id), isNotNull(demandThresholds.siteId)));
      await retire(context, duplicate);
      const formerNames = sql`concat_ws(E'\n', nullif(${customers.formerNames}, ''), ${duplicate.name}::text)`;
      await db
        .update(customers)
        .set({
          formerNames,
          payerCode: kept.payerCode ?? duplicate.payerCode,
          corporateNumber: kept.corporateNumber ?? duplicate.corporateNumber,
        })
        .where(eq(customers.id, customerId));
    });
    await applyCredit(context, [customerId]);
    return { customerId };
  });
}

/** For a customer that has no contract and no money. Its number becomes free again. */
export async function removeCustomer(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const customer = await findCustomer(outer, input.customerId);
  const { id: customerId, name, number } = customer;
  const reason = reasonIn(input);
  await inTransaction(outer, async (context) => {
    const { db, now } = context;
    await lockRegister(context);
    await lockCustomers(db, [customerId]);
    const hasContract = (await db.$count(contracts, eq(contracts.customerId, customerId))) > 0;
    if (hasContract || (await loadCredit(db, [customerId])).length > 0)
      throw new Refusal(words((t) => t.customerInUse));
    const what = words((t) => t.removing(name, number));
    ask(context, [what]);
    await db
      .update(users)
      .set({ disabledAt: now })
      .where(and(eq(users.customerId, customerId), isNull(users.disabledAt)));
    await retire(context, customer);
    // No typed number can hold a tilde.
    await db
      .update(customers)
      .set({ number: `${number}~${customerId.slice(0, 8)}` })
      .where(eq(customers.id, customerId));
    await recordAudit(context, { action: "undo.customer", customerId, summary: withReason(what, reason) });
  });
}
