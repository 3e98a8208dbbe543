import { sql } from "drizzle-orm";
import { bigserial, check, index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { column } from "../columns";
import { bills } from "./bills";
import { contracts } from "./contracts";
import { customers } from "./customers";

export const LEDGER_ACCOUNTS = [
  /** Owed on a bill; always names the bill. */
  "receivable",
  /** Installments that no bill has carried yet. */
  "deferred",
  /** Money received and not set against any bill; always names its row in `payments`. */
  "credit",
  "deposit",
  "cash",
  "sales",
  "salesTax",
  "interestIncome",
  /** Amounts outside consumption tax, such as damages. */
  "otherIncome",
  /** Gas amounts collected with electricity. */
  "gas",
  "bankFees",
  "badDebt",
  /** The other side of balances brought in from an earlier system. */
  "opening",
] as const;
export type LedgerAccount = (typeof LEDGER_ACCOUNTS)[number];

export const LEDGER_EVENTS = [
  "bill",
  "billReversed",
  "opening",
  "payment",
  "paymentCancelled",
  /** Credit set against a bill, or taken back from it. */
  "allocation",
  /** What a negative bill owes the customer, moved to credit. */
  "creditNote",
  /** Late interest that was billed and no longer holds. */
  "interestCredited",
  /** Credit that goes to a new holder: the contract's own, or the decrease of a debt that was taken over. */
  "passedOn",
  "bankFee",
  "refund",
  /** A refund out of money that then proved not to be there, which a bill now asks back. */
  "refundReclaimed",
  "writeOff",
  "depositReceived",
  "depositSetOff",
  "depositReturned",
] as const;
export type LedgerEvent = (typeof LEDGER_EVENTS)[number];

/** Append-only. Each entry debits one account and credits another by the same amount, so none can be unbalanced. */
export const ledgerEntries = pgTable(
  "ledger_entries",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    day: column.day().notNull(),
    /** C11: the day on which it really happened, where that lay in a closed month. */
    trueDay: column.day(),
    event: text({ enum: LEDGER_EVENTS }).notNull(),
    debit: text({ enum: LEDGER_ACCOUNTS }).notNull(),
    credit: text({ enum: LEDGER_ACCOUNTS }).notNull(),
    amountYen: column.yen().notNull(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    contractId: uuid().references(() => contracts.id),
    billId: uuid().references(() => bills.id),
    /** The payment, deposit or other record behind the entry. */
    sourceId: uuid(),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.customerId, table.day),
    index().on(table.billId),
    index().on(table.day),
    index()
      .on(table.sourceId)
      .where(sql`${table.sourceId} is not null`),
    index("ledger_entries_deposit")
      .on(table.contractId)
      .where(sql`${table.debit} = 'deposit' or ${table.credit} = 'deposit'`),
    check("ledger_entries_positive", sql`${table.amountYen} > 0`),
    check("ledger_entries_two_accounts", sql`${table.debit} <> ${table.credit}`),
    check(
      "ledger_entries_receivable_names_bill",
      sql`${table.billId} is not null or 'receivable' not in (${table.debit}, ${table.credit})`,
    ),
  ],
);

/** Each bill's `receivable` balance. Only the ledger's trigger writes it, so that open bills are found by index. */
export const billBalances = pgTable(
  "bill_balances",
  {
    billId: uuid().primaryKey(),
    customerId: uuid().notNull(),
    owedYen: column.yen().notNull(),
  },
  (table) => [
    index("bill_balances_open")
      .on(table.customerId)
      .where(sql`${table.owedYen} <> 0`),
  ],
);

/** Each payment's `credit` balance, kept in the same way. */
export const creditBalances = pgTable(
  "credit_balances",
  {
    paymentId: uuid().primaryKey(),
    customerId: uuid().notNull(),
    leftYen: column.yen().notNull(),
  },
  (table) => [
    index("credit_balances_left")
      .on(table.customerId)
      .where(sql`${table.leftYen} <> 0`),
  ],
);

export type LedgerEntry = typeof ledgerEntries.$inferSelect;
