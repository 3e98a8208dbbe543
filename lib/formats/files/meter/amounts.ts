import Decimal from "decimal.js";
import type { Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { GAP } from "@/lib/terms/half-hours";
import { isBlank, isErrorCell, parseDecimal, plainCell } from "../cells";

/** Average power over a half hour is twice its energy. */
const WH_PER_UNIT = { kwh: 1000, kw: 500, wh: 1, mwh: 1_000_000, mw: 500_000 } as const;
export type UnitName = keyof typeof WH_PER_UNIT;

export interface Unit {
  name: UnitName;
  /** The digits of what each value is multiplied by: 10000 for 万kW. */
  scale: string;
  /** What a value of 1 comes to. */
  wh: number;
}

export const unitOf = (name: UnitName, scale = "1"): Unit => ({
  name,
  scale,
  wh: new Decimal(scale).times(WH_PER_UNIT[name]).toNumber(),
});

/** Two gigawatts: far above any site, and within a 32-bit integer. */
const MOST_WH = 1_000_000_000;

/** Thousandths of a plain number such as `40.8`, or -1. Nearly every cell is one, so it avoids all allocation. */
function thousandths(cell: string): number {
  let value = 0;
  let scale = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9 && scale !== 1) {
      value = value * 10 + digit;
      scale /= 10;
    } else if (digit === -2 && scale === 0 && at > 0) scale = 1000;
    else return -1;
  }
  return cell.length === 0 || cell.length > 10 ? -1 : value * (scale || 1000);
}

/** Whole Wh, `GAP` for a cell with no value, or what is wrong with it. `onRounded` hears of lost digits. */
export function parseWh(cell: string, unit: Unit, onRounded: () => void): number | Text {
  const quick = (thousandths(cell) * unit.wh) / 1000;
  if (quick >= 0 && quick <= MOST_WH && Number.isInteger(quick)) return quick;
  if (cell === "" || isBlank(cell)) return GAP;

  const text = plainCell(cell).toLowerCase();
  const digits = parseDecimal(unit.scale === "1" && text.endsWith(unit.name) ? text.slice(0, -unit.name.length) : text);
  if (digits === undefined && /\d ?[km]?wh?$/.test(text))
    return meterFileMessages.text((words) => words.unitInCell(cell));
  if (digits === undefined)
    return fileMessages.text((words) => words[isErrorCell(cell) ? "errorCell" : "notNumber"](cell));
  const exact = new Decimal(digits).times(unit.wh);
  if (exact.lt(0)) return meterFileMessages.text((words) => words.negative(cell));
  if (exact.gt(MOST_WH)) return meterFileMessages.text((words) => words.tooGreat(cell));
  const wh = exact.toDecimalPlaces(0, Decimal.ROUND_HALF_UP);
  // Smaller than this is the noise of a binary fraction, such as 40.799999999999997.
  if (exact.minus(wh).abs().gt("0.001")) onRounded();
  return wh.toNumber();
}

/** Exact kWh with no trailing zeros. */
export const kwhText = (wh: number): string => kwhFixed(wh).replace(/\.?0+$/, "");

export const kwhFixed = (wh: number): string => `${Math.floor(wh / 1000)}.${String(wh % 1000).padStart(3, "0")}`;
