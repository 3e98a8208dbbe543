import { sql } from "drizzle-orm";
import { bigserial, boolean, check, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { LateInterest } from "@/lib/terms/high-voltage/late-interest";
import type { ObligationKind } from "@/lib/terms/low-voltage/payments";
import { column } from "../columns";
import { bills } from "./bills";
import { PAYMENT_METHODS, references } from "./contracts";
import { customers } from "./customers";

const belongsTo = {
  customer: () =>
    uuid()
      .notNull()
      .references(() => customers.id),
  bill: () =>
    uuid()
      .notNull()
      .references(() => bills.id),
};

/** Credit that arises with no money coming in. */
const CREDIT_KINDS = ["deposit", "creditNote", "interestCredit", "opening", "takenOver"] as const;
export const PAYMENT_KINDS = [...PAYMENT_METHODS, ...CREDIT_KINDS] as const;
export type PaymentKind = (typeof PAYMENT_KINDS)[number];

/** Whatever can clear a bill. The ledger says where each has gone. */
export const payments = pgTable(
  "payments",
  {
    id: column.id(),
    serial: bigserial({ mode: "number" }).unique(),
    customerId: belongsTo.customer(),
    kind: text({ enum: PAYMENT_KINDS }).notNull(),
    paidOn: column.day().notNull(),
    amountYen: column.yen().notNull(),
    /** A bank's fee that the retailer bears, which clears bills as if it had been paid. */
    feeYen: column.yen().notNull().default(0),
    /** Names a file's record, so that none is booked twice. */
    source: text().unique(),
    note: text().notNull().default(""),
    /** False where its date was not the customer's doing. */
    bearsInterest: boolean().notNull().default(true),
    /** L6: what is left of it waits for a bill due on this day or later. */
    forBillsDueFrom: column.day(),
    cancelledOn: column.day(),
    cancelReason: text(),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.customerId, table.paidOn),
    index().on(table.paidOn, table.serial),
    check("payments_positive", sql`${table.amountYen} > 0 and ${table.feeYen} >= 0`),
  ],
);

/** Where an issued bill is now collected otherwise than it says. */
export const billCollections = pgTable("bill_collections", {
  billId: belongsTo.bill().primaryKey(),
  /** H24: the day for which the debt was called in. */
  dueOn: column.day(),
  /** C8: a later date that staff named. */
  postponedTo: column.day(),
  method: text({ enum: PAYMENT_METHODS }),
});

/** L6: a customer's own order among obligations of one day. */
export const clearingOrders = pgTable("clearing_orders", {
  customerId: belongsTo.customer().primaryKey(),
  kinds: jsonb().$type<ObligationKind[]>().notNull(),
});

/** H14: the interest on one payment of one bill. It reaches a bill as the pending charge `interest:<id>`. */
export const interestCharges = pgTable(
  "interest_charges",
  {
    id: column.id(),
    billId: belongsTo.bill(),
    paymentId: uuid()
      .notNull()
      .references(() => payments.id),
    interestYen: column.yen().notNull(),
    working: jsonb().$type<LateInterest>().notNull(),
    /** Set when it was billed and then given back. */
    creditedOn: column.day(),
  },
  (table) => [index().on(table.billId), index().on(table.paymentId)],
);

/** Why a transfer waits for staff. */
export const TRANSFER_DOUBTS = [
  "unknownPayer",
  "severalPayers",
  "amountDiffers",
  "shortByFee",
  "maybeDeposit",
  "maybeRecorded",
  "nothingToCancel",
  "cannotCancel",
  "unmatched",
] as const;
export type TransferDoubt = (typeof TRANSFER_DOUBTS)[number];

/** Every record of the bank's files. One that waits belongs to no customer yet, and is not in the ledger. */
export const bankTransfers = pgTable(
  "bank_transfers",
  {
    id: column.id(),
    /** The record's own fields, and which of its identical twins it is. */
    fingerprint: text().notNull().unique(),
    reference: text().notNull(),
    paidOn: column.day().notNull(),
    amountYen: column.yen().notNull(),
    payerCode: text(),
    payerName: text().notNull(),
    bankName: text().notNull(),
    ediText: text().notNull(),
    isCancellation: boolean().notNull(),
    state: text({ enum: ["waiting", "booked", "cancelled", "dismissed"] }).notNull(),
    doubt: text({ enum: TRANSFER_DOUBTS }),
    /** While it waits, the likeliest payer. */
    customerId: uuid().references(() => customers.id),
    paymentId: uuid().references(() => payments.id),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.paidOn),
    index().on(table.paymentId),
    index("bank_transfers_waiting")
      .on(table.paidOn)
      .where(sql`${table.state} = 'waiting'`),
  ],
);

/** Payers' names that staff have confirmed. */
export const payerNames = pgTable(
  "payer_names",
  { nameKey: text().notNull(), customerId: belongsTo.customer(), name: text().notNull() },
  (table) => [primaryKey({ columns: [table.nameKey, table.customerId] }), index().on(table.customerId)],
);

export const debitRequests = pgTable("debit_requests", {
  id: column.id(),
  debitOn: column.day().notNull(),
  madeOn: column.day().notNull(),
  /** As it was handed to the bank. */
  file: column.bytes().notNull(),
  withdrawnOn: column.day(),
  createdAt: column.createdAt(),
});

export const debitItems = pgTable(
  "debit_items",
  {
    id: column.id(),
    requestId: uuid()
      .notNull()
      .references(() => debitRequests.id),
    position: integer().notNull(),
    /** Follows the bill through its corrections. */
    billId: belongsTo.bill(),
    contractId: references.contract(),
    customerNumber: text().notNull(),
    /** `bank-branch-number` */
    account: text().notNull(),
    amountYen: column.yen().notNull(),
    outcome: text({
      enum: [
        "waiting",
        "withdrawn",
        "collected",
        "shortOfFunds",
        "noAccount",
        "stoppedByHolder",
        "noMandate",
        "stoppedByConsignor",
        "other",
      ],
    }).notNull(),
    paymentId: uuid().references(() => payments.id),
  },
  (table) => [index().on(table.requestId, table.position), index().on(table.billId), index().on(table.contractId)],
);

/** H17: a request for a deposit. What a contract holds is the ledger's `deposit` balance. */
export const depositRequests = pgTable(
  "deposit_requests",
  {
    id: column.id(),
    contractId: references.contract(),
    askedOn: column.day().notNull(),
    dueOn: column.day().notNull(),
    askedYen: column.yen().notNull(),
    receivedYen: column.yen().notNull().default(0),
    /** Null for a deposit that was moved in. */
    expectedMonthlyYen: column.yen(),
    reason: text().notNull().default(""),
    withdrawnOn: column.day(),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.contractId),
    check("deposit_requests_within_asked", sql`${table.receivedYen} between 0 and ${table.askedYen}`),
  ],
);

export type Payment = typeof payments.$inferSelect;
export type BankTransfer = typeof bankTransfers.$inferSelect;
export type DebitItem = typeof debitItems.$inferSelect;
export type DepositRequest = typeof depositRequests.$inferSelect;
