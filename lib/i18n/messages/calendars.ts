import { defineMessages } from "@/lib/i18n/define-messages";
import type { Area } from "@/lib/terms/areas";
import type { Day, Month } from "@/lib/terms/calendar";
import { termsMessages } from "./terms";

/** Moved metering days, and the holidays behind time bands and due dates. */
export const calendarMessages = defineMessages((say, format, locale) => {
  const moveName = ({ area, meteringDay, month }: { area: Area; meteringDay: number; month: Month }): string => {
    const areaName = termsMessages[locale].areas[area];
    return say(
      `${areaName}・計量日${meteringDay}日の${format.billMonth(month)}`,
      `${areaName}, day ${meteringDay}, ${format.month(month)}`,
    );
  };
  return {
    lead: say(
      "計量期間、時間帯、支払期日を決めるカレンダーです。",
      "The calendars behind metering periods, time bands and due dates.",
    ),
    tabs: {
      moves: say("計量日の変更", "Moved metering days"),
      gridHolidays: say("送配電事業者の休日", "Grid holidays"),
      national: say("国民の祝日", "National holidays"),
    },
    movesLead: say(
      "送配電事業者がある月の計量日を動かしたときに登録します。そのエリアで同じ計量日の契約すべてについて、その月と翌月の計量期間が変わります。",
      "Record it when a grid operator moves one month's metering day. For all of the area's contracts with that day, it changes the periods of that month and the next.",
    ),
    usualDay: say("通常の計量日", "Usual metering day"),
    dayUnit: say("日", ""),
    movedTo: say("変更後の計量日", "Moved to"),
    periods: say("その月と翌月の計量期間", "That month's period, and the next"),
    noMoves: say("計量日の変更は登録されていません", "No metering day has been moved"),
    restore: say("元に戻す", "Undo"),
    sureToRestore: say("通常の計量日に戻しますか。", "Go back to the usual metering day?"),
    moveName,
    tooFar: (usual: Day, days: number) =>
      say(
        `通常の計量日（${format.day(usual)}）の前後${days}日以内にしてください。`,
        `Use a day within ${days} days of the usual one, ${format.day(usual)}.`,
      ),
    alreadyBilled: (count: number) =>
      say(
        `この計量日で区切った請求書を${format.number(count)}件発行済みです。動かすと期間が重なるか抜けるため、変更できません。`,
        `Bills that start or end on this metering day have been issued (${format.number(count)}). Moving it would make periods overlap or leave a gap.`,
      ),
    datedOnIt: (day: Day) =>
      say(
        `${format.day(day)}から適用する単価か契約電力があります。先に、その適用開始日を通常の計量日に直してください。`,
        `Prices or contract power start on ${format.day(day)}. First date them on the usual metering day instead.`,
      ),
    auditMoved: (move: Parameters<typeof moveName>[0]) =>
      say(`計量日を変更（${moveName(move)}）`, `Moved a metering day (${moveName(move)})`),

    daysNow: say("現在適用している休日", "Holidays now in force (month/day)"),
    nationalLead: say(
      "内閣府の「国民の祝日」のCSVを取り込むと、その年は内蔵の一覧に代えて使います。祝日が変わったときに取り込んでください。",
      "A year in the Cabinet Office's file replaces the built-in list for that year. Import it when holidays change.",
    ),
    importNational: say("内閣府のファイルを取り込む", "Import the Cabinet Office's file"),
    year: say("年", "Year"),
    holidayName: say("名称", "Name"),
    fromFile: (year: number) =>
      say(`${year}年は、取り込んだファイルの祝日を使います。`, `${year} follows the imported file.`),
    builtIn: (year: number) => say(`${year}年は、内蔵の一覧を使います。`, `${year} follows the built-in list.`),
    noHolidays: say("この年の祝日は登録されていません", "No holidays are known for this year"),
  };
});
