import { defineMessages } from "@/lib/i18n/define-messages";
import type { CancelReason } from "@/lib/service/requests/kinds/cancel";
import type { RetailerGround } from "@/lib/service/requests/kinds/retailer-end";
import type { Day } from "@/lib/terms/calendar";
import type { Term } from "@/lib/terms/high-voltage/term";

/** The ways in which a high-voltage contract ends. */
export const endRequestMessages = defineMessages((say, f) => ({
  cancel: say("解約", "Cancellation"),
  cancelLead: say(
    "供給最終日と、解約手数料・精算金を確かめてから申し込めます。閉店・移転の場合もこちらからお申し込みください。",
    "See your last day and what leaving costs before you give notice. Use this for a closure or a move too.",
  ),
  wishedLastDay: say("ご希望の供給最終日", "Preferred last day"),
  earliestHint: (day: Day) =>
    say(`空欄の場合は、最短の${f.day(day)}になります。`, `Leave it blank for the earliest date, ${f.day(day)}.`),
  soonest: say("最短の日", "As soon as possible"),
  reason: say("解約の理由", "Reason"),
  reasonHint: say(
    "やむを得ない閉店・移転は、費用を免除できる場合があります。",
    "We may waive the charges for an unavoidable closure or move.",
  ),
  reasons: {
    switch: say("他社への切り替え", "Switching retailer"),
    closure: say("閉店・事業所の閉鎖", "Closing the site"),
    move: say("移転", "Moving"),
    other: say("その他", "Something else"),
  } satisfies Record<CancelReason, string>,
  closureNote: say("閉店・移転のご事情", "Why the site is closing or moving"),
  agreedLastDay: say("合意する供給最終日", "Agreed last day"),
  agreedLastDayHint: say(
    "空欄なら約款どおりです。期間の途中なら日割りにします。",
    "Blank follows the terms. A part period is prorated.",
  ),
  waive: say(
    "やむを得ない閉店・移転と認め、解約手数料と精算金を免除する",
    "Accept the closure or move as unavoidable, and waive the fee and the settlement",
  ),
  waiveHint: say("分割支払金の残額は免除されません。", "An installment balance is never waived."),
  cost: say("解約にかかる費用", "Cost of leaving"),
  costNote: say("最終月の電気料金は別です", "Besides the last month's electricity"),
  wishMissed: (wished: Day, lastDay: Day, isTooSoon: boolean) =>
    say(
      `ご希望の${f.day(wished)}には終了できません。${isTooSoon ? "解約には3か月前のお申し出が必要なため" : "供給は計量日の前日に終了するため"}、${f.day(lastDay)}になります。`,
      `Supply cannot end on ${f.day(wished)} as you wished. ${isTooSoon ? "Cancelling needs three months' notice" : "It ends on the eve of a metering day"}, so the last day is ${f.day(lastDay)}.`,
    ),
  whyNotice: (noticeDate: Day, from: Day) =>
    say(
      `解約には3か月前のお申し出が必要です（約款第18条第3項）。${f.day(noticeDate)}のお申し出の3か月後は、${f.day(from)}です。`,
      `Cancelling needs three months' notice (Art. 18.3). Three months from a notice on ${f.day(noticeDate)} is ${f.day(from)}.`,
    ),
  whyWished: (day: Day) => say(`${f.day(day)}までの供給をご希望です。`, `You asked for supply through ${f.day(day)}.`),
  whyMeteringDay: (meteringDay: Day, lastDay: Day) =>
    say(
      `その後の最初の計量日は${f.day(meteringDay)}で、その前日の${f.day(lastDay)}が供給最終日になります。`,
      `The first metering day from then is ${f.day(meteringDay)}, and supply ends the day before, on ${f.day(lastDay)}.`,
    ),
  anotherDay: say(
    "ほかの日をご希望の場合は、お申込みの連絡事項でご相談ください。",
    "If you need another day, say so in the note when you send the request.",
  ),
  whyAgreed: (day: Day) =>
    say(
      `お客さまと当社の合意により、${f.day(day)}を供給最終日とします（約款第18条第3項）。`,
      `We have agreed with you on ${f.day(day)} as the last day (Art. 18.3).`,
    ),
  ifWaived: say(
    "やむを得ない閉店・移転と当社が認めた場合は、解約手数料と精算金を免除するため、解約の費用はかかりません。ここでは免除前の金額を表示しています。",
    "If we accept the closure or move as unavoidable, the fee and the settlement are waived and leaving costs nothing. The figures here are before any waiver.",
  ),
  nothingRecent: say(
    "ご使用が1年に満たない契約電力はないため、精算金はかかりません。",
    "There is no settlement, as no power is given up within its first year.",
  ),
  billedAlready: say(
    "供給最終日を含む期間は請求済みです。その請求書とそれ以降の請求書は、当社が訂正します。分割支払金の残額は、別の請求書でご請求します。",
    "The last day's period has been billed. We will correct that bill and any after it. An installment balance gets a bill of its own.",
  ),
  onFinalBill: say(
    "これらの費用は、最終の請求書で電気料金とあわせてご請求します。",
    "These charges go on the final bill, with that period's electricity.",
  ),
  installmentsNote: say(
    "分割支払金は、最終の請求までの各回をお支払いいただいた後の残額です。",
    "The installment balance is what is left after the parts on the bills before the final one.",
  ),

  nonRenewal: say("契約を更新しない申出", "Notice of non-renewal"),
  nonRenewalLead: say(
    "契約期間の満了日で終了します。解約手数料も精算金もかかりません。",
    "End the contract with its term, with no fee and no settlement.",
  ),
  termEnd: say("終了する満了日", "End of the last term"),
  toldBy: (day: Day) => say(`お申し出の期限は${f.day(day)}`, `Notice by ${f.day(day)}`),
  whyTermEnd: ({ firstDay, lastDay, noticeDeadline }: Term, noticeDate: Day) =>
    say(
      `契約期間は${f.period(firstDay, lastDay)}です。${f.day(noticeDate)}のお申し出は期限（${f.day(noticeDeadline)}）に間に合うため、更新せず満了日で終了します（約款第7条）。`,
      `The term is ${f.period(firstDay, lastDay)}. A notice on ${f.day(noticeDate)} meets its deadline of ${f.day(noticeDeadline)}, so it is not renewed (Art. 7).`,
    ),

  priceRefusal: say("料金改定への不同意", "Refusal of new prices"),
  priceRefusalLead: say(
    "新しい料金に同意しない場合は、その適用の前日でご契約を終了できます。",
    "If you do not accept the new prices, the contract ends the day before they start.",
  ),
  pricesFrom: say("新しい料金の適用開始日", "New prices from"),
  whyRefusal: (from: Day, refuseBy: Day) =>
    say(
      `新しい料金は${f.day(from)}からです。15日前の${f.day(refuseBy)}までに不同意のお申し出があると、その前日でご契約が終了します（約款第18条第4項）。`,
      `The new prices start on ${f.day(from)}. A refusal by ${f.day(refuseBy)}, 15 days before, ends the contract the day before they start (Art. 18.4).`,
    ),
  refusalEnds: say(
    "現在の料金のまま続けるお申し出ではありません。供給最終日の翌日からの、ほかの小売電気事業者とのご契約をご用意ください。",
    "This does not keep your present prices: it ends the contract. Arrange supply from another retailer for the day after.",
  ),

  withdrawal: say("供給開始前の申込み撤回", "Withdrawal before supply"),
  withdrawalLead: say(
    "供給が始まる前にご契約を取りやめます。基本料金1か月分がかかります。",
    "Call the contract off before supply starts, for one month's basic charge.",
  ),
  appliedKw: say("お申込み時の契約電力", "Contract power applied for"),
  construction: say("送配電事業者から請求された工事費", "Construction cost charged by the grid operator"),
  constructionHint: say(
    "税込み。後から届いた場合は「その他の請求」で請求します。",
    "With tax. If it comes later, bill it under Other charges.",
  ),
  yen: say("円", "yen"),
  startCalledOff: say("取りやめる供給開始日", "Supply start called off"),
  withdrawalCost: say("撤回にかかる費用", "Cost of withdrawing"),
  constructionToCome: say(
    "送配電事業者から工事費の請求があった場合は、その金額もあわせてご負担いただきます。",
    "If the grid operator charges for construction, that cost is passed on to you as well.",
  ),
  ownBill: say(
    "承認と同時に、この費用だけの請求書を発行します。お振込みでお支払いください。",
    "On approval these charges get a bill of their own, to be paid by transfer.",
  ),

  retailerEnd: say("契約終了の通知", "Notice that the contract ends"),
  retailerEndLead: say(
    "当社からの解約・不更新と、契約の解除です。解約手数料はかかりません。",
    "Cancel, decline to renew or terminate from our side. There is no fee.",
  ),
  ground: say("終了の事由", "Ground"),
  grounds: {
    notice: say("当社からの解約", "Cancellation by the retailer"),
    "non-renewal": say("当社からの不更新", "Non-renewal by the retailer"),
    cause: say("不払いなどによる解除", "Termination for cause"),
    "force-majeure": say("不可抗力による解除", "Termination for force majeure"),
    "anti-social": say("反社会的勢力の排除による解除", "Termination for anti-social ties"),
    "by-customer": say("お客さまからの解除", "Termination by the customer"),
  } satisfies Record<RetailerGround, string>,
  groundRules: {
    notice: say(
      "通知の3か月後以降、最初の計量日の前日に終了します（約款第18条第3項）。",
      "Supply ends the day before the first metering day three months or more after notice (Art. 18.3).",
    ),
    "non-renewal": say(
      "申出期限までの通知により、契約期間の満了日に終了します（約款第7条）。",
      "With notice by the deadline, supply ends with the term (Art. 7).",
    ),
    cause: say(
      "登録のご住所へ書面をお送りし、その到達予定日から15日後以降の日に終了します（約款第22条）。",
      "We write to the registered address, and supply ends 15 days or more after the letter should arrive (Art. 22).",
    ),
    "force-majeure": say("予告期間なしで終了できます（約款第21条）。", "No period of notice is needed (Art. 21)."),
    "anti-social": say("催告なしで終了できます（約款第26条）。", "No warning is needed (Art. 26)."),
    "by-customer": say(
      "当社の不履行や不可抗力を理由に、お客さまが通知した日に終了します（約款第21条、第22条、第26条）。",
      "For a cause on the retailer's side or force majeure, supply ends on the day that the customer named (Art. 21, 22, 26).",
    ),
  } satisfies Record<RetailerGround, string>,
  ownLastDayHint: say(
    "空欄や早すぎる日は、約款上の最短の日になります。",
    "A blank, or a day that is too early, gives the earliest that the terms allow.",
  ),
  groundNote: say("お客さまに伝える理由", "The reason, for the customer"),
  noticeGiven: (day: Day) => say(`通知日は${f.day(day)}です。`, `Notice is given on ${f.day(day)}.`),
  letterArrivesOn: say("書面の到達予定日", "Day on which the letter should arrive"),
  letterHint: say(
    "承認後に通知書のPDFを印刷し、登録住所へ郵送します。15日の予告期間はこの日から数えます。",
    "After approval, print the notice's PDF and post it to the registered address. The 15 days run from this day.",
  ),
  letterNeeded: say("書面の到達予定日を入力してください。", "Enter the day on which the letter should arrive."),
  letterArrives: (day: Day) =>
    say(`書面の到達予定日は${f.day(day)}です。`, `The letter should arrive on ${f.day(day)}.`),
  lettersToPost: say("解除の通知書を郵送する", "Post the letters of termination"),
  letterToPost: say(
    "解除の通知書を、登録のご住所へ郵送してください。",
    "Post the letter of termination to the registered address.",
  ),
  letterLead: (day: Day) =>
    say(
      `このページのPDFは窓付き封筒に合います。${f.day(day)}までに届くようにお送りください。`,
      `The PDF on this page fits a window envelope. Send it so that it arrives by ${f.day(day)}.`,
    ),
  markPosted: say("郵送済みにする", "Mark it as posted"),
  allDueOn: say("すべての未払い料金のお支払期日", "All that you owe is due on"),
  debtsDue: say(
    "高圧・特別高圧のすべてのご契約の未払い料金と分割支払金の残額は、通知と同時にお支払期日を迎えます。このご契約の今後の請求書は、発行日がお支払期日です（約款第22条第3項）。",
    "Unpaid bills and installment balances on all your high-voltage contracts fall due with this notice. This contract's later bills are due on issue (Art. 22.3).",
  ),
}));
