import { defineMessages } from "@/lib/i18n/define-messages";
import type { Family } from "@/lib/service/usage/bands";
import type { Remark } from "@/lib/service/usage/load-usage";
import { dayNumberOf, monthNumberOf, weekdayOf, type Day, type Month } from "@/lib/terms/calendar";

const WEEKDAYS = {
  ja: ["日", "月", "火", "水", "木", "金", "土"],
  en: ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"],
};

/** The charts and tables of a customer's use. */
export const usageMessages = defineMessages((say, f, locale) => {
  const weekday = (day: Day): string => WEEKDAYS[locale][weekdayOf(day)] ?? "";
  return {
    views: say("表示の切り替え", "Views"),
    tabs: {
      months: say("月別", "Months"),
      days: say("日別", "Days"),
      halfHours: say("30分ごと", "Half hours"),
      year: say("年度集計", "Year and CO2"),
      soFar: say("現在までの料金", "Bill so far"),
      savings: say("料金を下げるには", "What would help?"),
      warnings: say("デマンド通知", "Warnings"),
    },
    allSites: say("すべてのご使用場所", "All sites"),
    show: say("表示する", "Show"),
    meter: say("計量器", "Meter"),
    pickers: { months: say("最後の月", "Last month shown"), days: say("月", "Month"), halfHours: say("日付", "Day") },
    paging: say("期間の移動", "Earlier and later periods"),
    previous: {
      months: say("前の12か月", "Earlier year"),
      days: say("前の月", "Previous month"),
      halfHours: say("前の日", "Previous day"),
    },
    next: {
      months: say("次の12か月", "Later year"),
      days: say("次の月", "Next month"),
      halfHours: say("次の日", "Next day"),
    },
    monthRange: (first: Month, last: Month) =>
      say(`${f.month(first)}～${f.month(last)}`, `${f.month(first)} – ${f.month(last)}`),
    dayWithWeekday: (day: Day) => say(`${f.day(day)}（${weekday(day)}）`, `${weekday(day)} ${f.day(day)}`),
    shortDay: (day: Day) => say(`${dayNumberOf(day)}日（${weekday(day)}）`, `${weekday(day)} ${dayNumberOf(day)}`),
    monthTick: (month: Month) => say(`${monthNumberOf(month)}月`, f.month(month).slice(0, 3)),
    at: (day: Day, halfHour: number) => `${f.day(day)} ${f.halfHour(halfHour)}`,

    charts: {
      months: say("月別の使用電力量", "Energy used by month"),
      days: say("日別の使用電力量", "Energy used by day"),
      halfHours: say("30分ごとの需要電力", "Demand by half hour"),
    },
    leads: {
      months: say(
        "暦月の集計のため、請求書のご使用期間とは異なることがあります。棒を選ぶと日別に進みます。",
        "These are calendar months, which can differ from a bill’s period. Choose a bar to see its days.",
      ),
      days: say("棒を選ぶと、その日の30分ごとの値に進みます。", "Choose a bar to see that day’s half hours."),
      halfHours: say(
        "需要電力は30分間の平均電力で、使用電力量の2倍です。",
        "Demand is the mean power over a half hour: twice its kWh.",
      ),
    },
    demandChart: say("最大需要電力と契約電力", "Maximum demand and contract power"),
    demandLead: say("最も多く使った30分間の平均電力です。", "The mean power over the busiest half hour."),
    togetherLead: say(
      "すべてのご使用場所を同じ時刻で合計した値です。料金はご使用場所ごとの値で決まります。",
      "All sites added up at the same moment. Each site is billed on its own demand.",
    ),
    chartLabel: (title: string) =>
      say(`${title}のグラフ。数値は下の表にあります。`, `Chart: ${title}. The figures are in the table below.`),
    heatMap: say("使い方のヒートマップ", "Heat map of half hours"),
    heatLead: say(
      "1行が1日、1マスが30分です。色が濃いほど需要電力が大きく、夜間や休日の消し忘れも見つけられます。",
      "A row is a day and a cell is a half hour. Darker is more demand, which also shows what is left on at night.",
    ),
    heatTable: say("30分ごとの需要電力（kW）の表", "Table of demand by half hour (kW)"),
    figures: say("数値の表", "The figures"),
    tableCsv: say("表のCSV", "Table as CSV"),
    readingsCsv: say("30分値のCSV", "Half hours as CSV"),
    readings: say("30分電力量", "Half-hourly use"),
    badRange: say(
      "期間は、開始日から終了日まで2年以内で指定してください。",
      "Give a first and a last day, in that order and at most two years apart.",
    ),

    slots: { months: say("月", "Month"), days: say("日", "Day"), halfHours: say("時間", "Time") },
    kwh: say("使用電力量", "Energy used"),
    demand: say("需要電力", "Demand"),
    maxDemand: say("最大需要電力", "Maximum demand"),
    peak: say("最大", "Peak"),
    peakAt: say("最大の日時", "Time of the peak"),
    contractKw: say("契約電力", "Contract power"),
    contractKwThen: say("その時の契約電力", "Contract power then"),
    running: say("月の途中", "Month so far"),
    contractKwTotal: say("契約電力の合計", "Contract power, summed"),
    shareOfContract: (percent: number) => say(`最大需要電力はその${percent}%`, `The peak was ${percent}% of it`),
    band: say("時間帯", "Time band"),
    yearBefore: say("前年同月", "Year before"),
    againstYearBefore: say("前年同月比", "Change on the year"),
    comparedMonths: (count: number) =>
      say(
        `両年の値がそろう${count}か月で比較`,
        `Over ${count} ${count === 1 ? "month" : "months"} complete in both years`,
      ),
    inUnit: (label: string, unit: string) => `${label} (${unit})`,
    series: {
      allPeak: say("ピーク・重負荷", "Peak and heavy load"),
      allDay: say("昼間", "Daytime"),
      allNight: say("夜間", "Night"),
      allOther: say("その他の料金区分", "Other price bands"),
      periodTotal: say("月ごとの検針値", "Monthly reading"),
    } satisfies Record<Family | "periodTotal", string>,
    gap: say("未着・欠測", "Not received"),
    partlyMissing: say("一部のご使用場所の値が未着・欠測です。", "Not received for some of the sites."),
    missingCount: say("未着・欠測の30分値（件）", "Half hours not received"),
    missing: (count: number) => say(`${f.number(count)}件 未着・欠測`, `${f.number(count)} not received`),
    gapsTitle: (count: number) =>
      say(
        `この期間の30分値のうち${f.number(count)}件が、まだ届いていないか欠測です。該当する部分に斜線を引き、届いた値だけを集計しています。`,
        `${f.number(count)} of this period’s half hours ${count === 1 ? "has" : "have"} not been received. Hatching shows where, and the totals count only what has arrived.`,
      ),
    nothing: say("この期間のデータはありません", "No readings for this period"),
    nothingHelp: say(
      "ご契約の期間内で、送配電事業者から届いた値を表示します。別の期間を選んでください。",
      "We show what the grid operator has sent for the days of your contract. Try another period.",
    ),
    remarks: {
      lossCorrection: say(
        "使用電力量は計量器の値そのままです。需要電力には、請求と同じく計量損失の補正（3%）を加えています。請求書の使用電力量にも補正が加わります。",
        "Energy is shown as metered. Demand includes the 3% loss correction, as on the bill, where the kWh include it too.",
      ),
      sharedMeter: say(
        "自家発補給電力を同じ計量器で計量しています。その使用中は、需要電力が常時供給の契約電力を上回っても超過とは限りません。",
        "Backup supply runs through the same meter. While it is in use, demand above the main contract power need not be an excess.",
      ),
      monthlyMeter: say(
        "月に1回検針する計量器には30分値がありません。その使用電力量は月別にだけ表示します。",
        "A meter that is read once a month has no half hours, so its use appears only by month.",
      ),
      periodTotal: say(
        "「月ごとの検針値」は計量期間の合計で、その期間の大半を含む月に表示しています。",
        "A monthly reading is a metering period’s total, shown in the month that holds most of that period.",
      ),
    } satisfies Record<Remark, string>,

    bySite: say("ご使用場所別", "By site"),
    findSite: say("ご使用場所の名称・供給地点特定番号", "Site name or supply point number"),
    noSites: say("対象となるご使用場所はありません", "No site to show here"),
  };
});
