import { randomUUID } from "node:crypto";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import {
  contractPowers,
  contractPrices,
  contracts,
  debitAccounts,
  type Contract,
  type PaymentMethod,
} from "@/db/schema/contracts";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Day } from "@/lib/terms/calendar";
import {
  accountOf,
  pricesOf,
  type DebitAccount,
  type PaymentValues,
  type PriceValues,
  type SupplyValues,
} from "./contract-fields";

export type ContractValues = SupplyValues &
  PriceValues &
  PaymentValues & { contractNumber: string; customerId: string; siteId: string; lastSupplyDay?: Day };

export interface Payment {
  contractId: string;
  paymentMethod: PaymentMethod;
  account: DebitAccount | undefined;
}

export const contractRowOf = (values: ContractValues): Omit<Contract, "id" | "createdAt"> => ({
  number: values.contractNumber,
  customerId: values.customerId,
  siteId: values.siteId,
  terms: "high-voltage",
  voltage: values.voltage,
  sizing: values.sizing,
  meteringDay: values.meteringDay,
  contractDate: values.contractDate ?? values.supplyStart,
  supplyStart: values.supplyStart,
  lastSupplyDay: values.lastSupplyDay ?? null,
  firstBillMonth: values.firstBillMonth ?? null,
  lossCorrection: values.lossCorrection,
  saturdayIsHoliday: values.saturdayIsHoliday,
  paymentMethod: values.paymentMethod ?? "transfer",
});

const insertAccounts = (db: Database, owners: readonly Omit<Payment, "paymentMethod">[]): Promise<void> =>
  insertMany(
    db,
    debitAccounts,
    owners.flatMap(({ contractId, account }) => (account ? [{ contractId, ...account }] : [])),
  );

/** Stores checked high-voltage contracts with their first prices and power, and gives their ids. */
export async function insertContracts(db: Database, checked: readonly ContractValues[]): Promise<string[]> {
  const all = checked.map((values) => ({ values, start: { contractId: randomUUID(), fromDay: values.supplyStart } }));
  await insertMany(
    db,
    contracts,
    all.map(({ values, start }) => ({ id: start.contractId, ...contractRowOf(values) })),
  );
  await insertMany(
    db,
    contractPrices,
    all.map(({ values, start }) => ({ ...start, ...pricesOf(values) })),
  );
  await insertMany(
    db,
    contractPowers,
    all.flatMap(({ values: { contractKw }, start }) =>
      contractKw ? [{ ...start, kind: "negotiated" as const, kw: contractKw }] : [],
    ),
  );
  await insertAccounts(
    db,
    all.map(({ values, start }) => ({ contractId: start.contractId, account: accountOf(values) })),
  );
  return all.map(({ start }) => start.contractId);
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
