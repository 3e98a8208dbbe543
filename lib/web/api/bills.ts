import { z } from "zod";
import { PAYMENT_METHODS } from "@/db/schema/contracts";
import { printedSections } from "@/lib/formats/explain/printed-lines";
import type { Locale } from "@/lib/i18n/locale";
import { downloadEInvoice } from "@/lib/service/bills/bill-e-invoice";
import { downloadBillInputs } from "@/lib/service/bills/download-bill-inputs";
import { listBills, type TrackedBill, viewTrackedBill } from "@/lib/service/bills/list-bills";
import { SECTIONS } from "@/lib/terms/bill/lines";
import { isDay } from "@/lib/terms/calendar";
import { API_ROOT, defineFile, defineList, defineRecord } from "./endpoint";
import {
  contractParameter,
  day,
  dayParameter,
  decimal,
  id,
  instant,
  month,
  orNull,
  siteParameter,
  yen,
} from "./values";

const line = z
  .object({
    kind: z.string().describe("Such as `basic`, `energy` or `lateInterest`."),
    section: z.enum(SECTIONS),
    isTaxed: z.boolean().describe("Whether the amount is part of `totalYen`, and so includes tax."),
    label: z.string(),
    remark: orNull(z.string()),
    quantity: decimal,
    unit: z.string(),
    unitPrice: orNull(decimal),
    amount: decimal.describe("In yen. The lines of `electricity` have sen, and their sum is rounded down."),
    article: z.string(),
  })
  .meta({ id: "BillLine" });

const file = z.string().nullable();

const lostBill = z
  .object({ id, number: z.string(), state: z.literal("void"), issuedOn: day, amountDueYen: yen, changedAt: instant })
  .meta({ id: "LostBill", description: "All that is left of a bill for a site that proved to be another company's." });

const bill = z
  .object({
    id,
    number: z.string(),
    kind: z
      .enum(["monthly", "charges", "opening"])
      .describe("`opening` is a balance brought in from an earlier system."),
    state: z.enum(["live", "replaced", "void"]).describe("Only live bills count. Leave the others out of any sum."),
    status: z.string().describe("`unpaid`, `partlyPaid`, `collecting`, `overdue`, `paid` or `closed` for a live bill."),
    siteId: id,
    contractId: id,
    billMonth: month,
    issuedOn: day,
    dueOn: day.describe("The date now in force."),
    firstDay: orNull(day),
    lastDay: orNull(day),
    kwh: orNull(z.int()),
    contractKw: orNull(z.int()),
    maxDemandKw: orNull(z.int()),
    totalYen: yen.describe("The taxed lines, with their tax."),
    taxYen: yen,
    taxRate: decimal.describe("In percent."),
    amountDueYen: yen.describe("The total with what lies outside it: interest, installments and gas."),
    offsetYen: yen.describe("Credit and earlier payments that were set against it on issue."),
    toPayYen: yen.describe("What it asked for on issue: `amountDueYen` less `offsetYen`."),
    owedYen: yen.describe("What is still unpaid now."),
    paymentMethod: z.enum(PAYMENT_METHODS),
    replacesBillId: orNull(id),
    replacedByBillId: orNull(id),
    correctionReason: orNull(z.string()),
    voidReason: orNull(z.string()),
    changedAt: instant.describe("When it was issued, replaced or voided, or its balance or due date last changed."),
    lines: z.array(line),
    files: z.object({ pdf: file, inputs: file, pint: file }).describe("Paths, or null for a bill that has no files."),
  })
  .meta({ id: "Bill" });

function present(view: TrackedBill, locale: Locale): z.input<typeof bill> {
  const { current, priced, correction } = view;
  const pathOf = (name: string): string | null =>
    view.kind === "opening" ? null : `${API_ROOT}/bills/${view.id}/${name}`;
  return {
    ...view,
    state: current.status === "voided" ? "void" : view.supersededOn ? "replaced" : "live",
    status: current.status,
    dueOn: current.dueOn,
    taxRate: priced.taxRate,
    toPayYen: view.amountDueYen - view.offsetYen,
    owedYen: current.owedYen,
    paymentMethod: current.method,
    replacesBillId: view.correctsBillId,
    replacedByBillId: correction?.id,
    changedAt: view.changedAt.toISOString(),
    lines: printedSections(priced, locale).flatMap(({ isTaxed, lines }) =>
      lines.map((row) => ({ ...row, ...row.figures, unit: row.unit, isTaxed })),
    ),
    files: { pdf: pathOf("pdf"), inputs: pathOf("inputs"), pint: pathOf("pint") },
  };
}

const AS_OF = "Changes-As-Of";

export const BILL_ENDPOINTS = [
  defineList({
    path: "/bills",
    name: "listBills",
    summary: "Every bill, replaced and void ones too",
    description: "In the order of issue, so a bill that is issued while you page comes at the end.",
    query: {
      changedSince: z
        // A plus that was not escaped arrives as a space.
        .preprocess(
          (text) => (typeof text === "string" ? text.replace(" ", "+") : text),
          instant.refine((text) => isDay(text.slice(0, 10))),
        )
        .optional()
        .describe("Only bills whose `changedAt` is this time or later, such as 2026-04-01T09:00:00+09:00."),
      month: month.optional().describe("The bill month, as YYYY-MM."),
      from: dayParameter("The earliest day of issue"),
      to: dayParameter("The latest day of issue"),
      siteId: siteParameter,
      contractId: contractParameter,
    },
    headers: {
      [AS_OF]: "Every change before this time is in the list. Keep the first page's for the next `changedSince`.",
    },
    item: z.union([bill, lostBill]),
    async read({ context, query: { changedSince, ...search }, headers }, slice) {
      const found = await listBills(
        context,
        { ...search, changedSince: changedSince ? new Date(changedSince) : undefined },
        slice,
      );
      headers.set(AS_OF, found.asOf.toISOString());
      return found;
    },
    present: (row, locale) =>
      "isLost" in row
        ? { ...row, state: "void" as const, changedAt: row.changedAt.toISOString() }
        : present(row, locale),
  }),
  defineRecord({
    path: "/bills/{id}",
    name: "getBill",
    summary: "One bill",
    gives: bill,
    read: async ({ context, params, locale }) => present(await viewTrackedBill(context, params.id), locale),
  }),
  defineFile({
    path: "/bills/{id}/pdf",
    name: "getBillPdf",
    summary: "A bill's PDF",
    gives: "application/pdf",
    // Loaded on demand, since nothing else here has a use for the fonts.
    read: async ({ context, params, locale }) =>
      (await import("@/lib/service/bills/bill-pdf")).downloadBillPdf(context, params.id, locale),
  }),
  defineFile({
    path: "/bills/{id}/inputs",
    name: "getBillInputs",
    summary: "What a bill was worked out from",
    gives: "application/json",
    read: ({ context, params, locale }) => downloadBillInputs(context, params.id, locale),
  }),
  defineFile({
    path: "/bills/{id}/pint",
    name: "getBillEInvoice",
    summary: "A bill as a JP PINT e-invoice",
    description: "It is refused with 422 until the customer's corporate number has been entered.",
    gives: "application/xml",
    read: ({ context, params, locale }) => downloadEInvoice(context, params.id, locale),
  }),
];
