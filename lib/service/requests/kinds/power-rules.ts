// What the kinds that change contract power have in common.
import { z } from "zod";
import { and, eq } from "drizzle-orm";
import { contractPowers, type ContractPower } from "@/db/schema/contracts";
import { POWER_KINDS } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import type { RequestKind } from "@/lib/service/requests/kind";
import { sizingOn } from "@/lib/supply/contracts/load-high-voltage-terms";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import type { PowerChangeResult } from "@/lib/terms/high-voltage/power-change";
import { isMeteringDay, meteringDayOnOrAfter } from "@/lib/terms/metering-period";
import type { ContractFacts } from "../contract-facts";
import type { Assessed } from "../kind";
import type { History } from "../load-history";
import { requestRefusal } from "../request-refusal";
import { requireNear } from "./wished-day";

/** Once every change that has been approved is in force. */
export const isActualDemand = ({ supply, powers }: ContractFacts): boolean =>
  supply.contract.sizing === "actual-demand" && sizingOn(supply, powers, "9999-12-31").sizing === "actual-demand";

/** The metering days that open periods not yet billed, the supply's own start aside. */
export function comingMeteringDays({ supply: { dates }, firstUnbilledDay }: ContractFacts, count: number): Day[] {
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
  facts: ContractFacts,
  { estimate, agreement }: Assessed<unknown, unknown>,
  isOwn = false,
): void {
  const { effectiveOn } = estimate;
  requireUnbilledDay(facts, effectiveOn);
  const approved = facts.powers.findLast((power) => power.fromDay >= effectiveOn);
  if (approved) throw requestRefusal((t) => t.changeAgreedLater(approved.fromDay));

  const open = facts.open.filter(
    ({ kind, channel }) => POWER_KINDS.includes(kind) && (channel === "retailer") === isOwn,
  );
  if (agreement !== undefined) {
    const earlier = open.find((other) => other.effectiveOn < effectiveOn);
    if (earlier) throw requestRefusal((t) => t.decideEarlier(earlier.number));
    return;
  }
  const rival = open.find((other) => other.effectiveOn >= effectiveOn);
  if (rival) throw requestRefusal((t) => t.changeIsOpen(rival.number, rival.effectiveOn));
  const end = facts.open.find(
    (other) => other.endsContract && other.channel !== "retailer" && other.effectiveOn < effectiveOn,
  );
  if (end) throw requestRefusal((t) => t.changeAfterOpenEnd(end.number, end.effectiveOn));
}

/** The row by which a change to `newKw` is recorded. */
export function powerRowFor(
  { supply, powers }: History,
  { effectiveDate, currentKw, deltaKw }: PowerChangeResult,
): Pick<ContractPower, "fromDay" | "kind" | "kw"> {
  const [fromDay, newKw] = [effectiveDate, currentKw + deltaKw];
  if (sizingOn(supply, powers, fromDay).sizing === "negotiated") return { fromDay, kind: "negotiated", kw: newKw };
  return deltaKw > 0
    ? { fromDay, kind: "equipment-increase", kw: deltaKw }
    : { fromDay, kind: "agreed-reduction", kw: newKw };
}

export async function addPower(
  { db }: Context,
  { supply }: ContractFacts,
  row: Omit<ContractPower, "contractId">,
): Promise<void> {
  await db.insert(contractPowers).values({ ...row, contractId: supply.contract.id });
}

/** A later change was weighed with this one in place, so it goes first. */
export async function removeLatestPower(
  { db }: Context,
  { supply, powers }: ContractFacts,
  { effectiveOn }: { effectiveOn: Day },
): Promise<void> {
  if (powers.some(({ fromDay }) => fromDay > effectiveOn)) throw requestRefusal((t) => t.revokeLaterFirst);
  await db
    .delete(contractPowers)
    .where(and(eq(contractPowers.contractId, supply.contract.id), eq(contractPowers.fromDay, effectiveOn)));
}

const schema = z.object({ agreedDate: field.optional(field.day), agreesToYoung: field.flag });
export type PowerAgreement = z.output<typeof schema>;

/** H19: staff may agree to an earlier metering day, and must agree expressly to the removal of recent power. */
export const powerAgreement: NonNullable<RequestKind<unknown, PowerAgreement>["agreement"]> = {
  schema,
  fields(facts, _, locale) {
    const words = powerRequestMessages[locale];
    const days = comingMeteringDays(facts, 15).map((value) => ({ value, label: formats[locale].day(value) }));
    const options = [{ value: "", label: words.asTheTermsGive }, ...days];
    return [
      { type: "select", name: "agreedDate", label: words.agreedDate, options },
      { type: "checkbox", name: "agreesToYoung", label: words.agreesToYoung, hint: words.mayRemoveRecentHint },
    ];
  },
};

export function requireMeteringDay(facts: ContractFacts, agreedDate: Day | undefined): void {
  requireNear(facts, agreedDate, "agreedDate");
  if (agreedDate && !isMeteringDay(facts.supply.dates, agreedDate))
    throw requestRefusal((t) => t.notMeteringDay, "agreedDate");
}

export function requireAgreement({ agreesToYoung }: PowerAgreement, isNeeded: boolean): void {
  if (isNeeded !== agreesToYoung)
    throw requestRefusal((t) => (isNeeded ? t.needsAgreement : t.needsNoAgreement), "agreesToYoung");
}

/** A change starts with a period that is still to be billed. */
export function requireUnbilledDay(facts: ContractFacts, effectiveOn: Day): void {
  const { lastSupplyDay, supplyStart } = facts.supply.dates;
  if (effectiveOn < facts.firstUnbilledDay || effectiveOn <= supplyStart)
    throw requestRefusal((t) => t.changeIsBilled(comingMeteringDays(facts, 1).join()));
  if (lastSupplyDay && effectiveOn > lastSupplyDay) throw requestRefusal((t) => t.changeAfterEnd(lastSupplyDay));
}

/** Grid operators supply this much and more at extra-high voltage. */
export const EXTRA_HIGH_FROM_KW = 2000;
const UNUSUAL_FACTOR = 3;

/** Why a contract power looks like a slip of the hand. It can still be asked for, with a word of explanation. */
export function doubtOfPower(
  { supply }: ContractFacts,
  newKw: number,
  currentKw = newKw,
): "voltage" | "size" | undefined {
  if (supply.contract.voltage === "high" && newKw >= EXTRA_HIGH_FROM_KW && newKw > currentKw) return "voltage";
  return newKw >= currentKw * UNUSUAL_FACTOR || newKw * UNUSUAL_FACTOR <= currentKw ? "size" : undefined;
}
