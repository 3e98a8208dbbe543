import { and, count, desc, eq, getTableColumns, gte, lte, or } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { creditBalances, ledgerEntries } from "@/db/schema/ledger";
import { bankTransfers, payments, type Payment } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { known } from "@/lib/terms/known";
import { debitTo } from "./accounts";
import { loadAllocations } from "./allocations";
import { listQuery, matchesCustomer } from "./find-records";
import { billSiteName } from "./open-bills";
import { openAccount } from "./view-statement";

export type ListedPayment = Payment & { customerName: string; leftYen: number };

const listed = { ...getTableColumns(payments), customerName: customers.name, leftYen: creditBalances.leftYen };
const optionalDay = field.optional(field.day).catch(undefined);
const paymentQuery = listQuery.extend({ from: optionalDay, to: optionalDay });

export async function searchPayments(context: Context, query: RawInput): Promise<Page<ListedPayment>> {
  requireStaff(context);
  const { db } = context;
  const { q, page, from, to } = paymentQuery.parse(query);
  const where = and(
    or(matchesCustomer(q), containsText(q, payments.note)),
    from ? gte(payments.paidOn, from) : undefined,
    to ? lte(payments.paidOn, to) : undefined,
  );
  const ofCustomer = eq(customers.id, payments.customerId);
  const { total } = firstOrNotFound(
    await db.select({ total: count() }).from(payments).leftJoin(customers, ofCustomer).where(where),
  );
  const rows = db
    .select(listed)
    .from(payments)
    .innerJoin(customers, ofCustomer)
    .innerJoin(creditBalances, eq(creditBalances.paymentId, payments.id))
    .where(where)
    .orderBy(desc(payments.paidOn), desc(payments.serial));
  return pageOf(rows, { page, total });
}

export interface PaymentView extends ListedPayment {
  cleared: (Record<"id" | "number" | "billMonth" | "siteName", string> & { yen: number })[];
  refundedYen: number;
  isFromBankFile: boolean;
}

/** For staff, and for those of the payer's users who see all its sites. */
export async function viewPayment(context: Context, paymentId: unknown): Promise<PaymentView> {
  const { db } = context;
  const id = parseId(paymentId);
  const payment = firstOrNotFound(
    await db
      .select(listed)
      .from(payments)
      .innerJoin(customers, eq(customers.id, payments.customerId))
      .innerJoin(creditBalances, eq(creditBalances.paymentId, payments.id))
      .where(eq(payments.id, id)),
  );
  if (!(await openAccount(context, payment.customerId)).seesCredit) throw new NotFound("No such record");
  const isItsEntry = eq(ledgerEntries.sourceId, id);
  const yenOn = new Map((await loadAllocations(db, isItsEntry)).map((each) => [each.billId, each.yen]));
  const cleared = await db
    .select({ id: bills.id, number: bills.number, billMonth: bills.billMonth, siteName: billSiteName })
    .from(bills)
    .where(isAnyOf(bills.id, [...yenOn.keys()]))
    .orderBy(bills.obligationOn, bills.number);
  const refunds = await db
    .select({ refundedYen: sumOrZero(debitTo("credit")) })
    .from(ledgerEntries)
    .where(and(isItsEntry, eq(ledgerEntries.event, "refund")));
  return {
    ...payment,
    ...firstOrNotFound(refunds),
    cleared: cleared.map((bill) => ({ ...bill, yen: known(yenOn.get(bill.id)) })),
    isFromBankFile: (await db.$count(bankTransfers, eq(bankTransfers.paymentId, id))) > 0,
  };
}
