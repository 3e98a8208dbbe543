import { and, desc, eq, gte, inArray, isNotNull, lte, not, or, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { customers, sites } from "@/db/schema/customers";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { containsText } from "@/lib/platform/use-case/paging";
import { issue, parseInput } from "@/lib/platform/use-case/parse-input";
import { isLateOn, isOwed } from "./bill-status";

const amount = field.optional(field.yen({ min: -999_999_999_999 }));

const inOrder = <Value extends string | number>(low: Value | undefined, high: Value | undefined): boolean =>
  low === undefined || high === undefined || low <= high;

export const billSearch = z
  .object({
    q: field.optional(field.text()),
    month: field.optional(field.month),
    from: field.optional(field.day),
    to: field.optional(field.day),
    minYen: amount,
    maxYen: amount,
    status: field.optional(field.choice(["open", "overdue", "settled", "superseded"])),
    siteId: field.optional(field.id),
    contractId: field.optional(field.id),
    customerId: field.optional(field.id),
  })
  .refine(
    ({ from, to }) => inOrder(from, to),
    issue(
      billListMessages.text((t) => t.datesReversed),
      "to",
    ),
  )
  .refine(
    ({ minYen, maxYen }) => inOrder(minYen, maxYen),
    issue(
      billListMessages.text((t) => t.amountsReversed),
      "maxYen",
    ),
  );

export type BillSearch = z.output<typeof billSearch>;

export const parseBillSearch = (query: unknown): BillSearch => parseInput(billSearch, query);

/** A month's bills stay in the order of issue, which is that of their contracts on every other page. */
export const NEWEST_FIRST = [desc(bills.billMonth), bills.number];

/** The counterparty is the customer to staff, and the issuer to a customer. */
function mentions(context: Context, words: string): SQL | undefined {
  const { db } = context;
  const ofSites = db
    .select({ id: sites.id })
    .from(sites)
    .where(containsText(words, sites.name, sites.supplyPoint));
  const ofCustomers = db
    .select({ id: customers.id })
    .from(customers)
    .where(containsText(words, customers.name, customers.nameKana, customers.number));
  return or(
    containsText(words, bills.number, sql`bills.parties->'site'->>'contractNumber'`),
    inArray(bills.siteId, ofSites),
    isStaff(context)
      ? inArray(bills.customerId, ofCustomers)
      : containsText(words, sql`bills.parties->'issuer'->>'name'`, sql`bills.parties->'site'->>'name'`),
  );
}

/** The bills that match and that the actor may see. It needs no table but `bills`. */
export const billCondition = (context: Context, search: BillSearch): SQL | undefined =>
  and(visibleTo(context, bills), matchesSearch(context, search));

/** Whoever may see them. */
export function matchesSearch(context: Context, search: BillSearch): SQL | undefined {
  const { q, month, from, to, minYen, maxYen, status, siteId, contractId, customerId } = search;
  const given = <Value>(value: Value | undefined, test: (value: Value) => SQL | undefined): SQL | undefined =>
    value === undefined ? undefined : test(value);
  const statuses = {
    open: isOwed,
    overdue: and(isOwed, isLateOn(context.today)),
    settled: and(isLiveBill, not(isOwed)),
    superseded: isNotNull(bills.supersededOn),
  };
  return and(
    given(q, (words) => mentions(context, words)),
    given(month, (value) => eq(bills.billMonth, value)),
    given(from, (day) => gte(bills.issuedOn, day)),
    given(to, (day) => lte(bills.issuedOn, day)),
    given(minYen, (yen) => gte(bills.amountDueYen, yen)),
    given(maxYen, (yen) => lte(bills.amountDueYen, yen)),
    given(status, (name) => statuses[name]),
    given(siteId, (id) => eq(bills.siteId, id)),
    given(contractId, (id) => eq(bills.contractId, id)),
    given(customerId, (id) => eq(bills.customerId, id)),
  );
}
