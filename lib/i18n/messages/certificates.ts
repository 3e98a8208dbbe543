import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Certificates that reduce the renewable surcharge. */
export const certificateMessages = defineMessages((say, f) => ({
  title: say("再エネ賦課金の減免認定の届出", "Surcharge reduction certificate"),
  lead: say(
    "国の減免認定を受けたときに、減免率をお知らせください。",
    "Tell us when the government has certified this site for a reduction.",
  ),
  percent: say("減免率", "Reduction"),
  percentHint: say("認定通知書に記載の率です（例：8割減免なら80）。", "As the certificate states it, such as 80."),
  reference: say("認定番号", "Certificate number"),
  from: say("減免の開始", "Reduced from"),
  until: (month: Month) => say(`${f.billMonth(month)}まで`, `Through the ${f.billMonth(month)} bill`),
  why: (noticeDate: Day) =>
    say(
      `減免は、お申し出（${f.day(noticeDate)}）の後に始まる最初の新年度の期間から、1年間です。`,
      `The reduction runs for a year, from the first new surcharge year that starts after your notice of ${f.day(noticeDate)}.`,
    ),
  everyYear: say(
    "認定は年度ごとです。翌年度も認定を受けたときは、あらためてお知らせください。",
    "A certificate is for one year. Tell us again when you have the next.",
  ),
  isOpen: (number: string) =>
    say(
      `同じ届出（${number}）が手続き中です。内容を変えるには、先にそちらを取り下げてください。`,
      `Request ${number} of this kind is still open. Withdraw it first to change it.`,
    ),
  coveredAlready: (month: Month) =>
    say(
      `${f.billMonth(month)}からの減免は、すでに登録されています。`,
      `A reduction from the ${f.billMonth(month)} bill is already recorded.`,
    ),
  afterTheEnd: (month: Month) =>
    say(
      `減免が始まる${f.billMonth(month)}より前に、ご契約が終了します。`,
      `The contract ends before the reduction would start, with the ${f.billMonth(month)} bill.`,
    ),

  revoked: say("減免認定の取消しの届出", "Revoked surcharge certificate"),
  revokedLead: say(
    "減免認定が取り消されたときは、すみやかにお知らせください。",
    "Tell us promptly if the certificate has been revoked.",
  ),
  revokedOn: say("認定の取消日", "Revoked on"),
  noneFrom: say("減免がなくなる請求", "No reduction from"),
  whyRevoked: say(
    "減免は、認定が取り消された日を含む期間で終わります。",
    "The reduction ends with the period in which the certificate was revoked.",
  ),
  needsCorrection: say(
    "取消し後の期間に発行済みの請求書があります。当社が訂正の請求書を発行します。",
    "Bills have been issued for periods after the revocation. We will correct them.",
  ),
  noneOnThatDay: say(
    "有効な認定があった、今日までの日付を入力してください。",
    "Enter a day, today at the latest, on which a certificate stood.",
  ),
}));
