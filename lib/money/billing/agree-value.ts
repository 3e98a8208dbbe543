import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { agreedValues, type AgreedValueRow } from "@/db/schema/metering";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { Refusal } from "@/lib/i18n/refusal";
import { noteDifferences } from "@/lib/money/ledger/corrections/issue-corrections";
import { reprice } from "@/lib/money/ledger/corrections/reprice";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field, type Field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import type { Missing } from "@/lib/terms/bill/result";
import type { Month } from "@/lib/terms/calendar";
import { gapsKey } from "./inputs/agreed-values";
import type { Draft } from "./price-supplies";
import { billContracts } from "./run-chunk";
import { viewDraft, type DraftDetails } from "./view-draft";

export type Agreeable = Pick<AgreedValueRow, "input" | "key">;

/** The values that staff may agree in place of what is missing. Published figures are entered for all bills instead. */
export function agreeableFor(missing: Missing): Agreeable[] {
  switch (missing.input) {
    case "halfHours":
      return [{ input: "halfHours", key: gapsKey(missing) }];
    case "powerFactor":
      return [{ input: "powerFactor", key: "" }];
    case "pastDemand":
      return missing.months.map((key) => ({ input: "pastDemand", key }));
    case "areaPriceMeans":
      return [{ input: "areaPriceMeans", key: missing.key }];
    default:
      return [];
  }
}

/** 2 GW for half an hour: the most that a reading can hold. */
const MAX_KWH_PER_HALF_HOUR = 1_000_000;

function valueField({ input, key }: Agreeable): Field<string> {
  switch (input) {
    case "halfHours":
      return field.decimal({ places: 3, max: MAX_KWH_PER_HALF_HOUR * (Number(key.split(":")[1]) || 1) });
    case "powerFactor":
      return field.decimal({ places: 1, min: 1, max: 100 });
    case "pastDemand":
      return field.decimal({ places: 0, max: 2 * MAX_KWH_PER_HALF_HOUR });
    case "areaPriceMeans":
      return field.decimal({ places: 2, max: 1000 });
  }
}

const draftInput = z.object({ contractId: z.unknown(), billMonth: field.month });
const subjectInput = z.object({
  input: field.choice(agreedValues.input.enumValues),
  key: field.optional(field.text(20)).transform((key) => key ?? ""),
});

/** Changes a month's agreed values under the customer's lock, and drafts its bill, or that bill's correction, again. */
function changeAgreed(
  outer: Context,
  input: unknown,
  change: (
    context: Context,
    details: Pick<DraftDetails, "supply" | "agreed"> & { draft?: Draft },
    billMonth: Month,
  ) => Promise<void>,
): Promise<void> {
  requireStaff(outer);
  const { contractId, billMonth } = parseInput(draftInput, input);
  return inTransaction(outer, async (context) => {
    const { contract } = await lockSupply(context, contractId);
    const details = await viewDraft(context, contract.id, billMonth);
    if (details.issuedBillId) {
      const repricings = await reprice(context, [details.supply], () => billMonth);
      const draft = repricings.find(({ original }) => original.id === details.issuedBillId)?.draft;
      await change(context, { ...details, draft }, billMonth);
      return noteDifferences(context, [details.supply], billMonth);
    }
    await change(context, details, billMonth);
    await billContracts(context, { contractIds: [contract.id], billMonth, mode: "draft" });
  });
}

const describe = (
  words: (typeof billRunMessages)["ja"],
  rows: readonly (Agreeable & { value: string; reason: string })[],
): [string, string][] => rows.map((row) => [words.agreedLabel(row), words.valueWithReason(row.value, row.reason)]);

/** C7: records what both sides agreed on in place of a missing figure. */
export async function agreeValue(outer: Context, input: unknown): Promise<void> {
  await changeAgreed(outer, input, async (context, { supply, draft }, billMonth) => {
    const subject = parseInput(subjectInput, input);
    const problems = draft?.state === "held" ? draft.problems : [];
    const open = problems.flatMap((problem) => ("missing" in problem ? agreeableFor(problem.missing) : []));
    if (!open.some((each) => each.input === subject.input && each.key === subject.key)) {
      throw new Refusal(billingMessages.text((t) => t.notMissing));
    }
    const agreed = { ...subject, ...parseInput(z.object({ value: valueField(subject), reason: field.text() }), input) };
    await context.db.insert(agreedValues).values({ contractId: supply.contract.id, billMonth, ...agreed });
    await recordAudit(context, {
      action: "billing.agree-value",
      customerId: supply.customer.id,
      summary: billingMessages.text((t) => t.auditAgreed(supply.contract.number, billMonth)),
      changes: changesBetween(billRunMessages, describe, { after: [agreed] }),
    });
  });
}

export async function removeAgreedValues(outer: Context, input: unknown): Promise<void> {
  await changeAgreed(outer, input, async (context, { supply, agreed }, billMonth) => {
    if (agreed.length === 0) return;
    await context.db
      .delete(agreedValues)
      .where(and(eq(agreedValues.contractId, supply.contract.id), eq(agreedValues.billMonth, billMonth)));
    await recordAudit(context, {
      action: "billing.remove-agreed-values",
      customerId: supply.customer.id,
      summary: billingMessages.text((t) => t.auditAgreedRemoved(supply.contract.number, billMonth)),
      changes: changesBetween(billRunMessages, describe, { before: agreed }),
    });
  });
}
