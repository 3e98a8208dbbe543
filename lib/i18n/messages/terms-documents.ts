import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day } from "@/lib/terms/calendar";

/** The supply terms as documents. */
export const termsDocumentMessages = defineMessages((say, f) => ({
  title: say("電気需給約款", "Supply terms"),
  lead: say(
    "請求書や試算の「根拠」は、この約款の条項を指しています。",
    "The articles that bills and estimates cite are those of these terms.",
  ),
  which: say("約款の種類", "Terms"),
  from: (day: Day) => say(`${f.day(day)}実施`, `In force from ${f.day(day)}`),
  states: {
    current: say("現在の版", "In force"),
    coming: say("実施予定", "To come"),
    earlier: say("以前の版", "Earlier edition"),
  },
  notCurrent: say("現在の版ではありません。", "This is not the edition in force today."),
  noneThen: (day: Day) =>
    say(
      `${f.day(day)}時点の版は掲載されていません。最も近い版を表示しています。`,
      `The edition of ${f.day(day)} is not published here. This is the nearest one.`,
    ),
  seeCurrent: say("現在の版を見る", "See the one in force"),
  editions: say("すべての版", "All editions"),
  contents: say("目次", "Contents"),
  pdf: say("約款のPDF", "The terms as a PDF"),
  pdfOnly: say("この版はPDFで掲載しています。", "This edition is published as a PDF."),
  none: say("約款はまだ掲載されていません", "The terms are not published here yet"),
  noneHelp: say("約款の写しは、当社へご請求ください。", "Ask us for a copy."),
  upload: say("約款を掲載する", "Publish an edition"),
  manage: say("掲載中の約款", "Published terms"),
  remove: say("この版の掲載をやめる", "Remove this edition"),
  removeSure: (day: Day) => say(`${f.day(day)}実施の版の掲載をやめますか。`, `Remove the edition of ${f.day(day)}?`),
  auditRemoved: (name: string, day: Day) =>
    say(`${name}（${f.day(day)}実施）の掲載を終了`, `Removed ${name}, in force from ${f.day(day)}`),

  description: say(
    "お客さまに公開する約款を、PDFかテキストで掲載します。テキストは条ごとに分け、請求書の根拠からその条へ移動できるようにします。同じ版に両方を掲載できます。",
    "Publish the terms for customers, as a PDF or as text. Text is split by article, so that a bill's citation leads straight to it. An edition can have both.",
  ),
  fromDay: say("実施日", "In force from"),
  fromDayHint: say(
    "例: 2025-05-25。同じ実施日の版は置き換えます。",
    "Such as 2025-05-25. It replaces the edition of that day.",
  ),
  unit: say("約款の版", "Editions"),
  found: say("見つかった条項", "Articles found"),
  heading: say("見出し", "Heading"),
  tooLarge: (megabytes: number) =>
    say(
      `ファイルが大きすぎます。${megabytes} MB以下にしてください。`,
      `The file is too large. Keep it within ${megabytes} MB.`,
    ),
  cutShort: say(
    "PDFが途中で切れています。保存し直してから、もう一度お試しください。",
    "The PDF is cut short. Save it again, and try once more.",
  ),
  notText: say(
    "PDFでもテキストでもありません。Wordなどのファイルは、PDFかテキストで保存し直してください。",
    "This is neither a PDF nor text. Save a Word file or the like as one of those.",
  ),
  noArticles: say(
    "条の見出しが見つかりません。「第1条 適用」や「1 適用」のように、見出しを1行ずつ書いてください。",
    "No article was found. Give each its own heading line, such as “第1条 適用”, “Article 1 Scope” or “1 Scope”.",
  ),
}));
