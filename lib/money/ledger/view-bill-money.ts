import { and, eq, inArray, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { bills, pendingCharges } from "@/db/schema/bills";
import { billBalances, ledgerEntries } from "@/db/schema/ledger";
import { interestCharges } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import type { Day } from "@/lib/terms/calendar";
import type { LateInterest } from "@/lib/terms/high-voltage/late-interest";
import { debitTo } from "./accounts";
import { loadAllocations, type DatedAllocation } from "./allocations";
import { listPlansOnBill, type PlanView } from "./installments/view-plans";
import { isInterestCharge, loadInterestSoFar } from "./interest";
import { loadOpenBills } from "./open-bills";
import { writtenOffYen } from "./write-off";

export interface BillMoney {
  paid: DatedAllocation[];
  writtenOffYen: number;
  /** Moved to the customer's credit, because the bill or its original was negative. */
  creditedYen: number;
  owedYen: number;
  interestSoFar: LateInterest[];
  interest: {
    id: string;
    working: LateInterest;
    creditedOn: Day | null;
    billId: string | null;
    billNumber: string | null;
  }[];
  plans: PlanView[];
}

/** What has happened to a bill's money since it was issued. */
export async function viewBillMoney(context: Context, billId: unknown): Promise<BillMoney> {
  const { db, today } = context;
  const { id } = firstOrNotFound(
    await db
      .select({ id: bills.id })
      .from(bills)
      .where(and(visibleTo(context, bills), eq(bills.id, parseId(billId)))),
  );
  const isItsEntry = eq(ledgerEntries.billId, id);
  const moved = await db
    .select({ writtenOffYen, creditedYen: sumOrZero(debitTo("receivable"), eq(ledgerEntries.event, "creditNote")) })
    .from(ledgerEntries)
    .where(isItsEntry);
  const [open] = await loadOpenBills(db, eq(billBalances.billId, id));
  const carriers = alias(bills, "carriers");
  const versions = sql`(with recursive versions(id) as (
    select ${id}::uuid union select b.corrects_bill_id from bills b join versions v on b.id = v.id) select id from versions)`;
  const interest = await db
    .select({
      ...{ id: interestCharges.id, working: interestCharges.working, creditedOn: interestCharges.creditedOn },
      ...{ billId: carriers.id, billNumber: carriers.number },
    })
    .from(interestCharges)
    .innerJoin(pendingCharges, isInterestCharge)
    .leftJoin(carriers, eq(carriers.id, pendingCharges.billId))
    .where(inArray(interestCharges.billId, versions))
    .orderBy(pendingCharges.createdAt);
  return {
    ...firstOrNotFound(moved),
    paid: await loadAllocations(db, isItsEntry),
    owedYen: open?.owedYen ?? 0,
    interestSoFar: open && open.dueOn < today ? (await loadInterestSoFar(db, today))(open) : [],
    interest,
    plans: await listPlansOnBill(context, id),
  };
}
