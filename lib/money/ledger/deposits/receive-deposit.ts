import { eq } from "drizzle-orm";
import { z } from "zod";
import { depositRequests, type DepositRequest } from "@/db/schema/payments";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import type { Day } from "@/lib/terms/calendar";
import { postEntries } from "../post-entries";
import { notifyOfDeposit } from "./notify-of-deposit";
import { awaitedYenOf } from "./view-deposits";

/** A request that still awaits money. */
export async function lockDepositRequest(
  context: Context,
  requestId: unknown,
): Promise<{ request: DepositRequest; supply: Supply }> {
  const find = async (): Promise<DepositRequest> =>
    firstOrNotFound(
      await context.db
        .select()
        .from(depositRequests)
        .where(eq(depositRequests.id, parseId(requestId))),
    );
  const supply = await lockSupply(context, (await find()).contractId);
  const request = await find();
  if (awaitedYenOf(request) === 0) throw new Refusal(depositMessages.text((t) => t.requestClosed));
  return { request, supply };
}

/** Gives the customer's id. The caller checks the actor. */
export async function bookDeposit(
  context: Context,
  requestId: unknown,
  { receivedOn, amountYen }: { receivedOn: Day; amountYen: number },
): Promise<string> {
  const { request, supply } = await lockDepositRequest(context, requestId);
  const awaitedYen = awaitedYenOf(request);
  if (amountYen > awaitedYen)
    throw new Refusal(
      paymentMessages.text((t) => t.atMost(awaitedYen)),
      "amountYen",
    );
  const receivedYen = request.receivedYen + amountYen;
  await context.db.update(depositRequests).set({ receivedYen }).where(eq(depositRequests.id, request.id));
  const owner = { customerId: supply.customer.id, contractId: request.contractId, sourceId: request.id };
  await postEntries(context.db, [
    { ...owner, day: receivedOn, event: "depositReceived", debit: "cash", credit: "deposit", amountYen },
  ]);
  await notifyOfDeposit(context, supply, "receive", amountYen);
  return supply.customer.id;
}

const schema = z.object({ receivedOn: field.day, amountYen: field.yen(), idempotencyKey: field.idempotencyKey });

export async function receiveDeposit(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const receipt = parseInput(schema, input);
  if (receipt.receivedOn > outer.today)
    throw new Refusal(
      paymentMessages.text((t) => t.notInFuture),
      "receivedOn",
    );
  await once(outer, { action: "deposit.receive", key: receipt.idempotencyKey }, (context) =>
    bookDeposit(context, input.requestId, receipt),
  );
}
