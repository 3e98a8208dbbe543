import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

/** The customer's home, and the search of bills. */
export const billListMessages = defineMessages((say, f) => ({
  lead: say(
    "発行日、金額、ご使用場所、取引先を組み合わせて検索できます。閲覧とPDFのダウンロードは無料です。",
    "Search by date, amount, site and counterparty in any combination. Viewing and downloading are free.",
  ),
  staffLead: say("発行済みの請求書を、すべてのお客さまから検索します。", "Search the issued bills of all customers."),
  keyword: say("取引先・番号など", "Name or number"),
  issuedFrom: say("発行日（から）", "Issued from"),
  issuedTo: say("発行日（まで）", "Issued until"),
  minYen: say("金額（以上）", "Amount from"),
  maxYen: say("金額（以下）", "Amount up to"),
  statusFilters: {
    open: say("未払い", "Left to pay"),
    overdue: say("期日超過", "Overdue"),
    settled: say("残高なし", "Settled"),
    superseded: say("訂正済み（無効）", "Replaced"),
  },
  datesReversed: say(
    "開始日より前の日付です。範囲を見直してください。",
    "This is before the first date. Check the range.",
  ),
  amountsReversed: say(
    "下限より小さい金額です。範囲を見直してください。",
    "This is below the lower amount. Check the range.",
  ),
  onlyOf: (name: string) => say(`${name} の請求書を表示しています。`, `Showing the bills of ${name}.`),
  showAll: say("すべての請求書を表示", "Show all bills"),
  bill: say("請求書", "Bill"),
  count: (count: number) => say(`${f.number(count)}件`, `${f.number(count)} ${count === 1 ? "bill" : "bills"}`),
  sum: (count: number, yen: number, taxYen: number) =>
    say(
      `有効な請求書${f.number(count)}件のご請求額は合計${f.yen(yen)}、消費税等は${f.yen(taxYen)}です。`,
      `${f.number(count)} valid ${count === 1 ? "bill comes" : "bills come"} to ${f.yen(yen)}, with ${f.yen(taxYen)} of tax.`,
    ),
  owed: (yen: number) => say(`残り${f.yen(yen)}`, `${f.yen(yen)} left`),
  none: say("請求書はまだありません", "There are no bills yet"),
  noneHelp: say(
    "最初の計量日のあとに発行し、メールでお知らせします。",
    "The first is issued after the first metering day, and announced by email.",
  ),

  filters: say("条件で絞り込む", "Search and filter"),
  latest: say("ご使用場所ごとの最新の請求書", "Each site's latest bill"),
  noBillYet: say("初回の請求前です", "No bill yet"),
  endedOn: (day: Day) => say(`${f.day(day)}に供給終了`, `Supply ended on ${f.day(day)}`),
  noSites: say("ご契約はまだ登録されていません", "No contract is registered yet"),
}));
