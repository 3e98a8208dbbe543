import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

export const correctionMessages = defineMessages((say, format) => {
  const signed = (yen: number | string): string => (Number(yen) > 0 ? "+" : "") + format.yen(yen);
  const bills = (count: number): string =>
    say(`${format.number(count)}件`, count === 1 ? "1 bill" : `${format.number(count)} bills`);
  return {
    signed,
    lead: say(
      "発行後に計量値・単価・契約を修正したら、影響する請求書を探して訂正請求書を発行します。元の請求書は残り、入金は訂正後の請求書に引き継がれます。",
      "After a reading, rate or contract has changed, find the bills that it touches and issue correcting bills. The originals are kept, and payments carry over.",
    ),
    tabs: { found: say("差額のある請求書", "Bills that differ"), issued: say("発行済みの訂正", "Corrections issued") },
    find: say("影響する請求書を探す", "Find the bills that differ"),
    findLead: say(
      "発行済みの請求書を現在のデータで計算し直します。後の月の契約電力への影響も調べます。",
      "Prices issued bills afresh from today's data, with the effect on later months' contract power.",
    ),
    fromBillMonth: say("この請求月以降", "From bill month"),
    keyword: say("お客さま・ご使用場所・契約番号", "Customer, site or contract number"),
    finding: say("計算し直しています（契約数）", "Pricing afresh (contracts)"),
    issuing: say("訂正請求書を発行しています（契約数）", "Issuing corrections (contracts)"),
    lastSearch: (at: Date, month: Month, contracts: number, keyword: string) =>
      say(
        `前回の検索（${format.dateTime(at)}）: ${format.billMonth(month)}以降、${keyword && `「${keyword}」の`}${format.number(contracts)}契約`,
        `Last search, ${format.dateTime(at)}: from ${format.billMonth(month)}${keyword && `, for "${keyword}"`}; contracts checked: ${format.number(contracts)}`,
      ),
    runFailed: (contracts: number) =>
      say(
        `${format.number(contracts)}契約を処理できませんでした。もう一度実行してください。`,
        `Contracts that could not be dealt with: ${format.number(contracts)}. Run it again.`,
      ),
    alreadyRunning: say(
      "実行中の処理が終わってから、もう一度お試しください。",
      "A search or an issue is under way. Try again when it has finished.",
    ),
    noBillsToCheck: say("条件に合う発行済みの請求書がありません。", "No issued bill matches."),
    nothingFound: say("差額のある請求書はありません", "No bill differs"),
    noneIssued: say("訂正請求書はまだありません", "No correcting bill has been issued"),
    before: say("訂正前", "As issued"),
    after: say("訂正後", "Corrected"),
    difference: say("差額", "Difference"),
    line: say("項目", "Line"),
    interestBase: (beforeYen: number, afterYen: number) =>
      say(
        `延滞利息の対象額 ${format.yen(beforeYen)} → ${format.yen(afterYen)}`,
        `Amount that bears late interest ${format.yen(beforeYen)} → ${format.yen(afterYen)}`,
      ),
    cannotPrice: say("計算できません", "Cannot be priced"),
    compare: say("明細を比べる", "Compare"),
    titleFor: (site: string) => say(`${site}の訂正`, `Corrections for ${site}`),
    billTitle: (month: Month, number: string) =>
      say(`${format.billMonth(month)}（${number}）`, `${format.billMonth(month)} (${number})`),
    seeBill: say("請求書を開く", "Open the bill"),
    notSupplied: say(
      "この月は供給がなかったため、電気料金を取り消します。",
      "Nothing was supplied in this month, so its electricity is taken off.",
    ),
    issueAll: say("まとめて訂正する", "Correct them all"),
    issueThese: say("訂正請求書を発行する", "Issue the correcting bills"),
    summary: (count: number, yen: number) =>
      say(`${bills(count)}、差額の合計 ${signed(yen)}`, `${bills(count)}, ${signed(yen)} in all`),
    dueRule: say(
      "もとの金額の支払期日と延滞利息は変わらず、増額分だけに新しい支払期日が付きます。減額で払い過ぎになった分は預り金になります。",
      "What was owed keeps its due date and its interest; only an increase gets a new date. Where a bill falls, what was overpaid becomes credit.",
    ),
    reason: say("訂正の理由", "Reason for the correction"),
    reasonHint: say("訂正請求書に記載されます。", "It is printed on the correcting bills."),
    issueSure: (count: number) =>
      say(
        `訂正請求書を${bills(count)}発行しますか？発行後は取り消せません。`,
        `Correct ${bills(count)}? This cannot be undone.`,
      ),
    issued: (count: number) => say(`訂正請求書を${bills(count)}発行しました。`, `Corrected ${bills(count)}.`),
    needsApprover: say(
      "訂正請求書の発行には、承認者の権限が必要です。",
      "Only an approver can issue correcting bills.",
    ),
    differencesChanged: say(
      "確認後に差額が変わりました。ページを再読み込みして、もう一度ご確認ください。",
      "The differences have changed since you looked. Reload the page and check again.",
    ),
    nothingToCorrect: say("訂正できる請求書がありません。", "There is no bill to correct."),
    noticeChange: (number: string, beforeYen: number, afterYen: number, reason: string) =>
      say(
        `請求書 ${number} のご請求額を、${format.yen(beforeYen)}から${format.yen(afterYen)}に訂正しました（差額 ${signed(afterYen - beforeYen)}）。\n理由: ${reason}`,
        `We have corrected bill ${number} from ${format.yen(beforeYen)} to ${format.yen(afterYen)} (${signed(afterYen - beforeYen)}).\nReason: ${reason}`,
      ),
    noticeOwed: (portions: readonly { owedYen: number; dueOn: Day }[]) =>
      portions
        .map(({ owedYen, dueOn }, index) =>
          index === 0
            ? say(
                `これまでのご入金を差し引いた残額${portions.length > 1 ? "のうち" : "は"}${format.yen(owedYen)}、支払期日は${format.day(dueOn)}です。`,
                `After your payments, ${format.yen(owedYen)} is left to pay. The due date is ${format.day(dueOn)}.`,
              )
            : say(
                `このほか、増額分${format.yen(owedYen)}の支払期日は${format.day(dueOn)}です。`,
                `Besides that, an increase of ${format.yen(owedYen)} is due on ${format.day(dueOn)}.`,
              ),
        )
        .join("\n"),
    noticeRefunded: say(
      "追加のお支払いはありません。今後のご請求はありませんので、多くいただいた分はご返金します。",
      "There is nothing more to pay. No further bill will follow, so we will refund what you overpaid.",
    ),
    noticeSettled: say(
      "追加のお支払いはありません。多くいただいた分は、ほかのご請求に充当します。",
      "There is nothing more to pay. Anything overpaid goes towards your other bills.",
    ),
    passedOnTitle: (site: string, month: Month) =>
      say(
        `名義変更前の${format.billMonth(month)}のご請求を訂正しました（${site}）`,
        `A bill from before the change of holder was corrected: ${format.billMonth(month)} (${site})`,
      ),
    reopenedTitle: (site: string, month: Month) =>
      say(
        `名義変更前の${format.billMonth(month)}のお支払いが成立しませんでした（${site}）`,
        `A payment from before the change of holder has failed: ${format.billMonth(month)} (${site})`,
      ),
    passedOnMore: (yen: number, dueOn: Day) =>
      say(
        `引き継がれた残高が${format.yen(yen)}増えました。支払期日は${format.day(dueOn)}です。`,
        `The balance that you took over is ${format.yen(yen)} more. That is due on ${format.day(dueOn)}.`,
      ),
    passedOnLess: (yen: number) =>
      say(
        `引き継がれた残高が${format.yen(yen)}減りました。お支払い済みの場合は、今後のご請求に充当します。`,
        `The balance that you took over is ${format.yen(yen)} less. If you have paid it, that goes towards a later bill.`,
      ),
    wasTakenOver: say(
      "この請求は、名義変更で新しい名義の方に引き継がれています。その方の繰越残高を償却してください。",
      "A new holder has taken this bill over. Write off the balance that was brought forward to that holder.",
    ),
    dismiss: say("訂正せずに一覧から外す", "Leave them uncorrected"),
    dismissLead: say(
      "差額が変わったとき、または改めて検索したときに、一覧へ戻ります。",
      "They come back on the list if their difference changes, or when you search again.",
    ),
    dismissed: say("一覧から外しました。", "They are off the list."),
    auditDismissed: (site: string, numbers: string[], reason: string) =>
      say(
        `${site}の請求書 ${format.list(numbers)} を訂正しないと決定: ${reason}`,
        `Left bills ${format.list(numbers)} of ${site} uncorrected: ${reason}`,
      ),
    auditCorrected: (site: string, numbers: string[], reason: string) =>
      say(
        `${site}の訂正請求書 ${format.list(numbers)} を発行: ${reason}`,
        `Issued correcting bills ${format.list(numbers)} for ${site}: ${reason}`,
      ),
    auditCorrectedAll: (count: number, yen: number, reason: string) =>
      say(
        `請求書${bills(count)}の訂正を開始（差額 ${signed(yen)}）: ${reason}`,
        `Began correcting ${bills(count)} (${signed(yen)}): ${reason}`,
      ),
  };
});
