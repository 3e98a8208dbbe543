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
  issuedBody(amountDueYen: number, dueOn: Day, offsetYen = 0) {
    const [amount, offset, left] = [amountDueYen, offsetYen, amountDueYen - offsetYen].map((yen) => format.yen(yen));
    const day = format.day(dueOn);
    if (amountDueYen < 0)
      return say(
        `ご請求金額は${amount}です。お支払いは不要です。この金額は未払いの料金に充て、残りは今後のご請求に充てるか、ご返金します。`,
        `The amount is ${amount}, so there is nothing to pay. It comes off what you owe, and any rest goes towards later bills or is refunded.`,
      );
    if (offsetYen === 0)
      return say(`ご請求金額は${amount}、お支払期日は${day}です。`, `The amount is ${amount}, due on ${day}.`);
    return offsetYen === amountDueYen
      ? say(
          `ご請求金額${amount}は、全額を預り金から充当しました。お支払いは不要です。`,
          `Your credit covers the whole ${amount}, so there is nothing to pay.`,
        )
      : say(
          `お支払額は${left}、お支払期日は${day}です（ご請求金額${amount}に、預り金${offset}を充当しました）。`,
          `Please pay ${left} by ${day}. That is the bill's ${amount}, less ${offset} of your credit.`,
        );
  },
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
