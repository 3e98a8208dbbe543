import { and, eq } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { draftDecisions } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { gasContracts } from "@/db/schema/low-voltage";
import { agreedValues, type AgreedValueRow } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { coversMonth } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import type { Month } from "@/lib/terms/calendar";
import type { Doubt } from "@/lib/terms/insight/doubts";
import { draftMonth, type MonthDraft } from "./draft-month";
import { loadDoubts } from "./load-doubts";

export interface DraftDetails {
  supply: Supply;
  /** Priced at this moment; absent when the month owes the contract no bill. */
  draft?: MonthDraft;
  doubts: Doubt[];
  decision?: typeof draftDecisions.$inferSelect;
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
  const doubts = draft ? (await loadDoubts(db, [draft], billMonth))(draft) : [];
  const [decision] = await db
    .select()
    .from(draftDecisions)
    .where(and(eq(draftDecisions.contractId, id), eq(draftDecisions.billMonth, billMonth)));
  return { supply, draft, doubts, decision, mayAwaitGas, issuedBillId: issued?.id, agreed };
}
