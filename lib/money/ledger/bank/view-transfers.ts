import { and, count, desc, eq, getTableColumns } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import { customers, sites, type Customer } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { bankTransfers, depositRequests, type BankTransfer } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { isAwaited, outstandingYen } from "../deposits/held";
import { loadCustomer, listQuery } from "../find-records";
import { loadOpenBills, type OpenBill } from "../open-bills";
import { chooseBills, type Choice } from "./choose-bills";

export async function countWaitingTransfers(context: Context): Promise<number> {
  requireStaff(context);
  return context.db.$count(bankTransfers, eq(bankTransfers.state, "waiting"));
}

export type ListedTransfer = BankTransfer & { customerName: string | null };

export async function searchTransfers(
  context: Context,
  state: "waiting" | "dismissed",
  query: RawInput,
): Promise<Page<ListedTransfer>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const where = and(eq(bankTransfers.state, state), containsText(q, bankTransfers.payerName));
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(bankTransfers).where(where));
  const rows = context.db
    .select({ ...getTableColumns(bankTransfers), customerName: customers.name })
    .from(bankTransfers)
    .leftJoin(customers, eq(customers.id, bankTransfers.customerId))
    .where(where)
    .orderBy(state === "waiting" ? bankTransfers.paidOn : desc(bankTransfers.paidOn), bankTransfers.id);
  return pageOf(rows, { page, total });
}

export interface TransferView {
  transfer: BankTransfer;
  /** The customer that staff chose, or else the likeliest. */
  payer?: {
    customer: Customer;
    open: OpenBill[];
    choice?: Choice;
    deposits: { id: string; siteName: string; outstandingYen: number }[];
  };
}

export async function viewTransfer(context: Context, transferId: unknown, query: RawInput): Promise<TransferView> {
  requireStaff(context);
  const { db } = context;
  const transfer = firstOrNotFound(
    await db
      .select()
      .from(bankTransfers)
      .where(eq(bankTransfers.id, parseId(transferId))),
  );
  const customerId = query.customerId ?? transfer.customerId;
  if (!customerId) return { transfer };
  const customer = await loadCustomer(db, customerId);
  const open = await loadOpenBills(db, eq(billBalances.customerId, customer.id));
  const deposits = await db
    .select({ id: depositRequests.id, siteName: sites.name, outstandingYen })
    .from(depositRequests)
    .innerJoin(contracts, eq(contracts.id, depositRequests.contractId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(and(eq(contracts.customerId, customer.id), isAwaited));
  return { transfer, payer: { customer, open, choice: chooseBills(open, transfer.amountYen), deposits } };
}
