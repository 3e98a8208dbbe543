// The unit and scale of a table's values. A mistake here multiplies a bill, so what is not understood is asked about.
import Decimal from "decimal.js";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { isBlank, parseDecimal, remembering } from "../cells";
import type { Row } from "../delimited";
import { refusalAt, type Place } from "../findings";
import type { Table } from "../layout";
import { unitOf, type Unit, type UnitName } from "./amounts";
import { QUANTITY, scaleInLines, STARTS_WITH_UNIT, unitInLines, type Said } from "./captions";
import type { Collector } from "./collector";
import { columnsWhere, isDateHeading, isSupplyPointHeading, sampleOf } from "./columns";
import { hasOtherUnit, scaleInHeading, unitIn, unitText } from "./unit-words";

const words = meterFileMessages.text;

/** A column that gives each row's unit, the surest first. */
const UNIT_COLUMNS = ["単位", "unit", "項目", "データ種別", "計測項目", "item"];
/** These may as well name the site or its contract, so only a unit in brackets counts. */
const NAME_COLUMNS = ["種別", "名称"];
const POWER_IN_WORDS = /(平均|需要|受電|買電)電力(?!量)|デマンド|demand/i;
const MULTIPLIER = /^(乗率|倍率|multiplier|scale)/;

export const unitOfColumn = (table: Table, column: number): UnitName | undefined =>
  unitIn(table.headings[column] ?? "") ?? unitIn(table.units[column] ?? "");

/** What speaks for the whole table, the nearest first: a corner of its header, a title, the sheet's name. */
function linesAround(table: Table): string[][][] {
  const corners = table.keys.flatMap((key, column) => {
    const hasNoUnit = key === "" || isDateHeading(key) || isSupplyPointHeading(key) || STARTS_WITH_UNIT.test(key);
    return hasNoUnit ? [[table.headings[column] ?? ""], [table.units[column] ?? ""]] : [];
  });
  return [corners, table.titles, table.firstTitles, [[table.place.sheet ?? ""]]];
}

function scaleOfLabels(labels: readonly string[]): Said<string> | undefined {
  const scales = labels.map(scaleInHeading);
  const at = scales.includes("unclear") ? scales.indexOf("unclear") : scales.findIndex(Boolean);
  const [value, text = ""] = [scales[at], labels[at]];
  if (value === undefined) return undefined;
  return value === "unclear" || scales.some((each) => each && each !== value) ? { text } : { value, text };
}

/** Over values that have those very decimals, `0.1kWh単位` says how finely they are rounded. */
function isPrecision(text: string, table: Table, columns: readonly number[]): boolean {
  const isFraction = (cell: string): boolean => /\.\d*[1-9]/.test(parseDecimal(cell) ?? "");
  return (
    /0\.0*1 ?kwh? ?単位/.test(unitText(text)) && columns.some((column) => sampleOf(table, column).some(isFraction))
  );
}

function tableScale(table: Table, columns: readonly number[], labels: readonly string[]): Said<string> | undefined {
  const own = scaleOfLabels(labels);
  const around = linesAround(table).map(scaleInLines).find(Boolean);
  const isContradicted = around && (own ? own.value !== around.value : labels.some(unitIn));
  const said = own && !own.value ? own : isContradicted ? { text: around.text } : (own ?? around);
  return said && !isPrecision(said.text, table, columns) ? said : undefined;
}

function tableUnit(table: Table, columns: readonly number[], labels: readonly string[]): Said<UnitName> | undefined {
  const [own, other] = new Set(
    columns.map((column) => unitOfColumn(table, column)).filter((name) => name !== undefined),
  );
  if (other)
    throw refusalAt(
      table.place,
      words((t) => t.mixedUnits),
    );
  const around = linesAround(table).map(unitInLines).find(Boolean);
  const foreign = labels.find(hasOtherUnit);
  if (!own) return foreign ? { text: foreign } : around;
  // A title's unit may be that of another column. If none has it, title and heading disagree.
  const isOfNoColumn =
    around?.value && around.isStated && !table.keys.some((_, column) => unitOfColumn(table, column) === around.value);
  return isOfNoColumn ? { text: around.text } : { value: own, text: "" };
}

export interface Units {
  of(row: Row): Unit;
  /** A footnote comes too late to change the unit, so one that puts it in doubt refuses the file. */
  checkNote(row: Row): void;
}

export interface Values {
  columns: readonly number[];
  /** What a heading suggests without naming a unit. Undefined if it suggests none. */
  impliedUnit: UnitName | undefined;
  /** Takes out of a heading the time or day, whose digits are no scale. */
  labelOf?(heading: string): string;
  /** Told of each unit that is used, and whether anything named it. */
  onUnit(unit: Unit, isNamed: boolean): void;
}

/** The file's own word comes first, then the options, then what the heading implies. */
export function unitsOf(
  table: Table,
  { columns, impliedUnit, labelOf = (text) => text, onUnit }: Values,
  collector: Collector,
): Units {
  const { options, findings } = collector;
  const labels = [
    ...new Set(columns.flatMap((column) => [labelOf(table.headings[column] ?? ""), table.units[column] ?? ""])),
  ];
  const [said, saidScale] = [tableUnit(table, columns, labels), tableScale(table, columns, labels)];

  function settle(
    place: Place,
    name: Said<UnitName> | undefined,
    scale: Said<string> | undefined,
    implied: UnitName | undefined,
  ): Unit {
    if (scale && !scale.value && !options.scale)
      throw refusalAt(
        place,
        words((t) => t.whichScale(scale.text)),
      );
    if (scale?.value && options.scale && !new Decimal(scale.value).eq(options.scale))
      throw refusalAt(
        place,
        words((t) => t.otherScale(scale.text)),
      );
    const isOpen = name && !name.value && (implied !== "kw" || hasOtherUnit(name.text) || labels.some(unitIn));
    const used = name?.value ?? options.unit ?? (isOpen ? undefined : implied);
    if (!used)
      throw refusalAt(
        place,
        words((t) => t.whichUnit(name?.text ?? labels.join(" "))),
      );
    const unit = unitOf(used, options.scale ?? scale?.value);
    if (used === "kw") collector.warnOnce(words((t) => t.readAsKw));
    if (unit.scale !== "1") collector.warnOnce(words((t) => t.scaled(unit.scale)));
    onUnit(unit, Boolean(name?.value ?? options.unit));
    return unit;
  }

  if (said?.value && options.unit && said.value !== options.unit)
    throw refusalAt(
      table.place,
      words((t) => t.otherUnit),
    );
  const [multipliers] = columnsWhere(table, (key) => MULTIPLIER.test(key));
  const headed = (names: readonly string[]): number[] =>
    names.flatMap((name) => columnsWhere(table, (key) => key === name));
  const hasBracketedUnit = (cell: string): boolean => /[([【][^\d)\]】]*[km]?wh?[)\]】]/.test(unitText(cell));
  const unitColumn =
    headed(UNIT_COLUMNS)[0] ?? headed(NAME_COLUMNS).find((column) => sampleOf(table, column).some(hasBracketedUnit));
  const holdsOnlyUnits = STARTS_WITH_UNIT.test(table.keys[unitColumn ?? -1] ?? "");
  let place = table.place;

  const unitInCell = remembering((text) => {
    const value = unitIn(holdsOnlyUnits ? text : unitText(text).replace(QUANTITY, ""));
    const isOpen = holdsOnlyUnits
      ? !isBlank(text) && hasOtherUnit(`単位:${text}`)
      : hasOtherUnit(text) || (unitIn(text) ?? "kwh") !== "kwh" || (!said?.value && POWER_IN_WORDS.test(text));
    const name = value ? { value, text } : isOpen ? { text } : said;
    return settle(place, name, scaleOfLabels([text]) ?? saidScale, impliedUnit);
  });
  const whole = unitColumn === undefined ? settle(place, said, saidScale, impliedUnit) : undefined;
  return {
    of(row) {
      const multiplier = multipliers === undefined || options.scale ? "" : (row.cells[multipliers] ?? "");
      if (multiplier !== "" && Number(parseDecimal(multiplier) ?? 1) !== 1) {
        throw refusalAt(
          table.placeOf(row, multipliers),
          words((t) => t.whichScale(`${table.headings[multipliers ?? 0]} ${multiplier}`)),
        );
      }
      if (whole) return whole;
      place = table.placeOf(row, unitColumn);
      return unitInCell(row.cells[unitColumn ?? 0] ?? "");
    },
    checkNote(row) {
      const lines = [row.cells.filter(Boolean)];
      const scale = scaleInLines(lines);
      if (
        scale &&
        !options.scale &&
        (!scale.value || scale.value !== saidScale?.value) &&
        !isPrecision(scale.text, table, columns)
      ) {
        return findings.problem(
          table.placeOf(row),
          words((t) => t.whichScale(scale.text)),
        );
      }
      const noted = whole && !said?.value ? unitInLines(lines) : undefined;
      const isAgainst = noted?.value ? noted.value !== whole?.name : noted && !options.unit && hasOtherUnit(noted.text);
      if (isAgainst)
        findings.problem(
          table.placeOf(row),
          words((t) => t.unitInNote),
        );
    },
  };
}
