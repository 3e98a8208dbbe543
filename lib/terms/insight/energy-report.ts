import { exact, roundHalfUp, type Digits } from "../money";

/** 省エネ法. Earlier years had one rate for the day and another for the night, which we do not ship. */
export const HEAT_RATE = { fromFiscalYear: 2023, gjPerThousandKwh: "8.64", klPerGj: "0.0258" };

export interface Co2Factors {
  /** In t-CO2/kWh. */
  basicFactor: Digits;
  adjustedFactor: Digits;
}

/** A figure is absent where its factor is. */
export interface EnergyFigures {
  kwh: Digits;
  gj?: Digits;
  /** Of crude oil. */
  kl?: Digits;
  basicTonnes?: Digits;
  adjustedTonnes?: Digits;
}

/** Each is worked out from the unrounded kWh, and rounded once. */
export function energyFigures(wh: number, fiscalYear: number, factors: Co2Factors | undefined): EnergyFigures {
  const kwh = exact(wh).div(1000);
  const times = (...rates: Digits[]): Digits =>
    roundHalfUp(
      rates.reduce((product, rate) => product.times(rate), kwh),
      3,
    ).toFixed(3);
  const heat = [HEAT_RATE.gjPerThousandKwh, "0.001"];
  return {
    kwh: times(),
    ...(fiscalYear >= HEAT_RATE.fromFiscalYear && { gj: times(...heat), kl: times(...heat, HEAT_RATE.klPerGj) }),
    ...(factors && { basicTonnes: times(factors.basicFactor), adjustedTonnes: times(factors.adjustedFactor) }),
  };
}
