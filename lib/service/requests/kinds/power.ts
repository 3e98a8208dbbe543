import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import { field } from "@/lib/platform/use-case/fields";
import { kwField } from "@/lib/supply/contracts/contract-fields";
import { servedFrom } from "@/lib/supply/contracts/dated-rows";
import { addDays, type Day } from "@/lib/terms/calendar";
import { equipmentChangeDate, powerChangeDate, type PowerChangeResult } from "@/lib/terms/high-voltage/power-change";
import { powerEffect } from "@/lib/terms/high-voltage/power-effect";
import { billMonthOf } from "@/lib/terms/metering-period";
import { isSupplied, type ContractFacts } from "../contract-facts";
import { defineKind, type Ask } from "../kind";
import { loadOutlook, type Outlook } from "../outlook";
import { priceChange, requireHistory } from "../price-change";
import { requestRefusal } from "../request-refusal";
import { contractIn, periodsUntil } from "../timeline";
import {
  addPower,
  checkPowerChange,
  doubtOfPower,
  isActualDemand,
  type PowerAgreement,
  powerAgreement,
  powerRowFor,
  removeLatestPower,
  requireAgreement,
  requireMeteringDay,
} from "./power-rules";
import { explainPowerChange } from "./explain-power-change";
import { requireAhead } from "./wished-day";

const details = z.object({ newKw: kwField, wishedDate: field.optional(field.day) });
export type PowerAsk = Ask<z.output<typeof details>, PowerAgreement>;

function effectiveDayOf(facts: ContractFacts, ask: PowerAsk): Day {
  const {
    details: { wishedDate },
    noticeDate,
    agreement: agreed,
  } = ask;
  const { dates } = facts.supply;
  requireAhead(facts, ask, wishedDate, "wishedDate");
  requireMeteringDay(facts, agreed?.agreedDate);
  const wished = wishedDate && isActualDemand(facts) ? equipmentChangeDate(dates, wishedDate) : wishedDate;
  return agreed?.agreedDate ?? powerChangeDate(dates, noticeDate, wished);
}

async function changeOf(facts: ContractFacts, ask: PowerAsk): Promise<{ outlook: Outlook; change: PowerChangeResult }> {
  const effectiveOn = effectiveDayOf(facts, ask);
  const outlook = await loadOutlook(facts);
  const periods = outlook.periodsUntil(addDays(effectiveOn, -1));
  const change = priceChange(outlook.history, periods, { effectiveOn, newKw: ask.details.newKw });
  if (change.currentKw === 0 || (isActualDemand(facts) && periods.at(-1)?.lastDay !== addDays(effectiveOn, -1)))
    throw requestRefusal((t) => t.powerUnknown);
  if (change.deltaKw === 0) {
    throw requestRefusal((t) => t.samePower(change.currentKw, effectiveOn), "newKw");
  }
  return { outlook, change };
}

/** H19, H21: the customer changes contract power, with any settlement. */
export const powerKind = defineKind<z.output<typeof details>, PowerAgreement>({
  name: "power",
  title: powerRequestMessages.text((t) => t.title),
  lead: powerRequestMessages.text((t) => t.lead),
  isOffered: (facts, day) => facts.edition.hasExitCharges && isSupplied(facts, day),
  details,
  formShows: "demand",
  fields(facts, locale) {
    const words = powerRequestMessages[locale];
    const own = isActualDemand(facts) ? words.actualDemand : words.negotiated;
    const earliest = powerChangeDate(facts.supply.dates, facts.context.today);
    return [
      { type: "number", name: "newKw", label: words.newKw, unit: "kW", hint: own.newKwHint },
      { type: "date", name: "wishedDate", label: own.wishedDate, optional: true, hint: words.earliestHint(earliest) },
    ];
  },
  describe: ({ newKw, wishedDate }, locale) => [
    { label: powerRequestMessages[locale].newKw, value: formats[locale].kw(newKw) },
    {
      label: powerRequestMessages[locale].wishedDate,
      value: wishedDate ? formats[locale].day(wishedDate) : powerRequestMessages[locale].soonest,
    },
  ],
  asksNote(facts, { newKw }) {
    if (isActualDemand(facts)) return powerRequestMessages.text((t) => t.equipmentNote);
    return doubtOfPower(facts, newKw, facts.powers.at(-1)?.kw) && powerRequestMessages.text((t) => t.unusualNote);
  },
  agreement: powerAgreement,

  async estimate(facts, ask) {
    const { outlook, change } = await changeOf(facts, ask);
    const { effectiveDate, currentKw, lacksHistory, charges } = change;
    const contract = contractIn(outlook.history, billMonthOf(facts.supply.dates, effectiveDate));
    const past = outlook.history.billed.filter((period) => !period.missing?.demand).slice(-12);
    const effect = powerEffect(contract, { currentKw, newKw: ask.details.newKw }, past);
    return {
      effectiveOn: effectiveDate,
      totalYen: lacksHistory.length ? null : change.settlement,
      charges,
      explain: (locale) => explainPowerChange({ facts, ask, change, contract, effect }, locale),
    };
  },
  foresee(outlook, { details: { newKw }, effectiveOn }) {
    const { history } = outlook;
    const change = priceChange(history, outlook.periodsUntil(addDays(effectiveOn, -1)), { effectiveOn, newKw });
    const row = { ...powerRowFor(history, change), contractId: history.supply.contract.id, reason: "" };
    return { ...history, powers: [...history.powers, row].sort((a, b) => a.fromDay.localeCompare(b.fromDay)) };
  },
  async check(facts, ask) {
    checkPowerChange(facts, ask);
    if (!ask.agreement) return;
    requireAgreement(ask.agreement, (await changeOf(facts, ask)).change.needsAgreement);
  },
  async apply(context, facts, approved) {
    const { outlook, change } = await changeOf(facts, approved);
    await addPower(context, facts, { ...powerRowFor(outlook.history, change), reason: approved.number });
  },
  // H21: a reduction is settled on the first bill at the new power, when all the periods that it reprices are billed.
  bill: {
    isCharged: ({ agreesToYoung }) => agreesToYoung,
    charges(history, { details: { newKw }, effectiveOn: agreedDay }) {
      const effectiveOn = servedFrom(history.supply, agreedDay);
      const priced = priceChange(history, periodsUntil(history, addDays(effectiveOn, -1)), { effectiveOn, newKw });
      requireHistory(priced.lacksHistory);
      return priced.charges;
    },
  },
  isRevocable: true,
  undo: removeLatestPower,
});
