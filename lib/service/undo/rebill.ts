import { isDeepStrictEqual } from "node:util";
import { and, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { type Bill, bills, pendingCharges } from "@/db/schema/bills";
import { billCollections, debitItems } from "@/db/schema/payments";
import type { Text } from "@/lib/i18n/locale";
import { undoMessages, withReason } from "@/lib/i18n/messages/undo";
import { draftMonth, type MonthDraft } from "@/lib/money/billing/draft-month";
import { issueBills, type IssuedBill } from "@/lib/money/billing/issue-bills";
import { type Draft, priceSafely } from "@/lib/money/billing/price-supplies";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { applyCredit } from "@/lib/money/ledger/apply-credit";
import { mindingDebits } from "@/lib/money/ledger/bank/over-debits";
import { bringForward } from "@/lib/money/ledger/bring-forward";
import { loadKeptDates } from "@/lib/money/ledger/corrections/issue-corrections";
import { chargesInput } from "@/lib/money/ledger/issue-charges";
import { OTHER_CHARGE_KINDS } from "@/lib/money/ledger/other-charges";
import { voidBills, type VoidedBill } from "@/lib/money/ledger/void-bills";
import { notifyAll } from "@/lib/platform/notices/notify";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Charge } from "@/lib/terms/bill/charges";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";

// The one way to mend what bills cannot be corrected for: void them, make the change, and bill the same months again.

const words = undoMessages.text;
const MOST_LISTED = 30;

export interface Rebilling {
  billIds: readonly string[];
  reason: string;
  /** Says what is being put right, naming the company. */
  what: Text;
  action: string;
  customerId: string;
  /** The bills were another company's, which owes them only from now. */
  isOtherCompany?: boolean;
  /** A bill that is only voided. */
  withoutId?: string;
}

/** C10: the same debtor owes on the same dates, so that interest comes out as it would have. */
async function billAgain(context: Context, before: VoidedBill, keepsDates: boolean): Promise<IssuedBill[]> {
  const { db } = context;
  const { contractId, billMonth, kind } = before;
  const supply = await findSupply(context, contractId);
  if (kind === "opening") {
    await bringForward(context, [
      { ...before, supply, number: `${before.number}-${supply.customer.number}`, owedYen: before.amountDueYen },
    ]);
    await applyCredit(context, [supply.customer.id]);
    return [];
  }
  const drafts: (Draft & Partial<MonthDraft>)[] =
    kind === "monthly" ? await draftMonth(context, [supply], billMonth) : await draftCharges(context, before, supply);
  const ready = drafts.filter((draft) => draft.state === "ready");
  if (ready.length < drafts.length)
    await billContracts(context, { contractIds: [contractId], billMonth, mode: "draft" });
  const datesAfter = await loadKeptDates(context, [supply]);
  const parties = kind === "charges" ? { paymentMethod: before.method } : {};
  const issued = await issueBills(
    context,
    ready.map((draft) => ({ ...draft, parties, ...(keepsDates && datesAfter(before, draft)) })),
  );
  // A debit that is under way pays the new bill, which must not be debited as well.
  const [again] = issued;
  if (again?.customerId === before.customerId)
    await db
      .update(debitItems)
      .set({ billId: again.id })
      .where(and(eq(debitItems.billId, before.id), eq(debitItems.outcome, "waiting")));
  const { calledInOn: dueOn, postponedTo } = before;
  if (keepsDates && (dueOn ?? postponedTo)) {
    await insertMany(
      db,
      billCollections,
      issued.map(({ id }) => ({ billId: id, dueOn, postponedTo })),
    );
    await applyCredit(context, [supply.customer.id], { changedBillIds: issued.map(({ id }) => id) });
  }
  return issued;
}

/** Of a bill of charges, those that staff entered. Fees, interest and installments wait for the next bill again. */
async function draftCharges(context: Context, { priced }: VoidedBill, supply: Supply): Promise<Draft[]> {
  const kinds: readonly string[] = [...OTHER_CHARGE_KINDS, "withdrawal"];
  const waiting = (
    await context.db.select().from(pendingCharges).where(eq(pendingCharges.contractId, supply.contract.id))
  ).map((row) => row.charge);
  const charges = priced.lines
    .flatMap((line) => (kinds.includes(line.kind) ? (line.basis as Charge) : []))
    .filter((charge) => !waiting.some((each) => isDeepStrictEqual(each, charge)));
  const input = await chargesInput(context, supply, charges);
  return charges.length > 0 ? [priceSafely(supply, () => input)] : [];
}

function describe(
  voided: readonly VoidedBill[],
  issued: readonly IssuedBill[],
  isAgain: (bill: VoidedBill) => boolean,
): Text[] {
  const monthly = (bill: Pick<Bill, "kind" | "contractId" | "billMonth">): string =>
    bill.kind + bill.contractId + bill.billMonth;
  const lines = voided.map((bill) => {
    const again = issued.find((each) => bill.kind === "monthly" && monthly(each) === monthly(bill));
    return words((t) => t.voidLine(bill, again?.amountDueYen, bill.kind === "monthly" && isAgain(bill) && !again));
  });
  const sums = [voided, issued].map((some) => sumWhole(some.map((bill) => bill.amountDueYen)));
  return [
    ...lines.slice(-MOST_LISTED),
    ...(voided.length > 1 ? [words((t) => t.voidTotal(voided.length, sums[0] ?? 0, issued.length, sums[1] ?? 0))] : []),
  ];
}

/** Shows what would happen, and does it once that is ticked off. The caller checks the actor and holds the locks. */
export async function rebill(context: Context, rebilling: Rebilling, change?: () => Promise<unknown>): Promise<void> {
  const { billIds, reason, what, action, customerId, isOtherCompany = false, withoutId } = rebilling;
  const voided = await mindingDebits(context, customerId, () => voidBills(context, billIds, reason));
  await change?.();
  const isAgain = (bill: VoidedBill): boolean => bill.id !== withoutId;
  const issued: IssuedBill[] = [];
  for (const bill of voided.filter(isAgain)) issued.push(...(await billAgain(context, bill, !isOtherCompany)));
  ask(context, [what, ...describe(voided, issued, isAgain)]);
  await notifyAll(
    context,
    [...groupBy(voided, (bill) => bill.siteId).values()].map((own) => {
      const { id, customerId: toldId, siteId } = known(own[0]);
      const list = (t: (typeof undoMessages)["ja"]): string[] =>
        own.map((bill) => t.voidedBill(bill.number, bill.issuedOn, bill.amountDueYen));
      return {
        ...{
          key: `voided:${id}`,
          kind: "bill",
          customerId: toldId,
          siteId: isOtherCompany ? undefined : siteId,
          link: "/payments",
        },
        title: words((t) => t.voidedTitle),
        body: words((t) => [isOtherCompany ? t.notYours : t.voidedBody(reason), ...list(t), t.paidIsCredit].join("\n")),
      };
    }),
  );
  await recordAudit(context, { action: `undo.${action}`, customerId, summary: withReason(what, reason) });
}

export const reasonIn = (input: RawInput): string => parseInput(z.object({ reason: field.text() }), input).reason;

export const findLiveBillIds = async (db: Database, condition: SQL | undefined): Promise<string[]> =>
  (await db.select({ id: bills.id }).from(bills).where(and(isLiveBill, condition))).map((bill) => bill.id);
