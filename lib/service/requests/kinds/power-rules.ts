// What the kinds that change contract power have in common.
import { and, eq } from "drizzle-orm";
import { contractPowers, type ContractPower } from "@/db/schema/contracts";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { sizingOn } from "@/lib/supply/contracts/load-high-voltage-terms";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import { meteringDayOnOrAfter } from "@/lib/terms/metering-period";
import type { ContractFile } from "../contract-file";
import type { Assessed } from "../kind";
import { openPowerChanges } from "../outlook";

const problems = requestProblemMessages.text;

/** Once every change that has been approved is in force. */
export const isActualDemand = ({ supply, powers }: ContractFile): boolean =>
  supply.contract.sizing === "actual-demand" && sizingOn(supply, powers, "9999-12-31").sizing === "actual-demand";

/** The metering days that open periods not yet billed, the supply's own start aside. */
export function comingMeteringDays({ supply: { dates }, firstUnbilledDay }: ContractFile, count: number): Day[] {
  const days: Day[] = [];
  let from = later(firstUnbilledDay, addDays(dates.supplyStart, 1));
  while (days.length < count) {
    const day = meteringDayOnOrAfter(dates, from);
    days.push(day);
    from = addDays(day, 1);
  }
  return days;
}

/** Changes stack in the order of their dates (H21), so a new one must follow all the others. */
export function checkPowerChange(
  file: ContractFile,
  { estimate, agreement }: Assessed<unknown, unknown>,
  isOwn = false,
): void {
  const { effectiveOn } = estimate;
  const { lastSupplyDay, supplyStart } = file.supply.dates;
  if (effectiveOn < file.firstUnbilledDay || effectiveOn <= supplyStart)
    throw new Refusal(problems((t) => t.changeIsBilled(comingMeteringDays(file, 1).join())));
  if (lastSupplyDay && effectiveOn > lastSupplyDay) throw new Refusal(problems((t) => t.changeAfterEnd(lastSupplyDay)));
  const approved = file.powers.findLast((power) => power.fromDay >= effectiveOn);
  if (approved) throw new Refusal(problems((t) => t.changeAgreedLater(approved.fromDay)));

  const open = openPowerChanges(file).filter((other) => (other.channel === "retailer") === isOwn);
  if (agreement !== undefined) {
    const earlier = open.find((other) => other.effectiveOn < effectiveOn);
    if (earlier) throw new Refusal(problems((t) => t.decideEarlier(earlier.number)));
    return;
  }
  const rival = open.find((other) => other.effectiveOn >= effectiveOn);
  if (rival) throw new Refusal(problems((t) => t.changeIsOpen(rival.number, rival.effectiveOn)));
  const end = file.open.find(
    (other) => other.endsContract && other.channel !== "retailer" && other.effectiveOn < effectiveOn,
  );
  if (end) throw new Refusal(problems((t) => t.changeAfterOpenEnd(end.number, end.effectiveOn)));
}

export async function addPower(
  { db }: Context,
  { supply }: ContractFile,
  row: Omit<ContractPower, "contractId">,
): Promise<void> {
  await db.insert(contractPowers).values({ ...row, contractId: supply.contract.id });
}

/** A later change was weighed with this one in place, so it goes first. */
export async function removeLatestPower(
  { db }: Context,
  { supply, powers }: ContractFile,
  { effectiveOn }: { effectiveOn: Day },
): Promise<void> {
  if (powers.some(({ fromDay }) => fromDay > effectiveOn)) throw new Refusal(problems((t) => t.revokeLaterFirst));
  await db
    .delete(contractPowers)
    .where(and(eq(contractPowers.contractId, supply.contract.id), eq(contractPowers.fromDay, effectiveOn)));
}
