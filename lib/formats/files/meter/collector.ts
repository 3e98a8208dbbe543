import type { Table } from "@/lib/formats/files/layout";
import type { Text } from "@/lib/i18n/locale";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { fromEpochDay } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import type { Findings, Place } from "../findings";
import { LIMITS } from "../limits";
import { kwhText, parseWh, type Unit } from "./amounts";
import { labelOfColumn } from "./choose";
import type { When } from "./dates";
import { DayPool, Series, tooMuchData } from "./series";

export interface MeterOptions {
  /** For a file that names none. */
  supplyPoint?: string;
  /** For a file that does not say. */
  unit?: "kwh" | "kw";
  /** What each value is multiplied by, for a file that leaves it open. */
  scale?: string;
  /** The column of values, or the row where a day has several: its heading, or a column's letter. */
  column?: string;
  dateColumn?: string;
  timeColumn?: string;
  /** Leaves out the sites whose supply is split between retailers. */
  skipSplit?: boolean;
  /** Whether a bare time is the start or the end of its half hour, where the file leaves it open. */
  times?: "start" | "end";
}

/** How a table was read, for a person to check. Columns are named as a spreadsheet shows them. */
export interface Method {
  layout: "long" | "wide" | "across" | "xml";
  /** Blank where the title or the header has it. */
  date: string;
  time: string;
  values: string;
  unit: Unit;
  /** Neither the file nor an option named the unit. */
  isUnitImplied: boolean;
}

/** A zip of thousands of files has a few layouts among them. */
const MOST_METHODS = 20;

export const conflict = (oldWh: number, newWh: number): Text =>
  meterFileMessages.text((words) => words.conflict(kwhText(oldWh), kwhText(newWh)));

/** Gathers the meters of a file's sheets and documents. */
export class Collector {
  readonly meters = new Map<string, Series>();
  readonly methods = new Map<string, Method>();
  private readonly pool = new DayPool();
  private readonly warned = new Set<string>();
  private seriesCount = 0;

  constructor(
    readonly options: MeterOptions,
    readonly findings: Findings,
  ) {}

  newSeries(place: Place): Series {
    if (++this.seriesCount > LIMITS.meterDays) throw tooMuchData();
    return new Series(this.pool, place);
  }

  noteMethod(method: Method): void {
    if (this.methods.size < MOST_METHODS) this.methods.set(JSON.stringify(method), method);
  }

  /** Gives what notes the table's method, once its unit is known. */
  methodOf(
    table: Table,
    { layout, date, time, values }: Pick<Method, "layout"> & { date?: When; time?: When; values: string | number[] },
  ): (unit: Unit, isNamed: boolean) => void {
    const labelsOf = (columns: readonly number[] = []): string[] =>
      columns.toSorted((a, b) => a - b).map((column) => labelOfColumn(table, column));
    const ends =
      typeof values === "string" ? [values] : labelsOf([...new Set([Math.min(...values), Math.max(...values)])]);
    const columns = {
      date: labelsOf(date?.columns).join(", "),
      time: labelsOf(time?.columns).join(", "),
      values: ends.join(" … "),
    };
    return (unit, isNamed) => this.noteMethod({ layout, ...columns, unit, isUnitImplied: !isNamed });
  }

  warnOnce(text: Text, place?: Place): void {
    if (!this.warned.has(text.en)) this.findings.warn(text, place);
    this.warned.add(text.en);
  }

  private readonly onRounded = (): void => this.warnOnce(meterFileMessages.text((words) => words.rounded));

  /** Writes a cell into a day's values. Gives what is wrong, if anything is. */
  put(values: Int32Array, halfHour: number, cell: string, unit: Unit): Text | undefined {
    const wh = parseWh(cell, unit, this.onRounded);
    if (typeof wh !== "number") return wh;
    const old = values[halfHour] ?? GAP;
    if (old === GAP) values[halfHour] = wh;
    return old === GAP || wh === GAP || wh === old ? undefined : conflict(old, wh);
  }

  /** Two values for one half hour are a mistake within a file. Among the files of a zip, the later one wins. */
  add(supplyPoint: string, series: Series): void {
    const earlier = this.meters.get(supplyPoint);
    if (!earlier) this.meters.set(supplyPoint, series);
    if (this.meters.size > LIMITS.meters) throw tooMuchData();
    earlier?.absorb(series, (epochDay, halfHour, oldWh, newWh) => {
      const { file } = series.place;
      if (earlier.place.file !== file) return this.warnOnce(meterFileMessages.text((words) => words.replaces(file)));
      this.findings.problem(
        series.place,
        meterFileMessages.text((words) =>
          words.conflictAt(fromEpochDay(epochDay), halfHour, kwhText(oldWh), kwhText(newWh)),
        ),
      );
    });
  }
}
