import { and, between, eq, getTableColumns, gt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { LEDGER_ACCOUNTS, ledgerEntries, type LedgerAccount, type LedgerEntry } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import { streamCsv, type CsvRow } from "@/lib/formats/files/write-csv";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { exportMessages } from "@/lib/i18n/messages/exports";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { firstDayOf, lastDayOf, type Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { fileNameOf, inBatches, type ExportedFile } from "./exported-file";

type Row = LedgerEntry & Record<"customerNumber" | "customerName" | "contractNumber" | "billNumber", string | null>;

const BATCH = 2000;

const bookedIn = (month: Month): SQL => between(ledgerEntries.day, firstDayOf(month), lastDayOf(month));

async function* entryRows({ db }: Context, month: Month, locale: Locale): AsyncGenerator<CsvRow> {
  const [words, record, common] = [exportMessages[locale], recordMessages[locale], commonMessages[locale]];
  yield [
    ...[words.entryNumber, common.date, words.event, words.debit, words.credit, common.amount],
    ...[record.customerNumber, record.customerName, record.contractNumber, billMessages[locale].number],
  ];
  const entries = inBatches<Row>((last) =>
    db
      .select({
        ...getTableColumns(ledgerEntries),
        customerNumber: customers.number,
        customerName: customers.name,
        contractNumber: contracts.number,
        billNumber: bills.number,
      })
      .from(ledgerEntries)
      .innerJoin(customers, eq(customers.id, ledgerEntries.customerId))
      .leftJoin(contracts, eq(contracts.id, ledgerEntries.contractId))
      .leftJoin(bills, eq(bills.id, ledgerEntries.billId))
      .where(and(bookedIn(month), last && gt(ledgerEntries.id, last.id)))
      .orderBy(ledgerEntries.id)
      .limit(BATCH),
  );
  for await (const { id, day, event, debit, credit, amountYen, ...names } of entries) {
    yield [
      ...[id, day, words.events[event], words.accounts[debit], words.accounts[credit], amountYen],
      ...[names.customerNumber, names.customerName, names.contractNumber, names.billNumber],
    ];
  }
}

/** Every entry dated in a calendar month, in the order of booking. */
export function exportLedger(context: Context, query: unknown, locale: Locale): ExportedFile {
  requireStaff(context);
  const { month } = parseInput(z.object({ month: field.month }), query);
  return {
    filename: fileNameOf([exportMessages[locale].files.ledger, month], "csv"),
    body: streamCsv(entryRows(context, month, locale)),
  };
}

export interface AccountTotal {
  account: LedgerAccount;
  debitYen: number;
  creditYen: number;
}

/** What the month's entries add up to, for checking an import into the retailer's own books. */
export async function sumLedger(context: Context, month: Month): Promise<AccountTotal[]> {
  requireStaff(context);
  const { debit, credit, amountYen } = ledgerEntries;
  const pairs = await context.db
    .select({ debit, credit, yen: sumOrZero(amountYen) })
    .from(ledgerEntries)
    .where(bookedIn(month))
    .groupBy(debit, credit);
  const side = (name: "debit" | "credit", account: LedgerAccount): number =>
    sumWhole(pairs.filter((pair) => pair[name] === account).map(({ yen }) => yen));
  return LEDGER_ACCOUNTS.map((account) => ({
    account,
    debitYen: side("debit", account),
    creditYen: side("credit", account),
  })).filter(({ debitYen, creditYen }) => debitYen + creditYen > 0);
}
