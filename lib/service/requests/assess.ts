import { isStaff } from "@/lib/platform/use-case/guards";
import type { Day } from "@/lib/terms/calendar";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { endsInBilledDays, type ContractFacts } from "./contract-facts";
import { toEstimate, type Estimate } from "./estimate";
import type { Ask, RequestKind } from "./kind";
import { channelsOf } from "./kinds";
import { requestRefusal } from "./request-refusal";

export const isOwnNotice = (kind: RequestKind): boolean => channelsOf(kind).includes("retailer");

/** H20, L8: staff can record an end however late they hear of it, where correcting bills can follow it. */
function checkLateEnd(facts: ContractFacts, lastDay: Day): void {
  const { contract, dates } = facts.supply;
  if (!isStaff(facts.context)) throw requestRefusal((t) => t.endIsBilled(facts.firstUnbilledDay));
  if (facts.isHandedOver) throw requestRefusal((t) => t.endIsHandedOver);
  // The fee and the settlement need a final bill of the portal's own.
  const firstOwnDay = contract.firstBillMonth && meteringPeriod(dates, contract.firstBillMonth).firstDay;
  if (facts.edition.hasExitCharges && firstOwnDay && lastDay < firstOwnDay)
    throw requestRefusal((t) => t.endIsBeforeMovingIn(firstOwnDay));
}

function checkEnd(kind: RequestKind, facts: ContractFacts, lastDay: Day, isApproval: boolean): void {
  const { lastSupplyDay } = facts.supply.dates;
  if (lastSupplyDay && lastDay >= lastSupplyDay) throw requestRefusal((t) => t.endsAlready(lastSupplyDay));
  if (endsInBilledDays(facts, lastDay)) checkLateEnd(facts, lastDay);
  const rival = facts.open.find(
    (other) => other.endsContract && (other.kind === kind.name || !(kind.joinsOpenEnd || other.channel === "retailer")),
  );
  if (rival && !isApproval) throw requestRefusal((t) => t.endIsOpen(rival.number));
}

/** What a request comes to today, or a `Refusal` that says why it cannot be had at all. */
export async function estimateOf(
  kind: RequestKind,
  facts: ContractFacts,
  ask: Ask<unknown, unknown>,
): Promise<Estimate> {
  if (!kind.isOffered(facts, ask.noticeDate)) throw requestRefusal((t) => t.notOffered);
  return toEstimate(await kind.estimate(facts, ask), { madeOn: facts.context.today, edition: facts.edition.id });
}

/** Refuses what clashes with the contract's other requests or its bills. An `agreement` marks an approval. */
export async function checkConflicts(
  kind: RequestKind,
  facts: ContractFacts,
  assessed: Ask<unknown, unknown> & { estimate: Estimate },
): Promise<void> {
  if (kind.endsContract) checkEnd(kind, facts, assessed.estimate.effectiveOn, assessed.agreement !== undefined);
  await kind.check?.(facts, assessed);
}
