import { z } from "zod";
import { LEDGER_EVENTS } from "@/db/schema/ledger";
import { describeEntry } from "@/lib/money/ledger/describe-entry";
import { listPlans } from "@/lib/money/ledger/installments/view-plans";
import { listStatement } from "@/lib/money/ledger/list-statement";
import { defineList } from "./endpoint";
import { day, id, month, orNull, siteParameter, yen } from "./values";

const statementRow = z
  .object({
    id: z.string(),
    day,
    event: z.enum(LEDGER_EVENTS),
    description: z.string(),
    amountYen: yen.describe("What it adds to the amount owed. A payment is negative."),
    balanceYen: yen.describe("After this row and all that were booked before it."),
    billId: orNull(id),
    billNumber: orNull(z.string()),
  })
  .meta({ id: "StatementRow" });

const plan = z
  .object({
    id,
    contractId: id,
    originMonth: month.describe("The month of the bill that was spread."),
    originBillId: orNull(id),
    amountYen: yen,
    balanceYen: yen.describe("What no bill has carried yet."),
    paidYen: yen,
    unpaidYen: yen.describe("Billed, and not yet paid."),
    parts: z.array(
      z.object({
        part: z.int(),
        lastPart: z.int().describe("Above `part` where a final bill took several at once."),
        amountYen: yen,
        state: z
          .enum(["elsewhere", "paid", "unpaid", "toCome"])
          .describe("`elsewhere` was billed by an earlier system."),
        billMonth: orNull(month),
        billId: orNull(id),
      }),
    ),
  })
  .meta({ id: "InstallmentPlan" });

export const LEDGER_ENDPOINTS = [
  defineList({
    path: "/statement",
    name: "listStatement",
    summary: "Bills, payments and the balance",
    description:
      "In the order of booking. A row never changes: a mistake is reversed by a later one. A key for some sites sees what was set against their bills, and not the company's payments.",
    query: { siteId: siteParameter },
    item: statementRow,
    read: ({ context, query }, slice) => listStatement(context, query, slice),
    present: (row, locale) => ({
      ...row,
      id: String(row.id),
      amountYen: row.yen,
      description: describeEntry(row, locale),
    }),
  }),
  defineList({
    path: "/installment-plans",
    name: "listInstallmentPlans",
    summary: "Installment plans, finished ones too",
    item: plan,
    read: ({ context }, slice) => listPlans(context, slice),
    present: (row) => ({ ...row, parts: row.parts.map((part) => ({ ...part, billId: part.bill?.id })) }),
  }),
];
