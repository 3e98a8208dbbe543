// The sender's side of an open request. Staff record what a customer tells them by letter or telephone.
import { eq } from "drizzle-orm";
import { z } from "zod";
import { requests, type ContractRequest } from "@/db/schema/requests";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireMayChange } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findRequest, lockOpenRequest } from "./find-request";
import { recordEvent } from "./record-event";
import { requestRefusal } from "./request-refusal";

function findOwnRequest(context: Context, input: RawInput): Promise<ContractRequest> {
  requireMayChange(context);
  return findRequest(context, input.requestId);
}

const answerSchema = z.object({ answer: field.paragraph(), idempotencyKey: field.idempotencyKey });

export async function answerRequest(context: Context, input: RawInput): Promise<void> {
  const found = await findOwnRequest(context, input);
  const { answer, idempotencyKey } = parseInput(answerSchema, input);
  await once(context, { action: "request.answer", key: idempotencyKey }, async (inner) => {
    const request = await lockOpenRequest(inner, found);
    if (request.state !== "asked") throw requestRefusal((t) => t.nothingAsked);
    await inner.db.update(requests).set({ state: "submitted" }).where(eq(requests.id, request.id));
    await recordEvent(inner, request, "answered", answer);
  });
}

export async function withdrawRequest(context: Context, input: RawInput): Promise<void> {
  const found = await findOwnRequest(context, input);
  const { idempotencyKey } = parseInput(z.object({ idempotencyKey: field.idempotencyKey }), input);
  await once(context, { action: "request.withdraw", key: idempotencyKey }, async (inner) => {
    const request = await lockOpenRequest(inner, found);
    await inner.db
      .update(requests)
      .set({ state: "withdrawn", closedOn: inner.today })
      .where(eq(requests.id, request.id));
    await recordEvent(inner, request, "withdrawn");
  });
}
