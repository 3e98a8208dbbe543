import { defineMessages } from "@/lib/i18n/define-messages";

export const otherChargeMessages = defineMessages((say, format) => ({
  lead: say(
    "工事費負担金、損害賠償金、違約金は、電気料金とは別の請求書で、振込によりお支払いいただきます。",
    "Construction costs, damages and penalties go on a bill of their own, paid by transfer.",
  ),
  add: say("請求書を作成する", "Create a bill"),
  none: say("その他の請求はまだありません", "There are no other charges yet"),
  chooseContract: say("契約を選んでください。", "Choose the contract."),
  contractHint: say("お客さま名、ご使用場所、契約番号", "Customer, site or contract number"),
  kind: say("請求の種類", "Kind of charge"),
  kindHints: {
    construction: say(
      "税込の金額。通常は工事の前に請求します。精算で返す場合はマイナスで入力します。",
      "With tax, normally before the work. A true-up that gives money back is negative.",
    ),
    damage: say("消費税の対象外です。", "Outside consumption tax."),
    penalty: say(
      "送配電事業者などから請求された額。消費税の対象外です。",
      "As charged to us, by the grid operator for one. Outside consumption tax.",
    ),
    taxedAdjustment: say(
      "ほかの方法で直せない増額・減額（税込）。減額はマイナスで入力します。",
      "Up or down, with tax, for what nothing else puts right. Enter a decrease as a negative amount.",
    ),
    untaxedAdjustment: say("同じく、消費税の対象外のもの。", "The same, outside consumption tax."),
    unlawfulUse: say(
      "免れた金額を入力します。高圧・特別高圧はその3倍、低圧はその額を請求します。",
      "Enter the amount evaded. High voltage is billed three times that, and low voltage the amount itself.",
    ),
  },
  assumedMonths: say("みなし期間", "Months assumed"),
  assumedHint: say(
    "不正使用の期間が分からない場合のみ。6か月まで。",
    "Only for unlawful use of unknown length. Six at most.",
  ),
  months: say("か月", "months"),
  note: say("請求の内容", "Description"),
  noteHint: say("請求書に記載されます。", "It is printed on the bill."),
  dueHint: say(
    "空欄なら通常の支払期日。銀行の休業日は翌営業日になります。",
    "Leave it blank for the usual date. A bank holiday moves to the next business day.",
  ),
  creditNeedsApprover: say(
    "お客さまの債務を減らす請求は、承認者だけが発行できます。",
    "Only an approver can issue an amount that reduces what a customer owes.",
  ),
  large: (name: string, yen: number) =>
    say(
      `${name}への${format.yen(yen)}は、毎月のご請求に比べて大きな金額です。`,
      `${format.yen(yen)} is large beside the monthly bills of ${name}.`,
    ),
  mustBePositive: say(
    "1円以上の金額を入力してください。マイナスにできるのは工事費の精算だけです。",
    "Enter at least one yen. Only a true-up of construction can be negative.",
  ),
  monthsOnlyForUnlawfulUse: say(
    "不正使用以外では空欄にしてください。",
    "Leave this blank unless the charge is for unlawful use.",
  ),
  dueInPast: say("本日以降の日付を入力してください。", "Enter today or a later date."),
  review: say("請求内容の確認", "Check the bill"),
  issue: say("請求書を発行する", "Issue the bill"),
  issued: (number: string) =>
    say(
      `請求書 ${number} を発行し、お客さまにお知らせしました。`,
      `Bill ${number} is issued, and the customer has been told.`,
    ),
  issuedOn: say("発行日", "Issued on"),
  isCancelled: say("取消済み", "Cancelled"),
  auditIssued: (number: string, site: string, yen: number) =>
    say(
      `${site}に請求書 ${number}（${format.yen(yen)}）を発行`,
      `Issued bill ${number} of ${format.yen(yen)} for ${site}`,
    ),
}));
