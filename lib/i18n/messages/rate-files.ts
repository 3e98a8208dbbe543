import { defineMessages } from "@/lib/i18n/define-messages";
import type { Month } from "@/lib/terms/calendar";
import { fileMessages } from "./files";

/** The imports of JEPX prices and of national holidays. */
export const rateFileMessages = defineMessages((say, format, locale) => ({
  spotTitle: say("JEPXスポット価格", "JEPX spot prices"),
  spotDescription: say(
    "日本卸電力取引所（JEPX）が公開する年度別のスポット市場取引結果です。電源調整費の計算に使います。毎月、最新のファイルをそのまま取り込んでください。",
    "The Japan Electric Power Exchange's yearly file of day-ahead results, which sets the market adjustment. Import the latest copy each month.",
  ),
  spotColumns: say(
    "「受渡日」（または「年月日」）、「時刻コード」、「エリアプライス東京(円/kWh)」など",
    "受渡日 (or 年月日), 時刻コード, and area prices such as エリアプライス東京(円/kWh)",
  ),
  notPrice: (cell: string) =>
    fileMessages[locale].unreadable(
      cell,
      "価格は0以上の数値で、小数点以下2桁までです。",
      "A price is a number that is not negative and has up to two decimals.",
    ),
  twoPrices: say(
    "同じ日・同じ時刻コードに異なる価格が重複しています。正しい行だけを残してください。",
    "This day and time code is a duplicate with a conflicting price. Keep only the right row.",
  ),
  spotUnit: say("30分ごとの価格", "Half-hourly area prices"),
  means: say("取り込み後の月平均（円/kWh）", "Monthly means after the import (yen/kWh)"),
  month: say("月", "Month"),
  noMean: say("未確定", "Incomplete"),
  incomplete: (month: Month, areas: readonly string[] | undefined) =>
    say(
      `${format.month(month)}は${areas ? `${format.list(areas)}の` : ""}価格がそろっていないため、月平均はまだ決まりません。この月平均を使う請求は保留になります。`,
      `${format.month(month)} lacks some prices${areas ? ` for ${format.list(areas)}` : ""}, so it has no mean yet. Bills that need that mean are held.`,
    ),
  meansChange: (bills: number) =>
    say(
      `月平均が変わる月があり、発行済みの請求書${format.number(bills)}件に影響する可能性があります。発行済みの請求書は自動では変わりません。`,
      `A month's mean changes, which may affect issued bills (${format.number(bills)}). Issued bills do not change by themselves.`,
    ),

  holidaysTitle: say("国民の祝日", "National holidays"),
  holidaysDescription: say(
    "内閣府が公開する祝日のCSV（syukujitsu.csv）です。時間帯別料金の休日と、支払期日の繰り延べに使います。",
    "The Cabinet Office's list (syukujitsu.csv), which decides holidays for time bands and due dates.",
  ),
  holidayDay: say("国民の祝日・休日月日", "Date"),
  holidayName: say("国民の祝日・休日名称", "Name"),
  holidayUnit: say("祝日・休日", "Holidays"),
  wholeYears: say(
    "ファイルにある年の祝日は、ファイルの内容で置き換わります。1年分をすべて記載してください。",
    "The file replaces the holidays of each year that it mentions, so list the whole year.",
  ),
  partYear: (year: number, count: number) =>
    say(
      `${year}年の祝日が${count}日しかありません。その年の祝日はファイルの内容で置き換わるため、1年分をすべて記載してください。`,
      `The file has only ${count} of the holidays of ${year}. It would replace that year's list, so give the whole year.`,
    ),
  calendarChanges: say(
    "休日が変わる日があります。その日を含む請求書を発行済みの場合は、取り込み後に差額を確認してください。",
    "Some days change. If bills that cover them have been issued, check the difference after the import.",
  ),
  years: say("年ごとの日数（新しい順）", "Days in each year, latest first"),
  year: say("年", "Year"),
  days: say("日数", "Days"),
  differences: say("現在のカレンダーとの違い", "Differences from the calendar now in use"),
  difference: say("変更", "Change"),
  becomesHoliday: (name: string) => say(`祝日になります（${name}）`, `Becomes a holiday (${name})`),
  ceasesToBeHoliday: say("祝日ではなくなります", "Is no longer a holiday"),
}));
