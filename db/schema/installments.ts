import { boolean, index, integer, jsonb, pgTable, primaryKey, text, unique, uuid } from "drizzle-orm/pg-core";
import type { Deferral } from "@/lib/terms/bill/input";
import type { InstallmentPart } from "@/lib/terms/high-voltage/installments";
import { column } from "../columns";
import { bills } from "./bills";
import { references } from "./contracts";

/** H15: the decision to spread part of one month's bills. Each becomes a plan when it is issued. */
export const installmentOrders = pgTable("installment_orders", {
  id: column.id(),
  billMonth: column.month().notNull(),
  deferral: jsonb().$type<Deferral>().notNull(),
  reason: text().notNull(),
  decidedOn: column.day().notNull(),
  publicNoticeOn: column.day(),
  withdrawnOn: column.day(),
  createdAt: column.createdAt(),
});

export const installmentOrderContracts = pgTable(
  "installment_order_contracts",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    orderId: uuid()
      .notNull()
      .references(() => installmentOrders.id),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth] }), index().on(table.orderId)],
);

export const installmentPlans = pgTable(
  "installment_plans",
  {
    id: column.id(),
    contractId: references.contract(),
    originMonth: column.month().notNull(),
    /** The live bill that deferred it; null for a plan that was moved in. */
    originBillId: uuid().references(() => bills.id),
    item: text({ enum: ["energy", "market"] }).notNull(),
    amountYen: column.yen().notNull(),
    schedule: jsonb().$type<InstallmentPart[]>().notNull(),
    partsBilled: integer().notNull(),
    /** Of those, the parts that an earlier system billed. */
    partsBilledBefore: integer().notNull().default(0),
    /** What no bill has carried yet. */
    balanceYen: column.yen().notNull(),
  },
  (table) => [unique().on(table.contractId, table.originMonth), index().on(table.originBillId)],
);

/** The parts that live bills carry. */
export const installmentParts = pgTable(
  "installment_parts",
  {
    planId: uuid()
      .notNull()
      .references(() => installmentPlans.id),
    part: integer().notNull(),
    billId: uuid()
      .notNull()
      .references(() => bills.id),
    amountYen: column.yen().notNull(),
    /** It stands for all the later parts too. */
    isBalance: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.planId, table.part] }), index().on(table.billId)],
);

export type InstallmentOrder = typeof installmentOrders.$inferSelect;
export type Plan = typeof installmentPlans.$inferSelect;
