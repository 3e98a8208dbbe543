import { eq } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { requests, type ContractRequest } from "@/db/schema/requests";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { catchUpRevisions } from "@/lib/service/revisions/catch-up";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { findOverlaps, lockRegister } from "@/lib/supply/contracts/overlaps";
import { endsInBilledDays, type ContractFacts } from "./contract-facts";
import { findRequest } from "./find-request";
import { findKind } from "./kinds";
import { loadContractFacts } from "./load-contract-facts";
import { recordEvent } from "./record-event";
import { requestRefusal } from "./request-refusal";

const inputSchema = z.object({ message: field.paragraph(), idempotencyKey: field.idempotencyKey });

export const isRevocable = (request: ContractRequest, facts: ContractFacts): boolean =>
  request.state === "approved" &&
  findKind(request.kind).isRevocable === true &&
  (request.endsContract
    ? !endsInBilledDays(facts, request.effectiveOn)
    : request.effectiveOn >= facts.firstUnbilledDay);

async function restoreLastDay(context: Context, { supply }: ContractFacts, request: ContractRequest): Promise<void> {
  const { db } = context;
  const { contract, site } = supply;
  if (contract.lastSupplyDay !== request.effectiveOn) throw requestRefusal((t) => t.revokeLaterFirst);
  const lastSupplyDay = request.replacedLastDay;
  const [other] = (await findOverlaps(db, [{ ...contract, supplyPoint: site.supplyPoint, lastSupplyDay }])).values();
  if (other) throw new Refusal(contractCheckMessages.text((t) => t.overlaps(other)));
  await db.update(contracts).set({ lastSupplyDay }).where(eq(contracts.id, contract.id));
  await catchUpRevisions(context, request);
}

/** For a mistake, or a customer who thinks again, while no bill has followed the approval. */
export async function revokeApproval(context: Context, input: RawInput): Promise<void> {
  requireStaff(context, "approver");
  const { id, customerId } = await findRequest(context, input.requestId);
  const { message, idempotencyKey } = parseInput(inputSchema, input);

  await once(context, { action: "request.revoke", key: idempotencyKey }, async (inner) => {
    await lockRegister(inner);
    await lockCustomers(inner.db, [customerId]);
    const request = await findRequest(inner, id);
    const facts = await loadContractFacts(inner, await findSupply(inner, request.contractId));
    if (!isRevocable(request, facts)) throw requestRefusal((t) => t.notRevocable);
    if (request.endsContract) await restoreLastDay(inner, facts, request);
    await findKind(request.kind).undo?.(inner, facts, request);
    await inner.db.update(requests).set({ state: "revoked" }).where(eq(requests.id, id));
    await recordEvent(inner, { ...request, state: "revoked" }, "revoked", message);
  });
}
