import { and, eq, isNull, lt, or, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { ledgerEntries } from "@/db/schema/ledger";
import { depositRequests } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { creditTo } from "../accounts";

/** Literal, so that the partial index serves. */
export const isDepositEntry = or(eq(ledgerEntries.debit, sql`'deposit'`), eq(ledgerEntries.credit, sql`'deposit'`));

/** H17: the deposit that each of these contracts holds. The caller checks the actor. */
export async function loadDepositsHeld(
  db: Database,
  contractIds: readonly string[],
): Promise<(contractId: string) => number> {
  const rows = await db
    .select({ contractId: ledgerEntries.contractId, yen: sumOrZero(creditTo("deposit")) })
    .from(ledgerEntries)
    .where(and(isAnyOf(ledgerEntries.contractId, contractIds), isDepositEntry))
    .groupBy(ledgerEntries.contractId);
  const held = new Map(rows.map((row) => [row.contractId, row.yen]));
  return (contractId) => held.get(contractId) ?? 0;
}

/** A request that is neither withdrawn nor paid in full. */
export const isAwaited = and(
  isNull(depositRequests.withdrawnOn),
  lt(depositRequests.receivedYen, depositRequests.askedYen),
);

export const outstandingYen = sql`(${depositRequests.askedYen} - ${depositRequests.receivedYen})`.mapWith(Number);
