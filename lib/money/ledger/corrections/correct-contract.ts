import { createHash } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { dismissedCorrections } from "@/db/schema/corrections";
import { type AgreedValueRow, agreedValues } from "@/db/schema/metering";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { Refusal } from "@/lib/i18n/refusal";
import { mindingDebits } from "@/lib/money/ledger/bank/over-debits";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { lockHolders } from "@/lib/supply/contracts/successors";
import type { Month } from "@/lib/terms/calendar";
import { issueCorrections, keepCorrectionDrafts, loadCorrectionDrafts } from "./issue-corrections";
import { newAmountOf, reprice, type Repricing } from "./reprice";

const words = correctionMessages.text;

export interface CorrectionPreview {
  supply: Supply;
  /** Empty for all of the contract's bills. */
  fromBillMonth: Month;
  repricings: Repricing[];
  /** C7: the values agreed for the months that the repricings concern. */
  agreed: AgreedValueRow[];
  /** Stands for the bills and amounts shown. */
  seen: string;
}

/** One contract's differences as of now: from the first month that a search found, or else over all its bills. */
export async function previewCorrection(context: Context, contractId: unknown): Promise<CorrectionPreview> {
  requireStaff(context);
  const supply = await findSupply(context, contractId);
  const fromBillMonth = (await loadCorrectionDrafts(context.db, [supply.contract.id]))[0]?.billMonth ?? "";
  const repricings = await reprice(context, [supply], () => fromBillMonth);
  const amounts = JSON.stringify(repricings.map((repricing) => [repricing.original.id, newAmountOf(repricing)]));
  const months = repricings.map(({ original }) => original.billMonth);
  const agreed = await context.db
    .select()
    .from(agreedValues)
    .where(and(eq(agreedValues.contractId, supply.contract.id), isAnyOf(agreedValues.billMonth, months)));
  return { supply, fromBillMonth, repricings, agreed, seen: createHash("sha256").update(amounts).digest("hex") };
}

/** Corrects all of a contract's bills that differ, provided that they are as staff saw them. */
export async function correctContract(outer: Context, input: RawInput): Promise<{ count: number }> {
  requireStaff(outer, "approver");
  const { reason, seen } = parseInput(z.object({ reason: field.text(), seen: field.text() }), input);
  return inTransaction(outer, async (context) => {
    const { contract, site } = await findSupply(context, input.contractId);
    await lockHolders(context.db, [contract.id]);
    const now = await previewCorrection(context, contract.id);
    if (now.seen !== seen) throw new Refusal(words((t) => t.differencesChanged));
    await keepCorrectionDrafts(
      context.db,
      { contractIds: [contract.id], fromBillMonth: now.fromBillMonth },
      now.repricings,
    );
    const issued = await mindingDebits(context, contract.customerId, () =>
      issueCorrections(context, now.repricings, reason),
    );
    if (issued.length === 0) throw new Refusal(words((t) => t.nothingToCorrect));
    const summary = words((t) =>
      t.auditCorrected(
        site.name,
        issued.map((bill) => bill.number),
        reason,
      ),
    );
    await recordAudit(context, { action: "correction.issue", customerId: contract.customerId, summary });
    return { count: issued.length };
  });
}

/** Leaves a contract's bills as they are. They come back if their difference changes, or on a search by hand. */
export async function dismissCorrections(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { reason, seen } = parseInput(z.object({ reason: field.text(), seen: field.text() }), input);
  await inTransaction(outer, async (context) => {
    const { contract, site } = await lockSupply(context, input.contractId);
    const now = await previewCorrection(context, contract.id);
    if (now.seen !== seen) throw new Refusal(words((t) => t.differencesChanged));
    const rows = now.repricings.map((each) => ({
      billId: each.original.id,
      contractId: contract.id,
      amountDueYen: newAmountOf(each),
    }));
    await insertMany(
      context.db,
      dismissedCorrections,
      rows,
      sql`on conflict (bill_id) do update set amount_due_yen = excluded.amount_due_yen`,
    );
    await keepCorrectionDrafts(context.db, { contractIds: [contract.id], fromBillMonth: "" }, []);
    const summary = words((t) =>
      t.auditDismissed(
        site.name,
        now.repricings.map((each) => each.original.number),
        reason,
      ),
    );
    await recordAudit(context, { action: "correction.dismiss", customerId: contract.customerId, summary });
  });
}
