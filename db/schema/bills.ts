import { sql } from "drizzle-orm";
import {
  bigserial,
  check,
  index,
  integer,
  jsonb,
  type PgColumn,
  pgSequence,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from "drizzle-orm/pg-core";
import type { Charge } from "@/lib/terms/bill/charges";
import type { PlainBillInput, SeriesField } from "@/lib/terms/bill/input";
import type { Increase } from "@/lib/terms/bill/portions";
import type { PricedBill } from "@/lib/terms/bill/result";
import type { Day } from "@/lib/terms/calendar";
import { column } from "../columns";
import { references, type PaymentMethod } from "./contracts";
import { customers, sites } from "./customers";
import type { Retailer } from "./retailer";

/** Who a bill is from and to, as it stood on the day of issue. */
export interface BillParties {
  issuer: Pick<Retailer, "name" | "postalCode" | "address" | "phone" | "registrationNumber">;
  bank: Pick<Retailer, "bankName" | "branchName" | "accountType" | "accountNumber" | "accountHolderKana"> &
    /** Older bills have only the names. */
    Partial<Pick<Retailer, "bankCode" | "branchCode">>;
  recipient: { number: string; name: string; postalCode: string; address: string; attention: string };
  site: { name: string; address: string; supplyPoint: string; contractNumber: string };
  paymentMethod: PaymentMethod;
  /** Under terms sold as an agent: the licensed retailer that supplies the power. */
  agentFor?: { name: string; licenceNumber: string };
}

export const billNumbers = pgSequence("bill_numbers");

/** Issued bills. The database refuses every change but one: setting `supersededOn`, once. */
export const bills = pgTable(
  "bills",
  {
    id: column.id(),
    number: text().notNull().unique(),
    /** `charges` is a bill of one-off charges alone; `opening` is a debt brought in from an earlier system. */
    kind: text({ enum: ["monthly", "charges", "opening"] }).notNull(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    siteId: uuid()
      .notNull()
      .references(() => sites.id),
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    issuedOn: column.day().notNull(),
    /** The day the debt arose; payments clear the oldest first. */
    obligationOn: column.day().notNull(),
    dueOn: column.day().notNull(),
    // Copies from `priced`, for searching and summing in SQL.
    firstDay: column.day(),
    lastDay: column.day(),
    contractKw: integer(),
    maxDemandKw: integer(),
    kwh: integer(),
    totalYen: column.yen().notNull(),
    taxYen: column.yen().notNull(),
    amountDueYen: column.yen().notNull(),
    correctsBillId: uuid().references((): PgColumn => bills.id),
    correctionReason: text(),
    /** C8: what corrections added to the amount due, oldest first. `dueOn` is then the date of the rest. */
    increases: jsonb().$type<Increase[]>(),
    /** Null while the bill is live. */
    supersededOn: column.day(),
    parties: jsonb().$type<BillParties>().notNull(),
    priced: jsonb().$type<PricedBill>().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [
    uniqueIndex("bills_one_live_per_month")
      .on(table.contractId, table.billMonth)
      .where(sql`${table.kind} = 'monthly' and ${table.supersededOn} is null`),
    uniqueIndex()
      .on(table.correctsBillId)
      .where(sql`${table.correctsBillId} is not null`),
    // The last three let a run read two years of demand from the index alone.
    index("bills_by_contract").on(table.contractId, table.billMonth, table.kind, table.supersededOn, table.maxDemandKw),
    index().on(table.customerId, table.billMonth),
    index().on(table.billMonth, table.number),
    index().on(table.issuedOn),
    // Holds all that staff's pages count and sum by month, which spares them the wide rows.
    index("bills_live_figures")
      .on(table.billMonth, table.contractId, table.kind, table.contractKw, table.kwh, table.amountDueYen)
      .where(sql`${table.supersededOn} is null`),
    index("bills_superseded")
      .on(table.billMonth, table.number)
      .where(sql`${table.supersededOn} is not null`),
    index("bills_of_charges")
      .on(table.issuedOn)
      .where(sql`${table.kind} = 'charges'`),
    check("bills_correction_has_reason", sql`(${table.correctsBillId} is null) = (${table.correctionReason} is null)`),
  ],
);

/** The engine's input. Its half-hour series lie end to end in `wh`, in the order listed. */
export interface StoredInput {
  /** Absent on a bill that was issued under version 1 of the rules. */
  rulesVersion?: number;
  plain: PlainBillInput;
  series: { field: SeriesField; firstDay: Day; length: number }[];
}

/** What a bill was worked out from. Apart from the bill, since few pages need its bulk. */
export const billInputs = pgTable("bill_inputs", {
  billId: uuid()
    .primaryKey()
    .references(() => bills.id),
  input: jsonb().$type<StoredInput>().notNull(),
  wh: column.bytes().notNull(),
});

/** What a bill's PDF asks for, where that is not its whole amount on its own date. Written once, on issue. */
export const billsAsAsked = pgTable("bills_as_asked", {
  billId: uuid()
    .primaryKey()
    .references(() => bills.id),
  /** C9: the credit and earlier payments that were set against it. */
  offsetYen: column.yen().notNull(),
  // C8: the dates that a correcting bill took over from its original.
  calledInOn: column.day(),
  postponedTo: column.day(),
});

/**
 * The order in which bills were issued, and when each last changed in state, balance or due date. Only triggers write
 * it, under the customer's lock, so for one customer both rise in the order of their commits.
 */
export const billChanges = pgTable(
  "bill_changes",
  {
    billId: uuid().primaryKey(),
    customerId: uuid().notNull(),
    position: bigserial({ mode: "number" }).notNull(),
    changedAt: column.instant().notNull(),
  },
  (table) => [index().on(table.customerId, table.position)],
);

/** A one-off item that waits for a contract's next bill. */
export const pendingCharges = pgTable(
  "pending_charges",
  {
    id: column.id(),
    contractId: references.contract(),
    /** Names what caused the charge, so that one cause is never charged twice. */
    source: text().notNull().unique(),
    charge: jsonb().$type<Charge>().notNull(),
    /** The earliest bill month that may carry it. */
    fromBillMonth: column.month(),
    /** The bill that first carried it. */
    billId: uuid().references(() => bills.id),
    createdAt: column.createdAt(),
  },
  (table) => [
    index("pending_charges_waiting")
      .on(table.contractId)
      .where(sql`${table.billId} is null`),
    index().on(table.billId),
  ],
);

export type Bill = typeof bills.$inferSelect;
