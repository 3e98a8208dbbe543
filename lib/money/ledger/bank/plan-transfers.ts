import { createHash, randomUUID } from "node:crypto";
import { and, eq, inArray, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { ledgerEntries } from "@/db/schema/ledger";
import { bankTransfers, type BankTransfer } from "@/db/schema/payments";
import { cancelPayments } from "@/lib/money/ledger/take-back-payments";
import { isFromStatement, type Transfer } from "@/lib/formats/files/zengin/transfers";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { earlier } from "@/lib/terms/calendar";
import { postPayments } from "../post-payments";
import { lockBankFiles } from "./lock-bank-files";
import { loadMatcher, loadPayerFinder } from "./match-transfers";

export type TransferRow = Omit<BankTransfer, "createdAt">;

/** Two records can be alike in every field, so a record is known by its fields and its place among its twins. */
function toRows(transfers: readonly Transfer[]): TransferRow[] {
  const twins = new Map<string, number>();
  return transfers.map((transfer) => {
    const { account, reference, bookedOn, amountYen, payerCode = null, payerName, isCancelled } = transfer;
    const fields = JSON.stringify([account, reference, bookedOn, amountYen, payerCode, payerName, isCancelled]);
    twins.set(fields, (twins.get(fields) ?? 0) + 1);
    return {
      ...{ id: randomUUID(), reference, amountYen, payerCode, payerName, ediText: transfer.ediText },
      fingerprint: createHash("sha256")
        .update(`${fields}${twins.get(fields)}`)
        .digest("base64url"),
      paidOn: earlier(bookedOn, transfer.valueOn),
      bankName: `${transfer.bankName} ${transfer.branchName}`.trim(),
      isCancellation: isCancelled,
      state: "waiting",
      doubt: null,
      customerId: null,
      paymentId: null,
    };
  });
}

/** A notice and a statement both list a transfer, under different references. Each stored one stands for one of `rows`. */
async function withoutOtherKind({ db }: Context, rows: readonly TransferRow[]): Promise<TransferRow[]> {
  const days = [...new Set(rows.map((row) => row.paidOn))];
  const { reference, paidOn, amountYen, payerName, isCancellation } = bankTransfers;
  const stored = await db
    .select({ reference, paidOn, amountYen, payerName, isCancellation })
    .from(bankTransfers)
    .where(isAnyOf(paidOn, days));
  const keyOf = (row: (typeof stored)[number], isStatement: boolean): string =>
    JSON.stringify([isStatement, row.paidOn, row.amountYen, row.payerName, row.isCancellation]);
  const unclaimed = groupBy(stored, (row) => keyOf(row, isFromStatement(row)));
  return rows.filter((row) => !unclaimed.get(keyOf(row, !isFromStatement(row)))?.pop());
}

/** Marks each cancellation and the transfer that it takes back. */
function pairCancellations(cancellations: TransferRow[], originals: TransferRow[], refunded: Set<string | null>): void {
  const byPayer = groupBy(originals, (row) => `${row.amountYen} ${row.payerName}`);
  for (const cancellation of cancellations) {
    const alike = (byPayer.get(`${cancellation.amountYen} ${cancellation.payerName}`) ?? []).filter(
      (row) => row.state !== "cancelled" && row.paidOn <= cancellation.paidOn,
    );
    const original = alike.findLast((row) => row.reference === cancellation.reference) ?? alike.at(-1);
    cancellation.customerId = original?.customerId ?? null;
    if (!original) cancellation.doubt = "nothingToCancel";
    // Booked as a deposit, or paid back since.
    else if (original.state === "booked" && (!original.paymentId || refunded.has(original.paymentId))) {
      cancellation.doubt = "cannotCancel";
    } else original.state = cancellation.state = "cancelled";
  }
}

/** What a file's new records will come to, and the way to store them. */
export async function planTransfers(
  context: Context,
  transfers: readonly Transfer[],
): Promise<{ rows: TransferRow[]; inOtherKind: number; store(): Promise<void> }> {
  const { db } = context;
  await lockBankFiles(db);
  const all = toRows(transfers);
  const seen = await db
    .select({ fingerprint: bankTransfers.fingerprint })
    .from(bankTransfers)
    .where(
      isAnyOf(
        bankTransfers.fingerprint,
        all.map((row) => row.fingerprint),
      ),
    );
  const seenPrints = new Set(seen.map((row) => row.fingerprint));
  const unseen = all.filter((row) => !seenPrints.has(row.fingerprint));
  const rows = await withoutOtherKind(context, unseen);
  const cancellations = rows.filter((row) => row.isCancellation);
  const incoming = rows.filter((row) => !row.isCancellation);
  const earlierRows = await db
    .select()
    .from(bankTransfers)
    .where(
      and(
        isAnyOf(
          bankTransfers.amountYen,
          cancellations.map((row) => row.amountYen),
        ),
        eq(bankTransfers.isCancellation, false),
        inArray(bankTransfers.state, ["waiting", "booked"]),
      ),
    )
    .orderBy(bankTransfers.paidOn);

  const payersOf = await loadPayerFinder(db);
  await lockCustomers(db, [
    ...incoming.flatMap((row) => payersOf(row).customerIds),
    ...earlierRows.flatMap((row) => row.customerId ?? []),
  ]);
  const refunded = await findRefunded(
    db,
    earlierRows.flatMap((row) => row.paymentId ?? []),
  );
  pairCancellations(cancellations, [...earlierRows, ...incoming], refunded);
  const takenBack = earlierRows.filter((row) => row.state === "cancelled");

  const match = await loadMatcher(db, incoming, payersOf);
  const booked = incoming.flatMap((row) => {
    if (row.state === "cancelled") return [];
    const found = match(row);
    row.customerId = found.customerId ?? null;
    if ("doubt" in found) row.doubt = found.doubt;
    else row.state = "booked";
    return "doubt" in found ? [] : [{ row, ...found }];
  });

  async function store(): Promise<void> {
    await cancelPayments(
      context,
      takenBack.flatMap((row) => row.paymentId ?? []),
    );
    await db
      .update(bankTransfers)
      .set({ state: "cancelled", doubt: sql`null` })
      .where(
        isAnyOf(
          bankTransfers.id,
          takenBack.map((row) => row.id),
        ),
      );
    const paymentIds = await postPayments(
      context,
      booked.map(({ row: { id, paidOn, amountYen, payerName }, customerId, billIds }) => {
        return {
          customerId,
          billIds,
          paidOn,
          amountYen,
          method: "transfer",
          note: payerName,
          source: `transfer:${id}`,
        };
      }),
    );
    booked.forEach(({ row }, index) => (row.paymentId = paymentIds[index] ?? null));
    await insertMany(db, bankTransfers, rows);
  }
  return { rows, inOtherKind: unseen.length - rows.length, store };
}

/** Cancelling a payment that was partly paid back raises a bill, which is for an approver to decide. */
async function findRefunded(db: Database, paymentIds: readonly string[]): Promise<Set<string | null>> {
  const isRefund = and(isAnyOf(ledgerEntries.sourceId, paymentIds), eq(ledgerEntries.event, "refund"));
  return new Set(
    (await db.select({ id: ledgerEntries.sourceId }).from(ledgerEntries).where(isRefund)).map((row) => row.id),
  );
}
