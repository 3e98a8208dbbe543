// Whether a table's values are energy or average power. A mistake here doubles or halves a bill.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { parseDecimal, plainCell, remembering } from "../cells";
import type { Row } from "../delimited";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import { unitIn, type Unit } from "./amounts";
import type { Collector } from "./collector";
import { columnsWhere, isDateHeading, isSupplyPointHeading } from "./columns";

const SAYS_UNIT = /単位|\bunits?\b/;
const STARTS_WITH_UNIT = /^[([【※* ]*(単位|unit)/;
const BARE_UNIT = /^[([【]?[km]?wh?[)\]】]?$/;
/** Figures in kW that are printed above a table. Only the first kind is never what the table itself holds. */
const CAPACITY = /契約(電力|[([]?k)|容量|contract(ed)? ?(power|demand|kw)|capacity/;
const PEAK = /最大|max|peak/;
// Files called "demand data" come in both units.
const DEMAND = /デマンド|需要電力|demand/;
const YEAR = /(?<![\d,.])20[1-3]\d(?:[-/.]\d\d?){0,2}(?![\d,.]|k)/g;
/** With its label: `契約電力 300 kW`, and `契約電力(kW): 300` where the number starts no date. */
const QUANTITY =
  /[^\s\d,、()]*[ :=]*\d[\d,.]* ?[km]wh?(?![a-z])|[^\s\d,、)]*[km]wh?[)\]]?[ :=]*[1-9]\d{0,4}(?:[,.]\d+)*(?![\d,./-]| ?[年月日分号m])/g;
/** A larger number beside a label is a date or a code rather than a site's kW. */
const MOST_KW = 20_000;

export const unitOfColumn = (table: Table, column: number): Unit | undefined =>
  unitIn(table.headings[column] ?? "") ?? unitIn(table.units[column] ?? "");

/** Cut short, since the patterns are slow on a very long cell. */
const captionText = (cell = ""): string => plainCell(cell.slice(0, 200)).toLowerCase();

function isFigureOf(label: string, cell = ""): boolean {
  const value = Number(parseDecimal(cell.replace(/ ?kwh?$/i, "").replace(YEAR, "")));
  return value < (unitIn(label) === "kwh" ? Infinity : MOST_KW);
}

/** What the lines say of the table itself. Figures such as the contract power, and their units, are left out. */
function captionsOf(lines: readonly (readonly string[])[]): string[] {
  return lines.flatMap((cells, line) =>
    cells.flatMap((cell, at) => {
      const [before = "", text = ""] = [cells[at - 1], cell].map(captionText);
      if (BARE_UNIT.test(text) && before !== "") return parseDecimal(before) ? [] : [`${before} ${text}`];
      const below = lines[line + 1]?.length === cells.length ? lines[line + 1]?.[at] : undefined;
      if (!STARTS_WITH_UNIT.test(text) && [cells[at + 1], below].some((each) => isFigureOf(text, each))) return [];
      return text.replace(YEAR, "").replace(QUANTITY, "") || [];
    }),
  );
}

function unitInLines(lines: readonly (readonly string[])[]): Unit | "unclear" | undefined {
  const captions = captionsOf(lines).filter((text) => !CAPACITY.test(text) || SAYS_UNIT.test(text));
  const plain = captions.filter((text) => !PEAK.test(text) && !CAPACITY.test(text));
  const stated = plain.map((text) => unitIn(text.split(SAYS_UNIT)[1] ?? ""));
  const named = plain.map((text) => unitIn(text) ?? (text.includes("平均電力") ? "kw" : undefined));
  const [unit, other] = new Set((stated.some(Boolean) ? stated : named).filter(Boolean));
  if (unit) return other ? "unclear" : unit;
  return captions.some((text) => DEMAND.test(text) || unitIn(text) === "kw") ? "unclear" : undefined;
}

/** A unit for the whole table may stand in a corner of its header, in a title or in the sheet's name. */
function unitAround(table: Table): Unit | "unclear" | undefined {
  const corners = table.keys.flatMap((key, column) => {
    const hasNoUnit = key === "" || isDateHeading(key) || isSupplyPointHeading(key) || STARTS_WITH_UNIT.test(key);
    return hasNoUnit ? [[table.headings[column] ?? ""], [table.units[column] ?? ""]] : [];
  });
  const said = [corners, table.titles, table.firstTitles, [[table.place.sheet ?? ""]]].map(unitInLines);
  return said.find(Boolean);
}

export interface Units {
  of(row: Row): Unit;
  /** A footnote comes too late to change the unit, so one that contradicts a mere assumption refuses the file. */
  checkNote(row: Row): void;
}

/** The file's own word comes first. `implied` is what a heading suggests without naming a unit. */
export function unitsOf(table: Table, columns: readonly number[], collector: Collector, implied: Unit = "kwh"): Units {
  const refusal = (cause: "mixedUnits" | "whichUnit" | "otherUnit"): Error =>
    refusalAt(
      table.place,
      meterFileMessages.text((words) => words[cause]),
    );
  const own = new Set(columns.map((column) => unitOfColumn(table, column)).filter((unit) => unit !== undefined));
  if (own.size > 1) throw refusal("mixedUnits");
  const said = [...own][0] ?? unitAround(table);
  const stated = said === "unclear" ? undefined : said;
  const chosen = collector.options.unit;
  if (said === "unclear" && !chosen && implied !== "kw") throw refusal("whichUnit");
  if (stated && chosen && stated !== chosen) throw refusal("otherUnit");
  const unit = stated ?? chosen ?? implied;

  function announced(found: Unit): Unit {
    if (found === "kw") collector.warnOnce(meterFileMessages.text((words) => words.readAsKw));
    return found;
  }
  announced(unit);
  const [unitColumn] = ["単位", "unit", "項目", "データ種別"].flatMap((name) =>
    columnsWhere(table, (key) => key === name),
  );
  const unitInCell = remembering((cell) => announced(unitIn(captionText(cell).replace(QUANTITY, "")) ?? unit));
  return {
    of: (row) => (unitColumn === undefined ? unit : unitInCell(row.cells[unitColumn] ?? "")),
    checkNote(row) {
      if (stated || unitColumn !== undefined) return;
      const noted = unitInLines([row.cells.filter(Boolean)]);
      if (noted === undefined || noted === "unclear" || noted === unit) return;
      collector.findings.problem(
        table.placeOf(row),
        meterFileMessages.text((words) => words.unitInNote),
      );
    },
  };
}
