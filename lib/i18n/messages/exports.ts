import type { LedgerAccount, LedgerEvent } from "@/db/schema/ledger";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";

/** A month's bills on one page, and files for the books. */
export const exportMessages = defineMessages((say, f) => ({
  unpaid: say("お支払い前", "Not yet paid"),
  monthTitle: say("月別のご請求一覧", "Bills by month"),
  monthLead: say(
    "1か月分のすべての請求書と、その合計・消費税です。訂正された請求書は、訂正後のものだけを数えます。",
    "All of one month’s bills, with their totals and tax. Where a bill was corrected, only the correction counts.",
  ),
  staffLead: say(
    "すべてのお客さまの請求書、明細、仕訳を月ごとに出力します。ほかの条件で出力するには、請求書の検索を使ってください。",
    "Export a month’s bills, lines and ledger entries over all customers. For other conditions, use the bill search.",
  ),
  toSearch: say("条件を指定して出力する", "Search, then export"),
  billsOf: (month: Month) => say(`${f.billMonth(month)}の請求書`, `Bills for ${f.month(month)}`),
  noBills: say("この月の請求書はありません", "No bills for this month"),
  billCount: say("請求書の件数", "Bills"),
  count: (count: number) => say(`${f.number(count)}件`, f.number(count)),
  taxRate: say("税率", "Tax rate"),
  tax: say("消費税等", "Consumption tax"),
  outside: {
    installmentsYen: say("分割請求", "Installments"),
    untaxedYen: say("延滞利息等", "Interest, etc."),
    gasYen: say("ガス料金", "Gas"),
  },
  outsideWhy: {
    installmentsYen: say("（消費税は元の請求書に計上）", " (taxed on the original bill)"),
    untaxedYen: say("（消費税の対象外）", " (not subject to tax)"),
    gasYen: say("（ガスの請求書に計上）", " (taxed on the gas bill)"),
  },
  taxNote: say(
    "消費税等は、請求書ごとに計算した額の合計です。合計額から計算し直した額とは、端数の分だけ異なることがあります。",
    "The tax is the sum of what each bill states. Working it out again from the total can give a few yen more.",
  ),
  awaited: (count: number) =>
    say(
      `${f.number(count)}か所の請求書はまだ発行されておらず、合計に含まれていません`,
      `${f.number(count)} ${count === 1 ? "site has" : "sites have"} no bill for this month yet, so the totals will grow`,
    ),

  buttons: {
    bills: say("請求一覧のCSV", "Bills as CSV"),
    lines: say("明細のCSV", "Lines as CSV"),
    zip: say("PDFをまとめて（ZIP）", "PDFs as ZIP"),
    ledger: say("仕訳のCSV", "Entries as CSV"),
  },
  files: {
    bills: say("請求一覧", "Bills"),
    lines: say("請求明細", "Bill lines"),
    zip: say("請求書", "Invoices"),
    ledger: say("仕訳", "Ledger entries"),
  },
  replaced: say("訂正前", "replaced"),
  tooMany: (most: number) =>
    say(
      `ZIPにまとめられるPDFは${f.number(most)}件までです。請求月、発行日、ご使用場所などで絞り込み、分けてダウンロードしてください。`,
      `A ZIP holds up to ${f.number(most)} PDFs. Narrow the search by month, date or site, and download it in parts.`,
    ),
  noPdfs: say("この条件に合う請求書のPDFはありません。", "No bill that matches this search has a PDF."),
  kind: say("種類", "Kind"),
  firstDay: say("ご使用期間の初日", "First day"),
  lastDay: say("ご使用期間の末日", "Last day"),
  corrects: say("訂正前の請求書番号", "Corrects bill"),
  section: say("区分", "Section"),
  unit: say("単位", "Unit"),
  rounding: say("1円未満切捨て", "Rounded down to the yen"),

  entriesOf: (month: Month) => say(`${f.month(month)}の仕訳`, `Ledger entries of ${f.month(month)}`),
  entriesLead: say(
    "請求月ではなく、計上日がこの暦月の仕訳です。下の合計で、会計ソフトへの取り込み結果を照合できます。",
    "Entries dated in this calendar month, whatever their bill month. Check your accounting import against these totals.",
  ),
  noEntries: say("この月の仕訳はありません", "No entries in this month"),
  entryNumber: say("仕訳番号", "Entry number"),
  event: say("摘要", "Description"),
  account: say("勘定科目", "Account"),
  debit: say("借方", "Debit"),
  credit: say("貸方", "Credit"),
  accounts: {
    receivable: say("売掛金", "Accounts receivable"),
    deferred: say("売掛金（分割請求の未請求分）", "Installments not yet billed"),
    credit: say("預り金", "Customer credit"),
    deposit: say("預り保証金", "Deposits held"),
    cash: say("現金預金", "Cash at bank"),
    sales: say("売上高", "Sales"),
    salesTax: say("仮受消費税等", "Consumption tax payable"),
    interestIncome: say("受取延滞利息", "Late interest income"),
    otherIncome: say("雑収入", "Other income"),
    gas: say("ガス料金預り金", "Gas collected"),
    bankFees: say("支払手数料", "Bank fees"),
    badDebt: say("貸倒損失", "Bad debts"),
    opening: say("移行残高", "Opening balances"),
  } satisfies Record<LedgerAccount, string>,
  events: {
    bill: say("請求", "Bill"),
    billReversed: say("訂正による請求の取消", "Bill reversed by a correction"),
    opening: say("繰越残高", "Brought forward"),
    payment: say("入金", "Payment"),
    paymentCancelled: say("入金の取消", "Payment cancelled"),
    allocation: say("消込", "Allocation"),
    creditNote: say("預り金への振替", "Moved to credit"),
    interestCredited: say("延滞利息の戻し", "Late interest given back"),
    passedOn: say("引き継ぎ額の訂正", "Amount taken over, corrected"),
    bankFee: say("振込手数料", "Bank fee"),
    refund: say("返金", "Refund"),
    refundReclaimed: say("返金分の請求への振替", "Refund moved to a bill"),
    writeOff: say("請求免除", "Write-off"),
    depositReceived: say("保証金の受入", "Deposit received"),
    depositSetOff: say("保証金の充当", "Deposit set off"),
    depositReturned: say("保証金の返還", "Deposit returned"),
  } satisfies Record<LedgerEvent, string>,
}));
