import type { BillInput, HighVoltageBillInput, LowVoltageBillInput, Rates } from "@/lib/terms/bill/input";
import { ratesNeeded, type RateQuestion } from "@/lib/terms/bill/needs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld, type PricedBill } from "@/lib/terms/bill/result";
import { addMonths, countDays, eachMonth, type Day, type Month } from "@/lib/terms/calendar";
import { emptyHalfHours, GAP, type HalfHours } from "@/lib/terms/half-hours";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import type { SpotAdjustment } from "@/lib/terms/high-voltage/schemes/spot";
import type { SettlementPeriod } from "@/lib/terms/high-voltage/settlement";
import type { LowVoltageContract } from "@/lib/terms/low-voltage/contract";
import { meteringPeriod, type Period } from "@/lib/terms/metering-period";

export const SEED = { seed: 20_250_525 };
export const JULY: Period = { firstDay: "2025-07-01", lastDay: "2025-07-31" };

/** The same kWh in every half hour, but for those listed as [day, half hour, kWh or null]. */
export function steady({ firstDay, lastDay }: Period, kwh: number, ...but: [Day, number, number | null][]): HalfHours {
  const series = emptyHalfHours(firstDay, lastDay);
  series.wh.fill(Math.round(kwh * 1000));
  for (const [day, halfHour, value] of but) {
    series.wh[(countDays(firstDay, day) - 1) * 48 + halfHour] = value === null ? GAP : Math.round(value * 1000);
  }
  return series;
}

/** For Tokyo at high voltage: fuel 3.25, market 3.35, capacity 0.50 and surcharge 3.98 yen a kWh. */
function ratesFor(question: RateQuestion): Rates {
  const keys = ratesNeeded(question);
  return {
    fuelPrices: { [keys.fuelPrices ?? "2000-01"]: { crude: "70000", lng: "90000", coal: "20000" } },
    areaPriceMeans: { [keys.areaPriceMeans ?? "2000-01"]: "12.345" },
    capacityUnits: { [question.billMonth]: "0.50" },
    adjustmentUnits: { [question.billMonth]: "-2.00" },
    surchargeUnits: { [keys.surchargeUnits]: "3.98" },
  };
}

type Rest<Input> = Partial<Omit<Input, "op" | "contract">>;

/** By default July 2025 at 100 kWh a half hour (148,800 kWh), on 600 kW at 1,500 yen and 20 yen a kWh. */
export function highVoltage(
  terms: Partial<HighVoltageContract> = {},
  rest: Rest<HighVoltageBillInput> = {},
): HighVoltageBillInput {
  const contract: HighVoltageContract = {
    area: "tokyo",
    voltage: "high",
    meteringDay: 1,
    supplyStart: "2020-04-01",
    sizing: "negotiated",
    contractKw: 600,
    basicUnit: "1500",
    bands: "flat",
    energyUnits: { all: "20" },
    fuelCoefficient: "1",
    ...terms,
  };
  const question = { op: "highVoltageBill", billMonth: rest.billMonth ?? "2025-08", contract } as const;
  const halfHours = steady(meteringPeriod(contract, question.billMonth), 100);
  return { ...question, rates: ratesFor(question), powerFactor: "85", halfHours, ...rest };
}

/** By default 10 July to 9 August 2025 with 400 kWh, on 30 A at 300 yen per 10 A and tiers of 30, 36 and 40 yen. */
export function lowVoltage(
  terms: Partial<LowVoltageContract> = {},
  rest: Rest<LowVoltageBillInput> = {},
): LowVoltageBillInput {
  const contract: LowVoltageContract = {
    meteringDay: 10,
    supplyStart: "2024-01-10",
    sizeUnit: "A",
    size: "30",
    basicUnit: "300",
    tiers: [{ upTo: 120, unit: "30" }, { upTo: 300, unit: "36" }, { unit: "40" }],
    ...terms,
  };
  const question = { op: "lowVoltageBill", billMonth: rest.billMonth ?? "2025-08", contract } as const;
  return { ...question, rates: ratesFor(question), kwh: "400", ...rest };
}

export function priced(input: BillInput): PricedBill {
  const result = priceBill(input);
  if (isHeld(result)) throw new Error(`Held: ${JSON.stringify(result.missing)}`);
  return result;
}

export const demandOver = (first: Month, last: Month, kw: number): Record<Month, number> =>
  Object.fromEntries(eachMonth(first, last).map((month) => [month, kw]));

/** Calendar months at 1,000 yen a kW of basic and 2,000 yen a kW of energy charge: 600 yen to settle per young kW. */
export const periodsOver = (first: Month, last: Month, kwIn: (month: Month) => number): SettlementPeriod[] =>
  eachMonth(first, last).map((month) => ({
    ...meteringPeriod({ meteringDay: 1 }, addMonths(month, 1)),
    contractKw: kwIn(month),
    basicUnit: "1000",
    basic: `${kwIn(month) * 1000}.00`,
    energy: `${kwIn(month) * 2000}.00`,
  }));

/** As `highVoltage`, at each half hour's price in sen. */
export function marketLinked(
  agreed: Omit<SpotAdjustment, "scheme">,
  senAt: (index: number) => number,
  terms: Partial<HighVoltageContract> = {},
  rest: Rest<HighVoltageBillInput> = {},
): HighVoltageBillInput {
  const input = highVoltage({ energyUnits: { all: "4" }, ...terms, adjustment: { scheme: "spot", ...agreed } }, rest);
  const { firstDay, lastDay } = meteringPeriod(input.contract, input.billMonth);
  const sen = Array.from({ length: countDays(firstDay, lastDay) * 48 }, (_, index) => senAt(index));
  const { capacityUnits, surchargeUnits } = input.rates;
  return { ...input, rates: { capacityUnits, surchargeUnits, spotPrices: { firstDay, sen } } };
}
