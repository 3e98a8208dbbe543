import { type Adjustment, unitTableOf } from "@/lib/terms/high-voltage/schemes";
import type { Area, Voltage } from "./areas";
import type { Rates } from "./bill/input";
import { kwhLine } from "./bill/kwh-line";
import type { Line } from "./bill/lines";
import { ratesNeeded } from "./bill/needs";
import type { Month } from "./calendar";
import { type Terms, termsFor } from "./editions";
import { fuelUnit } from "./high-voltage/fuel-unit";
import { marketUnit } from "./high-voltage/unit-prices";
import { exact, sum, type Digits } from "./money";
import { MARKET_THRESHOLDS, valueOn } from "./parameters";

const PUBLISHED_KINDS = {
  "high-voltage": ["fuel", "market", "capacity", "surcharge", "relief"],
  "low-voltage": ["adjustment", "surcharge", "relief"],
} as const;
export type PublishedKind = (typeof PUBLISHED_KINDS)[Terms][number];

/** Those that a contract pays, by its terms and its scheme. A `spot` contract's own unit changes by the half hour. */
export function publishedKinds({
  voltage,
  adjustment,
}: Pick<UnitQuestion, "voltage" | "adjustment">): readonly PublishedKind[] {
  if (voltage === "low" || !adjustment || adjustment.scheme === "terms") return PUBLISHED_KINDS[termsFor(voltage)];
  return [...(adjustment.scheme === "table" ? ["adjustment" as const] : []), "capacity", "surcharge", "relief"];
}

export interface UnitQuestion {
  /** At low voltage, only a named table. */
  adjustment?: Adjustment;
  area: Area;
  voltage: Voltage;
  meteringDay: number;
  billMonth: Month;
  fuelCoefficient: Digits;
  laterRatesOnFirstDay: boolean;
}

export interface PublishedUnits {
  /** The lines of a bill for 1 kWh. A kind that does not apply, or is not yet known, is absent. */
  lines: Partial<Record<PublishedKind, Line>>;
  /** For each kind that is not yet known, the key of the figure that it waits for. */
  awaited: Partial<Record<PublishedKind, string>>;
  /** Once nothing is awaited. */
  total?: Digits;
}

/** C4, C6 and H7 to H9: the unit prices that are the same for every contract of an area and voltage. */
export function publishedUnits(question: UnitQuestion, rates: Rates): PublishedUnits {
  const { area, voltage, billMonth, fuelCoefficient: coefficient } = question;
  const op = voltage === "low" ? "lowVoltageBill" : "highVoltageBill";
  const keys = ratesNeeded({ ...question, op, contract: question });
  const { lines, awaited }: PublishedUnits = { lines: {}, awaited: {} };

  function publish<Value>(
    kind: PublishedKind,
    table: Record<string, Value> | undefined,
    key: string | undefined,
    lineOf: (value: Value, key: string) => Line,
  ): void {
    if (key === undefined) return;
    const value = table?.[key];
    if (value === undefined) awaited[kind] = key;
    else lines[kind] = lineOf(value, key);
  }

  if (voltage !== "low") {
    publish("fuel", rates.fuelPrices, keys.fuelPrices, (given, firstMonth) => {
      const { unit, prices, parts } = fuelUnit({ area, voltage, prices: given, coefficient });
      return kwhLine("fuel", 1, unit, "app.2", { firstMonth, prices, coefficient, parts });
    });
    publish("market", rates.areaPriceMeans, keys.areaPriceMeans, (mean, month) => {
      const thresholds = rates.marketThresholds ?? valueOn(MARKET_THRESHOLDS[area], billMonth);
      const { unit, price } = marketUnit(mean, thresholds);
      return kwhLine("market", 1, unit, "app.3", { area, month, price, ...thresholds });
    });
    publish("capacity", rates.capacityUnits, keys.capacityUnits, (unit) =>
      kwhLine("capacity", 1, unit, "app.4", { billMonth }),
    );
  }
  publish("adjustment", rates.adjustmentUnits, keys.adjustmentUnits, (unit) =>
    kwhLine("adjustment", 1, unit, voltage === "low" ? "sec.17.3" : "contract", {
      billMonth,
      table: unitTableOf(question),
    }),
  );
  publish("surcharge", rates.surchargeUnits, keys.surchargeUnits, (unit, year) =>
    kwhLine("surcharge", 1, unit, voltage === "low" ? "app.2" : "app.1", { fiscalYear: Number(year) }),
  );
  const relief = rates.reliefUnits?.[keys.reliefUnits];
  if (relief !== undefined && !exact(relief).isZero()) {
    lines.relief = kwhLine("relief", 1, `-${relief}`, "relief", { monthOfUse: keys.reliefUnits });
  }
  const total = sum(Object.values(lines).map((line) => line.amount)).toFixed(2);
  return { lines, awaited, ...(Object.keys(awaited).length === 0 && { total }) };
}
