import { and, eq, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { ledgerEntries } from "@/db/schema/ledger";
import { payments, type PaymentKind } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import type { Day } from "@/lib/terms/calendar";
import { creditTo } from "./accounts";
import type { NewEntry } from "./post-entries";

/** So much of one payment stands against one bill. */
export interface Allocation {
  billId: string;
  contractId: string;
  customerId: string;
  paymentId: string;
  yen: number;
}

export type DatedAllocation = Allocation & { paidOn: Day; kind: PaymentKind; bearsInterest: boolean };

/** A negative amount takes it back. */
export const allocationEntry = (
  { billId, contractId, customerId, paymentId, yen }: Allocation,
  day: Day,
): NewEntry => ({
  day,
  event: "allocation",
  debit: "credit",
  credit: "receivable",
  amountYen: yen,
  customerId,
  contractId,
  billId,
  sourceId: paymentId,
});

/** Net of what was taken back, oldest payment first. `condition` is on the ledger's entries. */
export function loadAllocations(db: Database, condition: SQL | undefined): Promise<DatedAllocation[]> {
  const yen = sumOrZero(creditTo("receivable"));
  return db
    .select({
      billId: sql<string>`${ledgerEntries.billId}`,
      contractId: sql<string>`${ledgerEntries.contractId}`,
      customerId: payments.customerId,
      paymentId: payments.id,
      paidOn: payments.paidOn,
      kind: payments.kind,
      bearsInterest: payments.bearsInterest,
      yen,
    })
    .from(ledgerEntries)
    .innerJoin(payments, eq(payments.id, ledgerEntries.sourceId))
    .where(and(eq(ledgerEntries.event, "allocation"), condition))
    .groupBy(ledgerEntries.billId, ledgerEntries.contractId, payments.id)
    .having(sql`${yen} <> 0`)
    .orderBy(payments.paidOn, payments.serial);
}
