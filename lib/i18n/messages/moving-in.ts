import { defineMessages } from "@/lib/i18n/define-messages";

/** The page that leads through bringing running contracts from another system. */
export const movingInMessages = defineMessages((say, format) => ({
  title: say("他のシステムからの移行", "Moving in"),
  lead: say(
    "供給中の契約を引き継ぐ手順です。どの取り込みにもひな形があり、保存する前に内容を確認できます。同じファイルをもう一度取り込んでも重複しません。",
    "How to take over running contracts. Every import has a template, shows what it found before it stores anything, and is harmless when repeated.",
  ),
  supply: say("契約と過去の実績", "Contracts and their past"),
  money: say("引き継ぐ残高", "Balances to carry over"),
  moneyLead: say("該当するものがある場合だけ取り込みます。", "Import only those that you have."),
  notes: {
    contracts: say(
      "「最初の請求月」に、このポータルで請求を始める月を入力します。それより前の月は請求しません。",
      "Give each the first bill month that the portal is to bill. It never bills an earlier one.",
    ),
    changes: say(
      "供給開始後に契約電力や単価を変えた契約では必須です。現在の料金と、解約時の精算額がこれで決まります。",
      "Essential where power or prices changed after the supply start: both today's bills and the settlement on leaving depend on it.",
    ),
    pastDemand: say(
      "実量制の契約では必須です。直前の11か月分（供給開始から2年未満なら、すべての月）がないと、請求が保留になります。",
      "Essential for actual-demand contracts. Bills are held without the last 11 months, or every month of a supply under two years old.",
    ),
    pastPeriods: say(
      "直前の12か月分と、いまの契約期間の最初の月を取り込みます。ない場合、解約などの試算はその部分の金額を示しません。",
      "Import the last 12 months and the first month of the current term. Without them an estimate shows no figure for that part.",
    ),
  },
  stored: (count: number) => say(`${format.number(count)}件`, `${format.number(count)} stored`),
  imported: say("取込済み", "Imported"),
  firstOf: (shown: number, total: number) =>
    say(`${format.number(total)}件のうち、最初の${shown}件です。`, `The first ${shown} of ${format.number(total)}.`),
  notYet: say("未登録", "None yet"),
  missingCount: (count: number) => say(`${format.number(count)}件の契約で不足`, `Lacking for ${format.number(count)}`),
  missing: say("最大需要電力が足りない契約", "Contracts that lack past demand"),
  missingLead: say(
    "最初の請求に必要な月のうち、値のない月です。",
    "The months that the first bill needs and that have no figure.",
  ),
  missingMonths: say("足りない月", "Months lacking"),
  monthRange: (first: string, last: string, count: number) =>
    count === 1
      ? format.billMonth(first)
      : say(
          `${format.billMonth(first)}～${format.billMonth(last)}のうち${count}か月`,
          `${count} months from ${format.month(first)} to ${format.month(last)}`,
        ),
}));
