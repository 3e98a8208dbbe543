import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { Period } from "@/lib/terms/metering-period";

/** What every estimate may say, and the chart of leaving costs. */
export const estimateMessages = defineMessages((say, f) => ({
  heading: say("試算の結果", "The estimate"),
  working: say("内訳と根拠", "Line by line"),
  whyThisDate: say("この日付になる理由", "Why this date"),
  costs: say("一時的にかかる費用", "One-off charges"),
  howWorkedOut: say("計算の前提", "What the figures rest on"),
  madeOn: (day: Day, edition: string) =>
    say(
      `${f.day(day)}時点の計算です。金額は税込です。${edition}`,
      `Worked out on ${f.day(day)}. Amounts include tax. ${edition}`,
    ),
  total: say("合計", "Total"),
  unknown: say("計算できません", "Not known"),
  missing: (label: string, missing: readonly Period[]) => {
    const days = f.list(missing.map(({ firstDay, lastDay }) => f.period(firstDay, lastDay)));
    return say(
      `${days}の実績または見込みがないため、${label}は計算できません。合計も表示していません。`,
      `${label}: there is no record or forecast for ${days}, so we show no figure for it and no total.`,
    );
  },
  forecast: say(
    "請求前の期間のご使用量は、前年の同じ月（なければ直近3回の請求の1日平均）と同じと見込んでいます。見込みどおりのご使用なら、ご請求額はこの試算と1円まで一致します。",
    "Use in periods not yet billed is forecast from the same month a year before, or else from the daily mean of the last three bills. If use turns out so, the bill matches this estimate to the yen.",
  ),
  withAgreed: (day: Day) =>
    say(
      `承認済みの、${f.day(day)}からの契約電力の変更を織り込んでいます。`,
      `The approved change of contract power on ${f.day(day)} is taken into account.`,
    ),
  withOpen: (number: string, day: Day) =>
    say(
      `手続き中の契約電力の変更（${number}、${f.day(day)}から）は、承認されるものとして計算しています。その変更の精算金は、ここには含みません。`,
      `Request ${number}, for a change of power on ${f.day(day)}, is taken as approved. Any settlement of its own is not included here.`,
    ),
  toBeSpread: (month: Month) =>
    say(
      `${f.billMonth(month)}は分割でご請求する予定です。金額が未確定のためここには含みませんが、終了時の残額は最後の請求書でまとめてご請求します。`,
      `The bill for ${f.billMonth(month)} is to be spread over installments. Its amount is not known yet and is not included here; whatever is left of it goes on the final bill too.`,
    ),
  withPrices: (day: Day) =>
    say(
      `お知らせ済みの、${f.day(day)}からの新しい料金単価を織り込んでいます。`,
      `The new prices announced for ${f.day(day)} are taken into account.`,
    ),
  lastDay: say("供給最終日", "Last day of supply"),
  finalBill: (month: Month) =>
    say(`最終のご請求は${f.billMonth(month)}`, `The final bill is that of ${f.billMonth(month)}`),
  feeAndSettlement: say("解約手数料・精算金", "Fee and settlement"),
  deposit: say("お返しする保証金", "Deposit coming back"),
  netToPay: say("保証金を差し引いたお支払額", "To pay, less the deposit"),
  netToYou: say("差し引きでお返しする額", "Left for you after the charges"),
  depositNote: say(
    "保証金は請求書とは別に、ご契約の終了後にお返しします。未払いの料金があれば、先にそちらに充てます。",
    "The deposit is returned after the contract ends, apart from the bill. Anything unpaid is taken from it first.",
  ),
  afterTheEnd: say(
    "ご契約の終了後も、ログインして請求書をご覧いただけます。",
    "You can still sign in and read your bills after the contract ends.",
  ),

  leaving: say("終了日ごとの費用（今後2年）", "What leaving costs, date by date"),
  leavingLead: say(
    "今日お申し出いただいた場合に選べる、今後2年の供給最終日と費用です。日付を選ぶと、その内訳を表示します。",
    "Every last day that a notice today can give over the coming two years. Choose a date to see its figures.",
  ),
  firstFree: (lastDay: Day) =>
    say(
      `解約手数料も精算金もかからない最初の日は、${f.day(lastDay)}です`,
      `The first date with no fee and no settlement is ${f.day(lastDay)}`,
    ),
  useDate: (day: Day) => say(`${f.day(day)}で試算する`, `Try ${f.day(day)}`),
  noSettlementFrom: (day: Day, total: string) =>
    say(
      `${f.day(day)}までご利用になると精算金がなくなり、費用は${total}になります。`,
      `Stay until ${f.day(day)} and there is no settlement: leaving then costs ${total}.`,
    ),
  chart: (count: number) =>
    say(
      `${count}通りの終了日ごとの費用の棒グラフ。数値は下の表にあります。`,
      `Bar chart of the cost of leaving on each of ${count} dates. The table below has the figures.`,
    ),
  unknownDates: say(
    "「?」の日は、過去の実績が足りないため計算できません。",
    "A date marked ? cannot be worked out, as past records are lacking.",
  ),
  axisYen: (yen: number) =>
    yen === 0
      ? "0"
      : say(
          `${f.number(yen / 10_000)}万円`,
          yen < 1_000_000 ? `¥${f.number(yen / 1000)}k` : `¥${f.number(yen / 1_000_000)}m`,
        ),
  fee: say("解約手数料", "Cancellation fee"),
  settlement: say("精算金", "Settlement"),
  free: say("手数料・精算金なし", "No fee or settlement"),
  chosen: say("試算中の日", "Your date"),
  noticeBy: say("お申し出の期限", "Notice by"),
  document: say("試算書", "Estimate"),
  savePdf: say("試算書を保存（PDF）", "Save the estimate (PDF)"),
  documentLead: say(
    "貴社内でのご検討のための試算です。お申込みにはなりません。日付と金額は、お申し出の日によって変わります。",
    "This estimate is for your own approval, and is not a request. Its dates and amounts depend on the day of your notice.",
  ),
  allDates: (count: number) => say(`${count}通りの終了日を表で見る`, `See all ${count} dates as a table`),
}));
