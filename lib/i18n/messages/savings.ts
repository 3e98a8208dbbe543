import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** What would have lowered a site's bills. */
export const savingsMessages = defineMessages((say, f) => ({
  chooseSite: say(
    "過去12か月の請求を計算し直し、削減できた額の大きい順に並べています。ご使用場所を選ぶと、詳しい内容を表示します。",
    "We priced each site's last twelve bills again, and the one with most to save comes first. Choose a site for the details.",
  ),
  largest: say("最も大きい削減額", "Largest saving"),
  ways: {
    power: say("契約電力の見直し", "Best contract power"),
    powerFactor: say("力率100%", "Power factor of 100%"),
    shift: say("使う時間をずらす", "Moving use"),
  },
  basis: (first: Month, last: Month, count: number) =>
    say(
      `${f.billMonth(first)}～${f.billMonth(last)}の${count}回の請求を、実際の請求と同じ方法で計算し直しました（税込）。今後の使い方が変われば、結果も変わります。`,
      `We priced your ${count} ${count === 1 ? "bill" : "bills"} from ${f.month(first)} to ${f.month(last)} again, just as they were billed, tax included. If your use changes, so will the result.`,
    ),
  shortHistory: (count: number) =>
    say(
      `請求の実績がまだ${count}か月分しかありません`,
      `There ${count === 1 ? "is only one bill" : `are only ${count} bills`} so far`,
    ),
  shortHistoryHelp: say(
    "金額は1年分ではなく、夏や冬のピークを含んでいないおそれがあります。契約電力を下げるかどうかは、12か月分がそろってからの判断をおすすめします。",
    "The amounts are not a year’s, and may miss your summer or winter peak. We suggest waiting for twelve bills before lowering the contract power.",
  ),
  noHistory: say("試算に使える請求がまだありません", "There is no bill to work from yet"),
  noHistoryHelp: say(
    "最初の請求書が発行されると、ここに表示します。",
    "This page fills once the first bill is issued.",
  ),
  lowVoltage: say(
    "低圧のご契約の料金は、デマンドや力率では変わりません",
    "Demand and power factor do not change a low-voltage bill",
  ),
  lowVoltageHelp: say(
    "メニューや契約容量を変えた場合の料金は、変更のお申込み画面で、お申込みの前に比べられます。",
    "You can compare other menus and sizes on the request form, before you ask for anything.",
  ),
  compareMenus: say("メニューを比べる", "Compare menus"),

  powerTitle: say("最も安くなる契約電力", "The contract power that would have cost least"),
  cheapestIs: (kw: number, currentKw: number, yen: number) =>
    say(
      `契約電力が${f.kw(currentKw)}ではなく${f.kw(kw)}だった場合、契約超過金を含めても${f.yen(yen)}安くなっていました。`,
      `At ${f.kw(kw)} in place of ${f.kw(currentKw)}, these bills would have been ${f.yen(yen)} lower, excess charges counted.`,
    ),
  alreadyCheapest: (kw: number) =>
    say(
      `現在の契約電力${f.kw(kw)}が、選べる中で最も安い値です。`,
      `Your present ${f.kw(kw)} is already the cheapest that you can choose.`,
    ),
  option: say("案", "Option"),
  options: {
    current: say("現在の契約", "As now"),
    withoutExcess: say("超過しない最小の値", "Least with no excess"),
    cheapest: say("最も安い値", "Cheapest"),
  },
  total: say("電気料金の合計", "Total of the bills"),
  excess: say("うち契約超過金", "Of which excess"),
  monthsOver: (count: number) => say(`超過${count}回`, `Over in ${count} ${count === 1 ? "month" : "months"}`),
  saving: say("現在との差", "Difference"),
  request: (kw: number) => say(`${f.kw(kw)}で試算する`, `Estimate for ${f.kw(kw)}`),
  excessRisk: say(
    "契約電力を超えた月には、超えた分の基本料金の1.5倍の契約超過金がかかります。また、超過があると、当社が契約電力をその月の最大需要電力まで引き上げることがあり、その場合この効果は続きません。",
    "A month above the contract power costs 1.5 times the basic charge on the excess. After such a month we may also raise the contract power to that demand, and the saving would end.",
  ),
  floor: (kw: number) =>
    say(
      `計算上は${f.kw(kw)}未満のほうが安くなりますが、試算は${f.kw(kw)}を下限としています。高圧の500 kW未満は実量制の範囲で、契約電力は協議ではなく過去1年の最大需要電力で決まります。切り替えは当社にご相談ください。`,
      `Less than ${f.kw(kw)} would work out cheaper still, but we stop there. Below 500 kW, high-voltage contract power is not negotiated: it follows the past year’s maximum demand. Ask us about moving to that.`,
    ),
  notice: (day: Day) =>
    say(
      `変更には2か月前のお申し出と当社の承認が必要です。本日のお申込みでは、${f.day(day)}からの適用が最短です。`,
      `A change needs two months’ notice and our approval. If you ask today, it can start on ${f.day(day)} at the earliest.`,
    ),
  recentPower: (day: Day) =>
    say(
      `この引き下げは、使い始めて1年未満の電力を減らすため、原則としてお受けできません。当社が同意する場合も、その電力の料金を1.2倍で精算します（上の金額には含みません）。${f.day(day)}以降の適用なら、この制限はありません。`,
      `This reduction removes power that has been in use for less than a year, so as a rule we cannot accept it. If we do agree, that power is settled at 1.2 times its charges, which the figures above leave out. From ${f.day(day)} this limit no longer applies.`,
    ),
  changing: say(
    "契約電力の変更をすでに受け付けています。試算は、変更前の契約電力との比較です。",
    "A change of contract power is already under way. These figures compare with the power before it.",
  ),

  demandTitle: say("契約電力を決めた30分", "The half hour that sets your contract power"),
  demandLead: say(
    "実量制の契約電力は、過去1年（供給開始から2年間は開始以来）で最も多く使った30分で決まります。",
    "Your contract power is your busiest half hour of the past year, or since the start in a supply’s first two years.",
  ),
  setBy: say("記録した日時", "Set by"),
  countsUntil: say("この値が続く期限", "It counts until"),
  until: (month: Month) => say(`${f.billMonth(month)}まで`, `The ${f.month(month)} bill`),
  thenFalls: (kw: number) =>
    say(`その後の最大は、今のところ${f.kw(kw)}です`, `The highest demand since then is ${f.kw(kw)}`),
  seeDay: say("この日の使い方を見る", "See that day"),
  byReduction: (month: Month) =>
    say(`${f.billMonth(month)}からの設備減少による協議値`, `The reduction agreed from the ${f.month(month)} bill`),
  byMinimum: say("最低値（1 kW）", "The minimum of 1 kW"),
  lessPower: (kw: number) => say(`契約電力が${f.kw(kw)}低かった場合`, `With ${f.kw(kw)} less contract power`),
  less: (yen: number) => say(`${f.yen(yen)}の削減`, `${f.yen(yen)} less`),
  overBills: (count: number) => say(`${count}か月分の合計`, `Over ${count} ${count === 1 ? "bill" : "bills"}`),
  lessPowerHow: say(
    "契約電力が下がるのは、上の期限を過ぎ、それまでのどの30分も低く抑えられたときです。大きな機器の起動をずらすと効果があります。",
    "The contract power falls only once that half hour stops counting, and if every half hour until then stays lower. Starting large machines at different times helps.",
  ),

  factorTitle: say("力率を改善した場合", "A better power factor"),
  factorLead: say(
    "力率が1ポイント上がるごとに、基本料金の割引が1%増えます。進相コンデンサの点検や増設は、電気主任技術者にご相談ください。",
    "Each point of power factor takes another 1% off the basic price. Your electrical engineer can advise on capacitors.",
  ),
  factorNow: say("これまでの力率", "Your power factor"),
  factorRange: (lowest: number, highest: number) =>
    lowest === highest ? `${lowest}%` : say(`${lowest}～${highest}%`, `${lowest}–${highest}%`),
  onePoint: say("1ポイント高かった場合", "One point higher"),
  perfect: say("100%だった場合", "At 100%"),
  alreadyPerfect: say(
    "力率はすでに100%で、割引は最大です。",
    "Your power factor is already 100%, the largest discount.",
  ),
}));
