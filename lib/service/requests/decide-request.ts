import { eq } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { requestEvents, requests, type ContractRequest } from "@/db/schema/requests";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { noteDifferences } from "@/lib/money/ledger/corrections/issue-corrections";
import { userIdOf, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { issue, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { billMonthOf } from "@/lib/terms/metering-period";
import { checkConflicts, estimateOf } from "./assess";
import { fingerprintOf } from "./estimate";
import { findRequest, lockOpenRequest } from "./find-request";
import type { Ask, RequestKind } from "./kind";
import { findKind } from "./kinds";
import { loadContractFacts } from "./load-contract-facts";
import { recordEvent } from "./record-event";
import { requestRefusal } from "./request-refusal";

const problems = requestProblemMessages.text;

export const DECISIONS = ["approved", "asked", "rejected"] as const;

const inputSchema = z
  .object({
    decision: field.choice(DECISIONS),
    message: field.optional(field.paragraph()),
    /** The fingerprint of the figures, and the number of events, that were on the screen. */
    seen: field.optional(field.text()),
    seenEvents: field.optional(field.integer()),
    idempotencyKey: field.idempotencyKey,
  })
  .refine(
    ({ decision, message }) => decision === "approved" || message,
    issue(
      problems((t) => t.reasonNeeded),
      "message",
    ),
  );

/** The retailer's own notice is given on the day of its approval. */
export function askOnApproval({ today }: Context, request: ContractRequest, input: RawInput): Ask<unknown, unknown> {
  const schema = findKind(request.kind).agreement?.schema;
  return {
    details: request.details,
    noticeDate: request.channel === "retailer" ? today : request.noticeDate,
    agreement: schema ? parseInput(schema, input) : {},
  };
}

export const needsReason = (kind: RequestKind, { agreement }: Ask<unknown, unknown>): boolean =>
  !kind.agreement?.isOnlyFacts && Object.values(agreement ?? {}).some(Boolean);

export const isOwnEntry = ({ actor }: Context, { enteredBy }: ContractRequest): boolean =>
  enteredBy !== null && enteredBy === userIdOf(actor);

async function storeDecision(
  { db }: Context,
  request: ContractRequest,
  changes: Partial<ContractRequest>,
): Promise<ContractRequest> {
  await db.update(requests).set(changes).where(eq(requests.id, request.id));
  return { ...request, ...changes };
}

async function approve(
  context: Context,
  request: ContractRequest,
  input: RawInput,
  { seen, message }: { seen?: string; message?: string },
): Promise<ContractRequest> {
  if (isOwnEntry(context, request)) throw requestRefusal((t) => t.ownEntry);
  const kind = findKind(request.kind);
  const facts = await loadContractFacts(context, await findSupply(context, request.contractId), request.id);
  const ask = askOnApproval(context, request, input);
  const estimate = await estimateOf(kind, facts, ask);
  await checkConflicts(kind, facts, { ...ask, estimate });
  if (seen && seen !== fingerprintOf(estimate)) throw requestRefusal((t) => t.figuresChanged);
  if (!message && needsReason(kind, ask)) {
    throw requestRefusal((t) => t.agreementNeedsReason, "message");
  }

  const { effectiveOn } = estimate;
  if (kind.endsContract)
    await context.db.update(contracts).set({ lastSupplyDay: effectiveOn }).where(eq(contracts.id, request.contractId));
  await kind.apply?.(context, facts, { ...ask, estimate, id: request.id, number: request.number });
  const replacedLastDay = kind.endsContract ? facts.supply.contract.lastSupplyDay : null;
  const approved = await storeDecision(context, request, {
    ...{ state: "approved", closedOn: context.today, outcome: estimate, effectiveOn, replacedLastDay },
    ...{ agreement: ask.agreement, noticeDate: ask.noticeDate },
  });
  // An end or a certificate that staff heard of late. The fee is found from the stored approval.
  if (effectiveOn < facts.firstUnbilledDay) {
    const supply = await findSupply(context, request.contractId);
    await noteDifferences(context, [supply], billMonthOf(supply.dates, effectiveOn));
  }
  return approved;
}

/** Approves, asks back or rejects. An approval takes effect here and now: nothing has to be done on the day. */
export async function decideRequest(
  context: Context,
  input: RawInput,
): Promise<{ id: string; decision: (typeof DECISIONS)[number] }> {
  requireStaff(context, "approver");
  const found = await findRequest(context, input.requestId);
  const { decision, idempotencyKey, seenEvents, ...given } = parseInput(inputSchema, input);

  return once(context, { action: "request.decide", key: idempotencyKey }, async (inner) => {
    if (decision === "approved")
      await findKind(found.kind).lock?.(inner, found.customerId, askOnApproval(inner, found, input).agreement);
    const request = await lockOpenRequest(inner, found);
    if (
      seenEvents !== undefined &&
      seenEvents !== (await inner.db.$count(requestEvents, eq(requestEvents.requestId, request.id)))
    )
      throw requestRefusal((t) => t.movedOn);
    if (decision === "asked" && (request.state === "asked" || request.channel === "retailer"))
      throw requestRefusal((t) => t.cannotAsk);

    const decided =
      decision === "approved"
        ? await approve(inner, request, input, given)
        : await storeDecision(inner, request, { state: decision, closedOn: decision === "asked" ? null : inner.today });
    await recordEvent(inner, decided, decision, given.message);
    return { id: request.id, decision };
  });
}
