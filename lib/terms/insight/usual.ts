// What figures usually are. Nothing outside these bounds is refused: it is only questioned. They are wide enough for
// the fuel crisis of 2022, and narrow enough to catch a slipped decimal point.
export const USUAL = {
  basicUnit: [300, 5000],
  energyUnit: [6, 70],
  /** A market-linked contract's energy price, which holds only wheeling and margin. */
  marginUnit: [0.5, 12],
  lossPercent: [1, 10],
  basicChange: [-700, 700],
  energyChange: [-12, 12],
  highKw: [1, 2500],
  extraHighKw: [1500, 200_000],
  crude: [15_000, 140_000],
  lng: [25_000, 220_000],
  coal: [5000, 80_000],
  capacityUnit: [-4, 5],
  adjustmentUnit: [-16, 16],
  surchargeUnit: [0.5, 8],
  reliefUnit: [0, 9],
} as const satisfies Record<string, readonly [least: number, most: number]>;
export type UsualFigure = keyof typeof USUAL;

export const isUnusual = (figure: UsualFigure, value: number): boolean =>
  value < USUAL[figure][0] || value > USUAL[figure][1];

export const isFarFrom = (value: number, usual: number, times: number): boolean =>
  value > usual * times || value * times < usual;

export const medianOf = (values: readonly number[]): number | undefined =>
  values.toSorted((a, b) => a - b)[values.length >> 1];
