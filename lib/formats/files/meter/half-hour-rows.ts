// Rows that each give one half hour. Values are filed under their time as written, and moved once the whole table
// has shown whether those times are starts or ends.
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { remembering } from "../cells";
import { parseDateAlone, parseDateTime, type Clock } from "../date-cells";
import type { Row } from "../delimited";
import { isTotalLabel, type Table } from "../layout";
import { LIMITS } from "../limits";
import type { RowReader } from "../table";
import type { Collector } from "./collector";
import type { Sites } from "./columns";
import type { WantedRows } from "./labelled-rows";
import type { Moments } from "./long-columns";
import type { Series } from "./series";
import type { Units } from "./units";

const MIDNIGHT: Clock = { halfHours: 0, isRange: false };
const LAST = HALF_HOURS_PER_DAY - 1;
// Enough rows in sequence to be no accident of shuffling.
const ORDERED_RUN = 8;

/** What the table's times have in them. `first` and `last` count half hours since 1970. */
interface Evidence {
  first: number;
  last: number;
  seen: Set<number>;
  isRange: boolean | undefined;
}

/** Starts run from 0:00 to 23:30; ends from 0:30 to 24:00, which may be written as the next day's 0:00. */
function timesShownBy({ first, last, seen }: Evidence): "start" | "end" | undefined {
  const [earliest, latest] = [first % HALF_HOURS_PER_DAY, last % HALF_HOURS_PER_DAY];
  if (seen.has(HALF_HOURS_PER_DAY)) return earliest === 0 && seen.has(0) ? undefined : "end";
  const looksLikeStarts = earliest === 0 || latest === LAST;
  const looksLikeEnds = earliest === 1 || latest === 0;
  return looksLikeStarts === looksLikeEnds ? undefined : looksLikeStarts ? "start" : "end";
}

/** Hours, written as times or as codes 1 to 24, would otherwise pass for half hours with gaps. */
function isHourly({ seen }: Evidence): boolean {
  const times = [...seen];
  return seen.size >= 24 && (times.every((time) => time % 2 === 0) || times.every((time) => time < 24));
}

interface HalfHourColumns {
  moments: Moments;
  value: number;
  units: Units;
  sites: Sites;
  rows?: WantedRows;
}

export function halfHourReader(
  table: Table,
  collector: Collector,
  { moments, value, units, sites, rows }: HalfHourColumns,
): RowReader {
  const { findings, options } = collector;
  const { textOf: dateText } = moments.date;
  const {
    textOf: timeText,
    columns: [timeColumn],
  } = moments.time ?? moments.date;
  const dateOf = remembering(moments.time ? parseDateAlone : parseDateTime);
  const timeOf = remembering(moments.parseTime);
  const isDatedByTitle = moments.date.columns.length === 0;
  const evidence: Evidence = { first: Infinity, last: -Infinity, seen: new Set(), isRange: undefined };
  const run = { series: undefined as Series | undefined, next: NaN, length: 0 };
  let zeroClosesDay = false;
  // Which day a power factor at 0:00 belongs to is known only at the end.
  const atMidnight: [Series, number, string][] = [];

  function refuseTime(row: Row, hasDate: boolean, hasClock: boolean): void {
    const [column, cell] = hasDate ? [timeColumn, timeText(row)] : [moments.date.columns[0], dateText(row)];
    if (isTotalLabel(cell) || isTotalLabel(timeText(row))) return;
    const problem = hasDate
      ? meterFileMessages.text((words) => (hasClock ? words.mixedTimes : words.notHalfHour(cell)))
      : fileMessages.text((words) => words.notDay(cell));
    findings.problem(table.placeOf(row, column), problem);
  }

  return {
    isData: (row) => (isDatedByTitle ? timeOf(timeText(row)) : dateOf(dateText(row))) !== undefined,
    isUnlabelled: (row) => (isDatedByTitle || !dateText(row).trim()) && !timeText(row).trim(),
    note: units.checkNote,
    row(row) {
      const date = dateOf(dateText(row));
      // Among dates with times, a date alone is how a spreadsheet writes midnight.
      const inDate = date?.clock === undefined ? MIDNIGHT : date.clock;
      const clock = moments.time ? timeOf(timeText(row)) : inDate;
      if (!date || !clock || clock.isRange !== (evidence.isRange ??= clock.isRange)) {
        return refuseTime(row, Boolean(date), Boolean(clock));
      }
      if (rows?.has(row) === false) return;
      const series = sites.seriesOf(row);
      if (!series) return;

      const midnight = date.epochDay * HALF_HOURS_PER_DAY;
      const isZero = clock.halfHours === 0 && !clock.isRange;
      if (isZero && !evidence.seen.has(0)) {
        // A first 0:00 straight after 23:30 of the same date is 24:00 as Excel shows it, and so are all the others.
        zeroClosesDay ||=
          run.series === series && run.length >= ORDERED_RUN && run.next === midnight + HALF_HOURS_PER_DAY;
      }
      const time = isZero && zeroClosesDay ? HALF_HOURS_PER_DAY : clock.halfHours;
      const instant = midnight + time;
      // Only a 24:00 that was written as such shows that the times are ends.
      evidence.seen.add(clock.isJustBeforeMidnight ? 0 : time);
      run.length = run.series === series && run.next === instant ? run.length + 1 : 1;
      run.series = series;
      run.next = instant + 1;
      evidence.first = Math.min(evidence.first, instant);
      evidence.last = Math.max(evidence.last, instant);

      const epochDay = Math.floor(instant / HALF_HOURS_PER_DAY);
      const halfHour = instant - epochDay * HALF_HOURS_PER_DAY;
      const problem = collector.put(series.day(epochDay), halfHour, row.cells[value] ?? "", units.of(row));
      if (problem) findings.problem(table.placeOf(row, value), problem);
      const percent = sites.powerFactorOf(row);
      if (percent === undefined) return;
      if (halfHour > 0) series.notePowerFactor(epochDay, percent);
      else if (atMidnight.length < LIMITS.meterDays) atMidnight.push([series, epochDay, percent]);
    },

    end() {
      if (sites.all.size === 0) return;
      const place = { ...table.place, column: table.headings[timeColumn ?? -1] };
      const stated =
        evidence.seen.has(HALF_HOURS_PER_DAY) && timesShownBy(evidence) ? "end" : (options.times ?? moments.times);
      const times = evidence.isRange ? "start" : (stated ?? timesShownBy(evidence));
      const hasOneTime = !moments.time && evidence.seen.size === 1 && evidence.seen.has(0);
      if (isHourly(evidence) || hasOneTime)
        findings.problem(
          place,
          meterFileMessages.text((words) => words.notHalfHourly),
        );
      else if (!times)
        findings.problem(
          place,
          meterFileMessages.text((words) => words.startOrEnd),
        );

      for (const [series, epochDay, percent] of atMidnight)
        series.notePowerFactor(epochDay - (times === "end" ? 1 : 0), percent);
      for (const [supplyPoint, series] of sites.all) {
        if (times === "end") series.moveOneEarlier();
        collector.add(supplyPoint, series);
      }
    },
  };
}
