import { divideHalfUp, exact, roundHalfUp, ZERO, type Digits } from "../money";
import type { MarketThresholds } from "../parameters";

/** H8: the procurement price, from the sum of all of a month's half-hourly prices in yen and their count. */
export const procurementPrice = (sumYen: Digits, count: number): Digits =>
  divideHalfUp(exact(sumYen), count, 2).toFixed(2);

/** H8: the procurement price from a mean, and the yen per kWh that follow; a refund is negative. */
export function marketUnit(
  mean: Digits,
  { refundBelow, chargeFrom }: MarketThresholds,
): { price: Digits; unit: Digits } {
  const price = roundHalfUp(exact(mean), 2);
  const unit = price.lt(refundBelow)
    ? price.minus(refundBelow)
    : price.gte(chargeFrom)
      ? price.minus(chargeFrom)
      : ZERO;
  return { price: price.toFixed(2), unit: unit.toFixed(Math.max(2, unit.decimalPlaces())) };
}

export interface CapacityFigures {
  forecastYen: Digits | number;
  lastActualYen: Digits | number;
  lastBilledYen: Digits | number;
  /** Of all customers; more than zero. */
  totalKwh: Digits | number;
}

/** H9: this month's forecast and last month's shortfall, over all customers' kWh. */
export function capacityUnit({ forecastYen, lastActualYen, lastBilledYen, totalKwh }: CapacityFigures): Digits {
  if (exact(totalKwh).lte(0)) throw new RangeError("totalKwh: must be more than zero");
  return divideHalfUp(exact(forecastYen).plus(lastActualYen).minus(lastBilledYen), exact(totalKwh), 2).toFixed(2);
}
