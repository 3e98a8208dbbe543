import { defineMessages } from "@/lib/i18n/define-messages";
import type { MailingState } from "@/lib/service/paper/list-mailings";
import type { PaperFee } from "@/lib/service/paper/paper-fee";
import type { Day } from "@/lib/terms/calendar";

/** Ordering paper bills. */
export const paperMessages = defineMessages((say, f) => ({
  title: say("紙の請求書", "Paper bills"),
  lead: say(
    "請求書は電子での発行が標準で、閲覧とPDFのダウンロードは無料です。紙が必要な場合は、毎月の郵送か、1通だけの郵送をお申し込みください。",
    "Bills are electronic, and free to view and download. If you need paper, have every bill posted, or order a single copy.",
  ),
  kinds: { standing: say("毎月の郵送", "Standing order"), copy: say("1通だけの郵送", "Single copy") },
  fee: say("手数料", "Fee"),
  free: say("無料", "Free"),
  feeOf: ({ beforeTaxYen, withTaxYen }: PaperFee) =>
    withTaxYen === 0
      ? say("無料", "Free")
      : say(
          `1通 ${f.yen(beforeTaxYen)}＋消費税（税込${f.yen(withTaxYen)}）`,
          `${f.yen(beforeTaxYen)} + tax a copy (${f.yen(withTaxYen)} with tax)`,
        ),
  freeSites: (count: number) =>
    say(
      `うち${count}か所は、約款に手数料の定めがないため無料です。`,
      `${count} of the sites pay nothing: their terms have no fee.`,
    ),
  standingLead: say(
    "お申込みのあとに発行する請求書から郵送します。手数料は、郵送するその請求書に含まれます。",
    "We post each bill that is issued after you order. The fee is on that bill itself.",
  ),
  copyLead: say(
    "1通だけ必要な場合は、その請求書の画面からお申し込みください。",
    "For a single copy, order it on that bill's page.",
  ),
  copyOffer: (fee: string) =>
    say(`この請求書を紙で郵送できます。手数料：${fee}`, `We can post this bill on paper. Fee: ${fee}`),
  onlyAdministrators: say(
    "お申込みと停止は、管理者の方が行えます。",
    "Your administrator can order or stop paper bills.",
  ),
  delivery: say("お届け方法", "Delivery"),
  electronicOnly: say("電子のみ", "Electronic only"),
  posted: say("毎月郵送", "Posted monthly"),
  since: (day: Day, reference: string) =>
    say(`${f.day(day)}にお申込み（${reference}）`, `Ordered on ${f.day(day)} (${reference})`),
  start: say("郵送を申し込む", "Order paper"),
  startAll: say("すべてのご使用場所で申し込む", "Order for all sites"),
  stop: say("郵送を停止", "Stop"),
  stopAll: say("すべて停止", "Stop all"),
  confirmStart: (site: string, fee: string) =>
    say(`${site}の請求書を毎月郵送します。手数料：${fee}`, `Post every bill of ${site}? Fee: ${fee}`),
  confirmStop: (sites: string) =>
    say(
      `${sites}の郵送を停止します。発行済みの請求書は、そのまま郵送します。`,
      `Stop paper bills for ${sites}? Bills that are already issued are still posted.`,
    ),
  allSites: say("すべてのご使用場所", "all sites"),
  sites: (first: string, count: number) =>
    count === 1 ? first : say(`${first} ほか${count - 1}か所`, `${first} and ${count - 1} more`),
  started: say("毎月の郵送を登録しました。", "The standing order has been placed."),
  stopped: say(
    "郵送を停止しました。次に発行する請求書から、電子のみになります。",
    "Paper bills are stopped. From the next one, bills are electronic only.",
  ),
  noContracts: say("郵送を申し込めるご契約はありません", "No contract can have paper bills"),
  orderCopy: say("1通の郵送を申し込む", "Order a copy"),
  manage: say("毎月の郵送の設定", "Standing orders"),

  history: say("郵送の状況", "Mailing status"),
  noMailings: say("郵送した請求書はまだありません", "No bill has been sent on paper"),
  order: say("お申込み", "Order"),
  queuedOn: say("受付日", "Received on"),
  states: {
    waiting: say("印刷待ち", "Waiting to be printed"),
    printing: say("発送準備中", "Being prepared"),
    posted: say("発送済み", "Posted"),
  } satisfies Record<MailingState, string>,

  review: say("お申込み内容の確認", "Check your order"),
  postTo: say("送付先", "Post to"),
  addressHelp: say(
    "送付先は、ご契約のページでご使用場所ごとに変更できます。",
    "You can set each site's billing address on its contract's page.",
  ),
  whenCharged: say("手数料のご請求", "When you pay"),
  charged: {
    standing: say("郵送する毎月の請求書に含めます。", "On each bill that we post."),
    copy: say(
      "次回の請求書に含めます。ご契約の終了後は、手数料だけの請求書を発行します。",
      "On your next bill, or on a bill of its own once the contract has ended.",
    ),
  },
  totalFee: {
    standing: say("毎月の手数料（税込）", "Each month, with tax"),
    copy: say("手数料の合計（税込）", "Total, with tax"),
  },
  alreadyOnItsWay: say(
    "この請求書は、すでに1通を発送する予定です。お申込みになると、もう1通をお送りします。",
    "A copy of this bill is already due to be posted. If you order, we post another.",
  ),
  submit: say("この内容で申し込む", "Place the order"),
  received: say("お申込みを受け付けました", "We have your order"),
  next: {
    standing: say(
      "次に発行する請求書から、印刷して郵送します。郵送はいつでも停止できます。",
      "We print and post your bills, starting with the next one. You can stop at any time.",
    ),
    copy: say(
      "請求書を印刷して郵送します。発送の状況は「紙の請求書」で確認できます。印刷と手数料のご請求の前であれば、取り消せます。",
      "We print the bill and post it. You can follow it under “Paper bills”, and cancel until it is printed or its fee is billed.",
    ),
  },
  stoppedOn: (day: Day) => say(`この郵送は${f.day(day)}に停止しました。`, `This order was stopped on ${f.day(day)}.`),
  cancelCopy: say("申込みを取り消す", "Cancel the order"),
  confirmCancel: (reference: string) =>
    say(
      `お申込み ${reference} を取り消します。郵送せず、手数料もかかりません。`,
      `Cancel order ${reference}? We post nothing and charge nothing for it.`,
    ),
  cancelled: say("お申込みを取り消しました。", "The order is cancelled."),
  cancelledOn: (day: Day) =>
    say(
      `このお申込みは${f.day(day)}に取り消しました。郵送せず、手数料もかかりません。`,
      `This order was cancelled on ${f.day(day)}. Nothing is posted or charged.`,
    ),
  tooLateToCancel: say(
    "すでに印刷に回したか、手数料をご請求済みのため、取り消せません。",
    "It is too late to cancel: the copy has gone to print, or its fee has been billed.",
  ),
  toOverview: say("「紙の請求書」へ", "Go to paper bills"),

  noAddress: say(
    "送付先の住所が登録されていないため、郵送できません。先に、ご契約のページで請求書の送付先を設定してください。",
    "We have no address to post to. First set a billing address on the contract's page.",
  ),
  nothingToStart: say(
    "すでに郵送をお申込み済みか、供給が終了しています。「紙の請求書」で現在の設定をご確認ください。",
    "Paper is already ordered, or the supply has ended. See “Paper bills” for how things stand.",
  ),
  superseded: say(
    "この請求書は訂正済みです。訂正後の請求書の画面からお申し込みください。",
    "This bill was replaced. Order a copy of the correcting bill.",
  ),
  auditStarted: (reference: string, sites: string) =>
    say(`${sites}の毎月の郵送を申し込みました（${reference}）。`, `Ordered paper bills for ${sites} (${reference}).`),
  auditStopped: (sites: string) => say(`${sites}の毎月の郵送を停止しました。`, `Stopped paper bills for ${sites}.`),
  auditCancelled: (reference: string) =>
    say(`1通だけの郵送を取り消しました（${reference}）。`, `Cancelled the order of a copy (${reference}).`),
  auditCopy: (reference: string, bill: string) =>
    say(`請求書 ${bill} の郵送を申し込みました（${reference}）。`, `Ordered a copy of bill ${bill} (${reference}).`),
}));
