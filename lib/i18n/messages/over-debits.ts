import { defineMessages } from "@/lib/i18n/define-messages";
import type { OverDebit } from "@/lib/money/ledger/bank/over-debits";
import type { Day } from "@/lib/terms/calendar";

/** A debit that is under way for more than is owed. */
export const overDebitMessages = defineMessages((say, f) => ({
  line: ({ customerName, billNumber, debitOn, amountYen, owedYen }: Omit<OverDebit, "id" | "requestId" | "position">) =>
    say(
      `${customerName}の請求書 ${billNumber} は、${f.day(debitOn)}に${f.yen(amountYen)}を振り替える依頼に入っていますが、残高は${f.yen(owedYen)}です。`,
      `Bill ${billNumber} of ${customerName} is to be debited ${f.yen(amountYen)} on ${f.day(debitOn)}, but owes ${f.yen(owedYen)}.`,
    ),
  whatNext: say(
    "銀行へ送る前なら、口座振替のページで依頼から外せます。送信済みの場合は、多く引き落とした分が預り金になり、返金が必要です。",
    "If the file has not gone to the bank, leave it out on the request's page. Otherwise the excess becomes credit, and a refund follows.",
  ),
  title: say("残高より多く振り替える請求書があります", "This request takes more than is owed"),
  toDo: say("入金済みの請求書を口座振替の依頼から外す", "Leave bills that are no longer owed out of a debit request"),
  leaveOut: say("依頼から外してファイルを作り直す", "Leave them out and rewrite the file"),
  sure: say("このファイルは、まだ銀行へ送っていませんか？", "Has this file not gone to the bank yet?"),
  leftOut: say(
    "依頼から外しました。ファイルをダウンロードし直してください。",
    "They are left out. Download the file again.",
  ),
  tooLate: say(
    "振替日を迎えたため、外せません。結果を取り込んだ後、預り金を返金してください。",
    "The day of the debit has come. Import its result, and then refund the credit.",
  ),
  inFile: (count: number) =>
    say(
      `口座振替を依頼中のお客さまからの振込が${count}件あります。確定後、口座振替のページで依頼から外してください。`,
      `Transfers from customers whose debit is under way: ${count}. After confirming, leave their bills out on the request's page.`,
    ),
  audit: (day: Day, numbers: string[]) =>
    say(
      `${f.day(day)}の振替依頼から請求書 ${f.list(numbers)} を除外`,
      `Left bills ${f.list(numbers)} out of the debit of ${f.day(day)}`,
    ),
}));
