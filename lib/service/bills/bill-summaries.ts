import { sql, type SQL } from "drizzle-orm";
import { bills, type Bill } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { billSiteName, dueOnNow, methodNow } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { NEWEST_FIRST } from "./bill-search";
import { owedYen, statusOn, type BillStatus } from "./bill-status";

type Copied = "id" | "number" | "kind" | "contractId" | "billMonth" | "issuedOn" | "dueOn" | "kwh" | "amountDueYen";

/** A bill as a list shows it. `dueOn` is the date in force. */
export interface BillSummary extends Pick<Bill, Copied | "correctsBillId"> {
  siteName: string;
  customerName: string;
  owedYen: number;
  method: PaymentMethod;
  status: BillStatus;
}

/** Newest first. Callers pick a page's ids beforehand, so that a status is worked out only for rows that are shown. */
export function loadBillSummaries({ db, today }: Context, condition: SQL | undefined): Promise<BillSummary[]> {
  const { id, number, kind, contractId, billMonth, issuedOn, kwh, amountDueYen, correctsBillId } = bills;
  return db
    .select({
      ...{ id, number, kind, contractId, billMonth, issuedOn, kwh, amountDueYen, correctsBillId },
      dueOn: dueOnNow,
      siteName: billSiteName,
      customerName: sql<string>`bills.parties->'recipient'->>'name'`,
      owedYen,
      method: methodNow,
      status: statusOn(today),
    })
    .from(bills)
    .where(condition)
    .orderBy(...NEWEST_FIRST);
}
