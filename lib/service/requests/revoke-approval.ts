import { and, eq, gte } from "drizzle-orm";
import { z } from "zod";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { requests, type ContractRequest } from "@/db/schema/requests";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { catchUpRevisions } from "@/lib/service/revisions/catch-up";
import { findLiveBillIds, rebill } from "@/lib/service/undo/rebill";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { findOverlaps, lockRegister } from "@/lib/supply/contracts/overlaps";
import { type ContractFacts } from "./contract-facts";
import { findRequest } from "./find-request";
import { findKind } from "./kinds";
import { loadContractFacts } from "./load-contract-facts";
import { recordEvent } from "./record-event";
import { requestRefusal } from "./request-refusal";

const inputSchema = z.object({ message: field.paragraph(), idempotencyKey: field.idempotencyKey });

export const isRevocable = (request: ContractRequest): boolean =>
  request.state === "approved" && findKind(request.kind).isRevocable === true;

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

/** For a mistake, or a customer who thinks again. Bills that have followed the approval are issued again without it. */
export async function revokeApproval(context: Context, input: RawInput): Promise<void> {
  requireStaff(context, "approver");
  const { id, customerId } = await findRequest(context, input.requestId);
  const { message, idempotencyKey } = parseInput(inputSchema, input);

  await once(context, { action: "request.revoke", key: idempotencyKey }, async (inner) => {
    await lockRegister(inner);
    await lockCustomers(inner.db, [customerId]);
    const request = await findRequest(inner, id);
    const facts = await loadContractFacts(inner, await findSupply(inner, request.contractId));
    if (!isRevocable(request)) throw requestRefusal((t) => t.notRevocable);
    async function revoke(): Promise<void> {
      if (request.endsContract) await restoreLastDay(inner, facts, request);
      await findKind(request.kind).undo?.(inner, facts, request);
      await inner.db.update(requests).set({ state: "revoked" }).where(eq(requests.id, id));
    }
    const billIds = await findLiveBillIds(
      inner.db,
      and(eq(bills.contractId, request.contractId), isLiveMonthlyBill, gte(bills.lastDay, request.effectiveOn)),
    );
    const what = undoMessages.text((t) => t.revoking(facts.supply.customer.name, request.number));
    await (billIds.length > 0
      ? rebill(inner, { billIds, reason: message, what, action: "request", customerId }, revoke)
      : revoke());
    await recordEvent(inner, { ...request, state: "revoked" }, "revoked", message);
  });
}
