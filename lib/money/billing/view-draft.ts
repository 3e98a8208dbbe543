import { and, eq } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { gasContracts } from "@/db/schema/low-voltage";
import { agreedValues, type AgreedValueRow } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { coversMonth } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import type { Month } from "@/lib/terms/calendar";
import { draftMonth, type MonthDraft } from "./draft-month";

export interface DraftDetails {
  supply: Supply;
  /** Priced at this moment; absent when the month owes the contract no bill. */
  draft?: MonthDraft;
  issuedBillId?: string;
  /** L6: it is combined with gas, and has not been priced. */
  mayAwaitGas: boolean;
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
  const gas = await db.select().from(gasContracts).where(eq(gasContracts.contractId, id));
  const mayAwaitGas = draft?.state === "held" && !draft.input && gas.some((each) => coversMonth(each, billMonth));
  return { supply, draft, mayAwaitGas, issuedBillId: issued?.id, agreed };
}
