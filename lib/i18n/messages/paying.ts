import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

/** What a customer has to pay and do, and its receipts. */
export const payingMessages = defineMessages((say, f) => ({
  title: say("お支払いのご案内", "What to pay"),
  dueOn: (day: Day) => say(`${f.day(day)}が期日のお支払い`, `Due on ${f.day(day)}`),
  ways: {
    transfer: say("お振込みいただく金額", "To transfer"),
    slip: say("払込票でお支払いいただく金額", "To pay by slip"),
    automatic: say("自動でお支払いになる金額", "Paid automatically"),
  },
  automaticLead: say(
    "口座振替・クレジットカードの分です。お振込みは不要です。",
    "These go by direct debit or card. Do not transfer them.",
  ),
  slipLead: say("払込票は、各請求書のページから印刷できます。", "You can print each slip from its bill's page."),
  notDebited: say("口座振替されていないため、お振込みください", "Not debited, so please transfer it"),
  payOverdueDebit: (day: Day) =>
    say(
      `お支払期日（${f.day(day)}）に口座振替されていません。次の口座へお振り込みください。`,
      `This bill was due on ${f.day(day)} and has not been debited. Please transfer it to this account.`,
    ),
  bankFees: say("振込手数料はお客さまのご負担となります。", "Bank fees are at your expense."),
  payerCodeHint: say(
    "振込依頼人コードの欄に入力するか、依頼人名の前に付けてください。",
    "Enter the payer code in its own field, or before your name.",
  ),
  noAccount: say("お振込先は、当社へお問い合わせください。", "Please ask us where to transfer."),
  toPay: say("お支払額", "To pay"),
  nothingDue: say("お支払いいただく請求書はありません", "There is nothing to pay"),
  summary: say("御請求総括表", "Summary of bills"),
  summaryPdf: say("総括表と請求書（PDF）", "Summary with its bills (PDF)"),
  allDatesPdf: say("すべての期日の総括表（PDF）", "Summary of all dates (PDF)"),
  summaryLead: (day: Day) =>
    say(
      `${f.day(day)}時点の未払い額をまとめたものです。この総括表は適格請求書ではありません。消費税額は、各請求書をご覧ください。`,
      `These are the amounts unpaid on ${f.day(day)}. This summary is not a qualified invoice: each bill states its own tax.`,
    ),
  billsFollow: say(
    "お振込み・払込票の対象の請求書を、次のページから添付しています。",
    "The bills to be paid by transfer or slip follow this sheet.",
  ),
  tooManyToAttach: (most: number) =>
    say(
      `請求書が${f.number(most)}件を超えるため、添付していません。請求書の一覧からダウンロードしてください。`,
      `There are over ${f.number(most)} bills, so they are not attached. Download them from the list of bills.`,
    ),

  toDo: say("ご対応いただくこと", "What you need to do"),
  nothingToDo: say("いまご対応いただくことはありません。", "There is nothing that you need to do now."),
  payOverdue: (yen: number) =>
    say(`期日を過ぎた${f.yen(yen)}をお支払いください`, `Pay ${f.yen(yen)}, which is overdue`),
  oldestDue: (day: Day, bills: string) =>
    say(`請求書${bills}、最も古い期日は${f.day(day)}`, `${bills}, the oldest due on ${f.day(day)}`),
  pay: {
    transfer: (yen: number, day: Day) =>
      say(`${f.day(day)}までに${f.yen(yen)}をお振り込みください`, `Transfer ${f.yen(yen)} by ${f.day(day)}`),
    slip: (yen: number, day: Day) =>
      say(`${f.day(day)}までに${f.yen(yen)}を払込票でお支払いください`, `Pay ${f.yen(yen)} by slip by ${f.day(day)}`),
  },
  seeHowToPay: say("お支払い先と内訳", "Where to pay, and for what"),
  answerIt: say("質問を見る", "See the question"),
  moreDeadlines: (count: number) =>
    say(
      `ほかに${count}件のお申し出の期限があります`,
      `${count} more ${count === 1 ? "deadline is" : "deadlines are"} near`,
    ),
  seeContracts: say("ご契約を見る", "See your contracts"),
  nextAutomatic: (allYen: number, nextYen: number, day: Day) =>
    say(
      `口座振替・クレジットカードの${f.yen(allYen)}は自動でお支払いになるため、お振込みは不要です。直近は、${f.day(day)}が期日の${f.yen(nextYen)}です。`,
      `${f.yen(allYen)} goes by direct debit or card, and needs no transfer. The first of it is ${f.yen(nextYen)}, due on ${f.day(day)}.`,
    ),

  receipt: say("領収書", "Receipt"),
  receiptPdf: say("領収書（PDF）", "Receipt (PDF)"),
  received: say("領収金額", "Received"),
  receiptLead: (title: string, number: string) =>
    say(
      `${title}（${number}）の代金として、上記の金額を領収いたしました。`,
      `We have received this amount for “${title}” (${number}).`,
    ),
  receivedOn: say("領収日", "Received on"),
  receivedHow: say("お支払いの内訳", "How it was paid"),
  receiptNote: say(
    "電子的に発行した領収書のため、収入印紙は貼付していません。",
    "This receipt is issued electronically, and so bears no revenue stamp.",
  ),
}));
