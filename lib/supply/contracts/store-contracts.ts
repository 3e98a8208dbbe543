import { randomUUID } from "node:crypto";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import type { AuditChange } from "@/db/schema/audit";
import { type Contract, contracts, debitAccounts, type PaymentMethod } from "@/db/schema/contracts";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { CommonValues } from "./contract-fields";
import { accountOf, type DebitAccount, type PaymentValues } from "./payment-fields";

export type NewContract = CommonValues & PaymentValues & { customerId: string; siteId: string };
export type ContractRow = Omit<Contract, "createdAt">;
export type TermsColumns = Pick<Contract, "terms" | "voltage" | "sizing" | "lossCorrection" | "saturdayIsHoliday">;

/** What one of the terms adds to the way that every contract is stored. */
export interface TermsPart<Values> {
  columnsOf(values: Values): TermsColumns;
  defaultPayment: PaymentMethod;
  /** Stores the rows that only these terms have. */
  insert(context: Context, added: readonly { values: Values & NewContract; row: ContractRow }[]): Promise<void>;
  /** Those rows, for the audit log. */
  describe(values: Values & NewContract): AuditChange[];
}

export interface Payment {
  contractId: string;
  paymentMethod: PaymentMethod;
  account: DebitAccount | undefined;
}

const insertAccounts = (db: Database, owners: readonly Omit<Payment, "paymentMethod">[]): Promise<void> =>
  insertMany(
    db,
    debitAccounts,
    owners.flatMap(({ contractId, account }) => (account ? [{ contractId, ...account }] : [])),
  );

/** Stores checked contracts. The caller holds `lockRegister`. */
export async function insertContracts<Values>(
  context: Context,
  part: TermsPart<Values>,
  checked: readonly (Values & NewContract)[],
): Promise<ContractRow[]> {
  const added = checked.map((values) => {
    const { contractNumber: number, customerId, siteId, meteringDay, supplyStart, contractDate = supplyStart } = values;
    const { lastSupplyDay = null, firstBillMonth = null, paymentMethod = part.defaultPayment } = values;
    const dates = { meteringDay, contractDate, supplyStart, lastSupplyDay, firstBillMonth };
    const row = { id: randomUUID(), number, customerId, siteId, paymentMethod, ...dates, ...part.columnsOf(values) };
    return { values, row, contractId: row.id, account: accountOf(values) };
  });
  const rows = added.map(({ row }) => row);
  await insertMany(context.db, contracts, rows);
  await insertAccounts(context.db, added);
  await part.insert(context, added);
  return rows;
}

export async function replacePayments(db: Database, payments: readonly Payment[]): Promise<void> {
  const idsOf = (some: readonly Payment[]): string[] => some.map((payment) => payment.contractId);
  for (const [paymentMethod, group] of groupBy(payments, (payment) => payment.paymentMethod)) {
    await db
      .update(contracts)
      .set({ paymentMethod })
      .where(isAnyOf(contracts.id, idsOf(group)));
  }
  await db.delete(debitAccounts).where(isAnyOf(debitAccounts.contractId, idsOf(payments)));
  await insertAccounts(db, payments);
}
