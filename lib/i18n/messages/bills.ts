import type { PaymentMethod } from "@/db/schema/contracts";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { BillStatus } from "@/lib/service/bills/bill-status";
import type { Day, Month } from "@/lib/terms/calendar";

/** An issued bill, on its page and in its PDF. */
export const billMessages = defineMessages((say, f) => ({
  invoice: say("請求書", "Invoice"),
  kinds: {
    monthly: say("電気料金請求書", "Electricity bill"),
    charges: say("その他料金の請求書", "Bill for other charges"),
    opening: say("繰越残高", "Balance brought forward"),
  },
  corrected: say("訂正版", "corrected"),
  title: (month: Month, kind: string) => say(`${f.billMonth(month)} ${kind}`, `${kind}, ${f.month(month)}`),
  qualified: say("適格請求書", "Qualified invoice"),
  invoiceParticulars: say("適格請求書の記載事項", "Particulars of the qualified invoice"),
  number: say("請求書番号", "Bill number"),
  issuedOn: say("発行日", "Issued on"),
  dueOn: say("お支払期日", "Due date"),
  amountDueWithTax: say("ご請求額（税込）", "Amount due, with tax"),
  owed: say("未払い残高", "Left to pay"),
  toPay: say("今回のお支払額", "To pay"),
  offset: (isCorrection: boolean) =>
    isCorrection
      ? say("お支払い済みの金額・預り金の充当", "Already paid, or met from your credit")
      : say("預り金の充当", "Met from your credit"),
  byDates: (portions: readonly { owedYen: number; dueOn: Day }[]) =>
    portions
      .map(({ owedYen, dueOn }, index) =>
        say(
          `${index ? "増額分" : ""}${f.yen(owedYen)}は${f.day(dueOn)}まで`,
          `${index ? "the increase of " : ""}${f.yen(owedYen)} by ${f.day(dueOn)}`,
        ),
      )
      .join(say("、", ", and ")),
  besides: {
    installments: say("分割請求分", "in installments"),
    deferred: say("翌月以降への分割分", "left for later installments"),
    interest: say("延滞利息", "in late interest"),
    untaxed: say("消費税対象外の料金", "in untaxed charges"),
    gas: say("ガス料金", "for gas"),
  },
  besidesTotal: (totalYen: number, others: readonly { name: string; yen: number }[]) =>
    others.reduce(
      (sum, { name, yen }) =>
        say(
          `${sum} ${yen < 0 ? "−" : "＋"} ${name}${f.yen(Math.abs(yen))}`,
          `${sum}, ${yen < 0 ? "less" : "plus"} ${f.yen(Math.abs(yen))} ${name}`,
        ),
      say(`合計額${f.yen(totalYen)}`, `${f.yen(totalYen)} total`),
    ),
  issuer: say("発行者", "Issued by"),
  recipient: say("ご請求先", "Billed to"),
  registrationNumber: say("登録番号", "Registration number"),
  retailer: say("小売電気事業者", "Licensed retailer"),
  actingFor: (name: string, licence: string) =>
    say(
      `${name}（登録番号 ${licence}）。当社は取次事業者です。`,
      `${name} (licence ${licence}), for which we act as agent`,
    ),
  addressed: (name: string) => say(`${name} 御中`, name),
  /** 御中 goes to the last of the two, and never beside a person's 様. */
  addressLines: (name: string, attention: string): [name: string, attention: string] =>
    attention === ""
      ? [say(`${name} 御中`, name), ""]
      : [name, /(様|御中|殿)$/.test(attention) ? attention : say(`${attention} 御中`, attention)],
  postalCode: (code: string) => `〒${code}`,
  phone: (number: string) => say(`電話 ${number}`, `Phone ${number}`),
  statuses: {
    unpaid: say("未払い", "Unpaid"),
    partlyPaid: say("一部お支払い済み", "Partly paid"),
    collecting: say("口座振替の手続き中", "Debit under way"),
    overdue: say("期日超過", "Overdue"),
    paid: say("お支払い済み", "Paid"),
    closed: say("お支払い不要", "Nothing to pay"),
    superseded: say("訂正済み（無効）", "Replaced"),
    voided: say("取消済み（無効）", "Void"),
  } satisfies Record<BillStatus, string>,

  supply: say("ご使用の内容", "What was supplied"),
  seeContract: say("契約内容を見る", "See the contract"),
  supplied: say("取引の内容", "Supplied"),
  electricity: (month: Month) => say(`電気の供給（${f.billMonth(month)}）`, `Electricity, ${f.month(month)} bill`),
  otherCharges: say("明細に記載の料金", "The charges listed"),
  period: say("ご使用期間", "Period"),
  periodOf: (firstDay: Day, lastDay: Day, days: number) =>
    say(
      `${f.period(firstDay, lastDay)}（${days}日間）`,
      `${f.period(firstDay, lastDay)} (${days} ${days === 1 ? "day" : "days"})`,
    ),
  transactionDate: say("取引年月日", "Date of the charge"),
  kwh: say("使用電力量", "Energy used"),
  maxDemand: say("最大需要電力", "Maximum demand"),
  powerFactor: say("力率", "Power factor"),
  terms: say("適用約款", "Terms"),
  agreedValues: say("協議により定めた値を含みます", "This bill rests on agreed values"),

  details: say("ご請求の明細", "Details"),
  detailsLead: say(
    "項目を開くと、計算式、使った数値、約款の根拠を確認できます。",
    "Open a line to see its formula, the figures behind it and the article of the terms.",
  ),
  taxSummary: say("税率ごとの内訳", "Totals by tax rate"),
  withoutTax: say("税抜金額", "Before tax"),
  noTax: say("消費税の対象外", "Not subject to tax"),
  deferred: say("分割請求への振替額", "Deferred to installments"),
  carried: say("今回の分割支払金", "Installments due with this bill"),
  left: say("分割支払金の残額（次回以降）", "Installments left for later bills"),
  gas: say("ガス料金（この適格請求書の対象外）", "Gas (not part of this invoice)"),

  howToPay: say("お支払い方法", "How to pay"),
  payBy: {
    transfer: (day: Day) =>
      say(
        `${f.day(day)}までに、次の口座へお振り込みください。振込手数料はお客さまのご負担となります。`,
        `Please transfer the amount to this account by ${f.day(day)}. Bank fees are at your expense.`,
      ),
    debit: (day: Day) =>
      say(
        `${f.day(day)}に、ご指定の口座から振り替えます。前営業日までに残高をご確認ください。`,
        `We debit your account on ${f.day(day)}. Please have the funds there by the business day before.`,
      ),
    card: () => say("ご登録のクレジットカードでお支払いいただきます。", "We charge the card that you registered."),
    slip: (day: Day) =>
      say(
        `${f.day(day)}までに、別にお送りする払込票でお支払いください。`,
        `Please pay by ${f.day(day)} with the payment slip that we send separately.`,
      ),
  } satisfies Record<PaymentMethod, (day: Day) => string>,
  payOnlyTheRest: say(
    "訂正前の請求書へのお支払いは、この請求書に充当します。お支払いが必要なのは残額だけです。",
    "What you paid on the original counts towards this bill, so only the rest is to be paid.",
  ),
  payNow: (day: Day) =>
    say(
      `お支払期日（${f.day(day)}）を過ぎています。お早めにお支払いください。`,
      `This bill was due on ${f.day(day)}. Please pay it as soon as you can.`,
    ),
  nothingToPay: say("この請求書について、お支払いは不要です。", "There is nothing to pay on this bill."),
  nothingLeft: say("この請求書に未払いの残高はありません。", "Nothing is left to pay on this bill."),
  owedToYou: say(
    "お支払いは不要です。この金額は、ほかのご請求に充てるか、ご返金します。",
    "There is nothing to pay. We set this amount against other bills, or refund it.",
  ),
  bank: say("振込先", "Bank"),
  accountHolder: say("口座名義", "Account holder"),
  overdue: (day: Day, yen: number) =>
    say(
      `お支払期日（${f.day(day)}）を過ぎています。未払い残高は${f.yen(yen)}です。`,
      `This bill was due on ${f.day(day)}, and ${f.yen(yen)} is left to pay.`,
    ),
  crossedInPost: say(
    "すでにお支払いの場合は、入金の確認までしばらくお待ちください。",
    "If you have just paid, it will show once we have booked it.",
  ),
  dueMoved: (day: Day) => say(`発行時の期日は${f.day(day)}`, `${f.day(day)} when issued`),

  corrects: (number: string, day: Day) =>
    say(
      `この請求書は、${f.day(day)}発行の請求書（${number}）を訂正し、これに代わるものです。`,
      `This bill corrects and replaces bill ${number} of ${f.day(day)}.`,
    ),
  correctionReason: (reason: string) => say(`訂正の理由：${reason}`, `Reason: ${reason}`),
  difference: (before: number, after: number) =>
    say(
      `ご請求額は訂正前${f.yen(before)}、訂正後${f.yen(after)}（差額${f.yen(after - before)}）です。お支払い済みの金額は引き継ぎます。`,
      `The amount due was ${f.yen(before)} and is now ${f.yen(after)}, a difference of ${f.yen(after - before)}. What you have paid carries over.`,
    ),
  supersededBy: (number: string, day: Day) =>
    say(
      `この請求書は無効です。${f.day(day)}発行の請求書（${number}）で訂正しました。`,
      `This bill is no longer valid. It was replaced by bill ${number} of ${f.day(day)}.`,
    ),
  seeOriginal: say("訂正前の請求書を見る", "See the original"),
  seeCorrection: say("訂正後の請求書を見る", "See the correction"),
  openingLead: say(
    "このポータルの利用開始前に発行した請求書の残高です。適格請求書ではありません。明細と消費税額は、当時の請求書をご覧ください。",
    "This is what was left to pay of a bill issued before this portal. It is not a qualified invoice: see that bill for its lines and tax.",
  ),

  pdf: say("PDFをダウンロード", "Download PDF"),
  pdfOf: (number: string) => say(`請求書 ${number} のPDF`, `PDF of bill ${number}`),
  workbook: say("検算用のExcelブック", "Workbook (Excel)"),
  inputsFile: say("計算データ", "inputs"),
  recalculate: say("ご自身で検算する", "Check it yourself"),
  recalculateLead: say(
    "30分値、単価、契約内容から、各項目・端数処理・消費税までを数式で計算するブックです。値を書き換えると、ご請求額も計算し直されます。",
    "This workbook goes from the half hours, the rates and the contract to every line, rounding and tax by formulas. Change a value, and the amount due follows.",
  ),
  fileAmount: (yen: number) => say(`${yen}円`, `JPY${yen}`),
  greeting: say(
    "毎度ご利用いただきありがとうございます。次のとおりご請求申し上げます。",
    "Thank you for your business. Your bill is as follows.",
  ),
  workings: say("料金の計算根拠", "How each line is calculated"),
  workingsFollow: say(
    "各項目の計算式と約款の根拠は、「料金の計算根拠」に記載しています。",
    "The formula and the article behind each line follow under “How each line is calculated”.",
  ),
  sameAsElectronic: say(
    "この書面は、ポータルに掲載した同じ番号の電子請求書と同じものです。二重のお支払いにご注意ください。",
    "This is the same bill as the electronic one of this number. Take care not to pay it twice.",
  ),
  demo: say("デモ用の架空の請求書です", "A fictitious bill, for the demo"),
}));
