import { defineMessages } from "@/lib/i18n/define-messages";
import type { AgreedValue } from "@/lib/terms/bill/input";
import type { Section } from "@/lib/terms/bill/lines";
import type { Day, Month } from "@/lib/terms/calendar";

/** A bill's sums, its agreed values and what a held one lacks. */
export const billFigureMessages = defineMessages((say, f) => ({
  qualified: (label: string, detail: string) => say(`${label}（${detail}）`, `${label} (${detail})`),
  copies: (count: number) => say(`${count}通`, `${count} ${count === 1 ? "copy" : "copies"}`),
  edition: (terms: string, edition: string) => say(`${terms} ${edition}`, `${terms}. ${edition}`),
  cutAtSen: say("1銭未満切捨て", "cut at two decimals"),
  cutAtYen: say("1円未満切捨て", "rounded down to the yen"),
  sections: {
    electricity: say("電気料金", "Electricity charge"),
    surcharge: say("再エネ賦課金", "Renewable surcharge"),
    fees: say("手数料等", "Fees"),
    untaxed: say("消費税の対象外", "Not subject to tax"),
    installments: say("分割請求", "Installments"),
    collected: say("合算払い", "Collected with this bill"),
  } satisfies Record<Section, string>,
  electricitySum: (exactYen: string, yen: number) =>
    say(
      `電気料金は、明細の合計${f.yen(exactYen)}の1円未満を切り捨てた${f.yen(yen)}です。`,
      `The electricity lines add up to ${f.yen(exactYen)}, which is rounded down to ${f.yen(yen)}.`,
    ),
  total: (working: string, yen: number) =>
    say(`合計額（税込）は、${working} = ${f.yen(yen)}です。`, `The total, with tax, is ${working} = ${f.yen(yen)}.`),
  tax: (total: number, taxRate: string, divisor: string, tax: number) =>
    say(
      `単価はすべて税込です。消費税等相当額は、${f.yen(total)} × ${taxRate} ÷ ${divisor} の1円未満を切り捨てた${f.yen(tax)}で、請求書ごとに1回だけ計算します。`,
      `All prices include tax. The tax within the total is ${f.yen(total)} × ${taxRate} ÷ ${divisor}, rounded down once for the whole bill: ${f.yen(tax)}.`,
    ),
  totalName: say("合計額", "Total"),
  amountDue: (working: string, yen: number) =>
    say(`ご請求額は、${working} = ${f.yen(yen)}です。`, `The amount due is ${working} = ${f.yen(yen)}.`),

  agreedSubjects: {
    halfHours: say("30分ごとの使用電力量", "half-hourly use"),
    kwh: say("使用電力量", "energy used"),
    powerFactor: say("力率", "power factor"),
    pastDemand: say("過去の最大需要電力", "past maximum demand"),
    rate: say("単価", "unit price"),
  } satisfies Record<AgreedValue["subject"], string>,
  agreed: (subject: string, reason: string) =>
    say(
      `${subject}には、協議により定めた値を用いています。理由：${reason}`,
      `An agreed value stands in for the ${subject}. Reason: ${reason}`,
    ),

  missingHalfHours: (supply: string, count: number, gaps: string) =>
    say(
      `${supply}の30分値が${f.number(count)}件ありません：${gaps}`,
      `${supply}: ${f.number(count)} ${count === 1 ? "half hour is" : "half hours are"} missing: ${gaps}`,
    ),
  range: (from: string, to: string) => say(`${from}～${to}`, `${from} – ${to}`),
  moreGaps: (count: number) => say(`ほか${count}か所`, `and ${count} more`),
  missingKwh: (firstDay: Day, lastDay: Day) =>
    say(
      `${f.period(firstDay, lastDay)}の使用電力量がありません。`,
      `There is no reading for ${f.period(firstDay, lastDay)}.`,
    ),
  missingPowerFactor: (month: Month) =>
    say(`${f.billMonth(month)}の力率がありません。`, `The power factor for the ${f.billMonth(month)} bill is missing.`),
  missingDemand: (months: string) =>
    say(
      `契約電力の算定に必要な最大需要電力がありません：${months}`,
      `The contract power needs the maximum demand of: ${months}`,
    ),
  missingRate: (table: string, when: string) =>
    say(`${table}（${when}）が登録されていません。`, `${table}: nothing is entered for ${when}.`),
  fiscalYear: (year: string) => say(`${year}年度`, `fiscal year ${year}`),
}));
