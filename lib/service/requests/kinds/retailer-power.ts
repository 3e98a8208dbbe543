import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { Refusal } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { kwField } from "@/lib/supply/contracts/contract-fields";
import type { Day } from "@/lib/terms/calendar";
import { NEGOTIATED_FROM_KW } from "@/lib/terms/high-voltage/contract-power";
import { anniversaryOf } from "@/lib/terms/high-voltage/layers";
import { powerEffect } from "@/lib/terms/high-voltage/power-effect";
import { billMonthOf } from "@/lib/terms/metering-period";
import { isSupplied, type ContractFacts } from "../contract-facts";
import type { Figures, Wording } from "../estimate";
import { defineKind, type FormField, type RequestKind } from "../kind";
import type { KnownPeriod } from "../load-history";
import { loadOutlook } from "../outlook";
import { requestRefusal } from "../request-refusal";
import { contractIn } from "../timeline";
import { addPower, checkPowerChange, comingMeteringDays, isActualDemand, removeLatestPower } from "./power-rules";

const details = z.object({ newKw: kwField, fromDay: field.day });
type Details = z.output<typeof details>;

const problems = requestProblemMessages.text;
const DAYS_OFFERED = 6;

async function lastYear(facts: ContractFacts): Promise<KnownPeriod[]> {
  return (await loadOutlook(facts)).history.billed.filter((period) => !period.missing?.demand).slice(-12);
}

function fieldsFor(facts: ContractFacts, leastKw: number | undefined, locale: Locale): FormField[] {
  const words = powerRequestMessages[locale];
  const options = comingMeteringDays(facts, DAYS_OFFERED).map((value) => ({
    value,
    label: formats[locale].day(value),
  }));
  return [
    { type: "number", name: "newKw", label: words.newKw, unit: "kW", defaultValue: leastKw?.toString() },
    { type: "select", name: "fromDay", label: words.effectiveOn, options, defaultValue: options[0]?.value },
  ];
}

function requireAtLeast(newKw: number, leastKw: number): void {
  if (newKw >= leastKw) return;
  throw requestRefusal((t) => t.atLeast(leastKw), "newKw");
}

async function figuresOf(
  facts: ContractFacts,
  { newKw, fromDay }: Details,
  explain: (locale: Locale) => Pick<Wording, "reasons" | "notes">,
): Promise<Figures> {
  if (!comingMeteringDays(facts, DAYS_OFFERED).includes(fromDay)) {
    throw new Refusal(
      fromDay < facts.firstUnbilledDay ? problems((t) => t.ownChangeIsBilled) : fieldMessages.text((t) => t.choose),
      "fromDay",
    );
  }
  const past = await lastYear(facts);
  const billMonth = billMonthOf(facts.supply.dates, fromDay);
  const contract = contractIn((await loadOutlook(facts)).history, billMonth);
  const currentKw = contract.contractKw ?? past.at(-1)?.contractKw ?? newKw;
  if (contract.sizing === "negotiated") requireAtLeast(newKw, currentKw + 1);
  const { monthlyBeforeYen, monthlyAfterYen, powerFactor } = powerEffect(contract, { currentKw, newKw }, past);
  return {
    effectiveOn: fromDay,
    explain(locale) {
      const [words, f, told] = [powerRequestMessages[locale], formats[locale], explain(locale)];
      return {
        headlines: [
          { label: words.effectiveOn, value: f.day(fromDay), note: words.fromBill(billMonth, currentKw, newKw) },
          { label: words.newKw, value: f.kw(newKw) },
          { label: words.monthlyBasic, value: f.yen(monthlyAfterYen), note: words.was(monthlyBeforeYen) },
        ],
        reasons: told.reasons,
        notes: [words.monthlyWorking(contract.basicUnit, powerFactor), ...(told.notes ?? [])],
      };
    },
  };
}

const shared = {
  channels: ["retailer"],
  formShows: "demand",
  details,
  describe: ({ newKw, fromDay }, locale) => [
    { label: powerRequestMessages[locale].newKw, value: formats[locale].kw(newKw) },
    { label: powerRequestMessages[locale].effectiveOn, value: formats[locale].day(fromDay) },
  ],
  check: (facts, ask) => checkPowerChange(facts, ask, true),
  apply: (context, facts, { details: { newKw, fromDay }, number }) =>
    addPower(context, facts, { fromDay, kind: "negotiated", kw: newKw, reason: number }),
  isRevocable: true,
  undo: removeLatestPower,
} satisfies Partial<RequestKind<Details>>;

/** The largest excess of the last year that the contract power has not been raised to meet since. */
async function excessOf(facts: ContractFacts, fromDay?: Day): Promise<KnownPeriod | undefined> {
  const agreedKw =
    facts.powers.findLast((power) => power.kind === "negotiated" && (!fromDay || power.fromDay < fromDay))?.kw ?? 0;
  return (await lastYear(facts))
    .filter(({ maxDemandKw, contractKw }) => maxDemandKw > Math.max(contractKw, agreedKw))
    .toSorted((a, b) => a.maxDemandKw - b.maxDemandKw)
    .at(-1);
}

/** H10: staff raise the contract power to a demand that exceeded it. */
export const raisePowerKind = defineKind({
  ...shared,
  name: "raise-power",
  title: powerRequestMessages.text((t) => t.raise),
  lead: powerRequestMessages.text((t) => t.raiseLead),
  isOffered: (facts, day) => facts.edition.hasExitCharges && isSupplied(facts, day) && !isActualDemand(facts),
  fields: async (facts, locale) => fieldsFor(facts, (await excessOf(facts))?.maxDemandKw, locale),
  async estimate(facts, { details: given }) {
    const excess = await excessOf(facts, given.fromDay);
    if (!excess) throw requestRefusal((t) => t.noExcess);
    requireAtLeast(given.newKw, excess.maxDemandKw);
    return figuresOf(facts, given, (locale) => ({
      reasons: [powerRequestMessages[locale].whyRaised(excess)],
      notes: [powerRequestMessages[locale].staysRecent(anniversaryOf(given.fromDay))],
    }));
  },
});

/** H3: staff move a contract that has grown large to negotiated power. */
export const negotiateKind = defineKind({
  ...shared,
  name: "negotiate",
  title: powerRequestMessages.text((t) => t.negotiate),
  lead: powerRequestMessages.text((t) => t.negotiateLead),
  isOffered: (facts, day) => facts.edition.hasExitCharges && isSupplied(facts, day) && isActualDemand(facts),
  async fields(facts, locale) {
    return fieldsFor(facts, Math.max(NEGOTIATED_FROM_KW, (await lastYear(facts)).at(-1)?.contractKw ?? 0), locale);
  },
  estimate(facts, { details: given }) {
    requireAtLeast(given.newKw, NEGOTIATED_FROM_KW);
    return figuresOf(facts, given, (locale) => ({ reasons: [powerRequestMessages[locale].whyNegotiated] }));
  },
});
