// Lets a person settle which column, or which of a day's rows, is meant.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { detached, headingKey } from "../cells";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import type { Collector } from "./collector";
import { chooseMeasure, isCumulative, type Measure } from "./measures";

export const COLUMN_OPTIONS = ["column", "dateColumn", "timeColumn"] as const;

/** A row has no `column`. */
interface Candidate {
  name: string;
  column?: number;
}

const MOST_OFFERED = 100;

const letterOf = (column: number): string =>
  (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** As a spreadsheet shows it: `C: 買電`. */
export const labelOf = ({ name, column }: Candidate): string =>
  detached(
    [column === undefined ? "" : letterOf(column), name.slice(0, 100).replace(/\p{Cc}/gu, " ")]
      .filter(Boolean)
      .join(": "),
  );

export const nameOfColumn = (table: Table, column: number): string =>
  [table.headings[column], table.units[column]?.replace(/^[^([【]+$/, "($&)")].join("");

export const labelOfColumn = (table: Table, column: number): string =>
  labelOf({ name: nameOfColumn(table, column), column });

/** Offers the candidates for the option, and gives the one that it names by heading or by letter, if it is set. */
export function picked<Each extends Candidate>(
  table: Table,
  { options, findings }: Collector,
  option: (typeof COLUMN_OPTIONS)[number],
  candidates: readonly Each[],
): Each | undefined {
  const named = (key: string): Each[] =>
    candidates.filter(({ name, column }) => headingKey(name) === key || table.keys[column ?? -1] === key);
  findings.choices[option] = candidates.slice(0, MOST_OFFERED).map((each) => {
    // A heading still holds where the sheets of a workbook have their columns in other places.
    const isNameEnough = each.name !== "" && each.name.length <= 100 && named(headingKey(each.name)).length === 1;
    const name = labelOf({ name: each.name });
    return { value: isNameEnough || each.column === undefined ? name : letterOf(each.column), label: labelOf(each) };
  });
  const wanted = options[option];
  if (wanted === undefined) return undefined;
  const key = headingKey(wanted);
  const [byName, other] = named(key);
  const found =
    byName && !other
      ? byName
      : candidates.find(({ column }) => column !== undefined && headingKey(letterOf(column)) === key);
  if (found) return found;
  throw refusalAt(
    table.place,
    meterFileMessages.text((words) => words.noSuchColumn(wanted, candidates.map(labelOf))),
  );
}

/** The one that was picked, else the one that is surely meant. Otherwise the file is refused with the question. */
export function settleMeasure<Each extends Measure & Candidate>(
  table: Table,
  collector: Collector,
  all: readonly Each[],
): Each {
  const found = picked(table, collector, "column", all) ?? chooseMeasure(all);
  if (found) return found;
  const isOnlyCumulative = all.length > 0 && all.every(isCumulative);
  throw refusalAt(
    table.place,
    meterFileMessages.text((words) => (isOnlyCumulative ? words.cumulative : words.whichColumn)(all.map(labelOf))),
  );
}
