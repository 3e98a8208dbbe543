import { randomUUID } from "node:crypto";
import { and, eq, isNull, sql, type SQL } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { bills, pendingCharges } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { interestCharges } from "@/db/schema/payments";
import { addPendingCharges } from "@/lib/money/billing/pending-charges";
import type { Context } from "@/lib/platform/use-case/context";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { type Portion, portionsOf, sharePayment } from "@/lib/terms/bill/portions";
import type { Day } from "@/lib/terms/calendar";
import { lateInterest, type LateInterest, type Payment } from "@/lib/terms/high-voltage/late-interest";
import { addCredit } from "./add-credit";
import { loadAllocations } from "./allocations";
import { datedBillColumns, type OpenBill } from "./open-bills";

/** Said both ways round, so that either table's index can lead to the other. */
export const isInterestCharge = and(
  eq(pendingCharges.source, sql`'interest:' || ${interestCharges.id}`),
  eq(interestCharges.id, sql`substring(${pendingCharges.source} from '^interest:([0-9a-f-]{36})$')::uuid`),
);

/** H14, at the statutory rates that staff keep. */
async function loadInterestRule(db: Database): Promise<(portion: Portion, paid: Payment) => LateInterest> {
  const { statutoryRates } = await loadRateBook(db);
  return ({ dueOn, interestBaseYen: base, yen }, payment) =>
    lateInterest({ dueDate: dueOn, base, amountDue: yen, payments: [payment], statutoryRates });
}

/** What paying the rest today would bear. A bill that the retailer has yet to debit is not late through the customer. */
export async function loadInterestSoFar(
  db: Database,
  today: Day,
): Promise<(bill: Pick<OpenBill, "portions" | "method">) => LateInterest[]> {
  const interestOn = await loadInterestRule(db);
  return ({ portions, method }) =>
    portions
      .filter((portion) => portion.dueOn < today && portion.interestBaseYen > 0 && method !== "debit")
      .map((portion) => interestOn(portion, { date: today, amount: portion.owedYen }));
}

type Standing = Record<"id" | "billId" | "paymentId" | "customerId" | "contractId" | "chargeId", string> & {
  interestYen: number;
  working: LateInterest;
  billedOnBillId: string | null;
};

function loadStanding(db: Database, condition: SQL): Promise<Standing[]> {
  const { id, billId, paymentId, interestYen, working } = interestCharges;
  return db
    .select({
      ...{ id, billId, paymentId, interestYen, working },
      customerId: bills.customerId,
      contractId: bills.contractId,
      chargeId: pendingCharges.id,
      // The bill that carried it may have been corrected since.
      billedOnBillId: sql<string | null>`(with recursive versions(id) as (select ${pendingCharges.billId}
        union select b.id from bills b join versions v on b.corrects_bill_id = v.id)
        select b.id from versions v join bills b on b.id = v.id where b.superseded_on is null)`,
    })
    .from(interestCharges)
    .innerJoin(bills, eq(bills.id, interestCharges.billId))
    .innerJoin(pendingCharges, isInterestCharge)
    .where(and(isNull(interestCharges.creditedOn), condition));
}

/** What still waits for a bill is dropped; what was billed becomes credit, first for the bill that carried it. */
async function takeBack({ db, today }: Context, charges: readonly Standing[]): Promise<Map<string, string[]>> {
  if (charges.length === 0) return new Map();
  const waiting = charges.filter((charge) => charge.billedOnBillId === null);
  const billed = charges.flatMap(({ billedOnBillId, ...charge }) =>
    billedOnBillId ? [{ ...charge, billedOnBillId }] : [],
  );
  await db.delete(pendingCharges).where(
    isAnyOf(
      pendingCharges.id,
      waiting.map((charge) => charge.chargeId),
    ),
  );
  await db.delete(interestCharges).where(
    isAnyOf(
      interestCharges.id,
      waiting.map((charge) => charge.id),
    ),
  );
  await db
    .update(interestCharges)
    .set({ creditedOn: today })
    .where(
      isAnyOf(
        interestCharges.id,
        billed.map((charge) => charge.id),
      ),
    );
  const credit = await addCredit(
    db,
    billed.map(({ id, customerId, contractId, interestYen, billedOnBillId }) => ({
      customerId,
      kind: "interestCredit" as const,
      paidOn: today,
      amountYen: interestYen,
      source: `interest:${id}`,
      bearsInterest: false,
      from: { contractId },
      billedOnBillId,
    })),
  );
  return new Map(credit.map(({ id, billedOnBillId }) => [id, [billedOnBillId]]));
}

/** Gives the credit that it made, for `applyCredit`. */
export async function takeBackInterestOf(
  context: Context,
  paymentIds: readonly string[],
): Promise<Map<string, string[]>> {
  return takeBack(context, await loadStanding(context.db, isAnyOf(interestCharges.paymentId, paymentIds)));
}

export const takeBackInterestOn = async (
  context: Context,
  billIds: readonly string[],
): Promise<Map<string, string[]>> =>
  takeBack(context, await loadStanding(context.db, isAnyOf(interestCharges.billId, billIds)));

/**
 * Makes these bills' interest what their payments now bear. A figure that no longer holds is taken back whole and
 * charged afresh, so that every line on a bill has a working of its own. Gives the credit that it made.
 */
export async function reworkInterest(context: Context, billIds: readonly string[]): Promise<Map<string, string[]>> {
  if (billIds.length === 0) return new Map();
  const { db } = context;
  const rows = await db
    .select({ id: bills.id, billMonth: bills.billMonth, ...datedBillColumns })
    .from(bills)
    .where(and(isAnyOf(bills.id, billIds), isLiveBill));
  const live = new Map(rows.map((bill) => [bill.id, bill]));
  const interestOn = await loadInterestRule(db);
  const paidSoFar = new Map<string, number>();
  const owed = (await loadAllocations(db, isAnyOf(ledgerEntries.billId, billIds))).flatMap((paid) => {
    const bill = live.get(paid.billId);
    const { billId, paymentId, contractId } = paid;
    const beforeYen = paidSoFar.get(billId) ?? 0;
    paidSoFar.set(billId, beforeYen + paid.yen);
    if (!bill || !paid.bearsInterest) return [];
    return sharePayment(portionsOf(bill), beforeYen, paid.yen).flatMap(({ portion, yen }) => {
      const working = interestOn(portion, { date: paid.paidOn, amount: yen });
      const row = { id: randomUUID(), billId, paymentId, interestYen: working.interest, working };
      return working.interest > 0 ? [{ ...row, contractId, billMonth: bill.billMonth }] : [];
    });
  });
  const standing = await loadStanding(db, isAnyOf(interestCharges.billId, [...live.keys()]));

  const keyOf = (each: Pick<Standing, "billId" | "paymentId" | "interestYen" | "working">): string =>
    [each.billId, each.paymentId, each.interestYen, each.working.dueDate].join();
  const owedKeys = new Set(owed.map(keyOf));
  const standingKeys = new Set(standing.map(keyOf));
  const added = owed.filter((each) => !standingKeys.has(keyOf(each)));
  await insertMany(db, interestCharges, added);
  await addPendingCharges(
    db,
    added.map(({ id, contractId, billMonth, working }) => ({
      contractId,
      source: `interest:${id}`,
      charge: { kind: "lateInterest", billMonth, working },
    })),
  );
  return takeBack(
    context,
    standing.filter((each) => !owedKeys.has(keyOf(each))),
  );
}
