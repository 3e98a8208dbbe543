import type { PaymentKind } from "@/db/schema/payments";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import { recordMessages } from "./contract-records";

export const paymentMessages = defineMessages((say, format, locale) => ({
  lead: say(
    "銀行の入金データを取り込むと自動で消し込みます。消し込めなかった振込は「要確認」に残ります。",
    "Import the bank's file and transfers are matched to bills. Those that cannot be matched wait here for you.",
  ),
  tabs: {
    waiting: say("要確認の振込", "To resolve"),
    payments: say("入金一覧", "Payments"),
    accounts: say("お客さま別の残高", "Balances"),
    dismissed: say("対象外の振込", "Set aside"),
  },
  importTransfers: say("入金データを取り込む", "Import transfers"),
  record: say("入金を登録する", "Record a payment"),
  recordLead: say("入金のあったお客さまを選んでください。", "Choose the customer who paid."),
  recorded: say("入金を登録しました。", "The payment is recorded."),
  noPayments: say("該当する入金はありません", "There are no payments"),
  onlyWithCredit: say("預り金のあるお客さまのみ", "Only customers with credit"),
  paymentNumber: (serial: number) => `PAY-${String(serial).padStart(6, "0")}`,
  paymentTitle: (number: string) => say(`入金 ${number}`, `Payment ${number}`),
  number: say("入金番号", "Payment"),
  paidOn: say("入金日", "Paid on"),
  amount: say("入金額", "Amount paid"),
  yenUnit: say("円", "yen"),
  method: say("入金方法", "Method"),
  kinds: {
    ...recordMessages[locale].paymentMethods,
    deposit: say("保証金", "Deposit"),
    creditNote: say("マイナスのご請求", "Credit from a negative bill"),
    interestCredit: say("延滞利息の戻し", "Interest given back"),
    opening: say("繰り越した預り金", "Credit brought forward"),
    takenOver: say("名義変更による引き継ぎ", "Taken over by the new holder"),
  } satisfies Record<PaymentKind, string>,
  note: say("メモ", "Note"),
  meantBills: say("充当する請求書", "Bills that it pays"),
  meantBillsHint: say(
    "選ばない場合と、選んだ請求書より多い分は、古い請求書から順に充当します。残りは預り金になります。",
    "With none ticked, or beyond those ticked, it clears the oldest bills first. What is left becomes credit.",
  ),
  billChoice: (site: string, month: Month, yen: number) => `${site} ${format.billMonth(month)} ${format.yen(yen)}`,
  billChoiceHint: (number: string, dueOn: Day) =>
    say(`${number}・支払期日 ${format.day(dueOn)}`, `${number}, due ${format.day(dueOn)}`),
  fee: say("当社が負担する振込手数料", "Bank fee that we bear"),
  feeHint: say(
    "約款上、振込手数料はお客さまの負担です。空欄なら、不足分は未払いとして残ります。",
    "Under the terms the customer pays for a transfer. Left blank, any shortfall stays owed.",
  ),
  feeTooHigh: (yen: number) =>
    say(`不足額の${format.yen(yen)}以下にしてください。`, `Enter no more than the shortfall of ${format.yen(yen)}.`),
  billNoLongerOpen: say(
    "選んだ請求書は、すでに入金済みか訂正済みです。選び直してください。",
    "That bill has been paid or corrected meanwhile. Choose again.",
  ),
  notInFuture: say("本日以前の日付を入力してください。", "Enter today or an earlier date."),
  atMost: (yen: number) =>
    say(`${format.yen(yen)}以下の金額にしてください。`, `The amount can be ${format.yen(yen)} at most.`),
  left: say("未充当（預り金）", "Left as credit"),
  refunded: say("返金済み", "Refunded"),
  cleared: say("充当先", "Bills cleared"),
  clearedNothing: say("充当している請求書はありません", "It stands against no bill"),
  isCancelled: say("取消済み", "Cancelled"),
  cancelledOn: (day: Day) =>
    say(`この入金は${format.day(day)}に取り消されました。`, `This payment was cancelled on ${format.day(day)}.`),
  cancel: say("入金を取り消す", "Cancel the payment"),
  cancelLead: say(
    "充当した請求書は未払いに戻り、この入金にかかる延滞利息も取り消します。",
    "The bills that it cleared are owed again, and any late interest on it is taken back.",
  ),
  backToList: say("銀行データの振込は「要確認」に戻ります。", "The bank's transfer goes back on the list to resolve."),
  hasFailed: say("引き落としができなかった", "The debit or card payment failed"),
  hasFailedHint: say(
    "振込または払込票でのお支払いを、お客さまにお願いします。",
    "The customer is asked to pay by transfer or slip.",
  ),
  cancelSure: (name: string, yen: number) =>
    say(`${name}の入金${format.yen(yen)}を取り消しますか？`, `Cancel the payment of ${format.yen(yen)} by ${name}?`),
  cancelled: say("入金を取り消しました。", "The payment is cancelled."),
  cannotCancel: say(
    "この入金は取消済みか、取り消せない種類のものです。",
    "This is cancelled already, or is not a payment that can be cancelled.",
  ),

  account: say("残高と入金", "Balance and payments"),
  toCustomer: say("お客さま情報", "Customer details"),
  refund: say("返金を登録する", "Record a refund"),
  refundLead: say(
    "預り金をお客さまの口座へ振り込んだら登録します。",
    "Record it when you pay credit back to the customer's bank account.",
  ),
  refundAmount: say("返金額", "Amount refunded"),
  refundSure: (name: string) =>
    say(`${name}への{amountYen}円の返金を登録しますか？`, `Record a refund of ¥{amountYen} to ${name}?`),
  refundDone: say("返金を登録しました。", "The refund is recorded."),
  refundTitle: say("預り金をご返金しました", "We have refunded your credit"),
  refundBody: (yen: number) => say(`${format.yen(yen)}をご返金しました。`, `We have paid back ${format.yen(yen)}.`),
  writeOff: say("貸倒処理する", "Write off"),
  writeOffTitle: say("貸倒処理", "Write-offs"),
  writeOffLead: say(
    "回収しない額を請求書の残高から除きます。あとから元に戻せます。",
    "Takes what you will not collect off a bill. It can be undone.",
  ),
  writeOffAmount: say("貸倒額", "Amount to write off"),
  writeOffHint: say("空欄なら残額のすべて。", "Leave it blank for all that is owed."),
  writingOff: (name: string, number: string, yen: number) =>
    say(
      `${name}の請求書 ${number} の${format.yen(yen)}を貸倒処理します。`,
      `Write off ${format.yen(yen)} of bill ${number} of ${name}.`,
    ),
  writtenOff: say("貸倒処理しました。", "Written off."),
  undoWriteOff: say("元に戻す", "Undo"),
  undoSure: (name: string, yen: number) =>
    say(
      `${name}の貸倒処理${format.yen(yen)}を取り消し、未払いに戻しますか？`,
      `Undo the write-off, so that ${name} owes ${format.yen(yen)} again?`,
    ),
  writeOffUndone: say("貸倒処理を取り消しました。", "The write-off is undone."),
  nothingWrittenOff: say("この請求書に貸倒処理はありません。", "Nothing is written off this bill."),
  payerNames: say("確認済みの振込名義", "Confirmed payer names"),
  payerNamesLead: say(
    "この名義の振込は、自動でこのお客さまの入金になります。",
    "Transfers under these names go to this customer automatically.",
  ),
  forget: say("解除", "Forget"),
  forgotten: say("振込名義を解除しました。", "The name is forgotten."),
  clearingOrder: say("充当の順序", "Clearing order"),
  clearingOrderLead: say(
    "支払義務の発生日が同じ料金に充当する順序です。お客さまのお申し出があるときに変更します。",
    "Among amounts owed from the same day. Change it when the customer asks.",
  ),
  first: say("1番目", "First"),
  second: say("2番目", "Second"),
  obligationKinds: {
    electricity: say("電気料金", "Electricity"),
    gas: say("ガス料金", "Gas"),
    gasLateSurcharge: say("ガスの遅収加算額", "Gas late surcharge"),
  },
  sameKindTwice: say("1番目と異なる料金を選んでください。", "Choose a different one from the first."),

  overdueLead: say(
    "支払期日を過ぎた未収金を、経過日数ごとに示します。",
    "What is past its due date, by the days since.",
  ),
  byCustomer: say("お客さま別", "By customer"),
  byBill: say("請求書別", "By bill"),
  ages: {
    upTo30: say("1～30日", "1–30 days"),
    upTo60: say("31～60日", "31–60 days"),
    upTo90: say("61～90日", "61–90 days"),
    older: say("91日以上", "Over 90 days"),
  },
  daysLate: (days: number) =>
    say(`${format.number(days)}日経過`, days === 1 ? "1 day late" : `${format.number(days)} days late`),
  nothingOverdue: say("支払期日を過ぎた請求書はありません", "Nothing is overdue"),

  auditRecorded: (customer: string, yen: number, day: Day) =>
    say(
      `${customer}の入金 ${format.yen(yen)}（${format.day(day)}）を登録`,
      `Recorded ${format.yen(yen)} paid by ${customer} on ${format.day(day)}`,
    ),
  auditCancelled: (number: string, yen: number, reason: string) =>
    say(
      `入金 ${number}（${format.yen(yen)}）を取消: ${reason}`,
      `Cancelled payment ${number} of ${format.yen(yen)}: ${reason}`,
    ),
  auditRefunded: (customer: string, yen: number, reason: string) =>
    say(`${customer}へ${format.yen(yen)}を返金: ${reason}`, `Refunded ${format.yen(yen)} to ${customer}: ${reason}`),
  auditWrittenOff: (number: string, yen: number, reason: string) =>
    say(
      `請求書 ${number} の${format.yen(yen)}を貸倒処理: ${reason}`,
      `Wrote ${format.yen(yen)} off bill ${number}: ${reason}`,
    ),
  auditWriteOffUndone: (number: string, yen: number) =>
    say(
      `請求書 ${number} の貸倒処理 ${format.yen(yen)}を取消`,
      `Undid the write-off of ${format.yen(yen)} on bill ${number}`,
    ),
  auditClearingOrder: (customer: string, kinds: string[]) =>
    say(
      `${customer}の充当の順序を変更: ${format.list(kinds)}`,
      `Set the clearing order of ${customer}: ${format.list(kinds)}`,
    ),
  auditForgotten: (customer: string, name: string) =>
    say(`${customer}の振込名義 ${name} を解除`, `Forgot ${name} as a payer for ${customer}`),

  wasRefunded: say(
    "この入金は返金済みで、返金分を請求できる契約がありません。返金が誤りなら、先にその記録を取り消してください。",
    "Some of this was refunded, and the customer has no contract on which to ask for it back. If the refund was a mistake, undo it first.",
  ),
  failedTitle: (site: string, month: Month) =>
    say(
      `${site} ${format.billMonth(month)}のお引き落としができませんでした`,
      `We could not collect the ${format.billMonth(month)} bill for ${site}`,
    ),
  failedBody: {
    transfer: (yen: number) =>
      say(
        `お手数ですが、${format.yen(yen)}を請求書のページに記載の口座へお振り込みください。`,
        `Please transfer ${format.yen(yen)} to the account shown on the bill's page.`,
      ),
    slip: (yen: number) =>
      say(
        `お手数ですが、${format.yen(yen)}を払込票でお支払いください。`,
        `Please pay ${format.yen(yen)} with a payment slip.`,
      ),
  },
}));
