import { randomUUID } from "node:crypto";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import type { LedgerAccount, LedgerEvent } from "@/db/schema/ledger";
import { payments, type PaymentKind } from "@/db/schema/payments";
import type { Day } from "@/lib/terms/calendar";
import { postEntries, type NewEntry } from "./post-entries";

export interface NewCredit {
  customerId: string;
  kind: PaymentKind;
  paidOn: Day;
  amountYen: number;
  feeYen?: number;
  source?: string;
  note?: string;
  bearsInterest?: boolean;
  /** The ledger's day, where that is not the day paid. */
  bookedOn?: Day;
  /** The contract whose deposit it is, or the bill that it comes from. */
  from?: { contractId: string; billId?: string };
}

const RECEIVED = { event: "payment", debit: "cash" } as const;

export const CREDIT_ORIGINS: Record<PaymentKind, { event: LedgerEvent; debit: LedgerAccount }> = {
  transfer: RECEIVED,
  debit: RECEIVED,
  card: RECEIVED,
  slip: RECEIVED,
  deposit: { event: "depositSetOff", debit: "deposit" },
  creditNote: { event: "creditNote", debit: "receivable" },
  interestCredit: { event: "interestCredited", debit: "interestIncome" },
  opening: { event: "opening", debit: "opening" },
  takenOver: { event: "opening", debit: "opening" },
};

/** Stores payments as their customers' credit, and gives them with their ids. `applyCredit` sets them against bills. */
export async function addCredit<Given extends NewCredit>(
  db: Database,
  given: readonly Given[],
): Promise<(Given & { id: string })[]> {
  const made = given.map((each) => ({ ...each, id: randomUUID() }));
  await insertMany(
    db,
    payments,
    made.map(({ id, customerId, kind, paidOn, amountYen, feeYen = 0, source, note = "", bearsInterest = true }) => {
      return { id, customerId, kind, paidOn, amountYen, feeYen, source, note, bearsInterest };
    }),
  );
  await postEntries(
    db,
    made.flatMap(({ id, customerId, kind, paidOn, amountYen, feeYen = 0, from, bookedOn }): NewEntry[] => {
      const entry = { day: bookedOn ?? paidOn, credit: "credit", customerId, sourceId: id } as const;
      return [
        { ...entry, ...from, ...CREDIT_ORIGINS[kind], amountYen },
        { ...entry, event: "bankFee", debit: "bankFees", amountYen: feeYen },
      ];
    }),
  );
  return made;
}
