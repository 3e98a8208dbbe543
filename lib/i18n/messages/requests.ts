import type { Channel, RequestEventKind, RequestState } from "@/db/schema/requests";
import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** The pages, notices and documents that all kinds of request share. */
export const requestMessages = defineMessages((say, f) => ({
  states: {
    submitted: say("確認中", "Being reviewed"),
    asked: say("ご回答待ち", "Awaiting an answer"),
    approved: say("承認済み", "Approved"),
    rejected: say("不承認", "Rejected"),
    withdrawn: say("取下げ", "Withdrawn"),
    revoked: say("承認取消し", "Taken back"),
  } satisfies Record<RequestState, string>,
  events: {
    submitted: say("受付", "Received"),
    asked: say("当社からの質問", "Question from us"),
    answered: say("回答", "Answered"),
    posted: say("通知書を郵送", "Letter posted"),
    approved: say("承認", "Approved"),
    rejected: say("不承認", "Rejected"),
    withdrawn: say("取下げ", "Withdrawn"),
    revoked: say("承認の取消し", "Approval taken back"),
  } satisfies Record<RequestEventKind, string>,
  given: say("通知済み", "Notice given"),
  channel: say("受付方法", "How it arrived"),
  channels: {
    portal: say("ポータル", "Portal"),
    post: say("書面", "Post"),
    occto: say("広域機関からの通知", "Notice from OCCTO"),
    retailer: say("当社からの通知", "Our own notice"),
  } satisfies Record<Channel, string>,
  noticeDate: say("お申し出日", "Notice date"),
  noticeDateHint: say("当社に届いた日です。", "The day it reached us."),
  number: say("受付番号", "Reference number"),
  kind: say("お手続き", "Request"),
  effectiveOn: say("変更日・終了日", "Change or last day"),
  decideBy: say("回答期限", "Decide by"),
  late: say("期限超過", "Late"),
  message: say("メッセージ", "Message"),
  note: say("連絡事項", "Anything else we should know"),
  noteGiven: say("連絡事項", "Note"),
  subject: (title: string, site: string) => say(`${title}（${site}）`, `${title} (${site})`),
  fact: (label: string, value: string) => say(`${label}：${value}`, `${label}: ${value}`),
  audit: (event: string, number: string, subject: string) =>
    say(`${number} ${subject}：${event}`, `${number}, ${subject}: ${event}`),

  conditions: say("ご希望の内容", "What you have in mind"),
  about: (site: string, number: string, kw?: number) =>
    say(`${site}（${number}）`, `${site} (${number})`) +
    (kw ? say(`／現在の契約電力 ${f.kw(kw)}`, `, now at ${f.kw(kw)}`) : ""),
  stale: (button: string) =>
    say(
      `条件が変わりました。「${button}」を押すと、下の内容が新しくなります。`,
      `You have changed something. Choose "${button}" to bring the figures below up to date.`,
    ),
  estimate: say("試算する", "Estimate"),
  preview: say("内容を確かめる", "See what changes"),
  previewHeading: say("変更の内容", "What changes"),
  proceed: say("この内容で申込みへ進む", "Continue to the request"),
  nothingSentYet: say(
    "まだお申込みにはなりません。次の画面で内容をご確認いただけます。",
    "Nothing is sent yet. You can check everything on the next page.",
  ),
  viewersCannotSend: say(
    "お申込みは、貴社の管理者の方が行えます。",
    "An administrator at your company can send this request.",
  ),
  viewersCannotAnswer: say("ご回答は、貴社の管理者の方が行えます。", "An administrator at your company can answer."),
  cannotSend: say("この内容ではお申込みいただけません", "This cannot be sent as it is"),
  reviewTitle: (title: string) => say(`${title}：内容の確認`, `${title}: check your request`),
  reviewLead: say(
    "まだ送信されていません。内容をご確認のうえ、下のボタンでお申し込みください。",
    "Nothing has been sent yet. Check it, then send it with the button below.",
  ),
  details: say("お申込みの内容", "The request"),
  send: say("この内容で申し込む", "Send the request"),
  sendHeading: say("お申込み", "Send it"),
  sendNote: say(
    "本日がお申し出日になります。当社が承認するまでは、いつでも取り下げられます。",
    "Today counts as your notice date. You can withdraw the request at any time until we approve it.",
  ),
  sent: say("お申込みを受け付けました", "We have received your request"),
  next: (decideBy: Day) => [
    say(
      `当社で内容を確認し、${f.day(decideBy)}までを目安に、メールとこのページで結果をお知らせします。`,
      `We aim to decide by ${f.day(decideBy)}, and will tell you by email and on this page.`,
    ),
    say(
      "承認後のお手続きは不要です。請求書には自動で反映されます。",
      "Once it is approved you need do nothing more: your bills reflect it automatically.",
    ),
  ],
  noticePdf: say("申込書（PDF）", "Notice as sent (PDF)"),
  approvalPdf: say("承諾書（PDF）", "Approval (PDF)"),
  ownNoticePdf: say("通知書（PDF）", "Notice (PDF)"),
  progress: say("経過", "Progress"),
  questionWaits: say("当社からの質問にご回答ください", "We have a question for you"),
  answer: say("ご回答", "Your answer"),
  sendAnswer: say("回答を送る", "Send the answer"),
  answered: say("回答を送りました。", "The answer has been sent."),
  withdraw: say("お申込みを取り下げる", "Withdraw the request"),
  withdrawSure: say(
    "このお申込みを取り下げますか。あらためて申し込む場合、お申し出日はその日になります。",
    "Withdraw this request? If you send it again, notice counts from that day.",
  ),
  withdrawn: say("お申込みを取り下げました。", "The request has been withdrawn."),
  asSent: say("お申込み時点の見込み", "As it stood when sent"),
  asApproved: say("承認した内容", "As approved"),
  onTheBill: (month: Month) =>
    say(`${f.billMonth(month)}の請求書に反映しました。`, `The ${f.billMonth(month)} bill follows this request.`),
  seeBill: say("請求書を見る", "See the bill"),
  listLead: say(
    "契約電力の変更や解約など、お申込みの状況を確認できます。",
    "Follow your requests to change or end a contract.",
  ),
  newRequest: say("ご契約を選んで申し込む", "Choose a contract to start"),
  none: say("お申込みはまだありません", "No requests yet"),
  noneHint: say(
    "ご契約のページで、費用を試算してから申し込めます。",
    "On a contract's page you can see the cost first, then ask.",
  ),
  tabs: { open: say("手続き中", "Open"), closed: say("完了", "Closed"), all: say("すべて", "All") },

  queueLead: say(
    "回答期限の近い順です。未処理の申込みが影響する請求は、処理するまで保留になります。",
    "The nearest deadline comes first. A bill that an open request would change is held until you decide.",
  ),
  queueEmpty: say("未処理の申込みはありません", "No request is waiting"),
  searchHint: say("受付番号、お客さま、ご使用場所", "Number, customer, site"),
  enter: say("お申込み・通知を登録する", "Enter a request or notice"),
  enterLead: say(
    "書面や広域機関から届いた申込みと、当社からの通知を登録します。登録した人とは別の承認者が承認します。",
    "For a request that came by post or from OCCTO, or a notice of our own. Someone other than you approves it.",
  ),
  fromCustomer: say("お客さまから届いた申込み", "A request from the customer"),
  fromUs: say("当社からの通知", "A notice of our own"),
  enterIt: say("この内容で登録する", "Enter it"),
  enterNote: say(
    "登録しただけでは契約は変わりません。別の承認者の承認で確定します。",
    "Entering it changes nothing yet. It takes effect when another approver approves it.",
  ),
  entered: (number: string) =>
    say(
      `${number}を登録しました。別の承認者の承認をお待ちください。`,
      `${number} is entered, and waits for another approver.`,
    ),
  today: say("今日承認した場合", "If approved today"),
  sameAsSent: say(
    "日付も金額も、お申込み時の試算と同じです。",
    "The date and the amount are the same as in the estimate that was sent.",
  ),
  differs: (day: Day, amount: string) =>
    say(
      `お申込み時の試算（${f.day(day)}、${amount}）とは異なります。`,
      `This differs from the estimate that was sent (${f.day(day)}, ${amount}).`,
    ),
  agreement: say("個別の合意", "What we agree to"),
  recalculate: say("この条件で計算し直す", "Recalculate"),
  cannotApprove: say("このままでは承認できません", "It cannot be approved as it stands"),
  decision: say("判断", "Decision"),
  approversOnly: say("承認者の権限を持つ担当者が判断します。", "A member of staff who is an approver decides."),
  decisions: {
    approved: say("承認する", "Approve"),
    asked: say("お客さまに質問する", "Ask the customer"),
    rejected: say("不承認にする", "Reject"),
  },
  decided: {
    approved: say(
      "承認しました。契約に反映し、お客さまに通知しました。",
      "Approved. The contract is updated and the customer has been told.",
    ),
    asked: say("お客さまに質問を送りました。", "The question has been sent to the customer."),
    rejected: say("不承認にしました。", "The request has been rejected."),
  },
  messages: {
    approved: say("承認の理由", "Reason for approving"),
    asked: say("質問の内容", "Your question"),
    rejected: say("不承認の理由", "Reason for rejecting"),
  },
  customerSees: say("お客さまに表示されます。", "The customer sees this."),
  sendQuestion: say("質問を送る", "Send the question"),
  approveEffect: ({
    day,
    isEnd,
    costYen,
    waivedYen,
  }: {
    day: Day;
    isEnd: boolean;
    costYen: number | null;
    waivedYen: number;
  }) =>
    [
      isEnd
        ? say(`供給は${f.day(day)}に終了します。`, `Supply ends on ${f.day(day)}.`)
        : say(`${f.day(day)}から適用します。`, `It takes effect on ${f.day(day)}.`),
      waivedYen > 0 && say(`${f.yen(waivedYen)}を免除します。`, `You waive ${f.yen(waivedYen)}.`),
      costYen === null
        ? say("費用は、過去の実績が足りないため未確定です。", "Its cost is not known, as past records are lacking.")
        : say(`お客さまの費用は${f.yen(costYen)}です。`, `It costs the customer ${f.yen(costYen)}.`),
    ]
      .filter(Boolean)
      .join(say("", " ")),
  approveSure: (subject: string, effect: string) =>
    say(`${subject}を承認しますか。${effect}`, `Approve “${subject}”? ${effect}`),
  askSure: (subject: string) =>
    say(
      `${subject}について、お客さまに質問を送りますか。契約は変わりません。`,
      `Send the customer this question about “${subject}”? The contract stays as it is.`,
    ),
  rejectSure: (subject: string) =>
    say(
      `${subject}を不承認にしますか。契約は変わらず、このお申込みは終了します。`,
      `Reject “${subject}”? The request is closed, and the contract stays as it is.`,
    ),
  arrears: ({ owedYen, overdueYen }: { owedYen: number; overdueYen: number }) =>
    overdueYen > 0
      ? say(
          `このお客さまには、期日を過ぎた未払いが${f.yen(overdueYen)}あります（未払い残高は${f.yen(owedYen)}）。`,
          `This customer is ${f.yen(overdueYen)} in arrears, of ${f.yen(owedYen)} unpaid.`,
        )
      : say(
          `このお客さまに、期日を過ぎた未払いはありません（未払い残高は${f.yen(owedYen)}）。`,
          `This customer has no arrears, with ${f.yen(owedYen)} unpaid.`,
        ),
  revoke: say("承認を取り消す", "Take the approval back"),
  revokeLead: say(
    "誤って承認した場合や、お客さまと合意した場合に、契約を承認前の内容に戻します。繰り上げたお支払期日も元に戻ります。すでに発行した分割残額の請求書は、そのまま残ります。終了予定のため対象外だった料金改定は、このときお客さまに通知します。",
    "After a mistake, or as agreed with the customer, this puts the contract and its bills' due dates back as they were. A bill already issued for an installment balance stays. A price revision that left it out for ending is announced to it now.",
  ),
  revokeReason: say("お客さまに伝える取消しの理由", "Why, for the customer"),
  revokeSure: say(
    "承認を取り消し、お客さまに通知します。よろしいですか。",
    "Take the approval back, and tell the customer?",
  ),
  revoked: say("承認を取り消しました。", "The approval has been taken back."),
  onBehalf: say(
    "書面や電話で届いた回答・取下げを記録する",
    "Record an answer or a withdrawal that came by letter or phone",
  ),
  customerAnswer: say("お客さまの回答", "The customer's answer"),
  recordAnswer: say("回答を記録する", "Record the answer"),
  toDecide: say("お申込みを判断する", "Decide requests"),
  toChase: say("お客さまの回答を待っているお申込みを確認する", "Follow up requests that await the customer's answer"),
  lateCount: (count: number) => say(`${count}件が回答期限を過ぎています`, `${count} past the deadline`),
  revisePrices: say("料金を改定する", "Revise its prices"),
  nothingOffered: say("終了した契約には登録できません", "Nothing can be entered for a contract that has ended"),
  agreementLead: say(
    "約款どおりに承認する場合は、入力は不要です。",
    "Leave this as it is to approve as the terms give it.",
  ),

  noticeTitles: {
    submitted: (subject: string) => say(`${subject}を受け付けました`, `Received: ${subject}`),
    asked: (subject: string) => say(`${subject}について確認したいことがあります`, `We have a question: ${subject}`),
    approved: (subject: string) => say(`${subject}を承認しました`, `Approved: ${subject}`),
    rejected: (subject: string) => say(`${subject}は承認できませんでした`, `Not approved: ${subject}`),
    withdrawn: (subject: string) => say(`${subject}の取下げを受け付けました`, `Withdrawn: ${subject}`),
    revoked: (subject: string) => say(`${subject}を取り消しました`, `Taken back: ${subject}`),
  },
  noticeBodies: {
    revoked: say(
      "次の理由により取り消しました。ご契約は、これまでどおり続きます。",
      "We have taken this back, for the reason below. Your contract goes on as before.",
    ),
    submitted: say(
      "お申込みを受け付けました。内容を確認し、結果をお知らせします。",
      "We have received your request, and will tell you our decision.",
    ),
    asked: say(
      "お手続きを進めるため、次の質問にポータルでご回答ください。",
      "To go on with your request, please answer this question in the portal.",
    ),
    approved: say(
      "次の内容で承認しました。承諾書はポータルからダウンロードできます。",
      "We have approved your request as follows. You can download the approval in the portal.",
    ),
    rejected: say(
      "次の理由により、お申込みを承認できませんでした。ご契約は変わりません。",
      "We could not approve your request, for the reason below. Your contract stays as it is.",
    ),
    withdrawn: say(
      "お申込みは取り下げられました。ご契約は変わりません。",
      "The request has been withdrawn. Your contract stays as it is.",
    ),
  },
  ownNoticeBody: say(
    "電気需給約款にもとづき、次のとおりお知らせします。通知書はポータルからダウンロードできます。",
    "We give you this notice under the supply terms. You can download it in the portal.",
  ),

  documents: { notice: say("申込書", "Notice"), approval: say("承諾書", "Approval"), own: say("通知書", "Notice") },
  documentLeads: {
    notice: say("電気需給約款にもとづき、次のとおり申し出ます。", "We give this notice under the supply terms."),
    approval: say("お申し出の件について、次のとおり承諾します。", "We approve your request as follows."),
    own: say("電気需給約款にもとづき、次のとおり通知します。", "We give you this notice under the supply terms."),
  },
  to: (name: string) => say(`${name} 御中`, `To ${name}`),
  documentTitle: (kind: string, document: string) => say(`${kind} ${document}`, `${document}: ${kind}`),
  fromUsMessage: say("当社からの連絡事項", "From the retailer"),
  item: say("項目", "Item"),
  sentBy: say("お申込み者", "Sent by"),
}));
