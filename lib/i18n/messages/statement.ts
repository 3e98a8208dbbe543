import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** What a customer owes and has paid, on its own pages and on a bill. */
export const statementMessages = defineMessages((say, format) => ({
  lead: say(
    "ご請求とご入金の履歴、現在の残高をご確認いただけます。",
    "What was billed, what was paid, and where you stand today.",
  ),
  title: say("お取引明細", "Statement"),
  bySite: say("ご使用場所別", "By site"),
  owed: say("未払い残高", "Left to pay"),
  openCount: (count: number) =>
    say(`${format.number(count)}件`, count === 1 ? "1 bill" : `${format.number(count)} bills`),
  overdue: say("うち期日超過", "Of which overdue"),
  interestSoFarNote: (yen: number) =>
    say(`本日までの延滞利息 ${format.yen(yen)}`, `Interest so far: ${format.yen(yen)}`),
  credit: say("預り金", "Credit"),
  creditNote: say("次回以降のご請求に充当します", "Goes towards the next bills"),
  installmentBalance: say("分割請求の残高", "Installment balance"),
  installmentNote: say("今後のご請求に加算します", "Added to later bills"),
  depositHeld: say("保証金", "Deposit held"),
  interestToBill: (yen: number) =>
    say(
      `お支払期日後のご入金にかかる延滞利息 ${format.yen(yen)}を、次回のご請求に加算します。`,
      `Late interest of ${format.yen(yen)} on payments made after the due date will be on the next bill.`,
    ),
  openBills: say("未払いの請求書", "Unpaid bills"),
  moreOpenBills: (count: number) => say(`すべて表示（${format.number(count)}件）`, `Show all ${format.number(count)}`),
  nothingOpen: say("未払いの請求書はありません", "There are no unpaid bills"),
  bill: say("請求書", "Bill"),
  billNumber: say("請求書番号", "Bill number"),
  dueOn: say("お支払期日", "Due date"),
  isOverdue: say("期日超過", "Overdue"),
  amountDue: say("ご請求額", "Amount due"),
  interestSoFar: say("本日までの延滞利息", "Interest so far"),
  from: say("開始日", "From"),
  to: say("終了日", "To"),
  csv: say("CSVをダウンロード", "Download CSV"),
  entry: say("内容", "Entry"),
  charged: say("ご請求など", "Charged"),
  paid: say("ご入金など", "Paid or credited"),
  balance: say("残高", "Balance"),
  paymentDay: say("ご入金日", "Paid on"),
  paymentKind: say("ご入金の方法", "Paid by"),
  paidTowards: say("充当先の内訳", "Paid towards"),
  noEntries: say("該当するお取引はありません", "There are no entries"),
  balanceHelp: say(
    "新しい順に表示しています。マイナスの残高は預り金です。分割請求の未請求分と保証金は含みません。",
    "Newest first. A negative balance is credit. Installments not yet billed and deposits are not part of it.",
  ),
  monthlyBill: (month: Month) => say(`${format.billMonth(month)} 電気料金`, `Electricity, ${format.billMonth(month)}`),
  chargesBill: say("その他のご請求", "Other charges"),
  correctingBill: (month: Month) =>
    say(`${format.billMonth(month)} 訂正後のご請求`, `Corrected bill, ${format.billMonth(month)}`),
  billReversed: (month: Month) =>
    say(`${format.billMonth(month)} 訂正による取消`, `Bill replaced, ${format.billMonth(month)}`),
  payment: (kind: string) => say(`ご入金（${kind}）`, `Payment: ${kind}`),
  applied: (kind: string) => say(`充当（${kind}）`, `Paid: ${kind}`),
  takenBack: (kind: string) => say(`充当の取消（${kind}）`, `Taken off this bill: ${kind}`),
  writeOffUndone: say("残高の償却の取消", "Write-off undone"),
  events: {
    opening: say("繰越残高", "Brought forward"),
    paymentCancelled: say("ご入金の取消", "Payment cancelled"),
    creditNote: say("預り金への振替", "Moved to credit"),
    interestCredited: say("延滞利息の戻し", "Late interest given back"),
    passedOn: say("預り金の引き継ぎ", "Credit passed on"),
    refundReclaimed: say("ご返金分を請求へ振替", "Refund moved to a bill"),
    bankFee: say("振込手数料（当社負担）", "Bank fee, borne by us"),
    refund: say("ご返金", "Refund"),
    writeOff: say("残高の償却", "Written off"),
    depositReceived: say("保証金のお預かり", "Deposit received"),
    depositSetOff: say("保証金からの充当", "Paid out of the deposit"),
    depositReturned: say("保証金のご返還", "Deposit returned"),
  },

  refundUndone: say("ご返金の取消", "Refund cancelled"),
  billVoided: (month: Month) =>
    say(`${format.billMonth(month)}のご請求を取消（無効）`, `Bill of ${format.billMonth(month)} voided`),
  billPayments: say("ご入金の状況", "Payments on this bill"),
  paidOn: (day: Day, kind: string) => `${format.day(day)} ${kind}`,
  toStatement: say("お取引明細を見る", "See the statement"),
  lateInterest: say("延滞利息", "Late interest"),
  soFarLead: say(
    "残額を本日お支払いいただいた場合の金額です。ご入金日で確定し、その後の請求書に加算します。",
    "This is what it comes to if the rest is paid today. It is fixed on the day of payment and goes on a later bill.",
  ),
  interestOnPayment: (day: Day) =>
    say(`${format.day(day)}のご入金にかかる延滞利息`, `Interest on the payment of ${format.day(day)}`),
  interestWaits: say("次回のご請求に加算します。", "It will be on the next bill."),
  interestBilled: (number: string) => say(`請求書 ${number} でご請求済み`, `Billed on bill ${number}`),
  interestGivenBack: (day: Day) =>
    say(`${format.day(day)}に取り消し、預り金としてお戻ししました。`, `Given back as credit on ${format.day(day)}.`),
}));
