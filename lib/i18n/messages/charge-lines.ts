import { defineMessages } from "@/lib/i18n/define-messages";
import type { PassedOnKind } from "@/lib/terms/bill/charges";
import type { Day, Month } from "@/lib/terms/calendar";
import type { NoFeeReason } from "@/lib/terms/high-voltage/cancellation";
import type { RecentPower } from "@/lib/terms/high-voltage/layers";

/** One-off charges and installments. */
export const chargeLineMessages = defineMessages((say, f) => ({
  untaxed: say("消費税の対象外です。", "It carries no consumption tax."),
  taxIncluded: say("消費税等相当額を含みます。", "It includes consumption tax."),

  paper: say("請求書発行手数料", "Paper bill fee"),
  paperStanding: (feeYen: number, taxRate: string) =>
    say(
      `毎月の郵送をお申し込みのため、1通${f.yen(feeYen)}に消費税${taxRate}%を加えた手数料がかかります。`,
      `You have a standing order for paper, at ${f.yen(feeYen)} a copy plus ${taxRate}% tax.`,
    ),
  paperCopy: say(
    "お申し込みいただいた紙の請求書の手数料（税込）です。",
    "The fee for a paper copy that you ordered, with tax.",
  ),
  paperFree: say("電子請求書の閲覧とダウンロードは無料です。", "Viewing and downloading electronic bills is free."),

  lateInterest: say("延滞利息", "Late interest"),
  interestRule: say(
    "お支払いごとに、対象額 × (お支払額 ÷ ご請求額) × 年利率 × 日数 ÷ 1年の日数（1円未満切捨て）",
    "For each payment: base × (payment ÷ amount billed) × yearly rate × days ÷ days in the year, rounded down",
  ),
  interestDays: (dueDate: Day) =>
    say(
      `お支払期日（${f.day(dueDate)}）の翌日から、お支払日までの利息です。`,
      `Interest runs from the day after the due date, ${f.day(dueDate)}, through the day of payment.`,
    ),
  interestBase: (base: number, amountDue: number) =>
    say(
      `対象額は、ご請求額${f.yen(amountDue)}から消費税等相当額、再エネ賦課金と消費税の対象外の項目を除いた${f.yen(base)}です。延滞利息に利息はかかりません。`,
      `The base is ${f.yen(base)}: the ${f.yen(amountDue)} billed, less tax, the renewable surcharge and untaxed items. Interest itself bears no interest.`,
    ),
  interestWorking: (date: Day, formula: string, interest: number) =>
    say(
      `${f.day(date)}のお支払いの利息は、${formula} の1円未満を切り捨てた${f.yen(interest)}です。`,
      `The payment of ${f.day(date)} bears ${formula}, rounded down: ${f.yen(interest)}.`,
    ),
  interestTable: (date: Day, amount: number, interest: number) =>
    say(
      `${f.day(date)}のお支払い${f.yen(amount)}：利息${f.yen(interest)}`,
      `${f.yen(amount)} paid on ${f.day(date)}: interest of ${f.yen(interest)}`,
    ),
  interestHead: [
    say("期間", "Period"),
    say("日数", "Days"),
    say("年利率", "Yearly rate"),
    say("1年の日数", "Days in the year"),
  ],

  cancellationFee: say("解約手数料", "Cancellation fee"),
  feeRule: say(
    "契約電力 × 基本料金単価 × 3か月 + 消費税等相当額",
    "Contract power × basic unit price × 3 months + tax",
  ),
  feeSource: (day: Day) =>
    say(
      `契約電力と単価は、供給最終日を含む契約期間の初日（${f.day(day)}）時点のものです。`,
      `The contract power and the price are those of ${f.day(day)}, the first day of the term in which supply ends.`,
    ),
  feeTax: (fee: number, feeTax: number, taxRate: string) =>
    say(
      `手数料${f.yen(fee)}に、消費税${taxRate}%の${f.yen(feeTax)}を加えます（それぞれ1円未満切捨て）。`,
      `The fee is ${f.yen(fee)}, and ${taxRate}% tax adds ${f.yen(feeTax)}. Each is rounded down to the yen.`,
    ),
  noFee: {
    "renewal-month": say(
      "供給最終日が更新月にあたるため、解約手数料はかかりません。",
      "There is no fee, as the last day is in a renewal month.",
    ),
    "term-end": say(
      "供給最終日が契約期間の末日のため、解約手数料はかかりません。",
      "There is no fee, as the last day ends a term.",
    ),
    waived: say(
      "やむを得ない閉店・移転のため、解約手数料と精算金を免除します。",
      "The fee and the settlement are waived for an unavoidable closure or move.",
    ),
    "non-renewal": say(
      "期間満了による終了のため、解約手数料はかかりません。",
      "There is no fee, as the contract runs to the end of its term.",
    ),
    "price-revision": say(
      "料金改定への不同意による終了のため、解約手数料はかかりません。",
      "There is no fee for refusing a price revision.",
    ),
    retailer: say("当社からの解約のため、解約手数料はかかりません。", "There is no fee when we cancel."),
    termination: say(
      "契約の解除による終了のため、解約手数料はかかりません。",
      "There is no fee when the contract is terminated.",
    ),
  } satisfies Record<NoFeeReason, string>,

  settlement: say("臨時電力の精算金", "Settlement for power held under a year"),
  settlementRule: say(
    "期間ごとに、0.2 × (基本料金 + 電力量料金) × 対象の電力 ÷ 契約電力（1銭未満切捨て）",
    "For each period: 0.2 × (basic charge + energy charge) × power concerned ÷ contract power, cut at two decimals",
  ),
  settlementWhy: say(
    "ご使用が1年に満たずに廃止する契約電力は、臨時電力として1.2倍の単価で計算し直し、差額を精算します。燃料費調整額などの調整額、再エネ賦課金、契約超過金は対象外です。",
    "Contract power given up within a year is repriced as temporary supply, at 1.2 times the unit prices, and the difference is due. Adjustments, the surcharge and excess charges stay out.",
  ),
  recentPower: ({ kw, since, removedOn }: RecentPower) =>
    say(
      `${f.day(since)}からの${f.kw(kw)}は、1年に満たない${f.day(removedOn)}に廃止となります。`,
      `The ${f.kw(kw)} held since ${f.day(since)} are given up on ${f.day(removedOn)}, before a year has passed.`,
    ),
  wholePower: say(
    "実量制のご契約を供給開始から1年未満で解約するため、各期間の契約電力の全体が対象です。",
    "An actual-demand contract ends within its first year, so all of each period's contract power is concerned.",
  ),
  followingHead: say("予備電力の料金", "Reserve"),
  followingAdded: say(
    "予備電力は主契約の契約電力に連動するため、その基本料金と電力量料金も主契約の料金に含めます。",
    "The reserve follows the main contract power, so its basic and energy charges count with the main ones.",
  ),
  standbyAdded: say(
    "供給開始から1年未満の解約のため、予備電力・自家発補給電力の基本料金と電力量料金の0.2倍も加えます。",
    "Supply ends within its first year, so 0.2 × the basic and energy charges of reserve and backup is added.",
  ),
  forecastPart: (billed: string, forecast: string) =>
    say(
      `請求済みの期間の分が${f.yen(billed)}、見込みの期間の分が${f.yen(forecast)}です。確定額は実際の請求をもとに計算します。`,
      `${f.yen(billed)} comes from billed periods and ${f.yen(forecast)} from forecast ones. The final figure uses real bills.`,
    ),
  settlementTable: say("期間ごとの精算額", "The settlement by period"),
  settlementHead: [
    say("期間", "Period"),
    say("基本料金", "Basic charge"),
    say("電力量料金", "Energy charge"),
    say("対象の電力", "Power concerned"),
    say("契約電力", "Contract power"),
    say("精算額", "Amount"),
  ],
  standbyHead: [say("予備・自家発補給の料金", "Reserve and backup"), say("その精算額", "Amount on these")],
  forecast: say("見込み", "forecast"),

  withdrawal: say("申込み撤回にともなう料金", "Charge for withdrawing before supply"),
  withdrawalRule: say("契約電力 × 基本料金単価 × 1か月", "Contract power × basic unit price × 1 month"),
  withdrawalNote: say(
    "供給開始前の撤回には、基本料金1か月分がかかります。力率による割引・割増と不使用月の半額は適用しません。",
    "Withdrawing before supply starts costs one month's basic charge, with no power factor and no halving.",
  ),
  unlawfulUse: say("不正使用にともなう違約金", "Charge for unlawful use"),
  evadedRule: say("お支払いを免れた金額", "Amount evaded"),
  unlawfulRule: say("お支払いを免れた金額 × 3", "Amount evaded × 3"),
  assumedMonths: (months: number) =>
    say(
      `不正に使用された期間を確認できないため、${months}か月として計算しています（上限6か月）。`,
      `The time of the use is unknown, and is taken as ${months} of at most 6 months.`,
    ),
  passedOn: {
    construction: say("工事費負担金等相当額", "Construction cost"),
    collectionFee: say("払込手数料", "Collection fee"),
    taxedAdjustment: say("調整額（課税）", "Adjustment, taxed"),
    untaxedAdjustment: say("調整額（消費税対象外）", "Adjustment, untaxed"),
    damage: say("損害賠償金", "Damages"),
    penalty: say("違約金", "Penalty"),
  } satisfies Record<PassedOnKind, string>,
  chargedFor: (description: string) => say(`内容は「${description}」です。`, `It is for “${description}”.`),
  passedOnNote: say(
    "当社が請求を受けた金額を、そのままご請求するものです。",
    "We were charged this amount, and pass it on unchanged.",
  ),
  trueUp: say(
    "前払いいただいた金額との差額をお返しするものです。",
    "This returns the difference from what you paid in advance.",
  ),

  deferral: say("分割請求への振替額", "Amount spread over installments"),
  items: {
    energy: say("電力量料金（調整額を含む）", "energy charge with its adjustments"),
    market: say("電源調整費等", "market adjustment or its counterpart"),
  },
  deferred: (item: string, itemYen: number, amountYen: number, parts: number) =>
    say(
      `${item}${f.yen(itemYen)}のうち${f.yen(amountYen)}を、${parts}回に分けてご請求します。利息はかかりません。端数は、この請求に含まれる第1回に加えます。`,
      `${f.yen(amountYen)} of the ${f.yen(itemYen)} ${item} is spread over ${parts} bills, with no interest. The first part is on this bill and takes any remainder.`,
    ),
  deferredTax: say(
    "消費税はこの請求書で全額を計上し、第2回以降にはかかりません。",
    "This bill states all of the tax, and the later parts are not taxed again.",
  ),
  schedule: say("分割の予定", "The schedule"),
  scheduleHead: [say("回", "Part"), say("金額", "Amount"), say("残高", "Left after it")],
  installment: say("分割支払金", "Installment"),
  installmentBalance: say("分割支払金の残額", "Installment balance"),
  partOf: (month: Month, part: number, parts: number) =>
    say(`${f.billMonth(month)} 第${part}回／全${parts}回`, `${f.billMonth(month)}, part ${part} of ${parts}`),
  left: (leftYen: number) =>
    leftYen
      ? say(`この回のあとの残高は${f.yen(leftYen)}です。`, `${f.yen(leftYen)} is left after this part.`)
      : say("これで分割のご請求は終わりです。", "Nothing is left after this."),
  balance: say(
    "ご契約の終了にともない、残額を一括でご請求します。",
    "The contract ends, so the whole balance falls due.",
  ),
  taxedBefore: (month: Month) =>
    say(
      `消費税は${f.billMonth(month)}の請求書の合計額に計上しています。`,
      `Its tax is within the total of the ${f.billMonth(month)} bill.`,
    ),

  gas: say("ガス料金", "Gas"),
  gasLateSurcharge: say("ガス料金の遅収加算額", "Gas late surcharge"),
  gasNote: say(
    "合算払いにより、電気料金とあわせてお支払いいただきます。この請求書の合計額と消費税には含みません。内訳はガスの明細をご覧ください。",
    "Under combined payment this is collected with your electricity. It is outside this invoice's total and tax; your gas statement has the details.",
  ),
}));
