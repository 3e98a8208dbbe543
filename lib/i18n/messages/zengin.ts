import { defineMessages } from "@/lib/i18n/define-messages";
import { excerpt } from "./files";

export const zenginMessages = defineMessages((say, format) => {
  const again = say("銀行からもう一度ダウンロードしてください。", "Download it from the bank again.");
  const totals = ({ count, sumYen }: { count: number; sumYen: number }): string =>
    say(`${format.number(count)}件・${format.yen(sumYen)}`, `${format.number(count)} for ${format.yen(sumYen)}`);
  return {
    transfers: say(
      "振込入金通知（種別コード01）または入出金取引明細（種別コード03）",
      "incoming transfers (type 01) or a statement (type 03)",
    ),
    debitResults: say("口座振替の結果（種別コード91）", "direct-debit results (type 91)"),
    wrongKind: (name: string) =>
      say(
        `全銀形式の${name}のファイルではありません。ファイルの種類をご確認ください。`,
        `This is not a Zengin file of ${name}. Check that it is the right kind of file.`,
      ),
    tooManyRecords: (limit: number) =>
      say(
        `レコード数が上限の${format.number(limit)}件を超えています。期間を分けてダウンロードしてください。`,
        `There are more records than the limit of ${format.number(limit)}. Download a shorter period.`,
      ),
    outOfPlace: (bytes: number) =>
      say(
        `レコードの順序か長さ（${bytes}バイト）が正しくありません。${again}`,
        `This record is out of order, or records are not ${bytes} bytes long. ${again}`,
      ),
    cutShort: say(
      `合計レコードがなく、ファイルが途中で切れています。${again}`,
      `The file is cut short: it has no trailer record. ${again}`,
    ),
    notDigits: (position: number, text: string) =>
      say(
        `${position}バイト目からの「${excerpt(text)}」が数字ではありません。${again}`,
        `"${excerpt(text)}" at byte ${position} should be digits. ${again}`,
      ),
    notDigitsInColumn: (column: number, text: string) =>
      say(
        `${column}列目の「${excerpt(text)}」が数字ではありません。${again}`,
        `"${excerpt(text)}" in column ${column} should be digits. ${again}`,
      ),
    westernYear: (text: string) =>
      say(
        `「${excerpt(text)}」の年は、令和ではなく西暦の下2桁のようです。日付を和暦にする設定で、${again}`,
        `The year of "${excerpt(text)}" looks like a Western year, where the format has the year of the Reiwa era. Choose Japanese dates at the bank. ${again}`,
      ),
    notTransfer: (amountYen: number) =>
      say(
        `${format.yen(amountYen)}の入金は振込ではないため、取り込みません。`,
        `This ${format.yen(amountYen)} came in other than by transfer, and is left out.`,
      ),
    correction: (amountYen: number) =>
      say(
        `銀行による${format.yen(amountYen)}の訂正は取り込みません。振込の取消であれば、その入金を取り消してください。`,
        `The bank's correction of ${format.yen(amountYen)} is left out. If it takes back a transfer, cancel that payment.`,
      ),
    inOtherKind: (count: number) =>
      say(
        `${format.number(count)}件の振込は、日付・金額・依頼人名が同じものを別の種別（01・03）のファイルで取り込み済みのため、登録しません。`,
        `Transfers left out because a file of the other type (01 or 03) brought the same day, amount and payer: ${format.number(count)}.`,
      ),
    notEraDay: (text: string) =>
      say(
        `「${excerpt(text)}」は和暦（令和）の年月日として読み取れません。${again}`,
        `"${excerpt(text)}" is not a date (YYMMDD in the Reiwa era). ${again}`,
      ),
    totalsDiffer: (stated: { count: number; sumYen: number }, found: { count: number; sumYen: number }) =>
      say(
        `合計レコード（${totals(stated)}）が明細（${totals(found)}）と一致しません。${again}`,
        `The trailer counts ${totals(stated)}, but the records come to ${totals(found)}. ${again}`,
      ),
    unknownResult: (code: string) =>
      say(
        `振替結果コード「${excerpt(code)}」は定義されていません。銀行にご確認ください。`,
        `"${excerpt(code)}" is not a known result code. Ask the bank what it means.`,
      ),
    isRequest: say(
      "これは銀行に送る口座振替の依頼ファイルです。銀行から受け取った結果ファイルを指定してください。",
      "This is the direct-debit request that goes to the bank. Use the result file that the bank returns.",
    ),
    notKana: (name: string, characters: readonly string[]) =>
      say(
        `「${name}」には銀行のファイルに使えない文字（${characters.join("")}）があります。カタカナと英数字で登録してください。`,
        `"${name}" has characters that a bank file cannot hold (${characters.join("")}). Enter it in katakana, letters and digits.`,
      ),
    doesNotFit: (digits: string, width: number) =>
      say(
        `「${digits}」は銀行のファイルに書けません。${width}桁以内の数字にしてください。`,
        `"${digits}" cannot go into the bank file. It must be a number of up to ${width} digits.`,
      ),
  };
});
