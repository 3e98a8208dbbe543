import { and, gt, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isLiveBill } from "@/db/live-bills";
import { bills, type Bill } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { printedLines } from "@/lib/formats/explain/printed-lines";
import { streamCsv, type CsvCell, type CsvRow } from "@/lib/formats/files/write-csv";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { dueOnNow, methodNow } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { billCondition, parseBillSearch } from "@/lib/service/bills/bill-search";
import { owedYen, statusOn, type BillStatus } from "@/lib/service/bills/bill-status";
import { siteNameParts } from "@/lib/supply/customers/name-site";
import { exact, sum } from "@/lib/terms/money";
import { fileNameOf, inBatches, type ExportedFile } from "./exported-file";
import { zipBills } from "./zip-bills";

const BILL_FORMATS = ["bills", "lines", "zip"] as const;

type Copied = "number" | "kind" | "billMonth" | "issuedOn" | "dueOn" | "parties" | "priced" | "amountDueYen";
type Row = Pick<Bill, Copied> & { status: BillStatus; method: PaymentMethod; owedYen: number; corrects: string | null };
type Column = [heading: string, cell: (bill: Row) => CsvCell];

/** Small, so that other requests get their turn between batches. */
const BATCH = 100;

function eachBill({ db, today }: Context, condition: SQL | undefined): AsyncGenerator<Row> {
  const { number, kind, billMonth, issuedOn, parties, priced, amountDueYen } = bills;
  const corrects = sql<string | null>`(select o.number from bills o where o.id = bills.corrects_bill_id)`;
  const columns = { number, kind, billMonth, issuedOn, parties, priced, amountDueYen, corrects, owedYen };
  return inBatches<Row>((last) =>
    db
      .select({ ...columns, dueOn: dueOnNow, method: methodNow, status: statusOn(today) })
      .from(bills)
      .where(and(condition, last && gt(number, last.number)))
      .orderBy(number)
      .limit(BATCH),
  );
}

function namingColumns(locale: Locale): Column[] {
  const [words, record] = [billMessages[locale], recordMessages[locale]];
  return [
    [words.number, (bill) => bill.number],
    [record.billMonth, (bill) => bill.billMonth],
    [words.issuedOn, (bill) => bill.issuedOn],
    [record.customerNumber, ({ parties }) => parties.recipient.number],
    [record.customerName, ({ parties }) => parties.recipient.name],
    [commonMessages[locale].site, ({ parties }) => parties.site.name],
    [record.supplyPoint, ({ parties }) => parties.site.supplyPoint],
    [record.contractNumber, ({ parties }) => parties.site.contractNumber],
  ];
}

function billColumns(locale: Locale): Column[] {
  const [words, own, { sections }] = [billMessages[locale], exportMessages[locale], billFigureMessages[locale]];
  const supplied =
    (cell: Column[1]): Column[1] =>
    (bill) =>
      bill.kind === "monthly" ? cell(bill) : null;
  // A balance brought forward was invoiced, and taxed, by the earlier system.
  const invoiced =
    (cell: Column[1]): Column[1] =>
    (bill) =>
      bill.kind === "opening" ? null : cell(bill);
  return [
    ...namingColumns(locale),
    [own.kind, (bill) => words.kinds[bill.kind]],
    [own.firstDay, supplied(({ priced }) => priced.firstDay)],
    [own.lastDay, supplied(({ priced }) => priced.lastDay)],
    [`${words.kwh} (kWh)`, supplied(({ priced }) => priced.kwh)],
    [`${recordMessages[locale].contractKw} (kW)`, ({ priced }) => priced.contractKw],
    [`${words.maxDemand} (kW)`, ({ priced }) => priced.maxDemandKw],
    [`${words.powerFactor} (%)`, ({ priced }) => priced.powerFactor],
    [sections.electricity, invoiced(({ priced }) => priced.electricityCharge)],
    [sections.surcharge, invoiced(({ priced }) => priced.surcharge)],
    [sections.fees, invoiced(({ priced }) => priced.fees)],
    [billLineMessages[locale].total, invoiced(({ priced }) => priced.total)],
    [`${own.taxRate} (%)`, invoiced(({ priced }) => priced.taxRate)],
    [own.tax, invoiced(({ priced }) => priced.tax)],
    [words.withoutTax, invoiced(({ priced }) => priced.total - priced.tax)],
    [sections.untaxed, invoiced(({ priced }) => priced.untaxed)],
    [sections.installments, invoiced(({ priced }) => priced.carried - priced.deferred)],
    [sections.collected, invoiced(({ priced }) => priced.collected)],
    [billLineMessages[locale].amountDue, (bill) => bill.amountDueYen],
    [words.dueOn, (bill) => bill.dueOn],
    [commonMessages[locale].status, ({ status }) => (status === "unpaid" ? own.unpaid : words.statuses[status])],
    [words.owed, (bill) => bill.owedYen],
    [own.corrects, (bill) => bill.corrects],
    [words.issuer, ({ parties }) => parties.issuer.name],
    [words.registrationNumber, ({ parties }) => parties.issuer.registrationNumber],
    [recordMessages[locale].paymentMethod, ({ method }) => recordMessages[locale].paymentMethods[method]],
  ];
}

async function* billRows(found: AsyncIterable<Row>, locale: Locale): AsyncGenerator<CsvRow> {
  const columns = billColumns(locale);
  yield columns.map(([heading]) => heading);
  for await (const bill of found) yield columns.map(([, cell]) => cell(bill));
}

/** A last row holds the sen that the bill rounds away, so that a bill's rows add up to its amount due. */
async function* lineRows(found: AsyncIterable<Row>, locale: Locale): AsyncGenerator<CsvRow> {
  const [words, own, { sections }] = [billLineMessages[locale], exportMessages[locale], billFigureMessages[locale]];
  const naming = namingColumns(locale);
  const headings = [own.section, words.item, words.quantity, own.unit, words.unitPrice, words.amount, words.article];
  yield [...naming.map(([heading]) => heading), ...headings];
  for await (const bill of found) {
    const names = naming.map(([, cell]) => cell(bill));
    const lines = printedLines(bill.priced, locale);
    for (const { section, label, figures, article } of lines) {
      const { quantity, unit, unitPrice, amount } = figures;
      yield [...names, sections[section], label, quantity, unit, unitPrice, amount, article];
    }
    const rest = exact(bill.amountDueYen).minus(sum(lines.map(({ figures }) => figures.amount)));
    const about =
      bill.kind === "opening" ? ["", billMessages[locale].kinds.opening] : [sections.electricity, own.rounding];
    if (!rest.isZero()) yield [...names, ...about, null, null, null, rest.toFixed(), null];
  }
}

/** The bills of a search that the actor may see. A CSV is summed, so it holds replaced bills only if asked for them. */
async function exportBills(context: Context, query: unknown, locale: Locale): Promise<ExportedFile> {
  const search = parseBillSearch(query);
  const condition = billCondition(context, search);
  const { format } = parseInput(z.object({ format: field.choice(BILL_FORMATS) }), query);
  const name = [
    exportMessages[locale].files[format],
    ...(await siteNameParts(context, search.siteId)),
    search.month ?? context.today,
  ];
  if (format === "zip") return { filename: fileNameOf(name, "zip"), body: await zipBills(context, condition, locale) };
  const found = eachBill(context, search.status === "superseded" ? condition : and(condition, isLiveBill));
  return {
    filename: fileNameOf(name, "csv"),
    body: streamCsv((format === "bills" ? billRows : lineRows)(found, locale)),
  };
}

export function exportOwnBills(context: Context, query: unknown, locale: Locale): Promise<ExportedFile> {
  requireCustomer(context);
  return exportBills(context, query, locale);
}

export function exportAllBills(context: Context, query: unknown, locale: Locale): Promise<ExportedFile> {
  requireStaff(context);
  return exportBills(context, query, locale);
}
