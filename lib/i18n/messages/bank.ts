import type { BankTransfer, DebitItem, TransferDoubt } from "@/db/schema/payments";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

/** Incoming transfers and direct debits. */
export const bankMessages = defineMessages((say, format) => ({
  transfersTitle: say("振込入金（全銀）", "Incoming transfers (Zengin)"),
  transfersDescription: say(
    "銀行の振込入金通知または入出金取引明細（固定長・CSV）を取り込み、振込依頼人コード・名義・金額で請求書に消し込みます。同じデータを再度取り込んでも二重には計上しません。",
    "The bank's notice of incoming transfers or its statement, in fixed width or CSV. Each transfer is matched by payer code, name and amount. Nothing is booked twice if a file is repeated.",
  ),
  transfers: say("振込", "Transfers"),
  payerName: say("振込名義", "Payer"),
  payerBank: say("振込元", "Payer's bank"),
  ediText: say("EDI情報", "EDI text"),
  outcome: say("結果", "Result"),
  otherAccount: (account: string) =>
    say(
      `口座 ${account} は、事業者設定の振込先口座と異なります。`,
      `Account ${account} is not the one in the retailer's settings.`,
    ),
  bookedInFuture: (day: Day) =>
    say(
      `勘定日（${format.day(day)}）が未来です。日付が和暦のファイルか確認してください。`,
      `It is booked on ${format.day(day)}, in the future. Check that the file's years are of the Japanese era.`,
    ),
  noAmount: say("金額が0円です。", "Its amount is zero."),
  willWait: (count: number) =>
    say(
      `${format.number(count)}件は自動で消し込めません。取込後に「入金」の要確認で処理してください。`,
      `Transfers that cannot be matched: ${format.number(count)}. Resolve them under Payments afterwards.`,
    ),
  toPayments: say("入金を確認する", "Go to payments"),
  transferStates: {
    waiting: say("要確認", "To resolve"),
    booked: say("消込", "Matched"),
    cancelled: say("銀行による取消", "Cancelled by the bank"),
    dismissed: say("対象外", "Set aside"),
  } satisfies Record<BankTransfer["state"], string>,
  doubt: say("確認が必要な理由", "Why it is unmatched"),
  doubts: {
    unknownPayer: say("名義が不明", "Unknown payer"),
    severalPayers: say("同じ名義が複数", "Several customers match"),
    amountDiffers: say("金額が不一致", "Amount differs"),
    shortByFee: say("手数料分の不足", "Short by a fee"),
    maybeDeposit: say("保証金の可能性", "May be a deposit"),
    maybeRecorded: say("登録済みの可能性", "May be recorded already"),
    nothingToCancel: say("取消の対象が不明", "Cancels an unknown transfer"),
    cannotCancel: say("自動で取消できない", "Could not be cancelled"),
    unmatched: say("消込を取消済み", "Match was undone"),
  } satisfies Record<TransferDoubt, string>,
  doubtHelp: {
    unknownPayer: say("コードにも名義にも一致するお客さまがいません。", "No customer has this payer code or name."),
    severalPayers: say(
      "この名義のお客さまが複数あり、金額でも特定できません。",
      "Several customers go by this name, and the amount does not tell them apart.",
    ),
    amountDiffers: say(
      "名義は一致しますが、金額がどの請求書とも合いません。",
      "The name matches, but the amount fits none of the customer's bills.",
    ),
    shortByFee: say(
      "請求額より少し足りません。振込手数料が差し引かれたようです。",
      "It is a little short of the bills, as if the bank's fee was taken off.",
    ),
    maybeDeposit: say("お願いしている保証金と同じ金額です。", "The amount is that of a deposit that was asked for."),
    maybeRecorded: say(
      "同じ金額の入金が、近い日付で手入力されています。同じ入金なら対象外にしてください。",
      "A payment of this amount was typed in around that day. If it is the same money, set this one aside.",
    ),
    nothingToCancel: say(
      "銀行が振込を取り消しましたが、元の振込が見つかりません。手入力した入金があれば取り消し、この行は対象外にしてください。",
      "The bank cancelled a transfer that no file has brought. If it was typed in, cancel that payment; then set this record aside.",
    ),
    cannotCancel: say(
      "銀行が取り消した振込は、返金済みか保証金として計上済みです。帳簿を修正してから、この行は対象外にしてください。",
      "The bank cancelled a transfer that was refunded or booked as a deposit. Put the books right, then set this record aside.",
    ),
    unmatched: say(
      "消込が取り消されました。正しいお客さまを選んでください。",
      "Its payment was cancelled. Choose the right customer.",
    ),
  } satisfies Record<TransferDoubt, string>,
  likelyPayer: say("候補のお客さま", "Likely customer"),
  resolve: say("確認する", "Resolve"),
  nothingWaits: say("確認が必要な振込はありません", "No transfer needs resolving"),
  nothingDismissed: say("対象外にした振込はありません", "No transfer has been set aside"),
  transferTitle: (name: string) => say(`振込 ${name}`, `Transfer from ${name}`),
  bookFor: (customer: string) => say(`${customer}の入金にする`, `Book it for ${customer}`),
  book: say("消し込む", "Book the payment"),
  booked: say("振込を消し込みました。", "The transfer is booked."),
  shortBy: (yen: number) =>
    say(
      `選択中の請求書に${format.yen(yen)}足りません。`,
      `It is ${format.yen(yen)} short of the bills that are ticked.`,
    ),
  remember: say("この名義を記憶する", "Remember this name"),
  rememberHint: say(
    "次回から、この名義の振込は自動でこのお客さまの入金になります。",
    "From now on, transfers under this name go to this customer automatically.",
  ),
  asDeposit: (site: string, yen: number) =>
    say(
      `${site}の保証金にする（未入金 ${format.yen(yen)}）`,
      `Book as the deposit for ${site} (${format.yen(yen)} awaited)`,
    ),
  choosePayer: say("お客さまを選ぶ", "Choose the customer"),
  chooseOtherPayer: say("別のお客さまを選ぶ", "Choose another customer"),
  dismiss: say("対象外にする", "Set aside"),
  dismissLead: say(
    "料金の入金ではない振込や、登録済みの入金は、記帳せずに一覧から外します。",
    "For money that pays no bill, or that is recorded already. Nothing is booked.",
  ),
  dismissed: say("対象外にしました。", "The transfer is set aside."),
  restore: say("要確認に戻す", "Put back"),
  restored: say("要確認に戻しました。", "The transfer is back on the list."),
  alreadyResolved: say("この振込は、すでに処理されています。", "This transfer has been dealt with already."),

  debitsLead: say(
    "全銀形式の依頼データを作成して銀行へ送り、振替日のあとに結果を取り込みます。依頼中の請求書を重ねて依頼することはありません。",
    "Make the Zengin request file for the bank, and import the result after the debit day. A bill that is in a request is never requested again.",
  ),
  debits: say("口座振替", "Direct debits"),
  unrequested: say("未依頼の請求書", "Bills not yet requested"),
  nothingToDebit: say("口座振替を依頼する請求書はありません。", "There are no bills to debit."),
  count: say("件数", "Bills"),
  debitOn: say("振替日", "Debit day"),
  dueThrough: say("対象とする支払期日", "Bills due by"),
  dueThroughHint: say("空欄なら、振替日までに期日が来る請求書。", "Leave it blank for those due by the debit day."),
  reviewDebits: say("依頼内容の確認", "Check the request"),
  makeRequest: say("依頼データを作成する", "Make the request file"),
  requested: say(
    "依頼データを作成しました。ダウンロードして銀行へ送ってください。",
    "The request file is ready. Download it and send it to the bank.",
  ),
  holder: say("口座名義", "Account holder"),
  andMore: (count: number) => say(`ほか${format.number(count)}件`, `And ${format.number(count)} more`),
  blocked: say("依頼できない請求書", "Bills that cannot be debited"),
  blockedLead: say(
    "契約に振替口座がないか、口座名義に使えない文字があります。口座を登録するか、振込などに切り替えてください。",
    "The contract has no debit account, or the holder's name has characters that banks refuse. Enter the account, or ask the customer to pay.",
  ),
  toContract: say("契約を開く", "Open the contract"),
  stop: say("振込・払込票に切り替える", "Ask the customer to pay"),
  stopSure: say(
    "この請求書の引き落としをやめ、お客さまにお支払いをお願いしますか？",
    "Stop collecting this bill, and ask the customer to pay it?",
  ),
  stopped: say("支払方法を切り替え、お客さまにお知らせしました。", "The customer has been asked to pay."),
  awaitsResult: say(
    "この請求書は口座振替を依頼中です。結果を取り込んでください。",
    "This bill is in a debit request. Import the result first.",
  ),
  debitDayRange: (first: Day, last: Day) =>
    say(`${format.period(first, last)}の日付を入力してください。`, `Enter a day in ${format.period(first, last)}.`),
  bankHoliday: say(
    "この日は銀行の休業日です。営業日を入力してください。",
    "Banks are closed that day. Enter a business day.",
  ),
  noConsignor: say(
    "事業者設定で、振込先口座と委託者コードを登録してください。",
    "Enter the bank account and the consignor code in the retailer's settings first.",
  ),
  debitsChanged: say(
    "確認後に対象の請求書が変わりました。ページを再読み込みして、もう一度ご確認ください。",
    "The bills have changed since you looked. Reload the page and check again.",
  ),
  requests: say("依頼の履歴", "Request files"),
  noRequests: say("依頼データはまだありません", "No request has been made yet"),
  requestTitle: (day: Day) => say(`${format.day(day)}の口座振替`, `Direct debits of ${format.day(day)}`),
  madeOn: (day: Day) => say(`${format.day(day)}作成`, `Made on ${format.day(day)}`),
  requestedYen: say("依頼額", "Requested"),
  collectedYen: say("振替済み", "Collected"),
  failedCount: (count: number) => say(`振替不能 ${format.number(count)}件`, `${format.number(count)} failed`),
  downloadRequest: say("依頼データ", "Request file"),
  importResults: say("結果を取り込む", "Import the result"),
  withdraw: say("依頼を取り下げる", "Withdraw the request"),
  withdrawSure: say(
    "銀行がこのデータを処理しないことを確認しましたか？取り下げた請求書は、再び依頼できるようになります。",
    "Are you sure that the bank will not act on this file? Its bills can then be requested again.",
  ),
  withdrawn: say("依頼を取り下げました。", "The request is withdrawn."),
  cannotWithdraw: say(
    "結果を取込済みか、すでに取り下げた依頼です。",
    "This request has a result already, or was withdrawn.",
  ),
  resultsTitle: say("口座振替の結果（全銀）", "Direct-debit results (Zengin)"),
  resultsDescription: say(
    "銀行から戻った振替結果を取り込みます。振替済みは入金になり、振替不能はお客さまに振込または払込票をお願いします。",
    "The file that the bank sends back. Collected debits become payments; for failed ones the customer is asked to pay by transfer or slip.",
  ),
  notRequested: (holder: string, yen: number) =>
    say(
      `${holder} の${format.yen(yen)}は、この振替日の依頼データにありません。`,
      `No request for that day has ${format.yen(yen)} from ${holder}.`,
    ),
  resultTooEarly: (day: Day) =>
    say(
      `振替日（${format.day(day)}）より前には取り込めません。`,
      `It cannot be imported before the debit day, ${format.day(day)}.`,
    ),
  willFallBack: (count: number) =>
    say(
      `振替不能が${format.number(count)}件あります。お客さまに振込または払込票でのお支払いをお願いします。`,
      `Failed debits: ${format.number(count)}. Those customers will be asked to pay by transfer or slip.`,
    ),
  toDebits: say("口座振替を確認する", "Go to direct debits"),
  outcomes: {
    waiting: say("結果待ち", "Awaiting the result"),
    withdrawn: say("取下げ", "Withdrawn"),
    collected: say("振替済み", "Collected"),
    shortOfFunds: say("資金不足", "Short of funds"),
    noAccount: say("口座なし", "No such account"),
    stoppedByHolder: say("預金者による停止", "Stopped by the holder"),
    noMandate: say("依頼書なし", "No mandate"),
    stoppedByConsignor: say("当社による停止", "Stopped by us"),
    other: say("その他の理由で不能", "Failed for another reason"),
  } satisfies Record<DebitItem["outcome"], string>,

  auditBooked: (payer: string, yen: number, customer: string) =>
    say(
      `${payer} の振込 ${format.yen(yen)}を${customer}に消込`,
      `Booked ${format.yen(yen)} from ${payer} for ${customer}`,
    ),
  auditDismissed: (payer: string, yen: number, reason: string) =>
    say(
      `${payer} の振込 ${format.yen(yen)}を対象外に: ${reason}`,
      `Set aside ${format.yen(yen)} from ${payer}: ${reason}`,
    ),
  auditRestored: (payer: string, yen: number) =>
    say(`${payer} の振込 ${format.yen(yen)}を要確認に戻す`, `Put ${format.yen(yen)} from ${payer} back on the list`),
  auditRequested: (day: Day, count: number, yen: number) =>
    say(
      `${format.day(day)}の口座振替を依頼（${format.number(count)}件、${format.yen(yen)}）`,
      `Requested debits for ${format.day(day)}: ${format.number(count)}, ${format.yen(yen)} in all`,
    ),
  auditWithdrawn: (day: Day) =>
    say(`${format.day(day)}の口座振替の依頼を取下げ`, `Withdrew the debit request for ${format.day(day)}`),
  auditStopped: (number: string) => say(`請求書 ${number} の引き落としを中止`, `Stopped collecting bill ${number}`),
}));
