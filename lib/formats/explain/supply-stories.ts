import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { standbyLineMessages } from "@/lib/i18n/messages/standby-lines";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { LineOf, Proration } from "@/lib/terms/bill/lines";
import { qualified, type Stories, type Story } from "./explanation";

function powerNotes({ quantity: kw, basis: { source } }: LineOf<"basic">, locale: Locale): Story["notes"] {
  const words = supplyLineMessages[locale];
  switch (source.by) {
    case "negotiation":
      return [words.negotiated(kw)];
    case "minimum":
      return [words.minimum];
    case "agreedReduction":
      return [words.agreedReduction(kw, source.since)];
    case "demand":
      return [words.byDemand(kw, source.month, source.since), source.isNewSupply && words.newSupply];
  }
}

function prorated(story: Story & { rule: string }, proration: Proration | undefined, locale: Locale): Story {
  const words = supplyLineMessages[locale];
  if (!proration) return story;
  const remark = formats[locale].list([story.remark ?? [], words.proratedRemark(proration)].flat());
  return { ...story, remark, rule: words.prorated(story.rule), notes: [...story.notes, words.proration(proration)] };
}

function energyStory({ quantity, basis }: LineOf<"energy" | "reserveEnergy">, label: string, locale: Locale): Story {
  const words = supplyLineMessages[locale];
  return {
    label: qualified(locale, label, basis.band !== "all" && termsMessages[locale].bands[basis.band]),
    rule: words.energyRule,
    notes: [
      words.bandHours(basis.band, basis.scheme),
      basis.lossCorrection && words.lossCorrected,
      words.rounded(basis.exactKwh, quantity),
    ],
  };
}

function curtailmentStory({ kind, basis }: LineOf<"curtailment" | "reserveCurtailment">, locale: Locale): Story {
  const words = supplyLineMessages[locale];
  const { by, count, percent, combinedKw, billMonth } = basis;
  const supply = kind === "reserveCurtailment" && termsMessages[locale].supplies.reserve;
  return {
    label: qualified(locale, words.curtailment, supply, billMonth && formats[locale].billMonth(billMonth)),
    rule: words.curtailmentRule,
    notes: [
      (by === "days" ? words.curtailedDays : words.curtailedHours)(count, percent, combinedKw),
      billMonth && words.curtailedEarlier(billMonth),
    ],
  };
}

type Kinds = "basic" | "energy" | "excess" | "curtailment" | `${"reserve" | "backup"}${"Basic" | "Energy"}`;

export const supplyStories: Stories<Kinds | "reserveCurtailment"> = {
  basic(line, locale) {
    const words = supplyLineMessages[locale];
    const { peak, powerFactor, proration } = line.basis;
    const isIdle = powerFactor === undefined;
    const notes = [
      ...powerNotes(line, locale),
      peak && words.peak(peak),
      isIdle ? words.idle : words.powerFactor(powerFactor),
    ];
    const remark = isIdle ? words.idleRemark : words.powerFactorRemark(powerFactor);
    return prorated(
      { label: words.basic, remark, rule: isIdle ? words.idleRule : words.basicRule, notes },
      proration,
      locale,
    );
  },
  energy: (line, locale) => energyStory(line, supplyLineMessages[locale].energy, locale),
  excess({ basis: { supply, contractKw, peak, powerFactor } }, locale) {
    const words = supplyLineMessages[locale];
    return {
      label: qualified(locale, words.excess, supply === "backup" && termsMessages[locale].supplies.backup),
      remark: formats[locale].list([words.excessRemark, words.powerFactorRemark(powerFactor)]),
      rule: words.excessRule,
      notes: [words.exceeded(peak.demandKw, contractKw), words.peak(peak), words.powerFactor(powerFactor)],
    };
  },
  curtailment: curtailmentStory,
  reserveCurtailment: curtailmentStory,
  reserveBasic({ quantity, basis }, locale) {
    const words = standbyLineMessages[locale];
    const notes = [
      words.reserveAlways,
      basis.followsMain && words.followsMain,
      basis.lossCorrection && words.reserveCorrected(basis.agreedKw, quantity),
    ];
    return prorated({ label: words.reserveBasic, rule: words.reserveRule, notes }, basis.proration, locale);
  },
  reserveEnergy(line, locale) {
    const story = energyStory(line, standbyLineMessages[locale].reserveEnergy, locale);
    return { ...story, notes: [...story.notes, standbyLineMessages[locale].mainPrices] };
  },
  backupBasic({ basis: { state, test, carryOver, powerFactor, proration } }, locale) {
    const [words, main] = [standbyLineMessages[locale], supplyLineMessages[locale]];
    const notes = [
      words.states[state],
      test && words.test(test.demandKw, test.thresholdKw),
      carryOver && words.carryOver(carryOver.minutes, carryOver.idleMinutesBefore),
      powerFactor !== undefined && main.powerFactor(powerFactor),
    ];
    const rule = state === "used" ? main.basicRule : words.backupIdleRule;
    const byPowerFactor = powerFactor === undefined ? undefined : main.powerFactorRemark(powerFactor);
    const remark = state === "used" ? byPowerFactor : words.idleRemark;
    return prorated({ label: words.backupBasic, remark, rule, notes }, proration, locale);
  },
  backupEnergy({ quantity, basis: { condition, exactKwh, aboveKwh, windows } }, locale) {
    const [words, main] = [standbyLineMessages[locale], supplyLineMessages[locale]];
    const time = (clock: string): string => `${formats[locale].day(clock.slice(0, 10))} ${clock.slice(11)}`;
    const rows = windows.map((window) => [time(window.from), time(window.to)]);
    return {
      label: qualified(locale, words.backupEnergy, termsMessages[locale].backupConditions[condition]),
      rule: main.energyRule,
      notes: [aboveKwh ? words.above(aboveKwh) : words.ownMeter, main.rounded(exactKwh, quantity)],
      tables: rows.length ? [{ caption: words.windows, head: words.windowHead, rows }] : [],
    };
  },
};
