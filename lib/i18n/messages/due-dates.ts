import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Naming a later due date for a bill. */
export const dueDateMessages = defineMessages((say, f) => ({
  postpone: say("支払期日を延ばす", "Name a later due date"),
  lead: say(
    "お客さまに通知します。延滞利息は新しい期日から計算し直し、請求済みの分は預り金としてお返しします。",
    "The customer is told. Late interest is worked out again from the new date, and any that was billed is given back as credit.",
  ),
  newDueOn: say("新しい支払期日", "New due date"),
  hint: say("銀行の休業日は翌営業日になります。", "A bank holiday moves to the next business day."),
  undoHint: (day: Day) =>
    say(`空欄にすると、もとの${f.day(day)}に戻ります。`, `Leave it blank to go back to ${f.day(day)}.`),
  saved: say("支払期日を変更し、お客さまに通知しました。", "The due date is changed, and the customer has been told."),
  notPostponable: say(
    "期日を変更できるのは、高圧・特別高圧の有効な請求書だけです。",
    "Only a live bill under the high-voltage terms can be given another date.",
  ),
  calledIn: say(
    "契約の解除により期限の利益を失っているため、期日は延ばせません。",
    "This debt was called in by a termination, so its date cannot be put off.",
  ),
  range: (first: Day, last: Day) =>
    say(
      `${f.day(first)}から${f.day(last)}までの日を入力してください。`,
      `Enter a date from ${f.day(first)} to ${f.day(last)}.`,
    ),
  noticeTitle: (site: string, month: Month) =>
    say(
      `${f.billMonth(month)}のお支払期日を変更しました（${site}）`,
      `A new due date for ${f.billMonth(month)} (${site})`,
    ),
  noticeBody: (number: string, day: Day, reason: string) =>
    say(
      `請求書 ${number} のお支払期日は${f.day(day)}です。\n理由: ${reason}`,
      `Bill ${number} is now due on ${f.day(day)}.\nReason: ${reason}`,
    ),
  audit: (number: string, day: Day, reason: string) =>
    say(
      `請求書 ${number} の支払期日を${f.day(day)}に変更: ${reason}`,
      `Set the due date of bill ${number} to ${f.day(day)}: ${reason}`,
    ),
}));
