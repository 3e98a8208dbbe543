import { and, eq } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { agreedValues, type AgreedValueRow } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import { draftMonth, type MonthDraft } from "./draft-month";

export interface DraftDetails {
  supply: Supply;
  /** Priced at this moment; absent when the month owes the contract no bill. */
  draft?: MonthDraft;
  issuedBillId?: string;
  agreed: AgreedValueRow[];
}

export async function viewDraft(context: Context, contractId: unknown, billMonth: Month): Promise<DraftDetails> {
  requireStaff(context);
  const { db } = context;
  const supply = await findSupply(context, contractId);
  const { id } = supply.contract;
  const [draft] = await draftMonth(context, [supply], billMonth);
  const [issued] = await db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, id), eq(bills.billMonth, billMonth), isLiveMonthlyBill));
  const agreed = await db
    .select()
    .from(agreedValues)
    .where(and(eq(agreedValues.contractId, id), eq(agreedValues.billMonth, billMonth)))
    .orderBy(agreedValues.createdAt);
  return { supply, draft, issuedBillId: issued?.id, agreed };
}
