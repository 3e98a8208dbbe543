import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** The provisional charge of a period that is not billed yet. */
export const soFarMessages = defineMessages((say, f) => ({
  provisional: say("暫定", "Provisional"),
  notABill: say("暫定の金額です。請求書ではありません", "These amounts are provisional. They are not a bill"),
  lead: say(
    "届いている30分値から計算しています。期間の途中では基本料金を日割りにしています。手数料、延滞利息、分割請求などは含まないため、実際のご請求額とは異なります。",
    "They are worked out from the readings received so far, with the basic charge prorated until the period ends. One-off fees, interest and installments are left out, so the real bill will differ.",
  ),
  amount: say("暫定の料金（税込）", "Provisional charge, with tax"),
  daysCounted: say("計算した期間", "Days counted"),
  upTo: (day: Day) => say(`${f.day(day)}まで`, `Up to ${f.day(day)}`),
  daysOf: (days: number, all: number) => say(`${all}日間のうち${days}日分`, `${days} of ${all} days`),
  details: say("暫定の明細", "Provisional lines"),
  assumed: say("計算に使った仮の値", "What we assumed"),
  assumedCount: (count: number) =>
    say(`未確定の単価など${count}件は仮の値`, count === 1 ? "1 figure is assumed" : `${count} figures are assumed`),
  nothingAssumed: say(
    "単価と力率は、すべてこの月の確定値です。",
    "All rates and the power factor are this month’s own.",
  ),
  rate: (table: string, wanted: string, used: string) =>
    say(
      `${table}：${wanted}の値が未定のため、${used}の値を使いました。`,
      `${table}: the figure for ${wanted} is not out yet, so we used that for ${used}.`,
    ),
  fuelMonths: (first: Month) => say(`${f.month(first)}からの3か月`, `the three months from ${f.month(first)}`),
  lastPowerFactor: (percent: number) =>
    say(
      `力率：まだ届いていないため、直近の請求の${percent}%を使いました。`,
      `Power factor: not received yet, so we used ${percent}% from your latest bill.`,
    ),
  neutralPowerFactor: (percent: number) =>
    say(
      `力率：まだ届いていないため、割引も割増もない${percent}%としました。`,
      `Power factor: not received yet, so we used ${percent}%, which neither raises nor lowers the charge.`,
    ),
  halfHours: (supply: string, count: number) =>
    say(
      `${supply}：届いていない30分値${f.number(count)}件は、使用なしとしました。`,
      `${supply}: ${f.number(count)} half ${count === 1 ? "hour" : "hours"} not received, and counted as no use.`,
    ),
  pastDemand: (months: string) =>
    say(
      `契約電力：最大需要電力が不明な月（${months}）を除いて決めました。`,
      `Contract power: set without the months whose demand is not known (${months}).`,
    ),
  missing: {
    readings: say("検針値がまだ届いていません", "No readings have arrived yet"),
    rates: say("単価が未定のため、まだ計算できません", "The rates needed are not known yet"),
  },
  none: say("請求前の期間はありません", "No period is waiting for its bill"),
}));
