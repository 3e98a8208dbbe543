import { Refusal } from "@/lib/i18n/refusal";
import type { Day } from "@/lib/terms/calendar";
import { isStaff } from "@/lib/use-case/guards";
import { requestProblemMessages } from "@/messages/request-problems";
import { isRunning, type ContractFile } from "./contract-file";
import { toEstimate, type Estimate } from "./estimate";
import type { Ask, RequestKind } from "./kind";
import { channelsOf } from "./kinds";

const problems = requestProblemMessages.text;

export const isOwnNotice = (kind: RequestKind): boolean => channelsOf(kind).includes("retailer");

/** L8: a switch or a move ends the contract on its day, however late staff hear of it. No fee rests on that day. */
const mayEndInBilledDays = ({ context, edition, supply, firstUnbilledDay }: ContractFile): boolean =>
  isStaff(context) && !edition.hasExitCharges && isRunning({ supply }, firstUnbilledDay);

function checkEnd(kind: RequestKind, file: ContractFile, lastDay: Day, isApproval: boolean): void {
  const { lastSupplyDay, supplyStart } = file.supply.dates;
  if (lastSupplyDay && lastDay >= lastSupplyDay) throw new Refusal(problems((t) => t.endsAlready(lastSupplyDay)));
  const isBilled = file.firstUnbilledDay > supplyStart && lastDay < file.firstUnbilledDay;
  if (isBilled && !mayEndInBilledDays(file)) throw new Refusal(problems((t) => t.endIsBilled(file.firstUnbilledDay)));
  const rival = file.open.find(
    (other) => other.endsContract && (other.kind === kind.name || !(kind.joinsOpenEnd || other.channel === "retailer")),
  );
  if (rival && !isApproval) throw new Refusal(problems((t) => t.endIsOpen(rival.number)));
}

/** What a request comes to today, or a `Refusal` that says why it cannot be had at all. */
export async function estimateOf(kind: RequestKind, file: ContractFile, ask: Ask<unknown, unknown>): Promise<Estimate> {
  if (!kind.isOffered(file, ask.noticeDate)) throw new Refusal(problems((t) => t.notOffered));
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
