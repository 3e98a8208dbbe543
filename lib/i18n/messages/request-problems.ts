import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";
import type { Period } from "@/lib/terms/metering-period";

/** Why a request cannot be sent or approved, and why a bill waits for one. */
export const requestProblemMessages = defineMessages((say, f) => ({
  notOffered: say(
    "このご契約では、この日付でこのお手続きはできません。ご契約の状態とお申し出の期限をご確認ください。",
    "This request is not open to this contract on that date. Check the contract's state and the deadline for notice.",
  ),
  noticeDateRange: (contractDate: Day) =>
    say(
      `契約日（${f.day(contractDate)}）から今日までの日付を入力してください。`,
      `Enter a day from the contract date, ${f.day(contractDate)}, up to today.`,
    ),
  dayIsPast: (first: Day) =>
    say(
      `過ぎた日は指定できません。${f.day(first)}以降の日付を入力するか、空欄にしてください。`,
      `That day has passed. Enter ${f.day(first)} or later, or leave it blank.`,
    ),
  dayRange: (first: Day, last: Day) =>
    say(
      `${f.day(first)}から${f.day(last)}までの日付を入力してください。`,
      `Enter a day from ${f.day(first)} to ${f.day(last)}.`,
    ),
  figuresChanged: say(
    "この画面を開いた後に、日付または金額が変わりました。画面を再読み込みして、もう一度ご確認ください。",
    "The date or the amount has changed since this page was shown. Reload the page and check them again.",
  ),
  noteNeeded: say(
    "このお手続きには説明が必要です。入力してください。",
    "This request needs an explanation. Please enter one.",
  ),
  reasonNeeded: say(
    "お客さまに伝える理由または質問を入力してください。",
    "Enter the reason or the question for the customer.",
  ),
  agreementNeedsReason: say(
    "個別の合意や免除をする場合は、理由を入力してください。",
    "Enter the reason for what you are agreeing to or waiving.",
  ),
  closed: say(
    "このお申込みは、すでに承認・不承認・取下げのいずれかで完了しています。画面を再読み込みしてください。",
    "This request has already been approved, rejected or withdrawn. Reload the page to see how it stands.",
  ),
  movedOn: say(
    "この画面を開いた後に、お申込みの状況が変わりました。画面を再読み込みしてください。",
    "Something has happened to this request since the page was shown. Reload the page.",
  ),
  ownEntry: say(
    "ご自身が登録した申込みは承認できません。別の承認者に依頼してください。",
    "You entered this request, so another approver must approve it.",
  ),
  cannotAsk: say(
    "お客さまの回答を待っている申込みと、当社からの通知には、質問を送れません。",
    "You cannot ask while an answer is awaited, nor about a notice of our own.",
  ),
  notRevocable: say(
    "承認を取り消せるのは、承認済みの変更と終了の申込みだけです。",
    "Only an approved change or end can be taken back.",
  ),
  revokeLaterFirst: say(
    "この後に決まった変更または終了があります。先にそちらを取り消してください。",
    "Another change or end was agreed after this one. Take that back first.",
  ),
  nothingAsked: say("回答をお待ちしている質問はありません。", "No question is waiting for an answer."),

  endsAlready: (lastDay: Day) =>
    say(
      `このご契約は${f.day(lastDay)}に終了することが決まっています。受け付けられるのは、それより早い終了だけです。`,
      `The contract is already set to end on ${f.day(lastDay)}. Only an earlier end can be asked for.`,
    ),
  endIsBilled: (firstUnbilledDay: Day) =>
    say(
      `その日を含む期間は請求済みです。${f.day(firstUnbilledDay)}以降の日を供給最終日とするか、すでにご使用を終えている場合は当社へご連絡ください。`,
      `That day's period has been billed. Choose a last day of ${f.day(firstUnbilledDay)} or later, or contact us if supply has already ended.`,
    ),
  endIsHandedOver: say(
    "この契約は新しい名義に引き継がれています。引き継ぎ先の契約で終了を登録してください。",
    "This contract has gone on under a new holder. Enter the end on that holder's contract.",
  ),
  endIsBeforeMovingIn: (firstOwnDay: Day) =>
    say(
      `その日は移行前に請求した期間にあり、ここでは訂正できません。供給最終日を${f.day(firstOwnDay)}以降とし、差額は移行前の請求で精算してください。`,
      `That day was billed before the contract was moved in, and cannot be corrected here. Agree a last day of ${f.day(firstOwnDay)} or later, and settle the difference on the earlier bills.`,
    ),
  endIsOpen: (number: string) =>
    say(
      `ご契約を終了するお申込み（${number}）が手続き中です。内容を変えるには、先にそちらを取り下げてください。`,
      `Request ${number} to end this contract is still open. Withdraw it first if you want something else.`,
    ),
  tooLateForTerm: (termEnd: Day) =>
    say(
      `その日は、いまから申し出のできる満了日ではありません。次に終了できる満了日は${f.day(termEnd)}です。`,
      `That is not the end of a term for which notice is still in time. The next one is ${f.day(termEnd)}.`,
    ),
  tooLateToRefuse: say(
    "この料金改定は、お申し出の期限（適用開始日の15日前）を過ぎたか、取り消されています。",
    "The time to refuse this revision, up to 15 days before it starts, has passed, or it was withdrawn.",
  ),
  cannotWaive: say(
    "免除できるのは、閉店・閉鎖または移転を理由とする解約だけです。",
    "Only a cancellation for a closure or a move can have its charges waived.",
  ),

  notMeteringDay: say(
    "契約電力は計量日からしか変更できません。計量日を選んでください。",
    "Contract power changes only on a metering day. Choose one.",
  ),
  samePower: (kw: number, day: Day) =>
    say(
      `${f.day(day)}時点の契約電力は、すでに${f.kw(kw)}の見込みです。別の値を入力してください。`,
      `The contract power is already due to be ${f.kw(kw)} on ${f.day(day)}. Enter another value.`,
    ),
  powerUnknown: say(
    "ご使用の実績がまだなく、変更前の契約電力が決まりません。最初の請求書が届いてからお申し込みください。",
    "With no record of use yet, the contract power before the change is not known. Apply once the first bill has come.",
  ),
  changeIsBilled: (firstDay: Day) =>
    say(
      `その日からの期間は請求済みのため、変更できません。変更日を${f.day(firstDay)}以降の計量日としてください。`,
      `The period from that day has been billed. The change must start on a metering day from ${f.day(firstDay)} on.`,
    ),
  ownChangeIsBilled: say(
    "その日からの期間は請求済みです。次の計量日で登録し直してください。",
    "The period from that day has been billed. Enter the change again with a later metering day.",
  ),
  changeAfterEnd: (lastDay: Day) =>
    say(
      `このご契約は、変更日より前の${f.day(lastDay)}に終了します。`,
      `The contract ends on ${f.day(lastDay)}, before the change would start.`,
    ),
  changeAfterOpenEnd: (number: string, lastDay: Day) =>
    say(
      `変更日より前の${f.day(lastDay)}に終了するお申込み（${number}）が手続き中です。ご契約を続ける場合は、先にそちらを取り下げてください。`,
      `Request ${number} would end the contract on ${f.day(lastDay)}, before the change. Withdraw it first if you are staying.`,
    ),
  changeAgreedLater: (day: Day) =>
    say(
      `${f.day(day)}からの契約電力の変更が決まっています。それより後の日付を指定してください。`,
      `A change of contract power is already agreed for ${f.day(day)}. Choose a later date.`,
    ),
  changeIsOpen: (number: string, day: Day) =>
    say(
      `${f.day(day)}からの変更のお申込み（${number}）が手続き中です。それより後の日付を指定するか、先にそちらを取り下げてください。`,
      `Request ${number}, for a change on ${f.day(day)}, is still open. Choose a later date, or withdraw it first.`,
    ),
  decideEarlier: (number: string) =>
    say(
      `この変更は、先に適用される申込み（${number}）を前提にしています。そちらを先に処理してください。`,
      `This change builds on request ${number}, which takes effect earlier. Decide that one first.`,
    ),
  needsAgreement: say(
    "1年未満の契約電力を減らすには、当社の明示の合意が必要です。合意する、変更日を遅らせる、不承認にする、のいずれかを選んでください。",
    "Removing power held under a year needs our express agreement. Agree to it, agree a later date, or reject the request.",
  ),
  needsNoAgreement: say(
    "この変更は1年未満の契約電力を減らさないため、合意は不要です。チェックを外してください。",
    "This change removes no power held under a year, so there is nothing to agree to. Untick the box.",
  ),
  atLeast: (kw: number) => say(`${f.kw(kw)}以上の値を入力してください。`, `Enter at least ${f.kw(kw)}.`),
  noExcess: say(
    "直近12か月に、いまの契約電力を超えた月はありません。お客さまのご希望による場合は「契約電力の変更」で登録してください。",
    "No month of the last twelve passed the present contract power. If the customer asks for more, enter a change of contract power.",
  ),

  decideFirst: (number: string) =>
    say(
      `この請求に影響する申込み（${number}）が未処理です。「お申込み」で承認または不承認にしてください。`,
      `Request ${number} would change this bill and is still open. Approve or reject it under Requests.`,
    ),
  earlierMonthsFirst: (months: readonly Month[]) =>
    say(
      `最終の請求は、それまでの請求がそろってから発行します。先に${f.list(months.map(f.billMonth))}を発行してください。`,
      `A final bill waits for all the bills before it. Issue ${f.list(months.map(f.billMonth))} first.`,
    ),
  missingHistory: (missing: readonly Period[]) => {
    const days = f.list(missing.map(({ firstDay, lastDay }) => f.period(firstDay, lastDay)));
    return say(
      `解約手数料または精算金の計算に、${days}の契約電力と料金が必要です。その期間の請求を発行するか、移行前の実績を取り込んでください。`,
      `The fee or the settlement needs the contract power and charges of ${days}. Issue those bills, or import the past periods.`,
    );
  },
}));
