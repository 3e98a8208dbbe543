import { explainCharge } from "@/lib/formats/explain/explain-line";
import type { ExplanationTable } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { chargeLineMessages } from "@/lib/i18n/messages/charge-lines";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import { addMonthsToDay } from "@/lib/terms/calendar";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { mustBecomeNegotiated } from "@/lib/terms/high-voltage/contract-power";
import { anniversaryOf } from "@/lib/terms/high-voltage/layers";
import { POWER_NOTICE_MONTHS } from "@/lib/terms/high-voltage/parameters";
import type { PowerChangeResult } from "@/lib/terms/high-voltage/power-change";
import type { PowerEffect } from "@/lib/terms/high-voltage/power-effect";
import { billMonthOf } from "@/lib/terms/metering-period";
import type { ContractFacts } from "../contract-facts";
import type { Headline, Wording } from "../estimate";
import type { PowerAsk } from "./power";
import { assumptions, missingLine } from "./explain-lines";
import { doubtOfPower, EXTRA_HIGH_FROM_KW } from "./power-rules";
import { explainMissedWish } from "./wished-day";

interface PowerFacts {
  facts: ContractFacts;
  ask: PowerAsk;
  change: PowerChangeResult;
  contract: HighVoltageContract;
  effect: PowerEffect;
}

function demandTable({ effect, ask, contract }: PowerFacts, locale: Locale): ExplanationTable {
  const [words, f] = [powerRequestMessages[locale], formats[locale]];
  const width = contract.sizing === "negotiated" ? 4 : 3;
  return {
    caption: words.demandTable(effect.months.length, ask.details.newKw),
    head: words.demandHead.slice(0, width),
    rows: effect.months.map(({ billMonth, maxDemandKw, excessKw, excessYen }) =>
      [
        f.billMonth(billMonth),
        f.kw(maxDemandKw),
        excessKw ? f.kw(excessKw) : "—",
        excessKw ? f.yen(excessYen) : "—",
      ].slice(0, width),
    ),
  };
}

function headlinesOf({ facts, ask, change, contract, effect }: PowerFacts, locale: Locale): (Headline | false)[] {
  const [words, common, f] = [powerRequestMessages[locale], estimateMessages[locale], formats[locale]];
  const { effectiveDate, currentKw, deltaKw, settlement, lacksHistory, needsAgreement } = change;
  const { monthlyBeforeYen, monthlyAfterYen, months, excessAfterYen } = effect;
  const isReduction = deltaKw < 0;
  const over = months.filter((month) => month.excessKw > 0).length;
  const hasNet = contract.sizing === "negotiated" && months.length > 0;
  const netYen = effect.netSavingYen - settlement;
  return [
    hasNet && {
      label: words.netOver(months.length),
      value: lacksHistory.length ? common.unknown : words.net(netYen),
      note: words.netOf(settlement > 0),
      tone: netYen > 0 && lacksHistory.length === 0 ? "success" : "warning",
    },
    {
      label: words.effectiveOn,
      value: f.day(effectiveDate),
      note: words.fromBill(billMonthOf(facts.supply.dates, effectiveDate), currentKw, ask.details.newKw),
    },
    {
      label: isReduction ? words.monthlySaving : words.monthlyRise,
      value: f.yen(Math.abs(monthlyBeforeYen - monthlyAfterYen)),
      note: `${f.yen(monthlyBeforeYen)} → ${f.yen(monthlyAfterYen)}`,
    },
    isReduction && {
      label: words.settlement,
      value: lacksHistory.length ? common.unknown : f.yen(settlement),
      note: needsAgreement ? words.once : words.noSettlement,
      ...(needsAgreement && { tone: "warning" }),
    },
    contract.sizing === "negotiated" &&
      months.length > 0 &&
      (isReduction || over > 0) && {
        label: words.excess(months.length),
        value: f.yen(excessAfterYen),
        note: words.monthsOver(over),
        ...(over > 0 && { tone: "warning" }),
      },
  ];
}

export function explainPowerChange(power: PowerFacts, locale: Locale): Wording {
  const { facts, ask, change, contract, effect } = power;
  const [words, common, f] = [powerRequestMessages[locale], estimateMessages[locale], formats[locale]];
  const { effectiveDate, deltaKw, lacksHistory, freeFrom, charges } = change;
  const { newKw, wishedDate } = ask.details;
  const [isReduction, isNegotiated] = [deltaKw < 0, contract.sizing === "negotiated"];
  const peak = effect.months.toSorted((a, b) => a.maxDemandKw - b.maxDemandKw).at(-1);
  const doubt = doubtOfPower(facts, newKw, change.currentKw);
  const wish = { wishedDate, noticeDate: ask.noticeDate, effectiveOn: effectiveDate };
  const hasPast = effect.months.length > 0;
  const label = chargeLineMessages[locale].settlement;
  return {
    headlines: headlinesOf(power, locale),
    reasons: ask.agreement?.agreedDate
      ? [words.whyAgreed(effectiveDate)]
      : [
          words.whyNotice(ask.noticeDate, addMonthsToDay(ask.noticeDate, POWER_NOTICE_MONTHS)),
          (wishedDate && (isNegotiated ? words.whyWished(wishedDate) : words.whyEquipment(wishedDate))) || false,
          words.whyMeteringDay(effectiveDate),
        ],
    warnings: [
      doubt === "voltage" && words.beyondHighVoltage(newKw, change.currentKw, EXTRA_HIGH_FROM_KW),
      doubt === "size" && words.unusualSize(newKw, change.currentKw),
      isNegotiated && !ask.agreement?.agreedDate && explainMissedWish(wish, locale),
      freeFrom !== undefined && !ask.agreement?.agreesToYoung && words.recentPower(freeFrom),
      lacksHistory.length > 0 && common.missing(label, lacksHistory),
      peak && peak.maxDemandKw > newKw && (isNegotiated ? words.belowPeak(peak) : words.demandWins(peak)),
      mustBecomeNegotiated(contract, newKw) && words.becomesNegotiated,
    ],
    lines: lacksHistory.length
      ? [missingLine(label, "art.18.2.2", lacksHistory, locale)]
      : charges.map((charge) => explainCharge(charge, { terms: "high-voltage", day: effectiveDate }, locale)),
    totals: [
      change.needsAgreement && {
        label: common.total,
        value: lacksHistory.length ? common.unknown : f.yen(change.settlement),
      },
    ],
    notes: [
      change.needsAgreement && words.billedWith(billMonthOf(facts.supply.dates, effectiveDate)),
      words.monthlyWorking(contract.basicUnit, effect.powerFactor),
      contract.reserve !== undefined && contract.reserve.kw === undefined && words.withReserve,
      isNegotiated && hasPast && words.netWorking(effect.months.length, effect.netSavingYen, effect.excessBeforeYen),
      isNegotiated && !hasPast && words.noDemand,
      !isNegotiated && (isReduction ? words.agreedValue : words.followsDemand),
      !isReduction && words.staysRecent(anniversaryOf(effectiveDate)),
      ...assumptions(facts, effectiveDate, change.settlementWorking, locale),
    ],
    tables: [hasPast && demandTable(power, locale)],
  };
}
