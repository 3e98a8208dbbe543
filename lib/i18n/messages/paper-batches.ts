import { defineMessages } from "@/lib/i18n/define-messages";
import type { BatchState } from "@/lib/service/paper/view-batches";
import type { Day } from "@/lib/terms/calendar";

/** Printing and posting paper bills. */
export const paperBatchMessages = defineMessages((say, f) => ({
  lead: say(
    "郵送待ちの請求書を1つのPDFにまとめて印刷し、投函したら発送済みにします。",
    "Print the waiting bills as one PDF, and mark them as posted once they are in the post.",
  ),
  tabs: { printing: say("印刷と発送", "Print and post"), orders: say("毎月の郵送の登録", "Standing orders") },
  ordersLead: say(
    "電話や書面で受けたお申込みを、お客さまに代わって登録・停止できます。",
    "Enter or stop a standing order that a customer gave by phone or in writing.",
  ),
  onlyOrdered: say("郵送中の契約のみ", "With a standing order"),
  waiting: say("印刷待ち", "Waiting to be printed"),
  noneWaiting: say("印刷待ちの請求書はありません", "No bill is waiting to be printed"),
  print: (count: number) => say(`${f.number(count)}通の印刷用PDFを作成`, `Make the PDF (${f.number(count)} to print)`),
  batches: say("印刷の履歴", "Batches"),
  noBatches: say("印刷の履歴はまだありません", "Nothing has been printed yet"),
  batch: say("印刷", "Batch"),
  name: (number: number) => say(`印刷 第${number}回`, `Batch ${number}`),
  madeOn: say("作成日", "Made on"),
  postedOn: say("発送日", "Posted on"),
  envelopes: say("通数", "Envelopes"),
  states: {
    making: say("PDF作成中", "Making the PDF"),
    failed: say("作成に失敗", "Failed"),
    ready: say("印刷できます", "Ready to print"),
    posted: say("発送済み", "Posted"),
  } satisfies Record<BatchState, string>,
  failedHelp: say(
    "一部の請求書をPDFにできませんでした。作成済みの分は残っています。再び失敗する場合は、サーバーのログを確認してください。",
    "Some bills could not be drawn. What was done is kept. If it fails again, see the server's log.",
  ),
  retry: say("残りを作り直す", "Try the rest again"),
  download: say("印刷用PDFをダウンロード", "Download the PDF"),
  howToPrint: say("印刷と封入", "Printing and filling envelopes"),
  steps: [
    say("A4、片面、実際のサイズ（100%）で印刷します。", "Print on A4, single-sided, at actual size (100%)."),
    say(
      "右下のページ番号で1通ずつに分け、左右の目印で三つ折りにして、宛名を表に長形3号の窓付き封筒へ入れます。",
      "Separate the bills by the page numbers at the foot. Fold each in three at the marks, address outward, into a Chōkei 3 window envelope (120 × 235 mm).",
    ),
    say("投函したら、発送済みにします。", "Once they are in the post, mark the batch as posted."),
  ],
  markPosted: say("発送済みにする", "Mark as posted"),
  confirmPosted: (count: number) =>
    say(
      `${f.number(count)}通を本日付で発送済みにします。お客さまの画面にも表示されます。`,
      `Mark ${f.number(count)} as posted today? Customers will see it.`,
    ),
  markedPosted: say("発送済みにしました。", "Marked as posted."),
  contents: say("含まれる請求書（印刷順）", "Bills, in the order printed"),
  fileName: (number: number, day: Day) =>
    say(`紙の請求書_第${number}回_${day}.pdf`, `paper-bills_${number}_${day}.pdf`),
  nothingWaiting: say(
    "印刷待ちの請求書はありません。ほかの担当者が作成していないか、印刷の履歴を確認してください。",
    "No bill is waiting. See under Batches whether a colleague has just printed them.",
  ),
  pruned: (days: number) =>
    say(
      `投函から${days}日を過ぎたため、印刷用PDFは削除しました。各請求書のPDFは、請求書のページからダウンロードできます。`,
      `The print file was deleted ${days} days after posting. Each bill's own PDF is still on its page.`,
    ),
  notReady: say(
    "PDFがまだ完成していません。作成が終わってからお試しください。",
    "The PDF is not complete yet. Try again when it is.",
  ),
  auditMade: (number: number, count: number) =>
    say(
      `紙の請求書${f.number(count)}通を印刷 第${number}回にまとめました。`,
      `Put ${f.number(count)} paper ${count === 1 ? "bill" : "bills"} in batch ${number}.`,
    ),
  auditPosted: (number: number) => say(`印刷 第${number}回を発送済みにしました。`, `Marked batch ${number} as posted.`),
  savedTo: (number: number, count: number, path: string) =>
    say(
      `印刷 第${number}回（${f.number(count)}通）を ${path} に保存しました。`,
      `Saved batch ${number} (${f.number(count)} to print) as ${path}.`,
    ),
  toPrint: say("紙の請求書を印刷する", "Print paper bills"),
  toPost: say("印刷した請求書を発送する", "Post printed bills"),
}));
