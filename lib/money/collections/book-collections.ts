import { and, eq, isNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { payments } from "@/db/schema/payments";
import { collectionMessages } from "@/lib/i18n/messages/collections";
import { addPendingCharges } from "@/lib/money/billing/pending-charges";
import { fallBack } from "@/lib/money/ledger/fall-back";
import { billSiteName } from "@/lib/money/ledger/open-bills";
import { postPayments } from "@/lib/money/ledger/post-payments";
import { cancelPayments } from "@/lib/money/ledger/take-back-payments";
import type { Counts } from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import { loadSuccessors } from "@/lib/supply/contracts/successors";
import type { Terms } from "@/lib/terms/editions";
import { sourceOf, type Values } from "./collection-template";

interface NamedBill {
  number: string;
  /** What now stands in its place: itself, its correction, or the debts that a new holder took over (L8). */
  liveIds: string[];
  /** Its own customer, and after a hand-over the present holder. */
  holderIds: string[];
  /** L6: such a bill bears no further fee. */
  isOnlyFees: boolean;
  customerId: string;
  contractId: string;
  terms: Terms;
  siteName: string;
}

export async function loadBills(db: Database, numbers: readonly string[]): Promise<Map<string, NamedBill>> {
  const liveId = sql<string>`coalesce((select live.id from bills live where bills.kind = 'monthly' and live.kind = 'monthly'
    and live.contract_id = bills.contract_id and live.bill_month = bills.bill_month and live.superseded_on is null), bills.id)`;
  const isOnlyFees = sql<boolean>`bills.priced->'lines' <> '[]' and not bills.priced @? '$.lines[*] ? (@.kind != "collectionFee")'`;
  const { number, customerId, contractId, billMonth } = bills;
  const rows = await db
    .select({
      number,
      liveId,
      customerId,
      contractId,
      billMonth,
      isOnlyFees,
      terms: contracts.terms,
      siteName: billSiteName,
    })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, contractId))
    .where(isAnyOf(number, numbers));
  const successors = await loadSuccessors(
    db,
    rows.map((bill) => bill.contractId),
  );
  const takenOver = await db
    .select({ id: bills.id, contractId, billMonth })
    .from(bills)
    .where(and(isAnyOf(contractId, contractIdsOf([...successors.values()])), eq(bills.kind, "opening")));
  return new Map(
    rows.map((bill) => {
      const present = successors.get(bill.contractId)?.contract;
      if (!present) return [bill.number, { ...bill, liveIds: [bill.liveId], holderIds: [bill.customerId] }];
      const liveIds = takenOver
        .filter((debt) => debt.contractId === present.id && debt.billMonth === bill.billMonth)
        .map((debt) => debt.id);
      return [
        bill.number,
        {
          ...bill,
          customerId: present.customerId,
          contractId: present.id,
          liveIds,
          holderIds: [bill.customerId, present.customerId],
        },
      ];
    }),
  );
}

/** The card payments that earlier files booked for these customers and that still stand, by bill number. */
export async function loadCardPayments(
  db: Database,
  customerIds: readonly string[],
): Promise<Map<string | undefined, { id: string; paidOn: string }[]>> {
  const { id, paidOn, source, customerId, kind, cancelledOn } = payments;
  const rows = await db
    .select({ id, paidOn, source })
    .from(payments)
    .where(and(isAnyOf(customerId, customerIds), eq(kind, "card"), isNull(cancelledOn)));
  return groupBy(rows, (row) => row.source?.split(":")[1]);
}

export interface Result {
  values: Values;
  bill: NamedBill;
  outcome: keyof Counts;
}

export async function book(context: Context, results: readonly Result[]): Promise<void> {
  const { db } = context;
  const paid = results.filter(({ values }) => values.result !== "failed");
  await postPayments(
    context,
    paid.map(({ values, bill }) => ({
      customerId: bill.customerId,
      method: values.method,
      paidOn: values.paidOn,
      amountYen: values.amountYen ?? 0,
      billIds: bill.liveIds,
      source: sourceOf(values),
    })),
  );
  await addPendingCharges(
    db,
    paid.flatMap(({ values, bill }) =>
      values.feeYen && !bill.isOnlyFees
        ? [
            {
              contractId: bill.contractId,
              source: `fee:${sourceOf(values)}`,
              charge: { kind: "collectionFee" as const, amountYen: values.feeYen, note: bill.number },
            },
          ]
        : [],
    ),
  );
  const failed = results.filter(({ values }) => values.result === "failed");
  const booked = await loadCardPayments(
    db,
    failed.flatMap(({ bill }) => bill.holderIds),
  );
  const undone = failed.flatMap(({ values, bill }) =>
    (booked.get(bill.number) ?? []).filter(({ paidOn }) => paidOn <= values.paidOn),
  );
  await cancelPayments(
    context,
    undone.map(({ id }) => id),
    collectionMessages.ja.cardFailed,
  );
  await fallBack(
    context,
    failed.flatMap(({ bill }) => bill.liveIds),
  );
}
