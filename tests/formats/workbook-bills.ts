import fc from "fast-check";
import { AREAS } from "@/lib/terms/areas";
import type { BillInput, HighVoltageBillInput } from "@/lib/terms/bill/input";
import { BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import type { Period } from "@/lib/terms/metering-period";
import { highVoltage, JULY, lowVoltage, demandOver, steady } from "../terms/inputs";

const decimal = (most: number, places: number) =>
  fc.integer({ min: 0, max: most * 10 ** places }).map((value) => (value / 10 ** places).toFixed(places));
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });

/** Uneven half hours up to so many Wh, in steps that often land a sum on a half. */
const load = (period: Period, mostWh: number) =>
  fc.tuple(fc.integer({ min: 1, max: 9973 }), fc.constantFrom(0, 1, 100, 500, 500)).map(([seed, stepWh]) => {
    const { firstDay, wh } = steady(period, 0);
    return {
      firstDay,
      wh: wh.map(
        (_, index) => stepWh && Math.floor((((index + 1) * (index + seed) * 7919) % mostWh) / stepWh) * stepWh,
      ),
    };
  });

const curtailment = fc.record({ days: fc.nat(30), hours: fc.nat(60) });

const highVoltageBills = fc
  .record({
    contract: fc.record({
      area: fc.constantFrom(...AREAS),
      bands: fc.constantFrom(...BAND_SCHEMES),
      sizing: fc.constantFrom("negotiated", "actual-demand"),
      contractKw: fc.integer({ min: 100, max: 900 }),
      agreedReduction: maybe(fc.record({ fromMonth: fc.constant("2025-03"), kw: fc.integer({ min: 1, max: 900 }) })),
      supplyStart: fc.constantFrom("2020-04-01", "2025-07-11"),
      basicUnit: fc.oneof(decimal(3000, 2), decimal(3000, 4)),
      energyUnits: fc.record(
        Object.fromEntries(
          Object.values(BANDS)
            .flat()
            .map((band) => [band, decimal(40, 2)]),
        ),
      ),
      fuelCoefficient: decimal(1, 2),
      adjustment: fc.oneof(
        fc.constant(undefined),
        fc.constant({ scheme: "table" as const }),
        fc.record({
          scheme: fc.constant("spot" as const),
          lossPercent: decimal(9, 1),
          floor: maybe(decimal(8, 2)),
          cap: maybe(fc.constant("30")),
        }),
      ),
      lossCorrection: fc.boolean(),
      paperBill: fc.boolean(),
      surchargeReduction: maybe(fc.constantFrom("0.2", "0.8")),
      reserve: maybe(
        fc.record({
          basicUnit: decimal(200, 2),
          kw: maybe(fc.integer({ min: 1, max: 500 })),
          lossCorrection: fc.boolean(),
        }),
      ),
      backup: maybe(
        fc.record({
          kw: fc.integer({ min: 1, max: 300 }),
          basicUnit: decimal(2000, 2),
          idleFactor: fc.constantFrom("0.2", "0.3"),
          energyUnits: fc.record({ scheduled: decimal(30, 2), unscheduled: decimal(30, 2) }),
          ownMeter: fc.boolean(),
        }),
      ),
    }),
    rest: fc.record({
      halfHours: fc.constantFrom(200_003, 450_001, 30_000_001).chain((mostWh) => load(JULY, mostWh)),
      reserveHalfHours: maybe(load({ firstDay: "2025-07-20", lastDay: "2025-07-21" }, 90_001)),
      backupHalfHours: load(JULY, 120_011),
      powerFactor: decimal(100, 1),
      pastDemand: fc.nat(900).map((kw) => demandOver("2024-01", "2025-07", kw)),
      backupWindows: fc.subarray([
        { from: "2025-06-30T20:00", to: "2025-07-01T09:00", condition: "scheduled" as const },
        { from: "2025-07-15T09:00", to: "2025-07-19T12:00", condition: "unscheduled" as const },
        { from: "2025-07-22T00:00", to: "2025-07-31T24:00", condition: "scheduled" as const },
      ]),
      curtailment: maybe(curtailment),
      reserveCurtailment: maybe(curtailment),
      carriedCurtailments: maybe(
        fc.constant([
          { billMonth: "2025-07", supply: "main" as const, combinedKw: 300, basic: "412345.67", days: 2, hours: 5 },
        ]),
      ),
      deferral: maybe(
        fc.record({
          item: fc.constantFrom("energy", "market"),
          parts: fc.integer({ min: 2, max: 12 }),
          percent: decimal(100, 1),
        }),
      ),
    }),
    mean: decimal(30, 2),
    crude: decimal(120_000, 1),
  })
  .map(({ contract, rest, mean, crude }): HighVoltageBillInput => {
    const input = highVoltage(contract, rest);
    const fuelPrices = { "2025-03": { crude, lng: "81234", coal: "19876.5" } };
    return {
      ...input,
      rates: {
        ...input.rates,
        spotPrices: {
          firstDay: JULY.firstDay,
          sen: Array.from({ length: 31 * 48 }, (_, index) => 1 + ((index * 7919) % 9000)),
        },
        fuelPrices,
        areaPriceMeans: { "2025-07": mean },
        reliefUnits: { "2025-06": "1.2" },
      },
    };
  });

const menu = fc
  .record({
    sizeUnit: fc.constantFrom("A", "kVA", "kW"),
    size: fc.constantFrom("0.4", "6.5", "15", "30"),
    basicUnit: decimal(1200, 2),
    units: fc.tuple(decimal(45, 2), decimal(45, 2), decimal(45, 2)),
    isBanded: fc.boolean(),
  })
  .map(({ units: [first, second, third], isBanded, ...rest }) => ({
    ...rest,
    tiers: isBanded ? undefined : [{ upTo: 120, unit: first }, { upTo: 300, unit: second }, { unit: third }],
    timeBands: isBanded
      ? [
          { name: "=1+1", unit: first, from: 46, to: 14 },
          { name: "*", unit: second, days: "holiday" as const },
          { name: "Day", unit: third },
        ]
      : undefined,
  }));

const lowVoltageBills = fc
  .record({
    menu,
    change: maybe(menu),
    supplyStart: fc.constantFrom("2024-01-10", "2025-07-17"),
    kwh: maybe(decimal(900, 1)),
    halfHours: load({ firstDay: "2025-07-10", lastDay: "2025-08-09" }, 1_201),
    addOns: fc.subarray([{ percent: "0.5" }, { yen: 110 }, { yen: 90_000 }]),
  })
  .map(({ menu: first, change, supplyStart, addOns, ...rest }) =>
    lowVoltage({ ...first, supplyStart, addOns, changes: change && [{ ...change, from: "2025-07-29" }] }, rest),
  );

export const anyBill: fc.Arbitrary<BillInput> = fc.oneof(
  { arbitrary: highVoltageBills, weight: 2 },
  { arbitrary: lowVoltageBills, weight: 1 },
);
