import { defineMessages } from "@/lib/i18n/define-messages";
import type { Day, Month } from "@/lib/terms/calendar";

/** The imports of half-hour readings and of power factors. */
export const meterImportMessages = defineMessages((say, format) => {
  const unknownSite = (supplyPoint: string): string =>
    say(
      `供給地点特定番号 ${supplyPoint} のご使用場所は登録されていません。番号を確認するか、先に契約を登録してください。`,
      `Unknown site: no site has the supply point number ${supplyPoint}. Check the number, or enter its contract first.`,
    );
  return {
    title: say("30分電力量", "Half-hour readings"),
    description: say(
      "送配電事業者の確定使用量（XML・ZIP）、または1日1行・30分1行のCSVやExcelです。力率があれば、あわせて取り込みます。",
      "The grid operator's XML or zip, or a CSV or Excel table with a row for each day or each half hour. Power factors in it are imported too.",
    ),
    layouts: [
      {
        label: say("確定使用量（XML）", "The grid operator's XML"),
        value: say(
          "送配電事業者から届いたファイル（W51210…、W51220…）を、ZIPのまま指定できます。",
          "The files as they arrive (W51210…, W51220…), zipped or not.",
        ),
      },
      {
        label: say("1日1行", "A row a day"),
        value: say(
          "「供給地点特定番号」「年月日」と、「0:00～0:30」から始まる48列です。ひな形はこの形式です。",
          "Supply point number, Date, and 48 columns from 0:00–0:30 on. The template has this layout.",
        ),
      },
      {
        label: say("30分1行", "A row a half hour"),
        value: say(
          "「供給地点特定番号」「日付」「時刻」「使用電力量(kWh)」です。時刻は開始・終了・範囲・コード（1～48）のいずれでも読み取れます。",
          "Supply point number, Date, Time and kWh. The time may be a start, an end, a range or a code from 1 to 48.",
        ),
      },
      {
        label: say("1日1列", "A column a day"),
        value: say("時刻を縦に、日付を横に並べた表です。", "Times run down the table, and dates across it."),
      },
      {
        label: say("共通", "In every layout"),
        value: say(
          "複数の地点を1つのファイルにまとめられます。空欄は欠測として扱い、保存済みの値は消しません。",
          "One file may hold many sites. An empty cell is a gap and erases nothing.",
        ),
      },
    ],
    supplyPoint: say("供給地点特定番号", "Supply point number"),
    supplyPointHint: say("ファイルに番号が書かれていない場合に入力します。", "For a file that does not name one."),
    meter: say("計量器", "Meter"),
    meterHint: say(
      "予備電力や自家発補給電力に専用の計量器がある場合に選びます。",
      "For a reserve or backup supply that has a meter of its own.",
    ),
    column: say("値の列", "Column of the values"),
    dateColumn: say("日付の列", "Column of the dates"),
    timeColumn: say("時刻の列", "Column of the times"),
    columnHint: say(
      "ファイルから判断できない場合に、見出しか列の記号（C など）を入力します。",
      "Its heading or its letter, such as C, for a file that leaves it open.",
    ),
    scale: say("値に掛ける倍率", "Scale of the values"),
    scaleHint: say(
      "0.1kWh単位の値なら0.1、そのまま使うなら1です。",
      "0.1 for tenths of a kWh, or 1 to take the values as they are.",
    ),
    skipSplit: say("部分供給・分割供給の地点を読み飛ばす", "Skip sites whose supply is split between retailers"),
    methods: say("読み取りに使った列と単位", "Columns and unit that were read"),
    layout: say("形式", "Layout"),
    layoutNames: {
      long: say("30分1行", "A row a half hour"),
      wide: say("1日1行", "A row a day"),
      across: say("1日1列", "A column a day"),
      xml: say("確定使用量（XML）", "The grid operator's XML"),
    },
    inTitle: say("表題", "The title"),
    inHeader: say("見出し", "The headings"),
    unitImplied: (unit: string) => say(`${unit}（単位の記載なし）`, `${unit} (no unit is stated)`),
    firstDays: (site: string) => say(`${site}の最初の数日`, `The first days of ${site}`),
    kwhPerHalfHour: say("30分ごとの電力量（kWh）", "kWh per half hour"),
    unit: say("値の単位", "Unit of the values"),
    units: { kwh: say("電力量（kWh）", "Energy (kWh)"), kw: say("30分の平均電力（kW）", "Average power (kW)") },
    times: say("時刻が表すもの", "What a time stands for"),
    starts: say("30分の開始（0:00～23:30）", "The start of its half hour (0:00–23:30)"),
    ends: say("30分の終了（0:30～24:00）", "The end of its half hour (0:30–24:00)"),
    skipUnknown: say("未登録の地点を読み飛ばす", "Skip sites that are not registered"),

    unitCounted: say("30分値", "Half-hour values"),
    bySite: (supply: string) => say(`ご使用場所ごとの内容（${supply}）`, `${supply}, by site`),
    period: say("期間", "Period"),
    halfHours: say("コマ数", "Half hours"),
    missing: say("欠測", "Gaps"),
    kwh: say("電力量（kWh）", "Use (kWh)"),
    maxKw: say("最大（kW）", "Peak (kW)"),

    powerFactors: say("力率", "Power factors"),
    powerFactorsDescription: say(
      "ご使用場所・請求月ごとの力率です。30分電力量のファイルに力率がない場合に使います。",
      "The power factor of each site and bill month, for when the meter file has none.",
    ),
    powerFactor: say("力率(%)", "Power factor (%)"),
    percentHint: say("100までの百分率で入力してください（例: 97）。", "Enter a percentage up to 100, such as 97."),
    billMonth: say("請求月", "Bill month"),
    billMonthHint: say(
      "期間を締める検針日の月です。検針日が1日なら、7月の使用分は8月です。",
      "The month of the metering day that closes the period. With metering day 1, July's use is August's bill.",
    ),

    unknownSite,
    unknownSiteOrSkip: (supplyPoint: string) =>
      unknownSite(supplyPoint) +
      say(
        "取り込みの設定（--skip-unknown）で読み飛ばすこともできます。",
        " An option (--skip-unknown) leaves such sites out.",
      ),
    skippedSite: (supplyPoint: string) =>
      say(`${supplyPoint} は未登録のため、取り込みません。`, `${supplyPoint} is not registered and is left out.`),
    powerFactorIsPartial: (site: string, month: Month) =>
      say(
        `${site}の${format.billMonth(month)}の力率は、請求期間の一部の日にしかないため取り込みません。力率のファイルで取り込んでください。`,
        `The power factor of ${site} for ${format.billMonth(month)} is given for only some of the days billed, so it is left out. Import it with a file of power factors.`,
      ),
    powerFactorVaries: (site: string, month: Month) =>
      say(
        `${site}の${format.billMonth(month)}は力率が一定でないため、力率を取り込みません。月間の力率を「力率」のひな形で取り込んでください。`,
        `The power factor of ${site} varies within the ${format.billMonth(month)} bill, so it is left out. Import the month's figure with the power factor template.`,
      ),
    gaps: (sites: number) =>
      say(
        `${format.number(sites)}地点に欠測があります。空欄は0とは見なさず、保存済みの値も消しません。値がそろわない請求は保留になります。`,
        `Sites with gaps: ${format.number(sites)}. An empty cell is not zero and erases nothing. A bill that lacks a half hour is held.`,
      ),
    future: (site: string, day: Day) =>
      say(
        `${site}に、今日より先（${format.day(day)}）の値があります。日付をご確認ください。`,
        `${site} has readings for a day still to come (${format.day(day)}). Check the dates.`,
      ),
    touchesBills: (count: number, numbers: readonly string[]) =>
      say(
        `発行済みの請求書${format.number(count)}件（${format.list(numbers)}${count > numbers.length ? " ほか" : ""}）の計算に使った値が変わります。発行済みの請求書は自動では変わりません。取り込み後、差額を確認して訂正してください。`,
        `This changes values behind ${format.number(count)} issued ${count === 1 ? "bill" : "bills"} (${format.list(numbers)}${count > numbers.length ? " and more" : ""}). Issued bills do not change by themselves: after the import, check the difference and correct them.`,
      ),
  };
});
