import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { installmentOrderContracts, installmentPlans } from "@/db/schema/installments";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { Refusal } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { draftMonth } from "@/lib/money/billing/draft-month";
import { priceSafely } from "@/lib/money/billing/price-supplies";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageNumber, type Page } from "@/lib/platform/use-case/paging";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { finalBillMonth, isBillable } from "@/lib/supply/contracts/billable";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { findTerminated } from "@/lib/supply/contracts/terminated";
import { AREAS } from "@/lib/terms/areas";
import type { Deferral } from "@/lib/terms/bill/input";
import type { PricedBill } from "@/lib/terms/bill/result";
import type { Day, Month } from "@/lib/terms/calendar";
import { editionOn, type Edition } from "@/lib/terms/editions";
import { meteringPeriod } from "@/lib/terms/metering-period";

const words = installmentMessages.text;

export const MAX_PARTS = 60;
export const DEFERRAL_ITEMS = ["market", "energy"] as const;

const schema = z.object({
  billMonth: field.month,
  /** Contract or customer numbers. Blank is every contract. */
  numbers: field.optional(field.paragraph(2000)),
  area: field.optional(field.choice(AREAS)),
  item: field.choice(DEFERRAL_ITEMS),
  percent: field.optional(field.decimal({ min: "0.01", max: 100 })),
  yen: field.optional(field.yen()),
  parts: field.integer({ min: 2, max: MAX_PARTS }),
  reason: field.text(),
  publicNoticeOn: field.optional(field.day),
});

export type Exclusion = keyof (typeof installmentMessages)["ja"]["exclusions"];

export interface CheckedOrder {
  billMonth: Month;
  deferral: Deferral;
  reason: string;
  publicNoticeOn?: Day;
  supplies: Supply[];
  leftOut: Partial<Record<Exclusion, number>>;
}

const editionOf = ({ contract, dates }: Supply, billMonth: Month): Edition =>
  editionOn(contract.terms, meteringPeriod(dates, billMonth).lastDay);

async function loadExclusions(db: Database, billMonth: Month): Promise<(supply: Supply) => Exclusion | undefined> {
  const idsOf = (rows: { id: string }[]): Set<string> => new Set(rows.map((row) => row.id));
  const issued = idsOf(
    await db
      .select({ id: bills.contractId })
      .from(bills)
      .where(and(eq(bills.billMonth, billMonth), isLiveMonthlyBill)),
  );
  const ordered = idsOf([
    ...(await db
      .select({ id: installmentOrderContracts.contractId })
      .from(installmentOrderContracts)
      .where(eq(installmentOrderContracts.billMonth, billMonth))),
    ...(await db
      .select({ id: installmentPlans.contractId })
      .from(installmentPlans)
      .where(eq(installmentPlans.originMonth, billMonth))),
  ]);
  const terminated = await findTerminated(db, undefined);
  return (supply) => {
    if (editionOf(supply, billMonth).installments === "none") return "terms";
    if (terminated.has(supply.contract.id)) return "terminated";
    if (!isBillable(supply, billMonth)) return "noBill";
    if (issued.has(supply.contract.id)) return "issued";
    if (ordered.has(supply.contract.id)) return "ordered";
    return finalBillMonth(supply) === billMonth ? "final" : undefined;
  };
}

/** Reads the form, and finds the contracts whose bills can be spread as it says. */
export async function checkOrder(context: Context, input: RawInput): Promise<CheckedOrder> {
  requireStaff(context);
  const { billMonth, area, item, percent, yen, parts, reason, publicNoticeOn, ...given } = parseInput(schema, input);
  const share = percent ? { percent } : yen && { yen };
  if (!share || (percent && yen))
    throw new Refusal(
      words((t) => t.percentOrYen),
      "percent",
    );
  const numbers = (given.numbers ?? "")
    .split(/[\s,、，]+/)
    .map(plainText)
    .filter(Boolean);
  const named =
    numbers.length > 0 ? or(isAnyOf(contracts.number, numbers), isAnyOf(customers.number, numbers)) : undefined;
  const group = await loadSuppliesWhere(context.db, and(named, area && eq(sites.area, area)));
  const found = new Set(group.flatMap(({ contract, customer }) => [contract.number, customer.number]));
  const unknown = numbers.filter((number) => !found.has(number));
  if (unknown.length > 0)
    throw new Refusal(
      words((t) => t.unknownNumbers(unknown)),
      "numbers",
    );

  const exclusionOf = await loadExclusions(context.db, billMonth);
  const leftOut: CheckedOrder["leftOut"] = {};
  const supplies = group.filter((supply) => {
    const exclusion = exclusionOf(supply);
    if (exclusion) leftOut[exclusion] = (leftOut[exclusion] ?? 0) + 1;
    return !exclusion;
  });
  if (supplies.length === 0)
    throw new Refusal(
      words((t) => `${t.nobody} ${t.leftOut(leftOut)}`.trim()),
      "billMonth",
    );
  const needsNotice = supplies.some((supply) => editionOf(supply, billMonth).installments === "afterPublicNotice");
  if ((needsNotice && !publicNoticeOn) || (publicNoticeOn ?? "") > context.today) {
    throw new Refusal(
      words((t) => t.noticeFirst),
      "publicNoticeOn",
    );
  }
  return { billMonth, deferral: { item, parts, ...share }, reason, publicNoticeOn, supplies, leftOut };
}

export interface PreviewedBill {
  supply: Supply;
  /** Absent while the bill cannot be priced; the order holds for it all the same. */
  amounts?: { before: PricedBill; after: PricedBill };
}

const PRICED_AT_ONCE = 100;

/** One page of the group's bills, priced without the order and with it. */
export async function previewOrder(
  context: Context,
  input: RawInput,
): Promise<CheckedOrder & { bills: Page<PreviewedBill> }> {
  const order = await checkOrder(context, input);
  const { supplies, billMonth, deferral } = order;
  const page = Math.min(pageNumber.parse(input.page), Math.ceil(supplies.length / PRICED_AT_ONCE));
  const drafts = await draftMonth(
    context,
    supplies.slice((page - 1) * PRICED_AT_ONCE, page * PRICED_AT_ONCE),
    billMonth,
  );
  const rows = drafts.map((draft): PreviewedBill => {
    if (draft.state !== "ready") return { supply: draft.supply };
    const spread = priceSafely(draft.supply, () => ({ ...draft.input, deferral }));
    if (spread.state !== "ready") return { supply: draft.supply };
    return { supply: draft.supply, amounts: { before: draft.priced, after: spread.priced } };
  });
  return { ...order, bills: { rows, page, pageSize: PRICED_AT_ONCE, total: supplies.length } };
}
