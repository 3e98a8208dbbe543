import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** Why a run or a bill cannot go ahead, and what the audit log says of runs. */
export const billingMessages = defineMessages((say, format) => ({
  noPrices: (day: Day) =>
    say(
      `${format.day(day)}に適用する料金単価が登録されていません。契約の画面で登録してください。`,
      `The contract has no prices for ${format.day(day)}. Add them on the contract's page.`,
    ),
  noContractPower: (day: Day) =>
    say(
      `${format.day(day)}の契約電力が登録されていません。契約の画面で登録してください。`,
      `The contract has no contract power for ${format.day(day)}. Add it on the contract's page.`,
    ),
  couldNotPrice: (cause: string) =>
    say(
      `契約の内容から料金を計算できませんでした。契約の画面を確認してください（${cause}）。`,
      `The contract's details could not be priced. Check the contract's page (${cause}).`,
    ),
  noIssuer: say(
    "請求書には事業者名と登録番号が必要です。管理者が「設定」で登録してください。",
    "A bill must state the retailer's name and registration number. An administrator can enter them under Settings.",
  ),
  tooEarly: (latest: Month) =>
    say(
      `計算できるのは${format.billMonth(latest)}までです。`,
      `The latest month that can be run is ${format.month(latest)}.`,
    ),
  alreadyRunning: (month: Month) =>
    say(
      `${format.billMonth(month)}は処理中です。終わってから、もう一度お試しください。`,
      `A run of ${format.month(month)} is under way. Try again when it has finished.`,
    ),
  nothingToIssue: say("発行できる下書きはありません。", "No draft is ready to issue."),
  draftsChanged: say(
    "確認した後に下書きが変わりました。画面を再読み込みして、件数と金額をもう一度確認してください。",
    "The drafts changed after you saw them. Reload the page and check the number and the amount again.",
  ),
  notMissing: say(
    "この値は、もう不足していません。画面を再読み込みしてください。",
    "This value is no longer missing. Reload the page.",
  ),
  alreadyIssued: say(
    "この月の請求書は発行済みです。変更するには訂正してください。",
    "This month's bill has been issued. To change it, issue a correction.",
  ),
  issuedTitle: (site: string, month: Month) =>
    say(
      `${format.billMonth(month)}の請求書を発行しました（${site}）`,
      `Your bill for ${format.month(month)} is ready (${site})`,
    ),
  correctedTitle: (site: string, month: Month) =>
    say(
      `${format.billMonth(month)}の請求書を訂正しました（${site}）`,
      `Your bill for ${format.month(month)} was corrected (${site})`,
    ),
  issuedBody: (amountDueYen: number, dueOn: Day) =>
    say(
      `ご請求金額は${format.yen(amountDueYen)}、お支払期日は${format.day(dueOn)}です。`,
      `The amount is ${format.yen(amountDueYen)}, due on ${format.day(dueOn)}.`,
    ),
  auditDrafted: (month: Month) =>
    say(`${format.billMonth(month)}の料金を計算`, `Drafted the bills of ${format.month(month)}`),
  auditIssued: (month: Month) =>
    say(`${format.billMonth(month)}の請求書を発行`, `Issued the bills of ${format.month(month)}`),
  auditAgreed: (contractNumber: string, month: Month) =>
    say(
      `契約 ${contractNumber} の${format.billMonth(month)}に協定値を登録`,
      `Entered an agreed value for contract ${contractNumber}, ${format.month(month)}`,
    ),
  auditAgreedRemoved: (contractNumber: string, month: Month) =>
    say(
      `契約 ${contractNumber} の${format.billMonth(month)}の協定値を削除`,
      `Removed the agreed values of contract ${contractNumber}, ${format.month(month)}`,
    ),
}));
