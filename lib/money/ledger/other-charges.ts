import { and, count, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { Refusal } from "@/lib/i18n/refusal";
import { loadDueDates } from "@/lib/money/billing/issue-bills";
import { loadExpectedMonthlyYen } from "@/lib/money/ledger/deposits/view-deposits";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { ask } from "@/lib/platform/use-case/ask";
import { type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { loadBankingDayFrom } from "@/lib/supply/rates/load-national-holidays";
import { ADJUSTMENT_KINDS, type Charge } from "@/lib/terms/bill/charges";
import type { Line } from "@/lib/terms/bill/lines";
import { priceChargesBill } from "@/lib/terms/bill/price-bill";
import type { PricedBill } from "@/lib/terms/bill/result";
import { type Day } from "@/lib/terms/calendar";
import { MAX_ASSUMED_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { listQuery, matchesContract } from "./find-records";
import { chargesInput, issueChargesBill } from "./issue-charges";
import { dueOnNow } from "./open-bills";

const words = otherChargeMessages.text;

export const OTHER_CHARGE_KINDS = ["construction", "damage", "penalty", "unlawfulUse", ...ADJUSTMENT_KINDS] as const;

/** Beyond this and two months' bills, an amount is questioned. */
const LARGE_YEN = 1_000_000;

const schema = z.object({
  kind: field.choice(OTHER_CHARGE_KINDS),
  amountYen: field.yen({ min: -9_999_999_999, max: 9_999_999_999 }),
  assumedMonths: field.optional(field.integer({ min: 1, max: MAX_ASSUMED_MONTHS })),
  note: field.text(),
  dueOn: field.optional(field.day),
});

export interface ChargePreview {
  supply: Supply;
  charge: Charge;
  note: string;
  priced: PricedBill;
  dueOn: Day;
}

/** H24, L9: what a charge outside the monthly bill would come to. */
export async function previewCharge(context: Context, input: RawInput): Promise<ChargePreview> {
  requireStaff(context);
  const { db, today } = context;
  const supply = await findSupply(context, input.contractId);
  const { kind, amountYen, assumedMonths, note, dueOn: wished } = parseInput(schema, input);
  if (amountYen === 0 || (amountYen < 0 && !["construction", ...ADJUSTMENT_KINDS].includes(kind)))
    throw new Refusal(
      words((t) => t.mustBePositive),
      "amountYen",
    );
  if (amountYen < 0 && !isStaff(context, "approver"))
    throw new Refusal(
      words((t) => t.creditNeedsApprover),
      "amountYen",
    );
  if (assumedMonths && kind !== "unlawfulUse")
    throw new Refusal(
      words((t) => t.monthsOnlyForUnlawfulUse),
      "assumedMonths",
    );
  if (wished && wished < today)
    throw new Refusal(
      words((t) => t.dueInPast),
      "dueOn",
    );
  const charge: Charge =
    kind === "unlawfulUse"
      ? { kind, evadedYen: amountYen, note, ...(assumedMonths && { assumedMonths }) }
      : { kind, amountYen, note };
  const priced = priceChargesBill(await chargesInput(context, supply, [charge]));
  const dueOn = wished
    ? await loadBankingDayFrom(db, wished)
    : (await loadDueDates(context, await loadRetailer(db), [supply.contract.id]))(supply.contract.id, priced);
  return { supply, charge, note, priced, dueOn };
}

export async function issueCharge(outer: Context, input: RawInput): Promise<{ billId: string; number: string }> {
  requireStaff(outer);
  const { idempotencyKey: key } = parseInput(z.object({ idempotencyKey: field.idempotencyKey }), input);
  return once(outer, { action: "charge.issue", key }, async (context) => {
    await lockSupply(context, input.contractId);
    const { supply, charge, dueOn, priced } = await previewCharge(context, input);
    const usualYen = Math.max(LARGE_YEN, 2 * ((await loadExpectedMonthlyYen(context.db, supply.contract.id)) ?? 0));
    ask(context, [
      Math.abs(priced.amountDue) > usualYen && words((t) => t.large(supply.customer.name, priced.amountDue)),
    ]);
    const { id, number, customerId, amountDueYen } = await issueChargesBill(context, supply, [charge], dueOn);
    const summary = words((t) => t.auditIssued(number, supply.site.name, amountDueYen));
    await recordAudit(context, { action: amountDueYen < 0 ? "charge.credit" : "charge.issue", customerId, summary });
    return { billId: id, number };
  });
}

export type ListedCharge = Record<"id" | "number" | "customerName" | "siteName" | "issuedOn" | "dueOn", string> & {
  supersededOn: Day | null;
  amountDueYen: number;
  owedYen: number | null;
  lines: Line[];
};

/** Every bill of one-off charges, whatever caused it. */
export async function searchCharges(context: Context, query: RawInput): Promise<Page<ListedCharge>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const { id, number, issuedOn, supersededOn, amountDueYen } = bills;
  const rows = context.db
    .select({
      ...{ id, number, issuedOn, supersededOn, amountDueYen },
      dueOn: dueOnNow.as("due_on_now"),
      customerName: sql<string>`${customers.name}`.as("customer_name"),
      siteName: sites.name,
      owedYen: billBalances.owedYen,
      lines: sql<Line[]>`${bills.priced}->'lines'`.as("lines"),
    })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .innerJoin(customers, eq(customers.id, bills.customerId))
    .leftJoin(billBalances, eq(billBalances.billId, bills.id))
    .where(and(eq(bills.kind, "charges"), sql`${bills.priced}->'lines' <> '[]'`, matchesContract(q)))
    .orderBy(desc(issuedOn), desc(number));
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(rows.as("matching")));
  return pageOf(rows, { page, total });
}
