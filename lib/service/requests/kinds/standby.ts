import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { explainCharge } from "@/lib/formats/explain/explain-line";
import { formats } from "@/lib/i18n/format";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import { standbyRequestMessages } from "@/lib/i18n/messages/standby-requests";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { Refusal } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { type ContractFacts, isSupplied } from "@/lib/service/requests/contract-facts";
import { defineKind } from "@/lib/service/requests/kind";
import type { History, KnownPeriod } from "@/lib/service/requests/load-history";
import { loadOutlook } from "@/lib/service/requests/outlook";
import { chargesOfStandby, priceStandby, requireHistory } from "@/lib/service/requests/price-change";
import { requestRefusal } from "@/lib/service/requests/request-refusal";
import { periodsUntil } from "@/lib/service/requests/timeline";
import { servedFrom } from "@/lib/supply/contracts/dated-rows";
import { standbyOn } from "@/lib/supply/standby/load-standby-terms";
import { STANDBY_TABLES } from "@/lib/supply/standby/save-standby-terms";
import { addDays, addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { STANDBY_KINDS, type StandbyKind } from "@/lib/terms/high-voltage/contract";
import { anniversaryOf } from "@/lib/terms/high-voltage/layers";
import { POWER_NOTICE_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { powerChangeDate } from "@/lib/terms/high-voltage/power-change";
import type { StandbyChange } from "@/lib/terms/high-voltage/standby-settlement";
import { known } from "@/lib/terms/known";
import { billMonthOf, meteringDayOnOrAfter } from "@/lib/terms/metering-period";
import { assumptions, missingLine } from "./explain-lines";
import {
  type PowerAgreement,
  powerAgreement,
  requireAgreement,
  requireMeteringDay,
  requireUnbilledDay,
} from "./power-rules";
import { explainMissedWish, requireAhead } from "./wished-day";
const details = z.object({
  supply: field.choice(STANDBY_KINDS),
  /** Zero ends the supply. */
  newKw: field.integer({ min: 0, max: 1_000_000 }),
  wishedDate: field.optional(field.day),
});
type Details = z.output<typeof details>;

const ownKwOn = ({ standby }: ContractFacts, supply: StandbyKind, day: Day): number =>
  standbyOn(standby, day)[supply]?.kw ?? 0;

/** The days on which its kW change. A price revision also adds a row, with the same kW. */
const changeDaysOf = ({ standby }: ContractFacts, supply: StandbyKind): Day[] =>
  standby[supply].flatMap((row, index, rows) => (row.terms?.kw === rows[index - 1]?.terms?.kw ? [] : row.fromDay));

const changeOn = (
  history: History,
  periods: readonly KnownPeriod[],
  { supply, newKw }: Details,
  effectiveOn: Day,
): StandbyChange =>
  priceStandby(history, periods, { supply, newKw, cause: "reduction", lastDay: addDays(effectiveOn, -1) });

async function foreseeChange(facts: ContractFacts, asked: Details, effectiveOn: Day): Promise<StandbyChange> {
  const { history, periodsUntil } = await loadOutlook(facts);
  return changeOn(history, periodsUntil(addDays(effectiveOn, -1)), asked, effectiveOn);
}

/** H19, H21: the customer changes or ends a reserve or backup that has kW of its own. */
export const standbyKind = defineKind<Details, PowerAgreement>({
  name: "standby",
  title: standbyRequestMessages.text((t) => t.title),
  lead: standbyRequestMessages.text((t) => t.lead),
  isOffered: (facts, day) => isSupplied(facts, day) && STANDBY_KINDS.some((supply) => ownKwOn(facts, supply, day) > 0),
  details,

  fields(facts, locale) {
    const [words, power] = [standbyRequestMessages[locale], powerRequestMessages[locale]];
    const { today } = facts.context;
    const options = STANDBY_KINDS.filter((value) => ownKwOn(facts, value, today) > 0).map((value) => ({
      value,
      label: termsMessages[locale].supplies[value],
      hint: words.now(ownKwOn(facts, value, today)),
    }));
    const hint = power.earliestHint(powerChangeDate(facts.supply.dates, today));
    return [
      { type: "radio", name: "supply", label: words.supply, options, defaultValue: options[0]?.value },
      { type: "number", name: "newKw", label: power.newKw, unit: "kW", hint: words.newKwHint },
      { type: "date", name: "wishedDate", label: power.wishedDate, optional: true, hint },
    ];
  },

  describe({ supply, newKw, wishedDate }, locale) {
    const [words, power, f] = [standbyRequestMessages[locale], powerRequestMessages[locale], formats[locale]];
    return [
      { label: words.supply, value: termsMessages[locale].supplies[supply] },
      { label: power.newKw, value: newKw ? f.kw(newKw) : words.ended },
      { label: power.wishedDate, value: wishedDate ? f.day(wishedDate) : power.soonest },
    ];
  },

  agreement: powerAgreement,

  async estimate(facts, ask) {
    const { details: asked, noticeDate, agreement } = ask;
    const { dates } = facts.supply;
    const { newKw, wishedDate } = asked;
    requireAhead(facts, ask, wishedDate, "wishedDate");
    requireMeteringDay(facts, agreement?.agreedDate);
    const effectiveOn = agreement?.agreedDate ?? powerChangeDate(dates, noticeDate, wishedDate);
    const change = await foreseeChange(facts, asked, effectiveOn);
    const { currentKw, settlement, missing } = change;
    if (currentKw === 0)
      throw new Refusal(
        standbyRequestMessages.text((t) => t.noneOn(effectiveOn)),
        "supply",
      );
    if (currentKw === newKw) throw requestRefusal((t) => t.samePower(currentKw, effectiveOn), "newKw");
    const [charges, billMonth] = [chargesOfStandby(change), billMonthOf(dates, effectiveOn)];
    const totalYen = missing.length ? null : (settlement?.amountYen ?? 0);
    const newest = settlement?.young.at(-1);
    return {
      effectiveOn,
      totalYen,
      charges,
      explain(locale) {
        const [words, common, f] = [powerRequestMessages[locale], estimateMessages[locale], formats[locale]];
        const total = totalYen === null ? common.unknown : f.yen(totalYen);
        const afterNotice = addMonthsToDay(noticeDate, POWER_NOTICE_MONTHS);
        return {
          headlines: [
            { label: words.effectiveOn, value: f.day(effectiveOn), note: words.fromBill(billMonth, currentKw, newKw) },
            newKw < currentKw && {
              label: words.settlement,
              value: total,
              note: newest ? words.once : words.noSettlement,
            },
          ],
          reasons: agreement?.agreedDate
            ? [words.whyAgreed(effectiveOn)]
            : [
                words.whyNotice(noticeDate, afterNotice),
                wishedDate !== undefined && words.whyWished(wishedDate),
                words.whyMeteringDay(effectiveOn),
              ],
          warnings: [
            !agreement?.agreedDate && explainMissedWish({ wishedDate, noticeDate, effectiveOn }, locale),
            newest &&
              !agreement?.agreesToYoung &&
              words.recentPower(meteringDayOnOrAfter(dates, anniversaryOf(newest.since))),
          ],
          lines: missing.length
            ? [missingLine(words.settlement, "art.18.2.2", missing, locale)]
            : charges.map((charge) => explainCharge(charge, { terms: "high-voltage", day: effectiveOn }, locale)),
          totals: [newest && { label: common.total, value: total }],
          notes: [
            newest && words.billedWith(billMonth),
            newKw > currentKw && words.staysRecent(anniversaryOf(effectiveOn)),
            ...assumptions(facts, effectiveOn, settlement, locale),
          ],
        };
      },
    };
  },

  async check(facts, { details: asked, estimate: { effectiveOn }, agreement }) {
    requireUnbilledDay(facts, effectiveOn);
    const agreed = changeDaysOf(facts, asked.supply).findLast((day) => day >= effectiveOn);
    if (agreed) throw requestRefusal((t) => t.changeAgreedLater(agreed));
    const rival = facts.open.find(({ kind }) => kind === "standby");
    if (rival) throw requestRefusal((t) => t.changeIsOpen(rival.number, rival.effectiveOn));
    if (agreement)
      requireAgreement(agreement, (await foreseeChange(facts, asked, effectiveOn)).settlement !== undefined);
  },

  async apply({ db }, facts, { details: { supply, newKw }, estimate: { effectiveOn: fromDay } }) {
    const terms = newKw ? { ...known(standbyOn(facts.standby, fromDay)[supply]), kw: newKw } : null;
    const table = STANDBY_TABLES[supply];
    await db
      .insert(table)
      .values({ contractId: facts.supply.contract.id, fromDay, terms })
      .onConflictDoUpdate({ target: [table.contractId, table.fromDay], set: { terms } });
  },

  bill: {
    isCharged: ({ agreesToYoung }) => agreesToYoung,
    charges(history, { details: asked, effectiveOn: agreedDay }) {
      const effectiveOn = servedFrom(history.supply, agreedDay);
      const change = changeOn(history, periodsUntil(history, addDays(effectiveOn, -1)), asked, effectiveOn);
      requireHistory(change.missing);
      return chargesOfStandby(change);
    },
  },

  isRevocable: true,
  async undo({ db }, facts, approved) {
    const { supply } = details.parse(approved.details);
    if (changeDaysOf(facts, supply).some((day) => day > approved.effectiveOn))
      throw requestRefusal((t) => t.revokeLaterFirst);
    const table = STANDBY_TABLES[supply];
    await db
      .delete(table)
      .where(and(eq(table.contractId, facts.supply.contract.id), eq(table.fromDay, approved.effectiveOn)));
  },
});
