import { randomUUID } from "node:crypto";
import { and, eq, lte, ne, not } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts, debitAccounts } from "@/db/schema/contracts";
import { debitItems, debitRequests } from "@/db/schema/payments";
import type { Retailer } from "@/db/schema/retailer";
import { writeDebitRequest, type Debit } from "@/lib/formats/files/zengin/direct-debit";
import { unbankableCharacters } from "@/lib/formats/files/zengin/kana";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { yenDueBy } from "@/lib/terms/bill/portions";
import { addDays, type Day } from "@/lib/terms/calendar";
import { isBankHoliday } from "@/lib/terms/holidays";
import { sumWhole } from "@/lib/terms/money";
import { awaitsDebitResult, dueOnNow, loadOpenBills, methodNow, type OpenBill } from "../open-bills";
import { lockBankFiles } from "./lock-bank-files";

const words = bankMessages.text;

/** A result file has no year, so requests must lie well within one. */
const FURTHEST_DAYS = 90;

export const isToBeDebited = and(eq(methodNow, "debit"), not(awaitsDebitResult));

export interface DebitPreview {
  debitOn: Day;
  dueThrough: Day;
  items: { bill: OpenBill; debit: Debit }[];
  totalYen: number;
  /** Bills whose contracts have no account that a bank would take. */
  blocked: OpenBill[];
}

const accountKey = (account: Pick<Debit, "bankCode" | "branchCode" | "accountNumber">): string =>
  [account.bankCode, account.branchCode, account.accountNumber].join("-");

/** An increase that is due later waits for its own debit (C8). */
async function loadDue(db: Database, dueThrough: Day): Promise<OpenBill[]> {
  const due = await loadOpenBills(db, and(isToBeDebited, lte(dueOnNow, dueThrough)));
  return due.map((bill) => ({ ...bill, owedYen: yenDueBy(bill.portions, dueThrough) }));
}

async function toDebits(
  db: Database,
  due: readonly OpenBill[],
): Promise<Pick<DebitPreview, "items" | "blocked" | "totalYen">> {
  const contractIds = due.map((bill) => bill.contractId);
  const accounts = await db
    .select({ account: debitAccounts, number: contracts.number, movedInFrom: contracts.firstBillMonth })
    .from(debitAccounts)
    .innerJoin(contracts, eq(contracts.id, debitAccounts.contractId))
    .where(isAnyOf(debitAccounts.contractId, contractIds));
  const usedBefore = groupBy(
    await db
      .selectDistinct({ contractId: debitItems.contractId, account: debitItems.account })
      .from(debitItems)
      .where(and(isAnyOf(debitItems.contractId, contractIds), ne(debitItems.outcome, "withdrawn"))),
    (row) => row.contractId,
  );
  const debitOf = new Map<string, Omit<Debit, "amountYen">>();
  for (const { account, number, movedInFrom } of accounts) {
    if (unbankableCharacters(account.holderKana).length > 0) continue;
    const used = usedBefore.get(account.contractId);
    const isKnown = used ? used.some((row) => row.account === accountKey(account)) : movedInFrom !== null;
    debitOf.set(account.contractId, {
      ...account,
      customerNumber: number.replace(/\D/g, "").slice(-20).padStart(20, "0"),
      mandate: isKnown ? "continuing" : used ? "changed" : "first",
    });
  }
  const items = due.flatMap((bill) => {
    const debit = debitOf.get(bill.contractId);
    return debit ? [{ bill, debit: { ...debit, amountYen: bill.owedYen } }] : [];
  });
  const blocked = due.filter((bill) => !debitOf.has(bill.contractId));
  return { items, blocked, totalYen: sumWhole(items.map(({ bill }) => bill.owedYen)) };
}

async function checkRequest(
  { db, today }: Context,
  input: RawInput,
): Promise<{ debitOn: Day; dueThrough: Day; retailer: Retailer }> {
  const days = z.object({ debitOn: field.day, dueThrough: field.optional(field.day) });
  const { debitOn, dueThrough = debitOn } = parseInput(days, input);
  const lastDay = addDays(today, FURTHEST_DAYS);
  if (debitOn < today || debitOn > lastDay)
    throw new Refusal(
      words((t) => t.debitDayRange(today, lastDay)),
      "debitOn",
    );
  if (isBankHoliday(debitOn, await loadNationalHolidays(db, debitOn, debitOn))) {
    throw new Refusal(
      words((t) => t.bankHoliday),
      "debitOn",
    );
  }
  const retailer = await loadRetailer(db);
  const { consignorCode, bankCode, branchCode, accountNumber, accountHolderKana } = retailer;
  if ([consignorCode, bankCode, branchCode, accountNumber, accountHolderKana].includes("")) {
    throw new Refusal(words((t) => t.noConsignor));
  }
  return { debitOn, dueThrough, retailer };
}

export async function previewDebits(context: Context, input: RawInput): Promise<DebitPreview> {
  requireStaff(context);
  const { debitOn, dueThrough } = await checkRequest(context, input);
  return { debitOn, dueThrough, ...(await toDebits(context.db, await loadDue(context.db, dueThrough))) };
}

const confirmation = z.object({
  count: field.integer(),
  totalYen: field.yen({ min: 0 }),
  idempotencyKey: field.idempotencyKey,
});

/** Makes the bank's file, provided that it holds the number and the sum that staff confirmed. */
export async function requestDebits(outer: Context, input: RawInput): Promise<{ requestId: string }> {
  requireStaff(outer);
  const { debitOn, dueThrough, retailer } = await checkRequest(outer, input);
  const confirmed = parseInput(confirmation, input);
  return once(outer, { action: "debit.request", key: confirmed.idempotencyKey }, async (context) => {
    const { db, today } = context;
    await lockBankFiles(db);
    const payers = new Set((await loadDue(db, dueThrough)).map((bill) => bill.customerId));
    await lockCustomers(db, [...payers]);
    const due = (await loadDue(db, dueThrough)).filter((bill) => payers.has(bill.customerId));
    const { items, totalYen } = await toDebits(db, due);
    if (items.length === 0) throw new Refusal(words((t) => t.nothingToDebit));
    if (items.length !== confirmed.count || totalYen !== confirmed.totalYen)
      throw new Refusal(words((t) => t.debitsChanged));
    const file = writeDebitRequest({
      consignorCode: retailer.consignorCode,
      consignorNameKana: retailer.accountHolderKana,
      debitOn,
      account: retailer,
      debits: items.map(({ debit }) => debit),
    });
    const requestId = randomUUID();
    await db.insert(debitRequests).values({ id: requestId, debitOn, madeOn: today, file });
    await insertMany(
      db,
      debitItems,
      items.map(({ bill, debit }, position) => ({
        ...{ requestId, position, billId: bill.id, contractId: bill.contractId },
        customerNumber: debit.customerNumber,
        account: accountKey(debit),
        amountYen: debit.amountYen,
        outcome: "waiting" as const,
      })),
    );
    const summary = words((t) => t.auditRequested(debitOn, items.length, totalYen));
    await recordAudit(context, { action: "debit.request", summary });
    return { requestId };
  });
}
