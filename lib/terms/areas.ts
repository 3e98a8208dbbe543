/** In the order of the first two digits of a supply point number, from 01. */
export const AREAS = [
  "hokkaido",
  "tohoku",
  "tokyo",
  "chubu",
  "hokuriku",
  "kansai",
  "chugoku",
  "shikoku",
  "kyushu",
] as const;
export type Area = (typeof AREAS)[number];

export const VOLTAGES = ["low", "high", "extra-high"] as const;
export type Voltage = (typeof VOLTAGES)[number];

export const areaOfSupplyPoint = (supplyPoint: string): Area | undefined => AREAS[Number(supplyPoint.slice(0, 2)) - 1];
