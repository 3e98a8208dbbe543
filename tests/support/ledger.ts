import { randomUUID } from "node:crypto";
import { and, eq, isNull, sql } from "drizzle-orm";
import { expect } from "vitest";
import type { Database } from "@/db/database";
import { pendingCharges } from "@/db/schema/bills";
import { billBalances } from "@/db/schema/ledger";
import { notices } from "@/db/schema/notices";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { orderInstallments } from "@/lib/money/ledger/installments/order-installments";
import { checkOrder } from "@/lib/money/ledger/installments/preview-order";
import { recordPayment } from "@/lib/money/ledger/record-payment";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import type { Context } from "@/lib/platform/use-case/context";

export const key = () => ({ idempotencyKey: randomUUID() });

// 600 kW × 1,500 + 144,000 kWh × (20 + 3.98), for June 2025 under the fixtures' defaults. Its interest base is 3,436,363.
export const JUNE_YEN = 4_353_120;

export async function pay(context: Context, { customerId }: { customerId: string }, amountYen: number, more = {}) {
  const input = { customerId, amountYen, method: "transfer", paidOn: context.today, ...key(), ...more };
  return (await recordPayment(context, input)).paymentId;
}

export async function spread(context: Context, fields: object) {
  const order = { item: "energy", percent: 50, parts: 3, reason: "価格高騰", ...fields };
  const { supplies } = await checkOrder(context, order);
  return orderInstallments(context, { ...order, count: supplies.length, ...key() });
}

export async function correct(context: Context, { id: contractId }: { id: string }) {
  const { seen } = await previewCorrection(context, contractId);
  return correctContract(context, { contractId, seen, reason: "計量値の訂正" });
}

export async function owedOn(db: Database, bill: { id: string } | undefined) {
  const [balance] = await db.select().from(billBalances).where(eq(billBalances.billId, bill!.id));
  return balance?.owedYen ?? 0;
}

export async function waitingCharges(db: Database, contract: { id: string }) {
  const isWaiting = and(eq(pendingCharges.contractId, contract.id), isNull(pendingCharges.billId));
  return (await db.select().from(pendingCharges).where(isWaiting)).map((row) => row.charge);
}

export const noticesLike = (db: Database, prefix: string) =>
  db
    .select()
    .from(notices)
    .where(sql`starts_with(${notices.key}, ${prefix})`);

export async function expectSoundBooks(context: Context) {
  expect((await verifyBooks(context)).faults.map((fault) => fault.en)).toEqual([]);
}
