import type { Area } from "../areas";
import type { FuelPrices } from "../bill/input";
import { exact, roundHalfUp, sum, type Digits } from "../money";
import type { HighVoltage } from "./contract";

type Row = readonly [crude: Digits, lng: Digits, coal: Digits, basePriceYen: number, extraHigh: Digits, high: Digits];

/** App. 2: α, β, γ, the base price, and the base units, which the text gives in sen and this table in yen. */
const TABLE: Record<Area, readonly Row[]> = {
  hokkaido: [["0.4699", "0", "0.7879", 37_200, "0.184", "0.189"]],
  tohoku: [["0.1152", "0.2714", "0.7386", 31_400, "0.206", "0.213"]],
  tokyo: [["0.1970", "0.4435", "0.2512", 44_200, "0.221", "0.224"]],
  chubu: [["0.0275", "0.4792", "0.4275", 45_900, "0.220", "0.223"]],
  hokuriku: [["0.2303", "0", "1.1441", 21_900, "0.150", "0.152"]],
  kansai: [["0.0140", "0.3483", "0.7227", 27_100, "0.156", "0.158"]],
  chugoku: [["0.1543", "0.1322", "0.9761", 26_000, "0.227", "0.234"]],
  shikoku: [["0.2104", "0.0541", "1.0588", 26_000, "0.183", "0.188"]],
  kyushu: [
    ["0.0053", "0.1861", "1.0757", 27_400, "0.128", "0.130"],
    ["1", "0", "0", 52_500, "0.003", "0.003"],
  ],
};

export interface FuelPart {
  weights: FuelPrices;
  averageYen: number;
  basePriceYen: number;
  baseUnit: Digits;
  unit: Digits;
}

export interface FuelUnit {
  /** Yen per kWh. */
  unit: Digits;
  /** Rounded to 1 yen. */
  prices: FuelPrices;
  coefficient: Digits;
  /** One, or for Kyushu the mainland and then the islands. */
  parts: FuelPart[];
}

export interface FuelUnitInput {
  area: Area;
  voltage: HighVoltage;
  prices: FuelPrices;
  coefficient?: Digits;
}

export const FUELS = ["crude", "lng", "coal"] as const;

/** The average fuel price before it is rounded. */
export const weightedFuelPrice = (prices: FuelPrices, weights: FuelPrices): Digits =>
  sum(FUELS.map((fuel) => exact(prices[fuel]).times(weights[fuel]))).toFixed();

/** H7: the fuel adjustment per kWh, from three months of import prices. */
export function fuelUnit({ area, voltage, prices: given, coefficient = "1" }: FuelUnitInput): FuelUnit {
  const toYen = (price: Digits): Digits => roundHalfUp(exact(price)).toFixed();
  const prices = { crude: toYen(given.crude), lng: toYen(given.lng), coal: toYen(given.coal) };
  const parts = TABLE[area].map(([crude, lng, coal, basePriceYen, extraHigh, high]): FuelPart => {
    const weights = { crude, lng, coal };
    const averageYen = roundHalfUp(exact(weightedFuelPrice(prices, weights)).div(100)).toNumber() * 100;
    const baseUnit = voltage === "high" ? high : extraHigh;
    const unit = exact(averageYen - basePriceYen)
      .times(baseUnit)
      .times(coefficient)
      .div(1000);
    return { weights, averageYen, basePriceYen, baseUnit, unit: roundHalfUp(unit, 2).toFixed(2) };
  });
  return { unit: sum(parts.map((part) => part.unit)).toFixed(2), prices, coefficient, parts };
}
