import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** A customer's own contracts. */
export const ownContractMessages = defineMessages((say, f) => ({
  lead: say(
    "料金単価、契約電力、契約期間を確認できます。変更や解約は、費用を試算してから申し込めます。",
    "Your prices, contract power and terms. For a change or a cancellation, you see the cost before you ask.",
  ),
  none: say("ご契約はまだ登録されていません", "No contract has been recorded yet"),
  searchHint: say("ご使用場所、契約番号", "Site or contract number"),
  phases: {
    before: say("供給開始前", "Not yet started"),
    supplied: say("供給中", "Active"),
    ending: say("終了予定", "Ending"),
    ended: say("終了", "Ended"),
    withdrawn: say("申込み撤回", "Withdrawn"),
  },
  endsOn: (day: Day) =>
    say(
      `このご契約は${f.day(day)}に終了します。それより後のご使用は請求しません。`,
      `This contract ends on ${f.day(day)}. No use after that day is billed.`,
    ),
  endedOn: (day: Day) =>
    say(
      `このご契約は${f.day(day)}に終了しました。請求書は引き続きご覧いただけます。`,
      `This contract ended on ${f.day(day)}. You can still read its bills.`,
    ),
  term: say("契約期間", "Term"),
  termEnd: say("契約期間の満了日", "Term ends"),
  termFrom: (day: Day, renewals: number) =>
    renewals
      ? say(`${f.day(day)}に更新済み`, `Renewed on ${f.day(day)}`)
      : say(`${f.day(day)}から（最初の期間）`, `The first term, from ${f.day(day)}`),
  noticeDeadline: say("更新しない場合の申出期限", "Notice of non-renewal by"),
  toEndOn: (day: Day) => say(`${f.day(day)}で終了する場合`, `To end on ${f.day(day)}`),
  fromLatestBill: say("実量制（直近の請求）", "Actual demand, on the latest bill"),
  notYetKnown: say("最初の請求で決まります", "Set by the first bill"),
  requests: say("お手続き", "Make a request"),
  pastRequests: say("このご契約のお申込み", "Requests on this contract"),
  details: say("ご契約の内容", "The contract"),
  terms: say("適用約款", "Terms"),
  reduction: say("再エネ賦課金の減免", "Surcharge reduction"),
  reducedBy: (percent: string, first: Month, last: Month) =>
    say(
      `${percent}%（${f.billMonth(first)}～${f.billMonth(last)}）`,
      `${percent}%, from the ${f.billMonth(first)} bill to that of ${f.billMonth(last)}`,
    ),
  bills: say("請求書", "Bills"),
  prices: say("料金単価", "Contract prices"),
  pricesLead: say(
    "単価は税込です。燃料費調整額などの毎月変わる単価は「毎月の単価」をご覧ください。",
    "With tax. For the adjustments that change each month, see “Unit prices” in the menu.",
  ),
  item: say("項目", "Item"),
  from: (day: Day) => say(`${f.day(day)}から`, `From ${f.day(day)}`),
  coming: say("予定", "to come"),
  earlierPrices: say("以前の料金単価", "Earlier prices"),
  perKw: (label: string) => say(`${label}（1\u00a0kW）`, `${label}, per kW`),
  perKwh: (band: string) => say(`${band}（1\u00a0kWh）`, `${band}, per kWh`),
  powerHistory: say("契約電力の履歴", "Contract power history"),
  revisionAhead: (day: Day) => say(`${f.day(day)}から料金単価が変わります`, `Your prices change on ${f.day(day)}`),
  refuseBy: (day: Day) =>
    say(
      `同意される場合、お手続きは不要です。同意されない場合は、${f.day(day)}までのお申し出で、手数料なしにご契約を終了できます。`,
      `If you accept them, you need do nothing. If not, tell us by ${f.day(day)} and the contract ends with no fee.`,
    ),
  refuse: say("同意しない場合の手続き", "If you do not accept"),
}));
