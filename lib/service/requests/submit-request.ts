import { sql } from "drizzle-orm";
import { z } from "zod";
import { requests } from "@/db/schema/requests";
import { registeredParties } from "@/lib/money/billing/bill-parties";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { userIdOf, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireMayChange, requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { addDays, earlier, later, yearOf } from "@/lib/terms/calendar";
import { checkConflicts, estimateOf } from "./assess";
import { kindFor, parseSending } from "./draft-request";
import { fingerprintOf } from "./estimate";
import { loadContractFacts } from "./load-contract-facts";
import { recordEvent } from "./record-event";
import { requestRefusal } from "./request-refusal";

/** The terms set no limit on a decision, so this is the portal's own target. */
const DECIDE_WITHIN_DAYS = 14;

const inputSchema = z.object({
  note: field.optional(field.paragraph()),
  /** The fingerprint of the estimate that was on the screen. */
  seen: field.optional(field.text()),
  idempotencyKey: field.idempotencyKey,
});

/** From a customer's administrator, or from staff for a letter, a notice from OCCTO or the retailer's own notice. */
export async function submitRequest(context: Context, input: RawInput): Promise<{ id: string; number: string }> {
  requireMayChange(context);
  const { customer } = await findSupply(context, input.contractId);
  const kind = kindFor(context, input.kind);
  const { note = "", seen, idempotencyKey } = parseInput(inputSchema, input);

  return once(context, { action: "request.submit", key: idempotencyKey }, async (inner) => {
    const { db, today } = inner;
    const supply = await lockSupply(inner, input.contractId);
    const facts = await loadContractFacts(inner, supply);
    const sending = parseSending(facts, kind, input);
    const estimate = await estimateOf(kind, facts, sending);
    await checkConflicts(kind, facts, { ...sending, estimate });
    if (seen && seen !== fingerprintOf(estimate)) throw requestRefusal((t) => t.figuresChanged);
    if (!note && kind.asksNote?.(facts, sending.details)) {
      throw requestRefusal((t) => t.noteNeeded, "note");
    }

    const target = addDays(sending.noticeDate, DECIDE_WITHIN_DAYS);
    const row = {
      ...sending,
      number: sql`${`R${yearOf(today)}-`} || to_char(nextval('request_numbers'), 'FM999900000')`,
      kind: kind.name,
      customerId: customer.id,
      siteId: supply.site.id,
      contractId: supply.contract.id,
      note,
      estimate,
      effectiveOn: estimate.effectiveOn,
      endsContract: kind.endsContract ?? false,
      decideBy: later(today, kind.holdsNoBill ? target : earlier(target, addDays(estimate.effectiveOn, -1))),
      enteredBy: userIdOf(inner.actor),
      parties: registeredParties(await loadRetailer(db), supply),
    };
    const request = firstOrNotFound(await db.insert(requests).values(row).returning());
    await recordEvent(inner, request, "submitted", note);
    return { id: request.id, number: request.number };
  });
}

/** The same from the back office, which is closed to customers. */
export async function enterRequest(context: Context, input: RawInput): Promise<{ id: string; number: string }> {
  requireStaff(context);
  return submitRequest(context, input);
}
