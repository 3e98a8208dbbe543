import { isDeepStrictEqual } from "node:util";
import { and, gt, inArray } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills, type Bill } from "@/db/schema/bills";
import { ledgerEntries, type LedgerEntry } from "@/db/schema/ledger";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { verifyMessages } from "@/lib/i18n/messages/verify";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { essence } from "@/lib/money/ledger/corrections/reprice";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { BillInput } from "@/lib/terms/bill/input";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld } from "@/lib/terms/bill/result";
import { billEntries } from "../bill-entries";

const words = verifyMessages.text;
const BILLS_AT_ONCE = 500;

const differingKeys = (a: object, b: object): string[] =>
  [...new Set([...Object.keys(a), ...Object.keys(b)])].filter(
    (key) => !isDeepStrictEqual(Reflect.get(a, key), Reflect.get(b, key)),
  );

function checkPrice({ priced, kind }: Bill, input: BillInput | undefined): Text | undefined {
  if (!input) return kind === "opening" ? undefined : words((t) => t.noInputs);
  try {
    const again = priceBill(input);
    if (isHeld(again)) return words((t) => t.cannotPrice(again.held));
    const keys = differingKeys(priced, JSON.parse(JSON.stringify(again)) as object);
    return keys.length > 0 ? words((t) => t.pricesOtherwise(priced.amountDue, again.amountDue, keys)) : undefined;
  } catch (error) {
    return words((t) => t.cannotPrice(error instanceof Error ? error.message : String(error)));
  }
}

/** It is what the rules gave when it was issued, but a rule that it rests on has been corrected since. */
function isOutdated(bill: Bill, input: BillInput | undefined): boolean {
  const { priced, supersededOn } = bill;
  if (supersededOn || !input?.rulesVersion || !mayDifferByRules(input)) return false;
  if (checkPrice(bill, input)) return false;
  const today = priceBill({ ...input, rulesVersion: undefined });
  return isHeld(today) || essence(today) !== essence(priced);
}

const mayDifferByRules = (input: BillInput): boolean =>
  Boolean(input.charges?.length) ||
  (input.op === "highVoltageBill" ? input.contract.backup !== undefined : input.op === "lowVoltageBill");

function checkColumns(bill: Bill): Text | undefined {
  const {
    billMonth,
    total,
    tax,
    amountDue,
    firstDay,
    lastDay,
    kwh,
    contractKw = null,
    maxDemandKw = null,
  } = bill.priced;
  const copies: Partial<Bill> = {
    ...{ billMonth, totalYen: total, taxYen: tax, amountDueYen: amountDue, contractKw, maxDemandKw },
    ...(bill.kind === "monthly" && { firstDay, lastDay, kwh }),
  };
  const keys = differingKeys(bill, { ...bill, ...copies });
  return keys.length > 0 ? words((t) => t.columnsDiffer(keys)) : undefined;
}

type Movement = Pick<LedgerEntry, "debit" | "credit" | "amountYen">;

function netByAccount(entries: readonly Movement[]): Record<string, number> {
  const net: Record<string, number> = {};
  for (const { debit, credit, amountYen } of entries) {
    net[debit] = (net[debit] ?? 0) + amountYen;
    net[credit] = (net[credit] ?? 0) - amountYen;
  }
  return Object.fromEntries(Object.entries(net).filter(([, yen]) => yen !== 0));
}

function checkEntries(bill: Bill, posted: readonly LedgerEntry[]): Text | undefined {
  const expected: Movement[] =
    bill.kind === "opening"
      ? [{ debit: "receivable", credit: "opening", amountYen: bill.amountDueYen }]
      : billEntries(bill);
  const atIssue = netByAccount(posted.filter((entry) => entry.event !== "billReversed"));
  const accounts = [
    ...differingKeys(netByAccount(expected), atIssue),
    ...differingKeys(bill.supersededOn ? {} : atIssue, netByAccount(posted)),
  ];
  return accounts.length > 0 ? words((t) => t.entriesDiffer([...new Set(accounts)])) : undefined;
}

/** Works every bill out again and holds it against the ledger, a few hundred in memory at a time. */
export async function* checkBills(
  db: Database,
): AsyncGenerator<{ checked: number; faults: Text[]; outdated: string[] }> {
  for (let after = ""; ;) {
    const page = await db
      .select()
      .from(bills)
      .where(gt(bills.number, after))
      .orderBy(bills.number)
      .limit(BILLS_AT_ONCE);
    const last = page.at(-1);
    if (!last) return;
    after = last.number;
    const ids = page.map((bill) => bill.id);
    const inputs = await loadBillInputs(db, ids);
    const posted = groupBy(
      await db
        .select()
        .from(ledgerEntries)
        .where(
          and(isAnyOf(ledgerEntries.billId, ids), inArray(ledgerEntries.event, ["bill", "billReversed", "opening"])),
        ),
      (entry) => entry.billId,
    );
    const faults = page.flatMap((bill) =>
      [
        checkPrice(bill, inputs.get(bill.id)),
        checkColumns(bill),
        checkEntries(bill, posted.get(bill.id) ?? []),
      ].flatMap((fault) =>
        fault ? [inEachLocale((locale) => verifyMessages[locale].at("bill", bill.number, fault[locale]))] : [],
      ),
    );
    const outdated = page.filter((bill) => isOutdated(bill, inputs.get(bill.id)));
    yield { checked: page.length, faults, outdated: outdated.map((bill) => bill.number) };
  }
}
