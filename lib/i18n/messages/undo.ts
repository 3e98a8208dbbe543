import { defineMessages } from "@/lib/i18n/define-messages";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import type { UndoableKind } from "@/lib/money/ledger/undo-entry";
import type { Day, Month } from "@/lib/terms/calendar";

type Voided = { number: string; billMonth: Month; amountDueYen: number; writtenOffYen: number };

/** Putting mistakes right. */
export const undoMessages = defineMessages((say, f) => ({
  needsApprover: say(
    "請求済みの契約でこの項目を直すと、請求書を発行し直します。承認者に依頼してください。",
    "Mending this on a billed contract issues its bills again, which takes an approver.",
  ),
  reasonHint: say(
    "請求済みの契約で、供給地点・電圧・計量日・供給開始日・当初の契約電力を直す場合に入力します。請求書を無効にして発行し直します。実行前に内容を表示します。",
    "Needed to mend the supply point, voltage, metering day, start or first power of a billed contract. Its bills are voided and issued again, and you are shown that first.",
  ),
  done: say("取り消しました。", "It is put right."),

  voidBill: say("この請求書を無効にする", "Void this bill"),
  voidLead: say(
    "発行すべきでなかった請求書に使います。番号は残り、入金は預り金になります。月々の請求は、次の下書きで改めて計算されます。金額の誤りには「訂正」を使ってください。",
    "For a bill that should not have been issued. It keeps its number, and what was paid becomes credit. A monthly bill is drafted afresh by the next run. For a wrong amount, use Corrections.",
  ),
  notLive: say("この請求書は、すでに訂正または無効にされています。", "This bill has already been replaced or voided."),
  debitUnderWay: (number: string) =>
    say(
      `請求書 ${number} は口座振替の結果を待っています。結果を取り込むか、振替依頼を取り下げてください。`,
      `Bill ${number} awaits the result of a direct debit. Import that result, or withdraw the request, first.`,
    ),
  voiding: (name: string, number: string, yen: number) =>
    say(
      `${name}の請求書 ${number}（${f.yen(yen)}）を無効にします。`,
      `Void bill ${number} of ${name}, for ${f.yen(yen)}.`,
    ),
  voidLine({ number, billMonth, amountDueYen, writtenOffYen }: Voided, againYen: number | undefined, isLeft: boolean) {
    const then =
      againYen !== undefined
        ? say(`、${f.yen(againYen)}で再発行`, ` and issued again for ${f.yen(againYen)}`)
        : isLeft
          ? say("。再発行は、必要であれば「月次請求」から行います", "; if it is still owed, it waits under Monthly run")
          : "";
    const lapses = writtenOffYen
      ? say(`貸倒処理${f.yen(writtenOffYen)}は取り消されます。`, ` Its write-off of ${f.yen(writtenOffYen)} lapses.`)
      : "";
    return say(
      `${f.billMonth(billMonth)} ${number}（${f.yen(amountDueYen)}）は無効${then}。${lapses}`,
      `${f.billMonth(billMonth)}: ${number}, ${f.yen(amountDueYen)}, is voided${then}.${lapses}`,
    );
  },
  voidTotal: (count: number, yen: number, issued: number, issuedYen: number) =>
    say(
      `合計で${count}件（${f.yen(yen)}）を無効にし、${issued}件（${f.yen(issuedYen)}）を発行します。`,
      `In all, ${count} bills of ${f.yen(yen)} are voided, and ${issued} of ${f.yen(issuedYen)} are issued.`,
    ),
  voidedOn: (day: Day) =>
    say(`この請求書は${f.day(day)}に取り消され、無効です。`, `This bill was voided on ${f.day(day)}.`),
  voidedTitle: say("請求書を取り消しました", "We have voided a bill"),
  voidedBody: (reason: string) =>
    say(`次の請求書は無効です。理由: ${reason}`, `These bills are void. Reason: ${reason}`),
  notYours: say(
    "次の請求書は、当社の誤りにより発行したもので、無効です。おわび申し上げます。",
    "We issued these bills to you by mistake, and they are void. We are sorry.",
  ),
  voidedBill: (number: string, day: Day, yen: number) => `${number}  ${f.day(day)}  ${f.yen(yen)}`,
  paidIsCredit: say(
    "お支払い済みの金額は、ほかのご請求に充てるか、ご返金します。",
    "Anything that you paid on them goes towards other bills, or is refunded.",
  ),
  reclaimedRefund: say(
    "取り消された入金・減額からご返金した金額",
    "A refund out of a payment or credit that was cancelled",
  ),

  mendingContract: (name: string, number: string) =>
    say(
      `${name}の契約 ${number} を修正し、請求書を発行し直します。`,
      `Mend contract ${number} of ${name}, and issue its bills again.`,
    ),
  mendingSite: (name: string, site: string, from: string, to: string) =>
    say(
      `${name} ${site}の供給地点特定番号を${f.supplyPoint(from)}から${f.supplyPoint(to)}に直し、請求書を発行し直します。`,
      `Change the supply point of ${site} (${name}) from ${f.supplyPoint(from)} to ${f.supplyPoint(to)}, and issue its bills again.`,
    ),
  moveSite: say("正しいお客さまに付け替える", "Move it to the right customer"),
  moveLead: say(
    "別の会社の場所を登録してしまった場合に使います。請求書を無効にして正しい会社へ発行し直し、元の会社からはこの場所が見えなくなります。名義変更には申込みを使ってください。",
    "For a site that was entered under the wrong company. Its bills are voided and issued to the right one, and the wrong one loses sight of it. A real change of holder is a request.",
  ),
  toSite: say(
    "お客さまや供給地点の誤りは、ご使用場所のページで直します",
    "A wrong company or supply point is mended on the site's page",
  ),
  rightNumber: say("正しいお客さま番号", "The right customer's number"),
  moving: (site: string, from: string, to: string) =>
    say(
      `${site}を、${from}から${to}へ付け替えます。振替口座と紙の請求書の申込みは解除されます。`,
      `Move ${site} from ${from} to ${to}. Its bank account and standing order for paper are dropped.`,
    ),
  unknownCustomer: say(
    "この番号のお客さまはいません。先にお客さまを登録してください。",
    "No customer has this number. Enter the customer first.",
  ),
  sameCustomer: say("今と同じお客さまです。", "That is the same customer."),
  siteIsThere: (name: string) =>
    say(
      `そのお客さまには、同じ供給地点の「${name}」の契約があります。先にその契約を削除するか、供給地点を直してください。`,
      `That customer already has a contract at this supply point, for ${name}. Remove it or mend its supply point first.`,
    ),
  depositHeld: say(
    "この場所の保証金を預かっています。先に返還するか、入金を取り消してください。",
    "A deposit is held for this site. Return it, or undo its receipt, first.",
  ),
  requestOpen: (number: string) =>
    say(
      `申込み ${number} が未決です。先に決定するか取り下げてください。`,
      `Request ${number} is still open. Decide or withdraw it first.`,
    ),
  merge: say("重複したお客さまを統合する", "Merge this duplicate into another customer"),
  mergeLead: say(
    "このお客さまの場所・入金・利用者を、残すお客さまへ移します。請求書は同じ支払期日で発行し直します。",
    "Its sites, money and users go to the customer that stays. Its bills are issued again, with the same due dates.",
  ),
  keptNumber: say("残すお客さま番号", "The number of the customer that stays"),
  merging: (from: string, to: string, users: number) =>
    say(
      `${from}を${to}に統合します。利用者${users}人は、統合先の情報を閲覧できるようになります。`,
      `Merge ${from} into ${to}. Its users (${users}) will see that company's data.`,
    ),
  remove: say("このお客さまを削除する", "Remove this customer"),
  removeLead: say(
    "契約も預り金もないお客さまを、一覧から削除します。",
    "Takes a customer that has no contract and no credit off every list.",
  ),
  removing: (name: string, number: string) =>
    say(
      `${name}（${number}）を削除し、その利用者を無効にします。`,
      `Remove ${name} (${number}), and disable its users.`,
    ),
  removed: (day: Day) =>
    say(
      `このお客さまは${f.day(day)}に削除または統合されました。`,
      `This customer was removed or merged on ${f.day(day)}.`,
    ),
  customerInUse: say(
    "契約または預り金があるため削除できません。重複であれば統合してください。",
    "It has a contract or credit, so it cannot be removed. If it is a duplicate, merge it.",
  ),
  revoking: (name: string, number: string) =>
    say(
      `${name}の申込み ${number} の承認を取り消し、反映済みの請求書を発行し直します。`,
      `Take back the approval of request ${number} of ${name}, and issue again the bills that followed it.`,
    ),

  undoEntry: say("返金・保証金・移行残高の記録を取り消す", "Undo a refund, a deposit or a balance brought in"),
  undoEntryLead: say(
    "誤って登録した記録を、反対の記帳で取り消します。実際に動いたお金には使いません。移行した未払い残高は、その請求書のページで無効にします。",
    "A record made by mistake is undone by an entry the other way round. This is not for money that really moved. A debt that was brought in is voided on its bill's page.",
  ),
  record: say("取り消す記録", "Record"),
  records: {
    refund: say("返金", "Refund"),
    openingCredit: say("移行した預り金", "Credit brought in"),
    openingDeposit: say("移行した保証金", "Deposit brought in"),
    openingPlan: say("移行した分割請求", "Installment plan brought in"),
    depositReceived: say("保証金の入金", "Receipt of a deposit"),
    depositSetOff: say("保証金の充当", "Set-off of a deposit"),
    depositReturned: say("保証金の返還", "Return of a deposit"),
  } satisfies Record<UndoableKind, string>,
  undoing: (name: string, record: string, day: Day, yen: number) =>
    say(
      `${name}の${record}（${f.day(day)}、${f.yen(yen)}）を取り消します。`,
      `Undo for ${name}: ${record}, ${f.day(day)}, ${f.yen(yen)}.`,
    ),
  undoneTitle: (record: string) => say(`${record}の記録を取り消しました`, `A record is cancelled: ${record}`),
  undoneBody: (record: string, day: Day, yen: number, reason: string) =>
    say(
      `${f.day(day)}の${record}（${f.yen(yen)}）は誤った記録のため、取り消しました。\n理由: ${reason}`,
      `${record}, ${f.day(day)}, ${f.yen(yen)}: this was recorded by mistake, and is cancelled.\nReason: ${reason}`,
    ),
  numberVoided: (number: string) =>
    say(
      `請求書 ${number} は無効にされたため、この行は取り込みません。正しい残高は、別の番号（${number}-2 など）で取り込んでください。`,
      `Bill ${number} was voided, so this row is left out. Import the right balance under another number, such as ${number}-2.`,
    ),
  alreadyUndone: say("この記録は、すでに取り消されています。", "This record has already been undone."),
  depositUsed: say(
    "この保証金は充当または返還済みです。先にその記録を取り消してください。",
    "This deposit has been set off or returned. Undo that first.",
  ),
  planBilled: (number: string) =>
    say(
      `この分割請求は請求書 ${number} に載っています。先にその請求書を無効にしてください。`,
      `Bill ${number} carries a part of this plan. Void that bill first.`,
    ),

  undoImport: say("この取り込みを取り消す", "Undo this import"),
  undoImportLead: say(
    "計量値と力率を取り込み前に戻します。影響する発行済みの請求書は「訂正」に表示されます。",
    "Readings and power factors go back to what they were. Issued bills that this changes appear under Corrections.",
  ),
  importUndone: say("この取り込みは取り消されました。", "This import has been undone."),
  auditImport: (file: string, reason: string) =>
    say(`${file}の取り込みを取消: ${reason}`, `Undid the import of ${file}: ${reason}`),
  importTooOld: (days: number) =>
    say(
      `取り込み前の値は${days}日間だけ保存します。契約の編集ページで、該当期間の計量値を消去してください。`,
      `What a file replaced is kept for ${days} days only. Erase those days' readings on the contract's edit page instead.`,
    ),
  importOverwritten: (supplyPoint: string, month: Month) =>
    say(
      `${f.supplyPoint(supplyPoint)}の${f.month(month)}は、その後に変更されています。後の取り込みを先に取り消すか、契約の編集ページで計量値を消去してください。`,
      `${f.month(month)} of ${f.supplyPoint(supplyPoint)} has changed since. Undo the later import first, or erase the readings on the contract's edit page.`,
    ),
  erase: say("誤った計量値を消去する", "Erase wrong readings"),
  eraseLead: say(
    "指定した期間の30分値を欠測に戻します。正しいファイルを取り込むか協定値を入力するまで、請求は保留になります。",
    "The half hours of these days become gaps. Bills are held until you import the right file or enter an agreed value.",
  ),
  firstDay: say("開始日", "First day"),
  lastDay: say("終了日", "Last day"),
  noReadings: say("この期間には計量値がありません。", "There are no readings on these days."),
  erasing: (name: string, site: string, firstDay: Day, lastDay: Day, kwh: number) =>
    say(
      `${name} ${site}の${f.period(firstDay, lastDay)}の計量値（${f.kwh(kwh)}）を消去します。`,
      `Erase the readings of ${site} (${name}) for ${f.period(firstDay, lastDay)}, ${f.kwh(kwh)} in all.`,
    ),

  watched: say("最近の減額・取消・口座の変更", "Recent credits, undoings and changed bank accounts"),
}));

export const withReason = (what: Text, reason: string): Text => inEachLocale((locale) => `${what[locale]} (${reason})`);
