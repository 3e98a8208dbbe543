import { isStaff } from "@/lib/platform/use-case/guards";
import type { Day } from "@/lib/terms/calendar";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { endsInBilledDays, type ContractFile } from "./contract-file";
import { toEstimate, type Estimate } from "./estimate";
import type { Ask, RequestKind } from "./kind";
import { channelsOf } from "./kinds";
import { requestRefusal } from "./request-refusal";

export const isOwnNotice = (kind: RequestKind): boolean => channelsOf(kind).includes("retailer");

/** H20, L8: staff can record an end however late they hear of it, where correcting bills can follow it. */
function checkLateEnd(file: ContractFile, lastDay: Day): void {
  const { contract, dates } = file.supply;
  if (!isStaff(file.context)) throw requestRefusal((t) => t.endIsBilled(file.firstUnbilledDay));
  if (file.isHandedOver) throw requestRefusal((t) => t.endIsHandedOver);
  // The fee and the settlement need a final bill of the portal's own.
  const firstOwnDay = contract.firstBillMonth && meteringPeriod(dates, contract.firstBillMonth).firstDay;
  if (file.edition.hasExitCharges && firstOwnDay && lastDay < firstOwnDay)
    throw requestRefusal((t) => t.endIsBeforeMovingIn(firstOwnDay));
}

function checkEnd(kind: RequestKind, file: ContractFile, lastDay: Day, isApproval: boolean): void {
  const { lastSupplyDay } = file.supply.dates;
  if (lastSupplyDay && lastDay >= lastSupplyDay) throw requestRefusal((t) => t.endsAlready(lastSupplyDay));
  if (endsInBilledDays(file, lastDay)) checkLateEnd(file, lastDay);
  const rival = file.open.find(
    (other) => other.endsContract && (other.kind === kind.name || !(kind.joinsOpenEnd || other.channel === "retailer")),
  );
  if (rival && !isApproval) throw requestRefusal((t) => t.endIsOpen(rival.number));
}

/** What a request comes to today, or a `Refusal` that says why it cannot be had at all. */
export async function estimateOf(kind: RequestKind, file: ContractFile, ask: Ask<unknown, unknown>): Promise<Estimate> {
  if (!kind.isOffered(file, ask.noticeDate)) throw requestRefusal((t) => t.notOffered);
  return toEstimate(await kind.estimate(file, ask), { madeOn: file.context.today, edition: file.edition.id });
}

/** Refuses what clashes with the contract's other requests or its bills. An `agreement` marks an approval. */
export async function checkConflicts(
  kind: RequestKind,
  file: ContractFile,
  assessed: Ask<unknown, unknown> & { estimate: Estimate },
): Promise<void> {
  if (kind.endsContract) checkEnd(kind, file, assessed.estimate.effectiveOn, assessed.agreement !== undefined);
  await kind.check?.(file, assessed);
}
