import { defineMessages } from "@/lib/i18n/define-messages";
import type { Proration } from "@/lib/terms/bill/lines";
import type { Month } from "@/lib/terms/calendar";
import type { TimeBand } from "@/lib/terms/low-voltage/contract";

/** The lines of a low-voltage menu. */
export const menuLineMessages = defineMessages((say, f) => ({
  basicRule: say("契約容量等 × 基本料金単価", "Contract size × unit price"),
  byDays: ({ of }: Proration) => say(` × 日数 ÷ ${of}`, ` × days ÷ ${of}`),
  menu: (name: string) => say(`電気料金メニューは「${name}」です。`, `The menu is “${name}”.`),
  amperes: (size: string) =>
    say(
      `契約電流は${size} Aで、単価は10 Aあたりです。`,
      `The contract current is ${size} A, and the price is per 10 A.`,
    ),
  size: (size: string, billed: string, unit: string) =>
    say(
      `ご契約の${size} ${unit}は、端数処理により${billed} ${unit}として計算します。`,
      `Your contract's ${size} ${unit} counts as ${billed} ${unit} under the rounding rule.`,
    ),
  shortPeriod: ({ days, of }: Proration) =>
    say(
      `供給の開始または解約により${of}日に満たないため、${days}日 ÷ ${of}日で日割りしています（解約日は含みません）。`,
      `Supply began or ended in this period and ran under ${of} days, so the charge is ${days} ÷ ${of} of a month's. The cancellation date is not billed.`,
    ),
  changed: ({ days, of }: Proration) =>
    say(
      `期間の途中でメニューまたは契約容量等が変わったため、${days}日 ÷ ${of}日で日割りしています。`,
      `The menu or size changed within the period, so this part pays ${days} ÷ ${of} of a month's charge.`,
    ),
  tier: (tier: number) => say(`第${tier}段階`, `tier ${tier}`),
  tierRange(ofKwh: number, above: number, upTo?: number): string {
    const all = f.kwh(ofKwh);
    if (!above && upTo === undefined)
      return say(`使用電力量${all}すべてに同じ単価を適用します。`, `One price applies to all ${all}.`);
    const top = upTo === undefined ? "" : f.kwh(upTo);
    const japanese = !above
      ? `最初の${top}まで`
      : top
        ? `${f.kwh(above)}を超え${top}まで`
        : `${f.kwh(above)}を超える分`;
    const english = !above ? `up to ${top}` : top ? `above ${f.kwh(above)} and up to ${top}` : `above ${f.kwh(above)}`;
    return say(`使用電力量${all}のうち、${japanese}の料金です。`, `Of the ${all} used, this is the part ${english}.`);
  },
  tiersShared: say(
    "1か月分の段階の区切りを、変更の前後の日数で分けています。",
    "The month's tier limits are shared by days between the times before and after the change.",
  ),
  split: say(
    "30分ごとの計量値がないため、期間の使用電力量を「日数 × 契約容量等」の比で変更の前後に分けています。",
    "With no half-hourly readings, the period's use is split around the change by days × contract size.",
  ),
  spread: say(
    "30分ごとの計量値がないため、期間の使用電力量を各時間に均等に配分しています。",
    "With no half-hourly readings, the period's use is spread evenly over its hours.",
  ),
  bandHours({ from, to, days, season }: Omit<TimeBand, "unit">): string {
    const limits = [
      season && (season === "summer" ? say("夏季", "summer") : say("その他季", "outside summer")),
      days && (days === "weekday" ? say("平日", "weekdays") : say("土日祝日", "weekends and national holidays")),
      (from ?? to) !== undefined && `${f.clock(from ?? 0)}${say("～", "–")}${f.clock(to ?? 48)}`,
    ].filter((limit) => typeof limit === "string");
    return limits.length
      ? say(`対象は、${limits.join("の")}です。`, `This band covers: ${f.list(limits)}.`)
      : say("対象は、ほかの時間帯に当たらない時間です。", "This band covers the hours that no other band does.");
  },
  adjustment: say("燃料費等調整額", "Monthly adjustment"),
  adjustmentMonth: (month: Month) =>
    say(
      `${f.billMonth(month)}として公表された調整単価です。`,
      `This unit price was published for the ${f.billMonth(month)} bill.`,
    ),
  addOn: say("付帯メニュー割引", "Add-on discount"),
  addOnRule: say("(基本料金 + 電力量料金) × 割引率", "(Basic charge + energy charge) × discount rate"),
  addOnPercent: (percent: string) =>
    say(
      `基本料金と電力量料金の合計の${percent}%を割り引きます。`,
      `${percent}% comes off the basic and energy charges.`,
    ),
  addOnFixed: say("毎月定額の割引です。", "This is a fixed discount each month."),
  addOnCapped: say(
    "電気料金が0円を下回らないよう、割引額を抑えています。",
    "The discount is limited, so that the electricity charge does not fall below zero.",
  ),
  optionFee: say("オプション料金", "Option fee"),
  optionNote: say(
    "お申し込みのオプションサービスの月額料金（税込）です。",
    "The monthly fee for a service that you chose, with tax.",
  ),
}));
