import { defineMessages } from "@/lib/i18n/define-messages";

/** The file of card and slip payments. */
export const collectionMessages = defineMessages((say) => ({
  title: say("カード・払込票の収納結果", "Card and slip payments"),
  description: say(
    "カード会社や収納代行会社からの結果です。入金は請求書に充て、決済できなかったカード払いは払込票に切り替えます。",
    "Results from the card company or the collection agency. Payments clear their bills, and a failed card payment falls back to the slip.",
  ),
  unit: say("収納結果", "Results"),
  billNumber: say("請求書番号", "Bill number"),
  paidOn: say("収納日", "Day paid"),
  paidOnHint: say(
    "立替払い、または払込みの日。決済不能ならその判明日。",
    "The day the card company or the payer paid; for a failure, the day it was found.",
  ),
  amountYen: say("収納額", "Amount paid"),
  amountHint: say(
    "手数料を除いた金額。決済不能なら空欄で構いません。",
    "Without any fee. It may be blank for a failure.",
  ),
  result: say("結果", "Result"),
  results: { paid: say("収納済み", "Paid"), failed: say("決済不能", "Failed") },
  resultHint: say("空欄なら収納済み。", "If blank, paid."),
  reference: say("取引番号", "Reference"),
  referenceHint: say(
    "同じ請求書に同じ日の入金が2件あるときに、区別します。",
    "Tells apart two payments of one bill on one day.",
  ),
  feeYen: say("収納手数料", "Collection fee"),
  feeHint: say(
    "債権回収会社の手数料（税込）。次の請求書に載せます。",
    "A collection agency's fee, with tax. It goes on the next bill.",
  ),
  unknownBill: (number: string) =>
    say(`請求書${number}はありません。番号を確認してください。`, `There is no bill ${number}. Check the number.`),
  notUnderTerms: say(
    "この請求書の約款には、カード払いと払込票がありません。番号を確認してください。",
    "This bill's terms have neither card nor slip. Check the number.",
  ),
  amountNeeded: say("収納額を入力してください。", "Enter the amount paid."),
  onlyCardFails: say("決済不能にできるのは、カード払いだけです。", "Only a card payment can fail."),
  noFeeOnFees: say(
    "払込手数料だけの請求書のため、この手数料はお客さまに請求しません。",
    "This bill holds only collection fees, so this fee is not passed on.",
  ),
  onlySlipHasFee: say("手数料を請求できるのは、払込票での入金だけです。", "Only a payment by slip can bring a fee."),
  inFuture: say("今日より後の日付は入力できません。", "That day is still to come."),
  bookedOtherwise: say(
    "この入金は、別の金額で登録済みです。誤りなら入金を取り消し、別の取引番号で取り込んでください。",
    "This payment is booked with another amount. If that was wrong, cancel it and import this under a new reference.",
  ),
  overpaid: say(
    "残高を超える入金です。超えた分は、ほかの請求書に充てるか預り金になります。",
    "This is more than the bill still owes. The rest clears other bills or stays as credit.",
  ),
  cardFailed: say("カード会社から決済不能の連絡", "The card company reported a failure"),
  toPayments: say("入金の一覧へ", "To the payments"),
}));
