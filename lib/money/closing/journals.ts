import { and, between, eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { journalSettings } from "@/db/schema/closing";
import { type LedgerAccount, ledgerEntries } from "@/db/schema/ledger";
import { JOURNAL_TYPE, type JournalEntry, type JournalSide, writeJournal } from "@/lib/formats/files/write-journal";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { billSiteName } from "@/lib/money/ledger/open-bills";
import { requireManagerOf } from "@/lib/platform/accounts/user-rights";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, requireStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { firstDayOf, lastDayOf, type Month } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { findClosed } from "./find-closed";
import { loadReceivables } from "./receivables";

/** The words that each journal uses until its reader sets its own. */
export const JOURNAL_NAMES = {
  retailer: {
    ...{
      receivable: "売掛金",
      deferred: "未収入金",
      credit: "前受金",
      deposit: "預り保証金",
      cash: "普通預金",
      sales: "売上高",
    },
    ...{
      interestIncome: "受取利息",
      otherIncome: "雑収入",
      gas: "預り金",
      bankFees: "支払手数料",
      badDebt: "貸倒損失",
      opening: "仮受金",
    },
    ...{ saleTax: "課税売上込10%", noTax: "対象外" },
  } satisfies Record<Exclude<LedgerAccount, "salesTax"> | "saleTax" | "noTax", string>,
  customer: {
    electricity: "水道光熱費",
    interestPaid: "支払利息",
    otherCost: "雑損失",
    payable: "未払金",
    purchaseTax: "課対仕入込10%適格",
    interestTax: "非課仕入",
    noTax: "対象外",
  },
};
export type JournalReader = keyof typeof JOURNAL_NAMES;
export type JournalName = keyof (typeof JOURNAL_NAMES)["retailer"] | keyof (typeof JOURNAL_NAMES)["customer"];

export async function loadJournalNames<Reader extends JournalReader>(
  db: Database,
  reader: Reader,
  owner: string = reader,
): Promise<(typeof JOURNAL_NAMES)[Reader]> {
  const [own] = await db.select().from(journalSettings).where(eq(journalSettings.owner, owner));
  return { ...JOURNAL_NAMES[reader], ...own?.names };
}

/** Staff set the retailer's words, and an administrator of all a customer's sites the company's. */
export async function saveJournalNames(context: Context, input: RawInput): Promise<void> {
  const isCustomer = context.actor.kind === "customer";
  if (!isCustomer) requireStaff(context, "approver");
  const customerId = isCustomer ? requireCustomer(context, "administrator").customerId : undefined;
  if (customerId) requireManagerOf(context, customerId);
  const fields = Object.keys(JOURNAL_NAMES[isCustomer ? "customer" : "retailer"]).map(
    (name) => [name, field.text(24)] as const,
  );
  const row = { owner: customerId ?? "retailer", names: parseInput(z.object(Object.fromEntries(fields)), input) };
  await inTransaction(context, async (inner) => {
    await inner.db.insert(journalSettings).values(row).onConflictDoUpdate({ target: journalSettings.owner, set: row });
    await recordAudit(inner, {
      action: "settings.journal",
      customerId,
      summary: closingMessages.text((t) => t.namesSaved),
    });
  });
}

/** A calendar month's ledger. A bill's sale and its tax are one entry, as the layout wants amounts with tax. */
export async function loadRetailerJournal(db: Database, month: Month): Promise<JournalEntry[]> {
  const closed = await findClosed(db, month);
  const names = { ...(await loadJournalNames(db, "retailer")), ...closed?.journalNames };
  const customerOf = new Map((await loadReceivables(db, month)).map((row) => [row.customerId, row]));
  const { id, day, event, debit, credit, amountYen, customerId } = ledgerEntries;
  const entries = await db
    .select({ day, event, debit, credit, amountYen, customerId, billNumber: bills.number })
    .from(ledgerEntries)
    .leftJoin(bills, eq(bills.id, ledgerEntries.billId))
    .where(between(day, firstDayOf(month), lastDayOf(month)))
    .orderBy(day, id);
  const isTax = (entry: (typeof entries)[number]): boolean => entry.debit === "salesTax" || entry.credit === "salesTax";
  const taxOf = new Map(entries.filter(isTax).map((entry) => [entry.event + entry.billNumber, entry.amountYen]));
  return entries
    .filter((entry) => !isTax(entry))
    .map((entry) => {
      const { number, name } = known(customerOf.get(entry.customerId));
      const taxYen =
        entry.debit === "sales" || entry.credit === "sales" ? (taxOf.get(entry.event + entry.billNumber) ?? 0) : 0;
      const side = (account: LedgerAccount): JournalSide =>
        account === "sales" || account === "salesTax"
          ? { account: names.sales, taxWord: names.saleTax, taxYen }
          : {
              account: names[account],
              taxWord: names.noTax,
              ...(["receivable", "deferred", "credit", "deposit"].includes(account) && { subAccount: number }),
            };
      const memo = [exportMessages.ja.events[entry.event], entry.billNumber, name].filter(Boolean).join(" ");
      return {
        day: entry.day,
        debit: side(entry.debit),
        credit: side(entry.credit),
        yen: entry.amountYen + taxYen,
        memo,
      };
    });
}

/** A customer's live bills of a bill month, with each site as a department. Gas has its own invoice, and stays out. */
export async function exportOwnJournal(
  context: Context,
  month: Month,
  locale: Locale,
): Promise<{ filename: string; body: Buffer; contentType: string }> {
  const { customerId } = requireCustomer(context);
  const names = await loadJournalNames(context.db, "customer", customerId);
  const interestYen =
    sql`(select coalesce(sum(amount_yen), 0) from ledger_entries e where e.bill_id = bills.id and e.event = 'bill' and e.credit = 'interestIncome')`.mapWith(
      Number,
    );
  const { number, issuedOn, totalYen, taxYen } = bills;
  const own = await context.db
    .select({
      number,
      issuedOn,
      totalYen,
      taxYen,
      interestYen,
      untaxedYen: sql`bills.priced->>'untaxed'`.mapWith(Number),
      site: billSiteName,
      issuer: sql<string>`bills.parties->'issuer'->>'name'`,
    })
    .from(bills)
    .where(and(visibleTo(context, bills), eq(bills.billMonth, month), isLiveBill))
    .orderBy(number);
  const entries = own.flatMap((bill) => {
    const costs: [JournalSide, number][] = [
      [{ account: names.electricity, taxWord: names.purchaseTax, taxYen: bill.taxYen }, bill.totalYen],
      [{ account: names.interestPaid, taxWord: names.interestTax }, bill.interestYen],
      [{ account: names.otherCost, taxWord: names.noTax }, bill.untaxedYen - bill.interestYen],
    ];
    const memo = `${formats.ja.billMonth(month)} ${bill.number} ${bill.issuer}`;
    return costs.map(([cost, yen]) => ({
      day: bill.issuedOn,
      debit: { ...cost, department: bill.site },
      credit: { account: names.payable, taxWord: names.noTax },
      yen,
      memo,
    }));
  });
  return {
    filename: `${closingMessages[locale].files.journal}_${month}.csv`,
    body: writeJournal(entries),
    contentType: JOURNAL_TYPE,
  };
}
