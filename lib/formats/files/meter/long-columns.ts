import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { bareKey, plainCell } from "../cells";
import { codeAsClock, parseClock, parseCode, parseDateTime, type Clock } from "../date-cells";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import { unitIn, type Unit } from "./amounts";
import { columnsThatRead, columnsWhere, isDateHeading, isPlainDateHeading, sampleOf } from "./columns";
import { unitOfColumn } from "./units";

const TIME = /時刻|時間|時限|コマ|^(開始|終了|コード|from|to|start|end|code)$|time|slot|period|interval|half-?hour/;
const ENERGY = /電力量|使用量|買電量|実績|^(30分)?(計量|計測)?値$|usage|energy|consumption|^(use|value|reading)$/;
const POWER = /電力$|デマンド|demand|power$|load/;
const OTHER_FIGURE =
  /無効|逆潮|売電|発電|送電|累|積算|指示|合計|契約|最大|前年|単価|料金|円|区分|reactive|export|total|contract|max|price/;
const START = /開始|start|from|begin/;
const END = /終了|end|^to$/;

const isValueHeading = (key: string): boolean =>
  !OTHER_FIGURE.test(key) && (ENERGY.test(bareKey(key)) || POWER.test(bareKey(key)) || unitIn(key) !== undefined);

const isWhenHeading = (key: string): boolean => (isDateHeading(key) || TIME.test(bareKey(key))) && !isValueHeading(key);

/** A row above the header may pair the same words with figures, which a header never has. */
export const isLongHeader = (keys: readonly string[]): boolean =>
  keys.some(isValueHeading) && keys.some(isWhenHeading) && !keys.some((key) => /^\d[\d.,/-]*(kwh?)?$/.test(key));

export interface LongColumns {
  date: number;
  /** Undefined where the time is written with the date. */
  time: number | undefined;
  value: number;
  impliedUnit: Unit;
  /** What the heading says of a bare time. */
  times: "start" | "end" | undefined;
  parseTime(cell: string): Clock | undefined;
}

/** Energy is preferred to average power beside it, as it is what was metered. */
function valueColumn(table: Table): { value: number; impliedUnit: Unit } {
  const all = columnsWhere(table, isValueHeading);
  const impliedUnit = (column: number): Unit => (POWER.test(bareKey(table.keys[column] ?? "")) ? "kw" : "kwh");
  const energy = all.filter((column) => (unitOfColumn(table, column) ?? impliedUnit(column)).endsWith("h"));
  const [value = 0, other] = energy.length > 0 ? energy : all;
  if (other === undefined) return { value, impliedUnit: impliedUnit(value) };
  throw refusalAt(
    { ...table.place, column: table.headings[other] },
    fileMessages.text((words) => words.repeatedColumn),
  );
}

/** A bare 1 is the first code or Excel's 24:00, and 30 a code or 0:30, so the column as a whole decides. */
function timeParser(sample: readonly string[]): LongColumns["parseTime"] {
  const mostly = (test: (cell: string) => boolean): boolean => sample.filter(test).length * 2 > sample.length;
  if (mostly((cell) => parseCode(cell) !== undefined)) return codeAsClock;
  const isDigits = (cell: string): boolean => /^\d+$/.test(plainCell(cell));
  return mostly(isDigits) ? (cell) => parseClock(isDigits(cell) ? plainCell(cell).padStart(4, "0") : cell) : parseClock;
}

export function longColumns(table: Table): LongColumns {
  const keyOf = (column: number): string => table.keys[column] ?? "";
  // With both ends of the half hour in the table, its start is the one to go by.
  const candidates = columnsWhere(table, isWhenHeading).sort(
    (a, b) => Number(END.test(keyOf(a))) - Number(END.test(keyOf(b))),
  );
  const dates = columnsThatRead(table, candidates, parseDateTime);
  const timeOfDay = (cell: string): number => (parseDateTime(cell)?.clock?.halfHours ?? 0) % HALF_HOURS_PER_DAY;
  const plain = dates.find((column) => isPlainDateHeading(keyOf(column)));
  const timed = dates.find((column) => {
    const times = new Set(sampleOf(table, column).map(timeOfDay));
    // The same time on every row of another column is when the file was made.
    return times.size > 1 || (!times.has(0) && times.size > 0 && (plain ?? column) === column);
  });
  const date = timed ?? plain ?? dates[0] ?? candidates.find((column) => isDateHeading(keyOf(column)));
  if (date === undefined)
    throw refusalAt(
      table.place,
      meterFileMessages.text((words) => words.noDateColumn),
    );

  const timeLike = candidates.filter((column) => column !== date && TIME.test(bareKey(keyOf(column))));
  const readable = columnsThatRead(table, timeLike, (cell) => codeAsClock(cell) ?? parseClock(cell));
  const time = timed === undefined ? (readable[0] ?? timeLike[0]) : undefined;
  const heading = keyOf(time ?? date);
  return {
    date,
    time,
    ...valueColumn(table),
    times: START.test(heading) === END.test(heading) ? undefined : START.test(heading) ? "start" : "end",
    parseTime: timeParser(sampleOf(table, time ?? date)),
  };
}
