import { and, eq, getTableColumns, or, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { type Bill, bills, billsAsAsked } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { voidedBills } from "@/db/schema/corrections";
import { datedBillColumns, dueOnNow, methodNow } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { type OwedPortion, owedPortions, portionsOf } from "@/lib/terms/bill/portions";
import type { Day } from "@/lib/terms/calendar";
import { owedYen, statusOn, type BillStatus } from "./bill-status";

type Version = Pick<Bill, "id" | "number" | "issuedOn" | "amountDueYen" | "correctsBillId" | "correctionReason">;

/** A bill as it was issued, with the versions before and after it and what has happened to it since. */
export interface BillView extends Bill {
  /** C10: why it is void, where it is. */
  voidReason: string | null;
  original?: Version;
  correction?: Version;
  /** C9: the credit and earlier payments that were set against it on issue. */
  offsetYen: number;
  /** What it then asked for, by due date. */
  asked: OwedPortion[];
  current: {
    status: BillStatus;
    owedYen: number;
    dueOn: Day;
    method: PaymentMethod;
    portions: OwedPortion[];
    isPostponed: boolean;
  };
}

/** Those of the matching bills that the actor may see. */
export async function viewBills(context: Context, condition: SQL): Promise<BillView[]> {
  const { db, today } = context;
  const found = await db
    .select({
      ...getTableColumns(bills),
      dated: datedBillColumns,
      asIssued: billsAsAsked,
      voidReason: voidedBills.reason,
      current: { status: statusOn(today), owedYen, dueOn: dueOnNow, method: methodNow },
    })
    .from(bills)
    .leftJoin(voidedBills, eq(voidedBills.billId, bills.id))
    .leftJoin(billsAsAsked, eq(billsAsAsked.billId, bills.id))
    .where(and(visibleTo(context, bills), condition));
  const rows = found.map(({ dated, asIssued, current, ...bill }) => {
    const { offsetYen = 0, calledInOn = null, postponedTo = null } = asIssued ?? {};
    const asked = owedPortions(portionsOf({ ...dated, calledInOn, postponedTo }), bill.amountDueYen - offsetYen);
    const portions = owedPortions(portionsOf(dated), current.owedYen);
    return { ...bill, offsetYen, asked, current: { ...current, portions, isPostponed: dated.postponedTo !== null } };
  });
  const originalIds = rows.flatMap((bill) => bill.correctsBillId ?? []);
  const replacedIds = rows.flatMap((bill) => (bill.supersededOn ? bill.id : []));
  if (originalIds.length + replacedIds.length === 0) return rows;

  const { id, number, issuedOn, amountDueYen, correctsBillId, correctionReason } = bills;
  const versions = await db
    .select({ id, number, issuedOn, amountDueYen, correctsBillId, correctionReason })
    .from(bills)
    .where(or(isAnyOf(id, originalIds), isAnyOf(correctsBillId, replacedIds)));
  return rows.map((bill) => ({
    ...bill,
    original: versions.find((version) => version.id === bill.correctsBillId),
    correction: versions.find((version) => version.correctsBillId === bill.id),
  }));
}

export async function viewBill(context: Context, billId: unknown): Promise<BillView> {
  return firstOrNotFound(await viewBills(context, eq(bills.id, parseId(billId))));
}

/** A balance brought forward is no invoice: it has no PDF, inputs or paper copy. */
export async function viewInvoice(context: Context, billId: unknown): Promise<BillView> {
  return firstOrNotFound([await viewBill(context, billId)].filter((bill) => bill.kind !== "opening"));
}
