import { defineMessages } from "@/lib/i18n/define-messages";

/** A cell's text, short enough to quote. */
export const excerpt = (cell: string): string => {
  const characters = [...cell.trim().slice(0, 100)].map((each) => (each < " " ? " " : each));
  return characters.length > 40 ? `${characters.slice(0, 40).join("")}…` : characters.join("");
};

export const fileMessages = defineMessages((say, format) => {
  const unreadable = (cell: string, japanese: string, english: string): string =>
    cell.trim() === ""
      ? say(`空欄です。${japanese}`, `This cell is empty. ${english}`)
      : say(`「${excerpt(cell)}」は読み取れません。${japanese}`, `"${excerpt(cell)}" cannot be read. ${english}`);

  return {
    at: (place: { file: string; sheet?: string; row?: number; column?: string }, text: string) =>
      [
        place.file,
        place.sheet && say(`シート「${excerpt(place.sheet)}」`, `sheet "${excerpt(place.sheet)}"`),
        place.row && say(`${place.row}行目`, `row ${place.row}`),
        place.column && say(`「${excerpt(place.column)}」`, `column "${excerpt(place.column)}"`),
      ]
        .filter(Boolean)
        .join(say(" ", ", ")) + say(`：${text}`, `: ${text}`),
    unreadable,

    tooLarge: (megabytes: number) =>
      say(
        `ファイルが上限の${format.number(megabytes)} MBを超えています。分割するか、ZIPに圧縮してください。`,
        `The file is over the limit of ${format.number(megabytes)} MB. Split it or zip it.`,
      ),
    unpacksTooLarge: (megabytes: number, ratio: number) =>
      say(
        `展開後のサイズが上限（${format.number(megabytes)} MB、または圧縮後の${ratio}倍）を超えます。中身を確認し、分割してください。`,
        `Unpacked, it would be over the limit (${format.number(megabytes)} MB, or ${ratio} times its packed size). Check what is in it and split it.`,
      ),
    tooManyEntries: (limit: number) =>
      say(
        `ZIP内のファイル数が上限の${format.number(limit)}個を超えています。分割してください。`,
        `The zip holds more than the limit of ${format.number(limit)} files. Split it.`,
      ),
    tooManyRows: (limit: number) =>
      say(
        `行数が上限の${format.number(limit)}行を超えています。ファイルを分割してください。`,
        `There are more rows than the limit of ${format.number(limit)}. Split the file.`,
      ),
    workbookTooLarge: (megabytes: number) =>
      say(
        `ブック内の文字列や書式が上限の${megabytes} MBを超えています。CSVで保存してください。`,
        `The workbook's texts or styles are over the limit of ${megabytes} MB. Save it as CSV.`,
      ),
    tooManyProblems: (limit: number) =>
      say(
        `問題が${limit}件に達したため、確認を打ち切りました。ここまでを修正して、もう一度お試しください。`,
        `Checking stopped after ${limit} problems. Mend these and try again.`,
      ),
    rowTooLong: say(
      "行が長すぎるため、表として読み取れません。CSVまたはExcel（.xlsx）のファイルかご確認ください。",
      "The row is too long to be part of a table. Check that this is a CSV or Excel (.xlsx) file.",
    ),
    unclosedQuote: say(
      '引用符（"）が閉じられていません。余分な引用符を削除してください。',
      'A quotation mark (") is opened and not closed. Remove the stray mark.',
    ),
    damagedZip: say(
      "ファイルが壊れているか、途中で切れています。もう一度ダウンロードまたは保存してください。",
      "The file is damaged or cut short. Download or save it again.",
    ),
    encryptedZip: say(
      "パスワード付きのZIPは読み取れません。展開してから、中のファイルを指定してください。",
      "The zip has a password. Unpack it and use the files inside.",
    ),
    unknownPacking: say(
      "このZIPの圧縮方式には対応していません。展開してから、中のファイルを指定してください。",
      "The zip is packed by an unsupported method. Unpack it and use the files inside.",
    ),
    nestedZip: say(
      "ZIPの中のZIP・ブックが大きすぎるか、入れ子が深すぎます。展開してから、中のファイルを指定してください。",
      "This zip or workbook is too large, or nested too deeply, to be read inside a zip. Unpack it first.",
    ),
    damagedXml: say(
      "XMLが壊れているか、途中で切れています。もう一度ダウンロードしてください。",
      "The XML is damaged or cut short. Download it again.",
    ),
    oldExcel: say(
      "旧形式（.xls）またはパスワード付きのExcelファイルです。パスワードなしの.xlsxかCSVで保存し直してください。",
      "This is an old (.xls) or password-protected Excel file. Save it as .xlsx without a password, or as CSV.",
    ),
    binary: say(
      "この形式のファイルは読み取れません。CSV、Excel（.xlsx）、またはそれらのZIPを指定してください。",
      "This type of file cannot be read. Use CSV, Excel (.xlsx) or a zip of them.",
    ),
    noHeader: (expected: string) =>
      say(
        `見出し行が見つかりません。ファイルの種類が合っているかご確認ください。必要な列：${expected}`,
        `No header row was found. Check that this is the right kind of file. Columns needed: ${expected}`,
      ),
    noData: say(
      "データがありません。見出し行の下にデータがあるかご確認ください。",
      "The file has no data. Check that there are rows under its header.",
    ),
    skipped: say("取り込む表がないため、読み飛ばしました。", "Skipped, as it has no table of this kind."),
    passedOver: (reason: string) => say(`読み飛ばしました。${reason}`, `Skipped. ${reason}`),
    takenForTotal: say(
      "数値だけの最終行のため、合計行とみなして読み飛ばしました。",
      "This last row has only figures, so it was taken for a total and skipped.",
    ),
    tooManyCells: say(
      "見出し行より列が多くなっています。カンマを含む値は引用符で囲むか、カンマを取り除いてください。",
      "The row has more cells than the header. Put values that contain a comma in quotation marks, or remove the comma.",
    ),
    missingColumn: (heading: string) =>
      say(
        `「${heading}」の列がありません。見出しを確認し、列を追加してください。`,
        `There is no column "${heading}". Check the headings and add it.`,
      ),
    repeatedColumn: say(
      "同じ内容の列がほかにもあり、どちらを使うか決められません。一方を削除してください。",
      "Another column means the same, so it is unclear which to use. Delete one of them.",
    ),
    unknownColumn: say(
      "この列は取り込みません。取り込む列であれば、見出しをひな形に合わせてください。",
      "This column is not imported. If it should be, give it the heading that the template has.",
    ),
    repeatedRow: (row: number) =>
      say(
        `${row}行目と同じ対象ですが、内容が異なります。正しい行だけを残してください。`,
        `Row ${row} is about the same thing but says otherwise. Keep only the right row.`,
      ),
    garbled: (cell: string) =>
      say(
        `「${excerpt(cell)}」に文字化けがあります。入力し直し、UTF-8のCSVか.xlsxで保存してください。`,
        `"${excerpt(cell)}" has garbled characters. Type it again, and save as UTF-8 CSV or .xlsx.`,
      ),
    errorCell: (cell: string) =>
      say(
        `セルがエラーか、未計算の数式です（${excerpt(cell)}）。Excelで開いて値を直し、保存し直してください。`,
        `The cell holds an error or a formula with no result (${excerpt(cell)}). Open the file in Excel, correct the value and save it again.`,
      ),
    ruinedCode: (cell: string) =>
      say(
        `番号がExcelで数値（${excerpt(cell)}）に変換され、下の桁が失われています。列の書式を「文字列」にして入力し直してください。`,
        `Excel has turned this number into ${excerpt(cell)} and dropped its last digits. Format the column as text and enter it again.`,
      ),
    scaledUnit: say(
      "千円・MWhなどの単位では取り込めません。円・kWh・kWの値に直し、単位の表記も直してください。",
      "Units such as thousands of yen or MWh cannot be imported. Give the figures in yen, kWh or kW, and correct the stated unit.",
    ),
    notDay: (cell: string) =>
      unreadable(
        cell,
        "実在する日付を、2025/7/1 のように年・月・日の順で入力してください。",
        "Give a real date as year, month and day, such as 2025-07-01.",
      ),
    notAccepted: (cell: string, remedy: string) =>
      cell === ""
        ? unreadable(cell, remedy, remedy)
        : say(`「${excerpt(cell)}」は使えません。${remedy}`, `"${excerpt(cell)}" cannot be used. ${remedy}`),
    notNumber: (cell: string) =>
      unreadable(
        cell,
        "数値を 1234.5 のように入力してください（小数点はピリオド）。",
        "Give a number such as 1234.5, with a full stop for decimals.",
      ),
    notPercent: (cell: string) =>
      unreadable(cell, "0～100の百分率で入力してください（例：97）。", "Give a percentage from 0 to 100, such as 97."),
    notChoice: (cell: string, choices: readonly string[]) =>
      unreadable(
        cell,
        `次のいずれかを入力してください：${format.list(choices)}`,
        `Give one of: ${format.list(choices)}`,
      ),
    notSupplyPoint: (cell: string) =>
      unreadable(
        cell,
        "供給地点特定番号を、01～09で始まる22桁の数字で入力してください。",
        "Give a supply point number: 22 digits, starting with 01 to 09.",
      ),
    ruinedSupplyPoint: (cell: string) =>
      say(
        `供給地点特定番号がExcelで数値（${excerpt(cell)}）に変換され、下の桁が失われています。元の番号は復元できません。Excelで保存する前のファイルを使うか、列の書式を「文字列」にして22桁を入力し直してください。`,
        `Excel has turned the supply point number into ${excerpt(cell)} and dropped its last digits, which cannot be recovered. Use the file as it was before Excel saved it, or format the column as text and enter the 22 digits again.`,
      ),
  };
});
