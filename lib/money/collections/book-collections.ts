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
import { cancelPayments, postPayments } from "@/lib/money/ledger/post-payments";
import type { Counts } from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Terms } from "@/lib/terms/editions";
import { sourceOf, type Values } from "./collection-template";

interface NamedBill {
  number: string;
  /** After a correction, the bill that now stands in its place. */
  liveId: string;
  customerId: string;
  contractId: string;
  terms: Terms;
  siteName: string;
}

export async function loadBills(db: Database, numbers: readonly string[]): Promise<Map<string, NamedBill>> {
  const liveId = sql<string>`coalesce((select live.id from bills live where bills.kind = 'monthly' and live.kind = 'monthly'
    and live.contract_id = bills.contract_id and live.bill_month = bills.bill_month and live.superseded_on is null), bills.id)`;
  const { number, customerId, contractId } = bills;
  const rows = await db
    .select({ number, liveId, customerId, contractId, terms: contracts.terms, siteName: billSiteName })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, contractId))
    .where(isAnyOf(number, numbers));
  return new Map(rows.map((bill) => [bill.number, bill]));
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
      billIds: [bill.liveId],
      source: sourceOf(values),
    })),
  );
  await addPendingCharges(
    db,
    paid.flatMap(({ values, bill }) =>
      values.feeYen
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
    failed.map(({ bill }) => bill.customerId),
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
    failed.map(({ bill }) => bill.liveId),
  );
}
