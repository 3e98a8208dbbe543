import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { draftDecisions } from "@/db/schema/bill-runs";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { Refusal } from "@/lib/i18n/refusal";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { fingerprintOfDoubts } from "./load-doubts";
import { billContracts } from "./run-chunk";
import { viewDraft } from "./view-draft";

const words = doubtMessages.text;
const schema = z.object({ billMonth: field.month, decision: field.choice(["accept", "hold", "clear"]) });

/** Accepts a draft's doubts as they were shown, holds the draft back, or takes either decision back. */
export async function decideDraft(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const { billMonth, decision } = parseInput(schema, input);
  const { reason } = parseInput(
    z.object({ reason: decision === "clear" ? field.orBlank(field.text()) : field.text() }),
    input,
  );
  await inTransaction(outer, async (context) => {
    const { db } = context;
    const { contract } = await lockSupply(context, input.contractId);
    const { draft, doubts } = await viewDraft(context, contract.id, billMonth);
    if (!draft || (decision === "accept" && fingerprintOfDoubts(doubts) !== input.seen))
      throw new Refusal(words((t) => t.changed));
    await db
      .delete(draftDecisions)
      .where(and(eq(draftDecisions.contractId, contract.id), eq(draftDecisions.billMonth, billMonth)));
    const accepted = decision === "accept" ? fingerprintOfDoubts(doubts) : null;
    if (decision !== "clear")
      await db.insert(draftDecisions).values({ contractId: contract.id, billMonth, accepted, reason });
    await billContracts(context, { contractIds: [contract.id], billMonth, mode: "draft" });
    const summary = words((t) => t.audit(decision, contract.number, billMonth, reason));
    await recordAudit(context, { action: `billing.${decision}-draft`, customerId: contract.customerId, summary });
  });
}
