import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { summarizeDifference } from "@/lib/formats/explain/explain-difference";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addDays, addMonths, eachMonth } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import { differenceBetween } from "@/lib/terms/insight/difference";
import { priceSoFar } from "@/lib/terms/insight/so-far";
import { powerOptions, worthOfLessPower, worthOfPowerFactor } from "@/lib/terms/insight/what-if";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { demandOver, highVoltage, JULY, lowVoltage, priced, SEED, steady } from "./inputs";

const partsOf = (...bills: Parameters<typeof differenceBetween>) =>
  Object.fromEntries(differenceBetween(...bills).parts.map(({ cause, yen }) => [cause, yen]));

const price = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((sen) => (sen / 100).toFixed(2));
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const anyMonth = fc.constantFrom(...eachMonth("2025-05", "2026-04"));
const anyPart = fc.constantFrom("whole", "whole", "first", "last");

const anyHighVoltageBill = fc
  .record({
    billMonth: anyMonth,
    meteringDay: fc.constantFrom(1, 15),
    part: anyPart,
    bands: fc.constantFrom(...BAND_SCHEMES),
    units: fc.array(price(10, 30), { minLength: 4, maxLength: 4 }),
    basicUnit: price(1000, 2500),
    contractKw: fc.integer({ min: 100, max: 3000 }),
    wh: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 900_000 })),
    powerFactor: fc.integer({ min: 60, max: 100 }).map(String),
    relief: maybe(price(0, 4)),
    surchargeReduction: maybe(fc.constantFrom("0.8", "0.2")),
    reserve: maybe(fc.record({ basicUnit: price(50, 150) })),
    paperBill: fc.boolean(),
    curtailment: maybe(fc.record({ days: fc.nat(3), hours: fc.nat(9) })),
    deferral: maybe(fc.constant({ item: "energy" as const, parts: 3, percent: "50" })),
  })
  .map(({ billMonth, part, units, wh, powerFactor, relief, curtailment, deferral, ...terms }) => {
    const period = meteringPeriod(terms, billMonth);
    const ends = {
      whole: {},
      first: { supplyStart: addDays(period.firstDay, 9) },
      last: { lastSupplyDay: addDays(period.lastDay, -6) },
    };
    const energyUnits = Object.fromEntries(BANDS[terms.bands].map((band, index) => [band, units[index]]));
    const input = highVoltage(
      { ...terms, ...ends[part], energyUnits },
      {
        billMonth,
        powerFactor,
        curtailment,
        halfHours: steady(period, wh / 1000),
        reserveHalfHours: steady(period, wh / 50_000),
      },
    );
    const reliefUnits = relief ? { [addMonths(billMonth, -1)]: relief } : {};
    return priced({ ...input, deferral: wh > 1000 ? deferral : undefined, rates: { ...input.rates, reliefUnits } });
  });

const anyMenu = fc
  .record({
    size: fc.constantFrom(
      { sizeUnit: "A" as const, size: "30" },
      { sizeUnit: "A" as const, size: "60" },
      { sizeUnit: "kVA" as const, size: "8" },
    ),
    basicUnit: price(200, 400),
    low: price(15, 30),
    high: price(30, 45),
    isBanded: fc.boolean(),
  })
  .map(({ size, basicUnit, low, high, isBanded }) => ({
    ...size,
    basicUnit,
    tiers: isBanded ? undefined : [{ upTo: 120, unit: low }, { unit: high }],
    timeBands: isBanded
      ? [
          { name: "夜間", unit: low, from: 44, to: 16 },
          { name: "昼間", unit: high },
        ]
      : undefined,
  }));

const anyLowVoltageBill = fc
  .record({
    billMonth: anyMonth,
    part: anyPart,
    menu: anyMenu,
    change: maybe(anyMenu),
    kwh: fc.nat(3000).map(String),
    addOns: maybe(fc.constant([{ percent: "0.5" }, { yen: 110 }])),
    optionFees: maybe(fc.constant([{ name: "サポート", yen: 330 }])),
  })
  .map(({ billMonth, part, menu, change, kwh, ...extras }) => {
    const { firstDay, lastDay } = meteringPeriod({ meteringDay: 10 }, billMonth);
    const ends = {
      whole: {},
      first: { supplyStart: addDays(firstDay, 5) },
      last: { cancellationDate: addDays(lastDay, -4) },
    };
    const changes = change && [{ ...change, from: addDays(firstDay, 12) }];
    return priced(lowVoltage({ ...menu, ...extras, ...ends[part], changes }, { billMonth, kwh }));
  });

describe("why a bill changed", () => {
  const anyBill = fc.oneof(anyHighVoltageBill, anyLowVoltageBill);

  it("has whole-yen parts that add up to the difference, with no more rounding than rounding can cause", () => {
    fc.assert(
      fc.property(anyBill, anyBill, (before: PricedBill, after: PricedBill) => {
        const { parts, roundingYen, totalYen } = differenceBetween(before, after);
        expect(totalYen).toBe(after.amountDue - before.amountDue);
        expect(parts.reduce((total, { yen }) => total + yen, roundingYen)).toBe(totalYen);
        expect(parts.every(({ yen }) => Number.isInteger(yen) && yen !== 0)).toBe(true);
        // A yen from the electricity charge, two from the surcharge and its reduction, and half of one from each part.
        expect(Math.abs(roundingYen)).toBeLessThanOrEqual(4 + parts.length / 2);
      }),
      { ...SEED, numRuns: 400 },
    );
  });

  it("gives the charges first, and apart from them what installments only put off", () => {
    const spread = priced(
      highVoltage({}, { halfHours: steady(JULY, 110), deferral: { item: "energy", yen: 3_000_000, parts: 3 } }),
    );
    const difference = differenceBetween(priced(highVoltage()), spread);
    // 14,880 kWh more at 31.08 yen, of which the bill itself takes a third of 3,000,000.
    expect(difference).toMatchObject({ chargesYen: 462_470, timingYen: -2_000_000, totalYen: -1_537_530 });
    expect(summarizeDifference(difference, "2025-07", "en")).toMatch(
      /^The charges are ¥462,470 higher.*energy used.*take off ¥2,000,000.*¥1,537,530 lower/,
    );
  });

  it("finds nothing between a bill and itself", () => {
    fc.assert(
      fc.property(anyBill, (bill) => {
        expect(differenceBetween(bill, bill)).toEqual({
          totalYen: 0,
          chargesYen: 0,
          timingYen: 0,
          parts: [],
          roundingYen: 0,
        });
      }),
      SEED,
    );
  });

  const usual = priced(highVoltage());

  it("values each cause by itself", () => {
    const input = highVoltage(
      { contractKw: 700, basicUnit: "1600", energyUnits: { all: "21" }, paperBill: true },
      { powerFactor: "95", halfHours: steady(JULY, 110) },
    );
    const after = priced({ ...input, rates: { ...input.rates, capacityUnits: { "2025-08": "0.75" } } });
    expect(partsOf(usual, after)).toEqual({
      use: Math.round(14_880 * (20 + 3.25 + 3.35 + 0.5 + 3.98)),
      contractPower: 100 * 1500,
      powerFactor: -105_000,
      unitPrices: 63_000 + 163_680,
      capacity: 40_920,
      fees: 220,
    });
    expect(summarizeDifference(differenceBetween(usual, after), "2025-07", "en")).toBe(
      "This bill is ¥775,290 higher than that for Jul 2025, and the largest cause is the energy used (148,800 kWh → 163,680 kWh), which added ¥462,470.",
    );
  });

  it("tells a change of season from a change of price", () => {
    const seasonal = (summer: string, billMonth: string) =>
      priced(highVoltage({ bands: "seasonal", energyUnits: { summer, other: "20" } }, { billMonth }));
    const [may, july] = [seasonal("22", "2025-06"), seasonal("23", "2025-08")];
    expect(partsOf(may, july, { summer: "22", other: "20" })).toEqual({ bandMix: 297_600, unitPrices: 148_800 });
  });

  it("puts a new band scheme down to unit prices", () => {
    const after = priced(highVoltage({ bands: "seasonal", energyUnits: { summer: "22", other: "20" } }));
    expect(partsOf(usual, after)).toEqual({ unitPrices: 297_600 });
  });

  it("names a part period and a month with no use, and blames neither on the power factor", () => {
    expect(partsOf(priced(highVoltage({ supplyStart: "2025-07-22" })), usual).days).toBe(609_677);
    expect(partsOf(usual, priced(highVoltage({}, { halfHours: steady(JULY, 0) })))).toEqual({
      use: -4_624_704,
      noUse: -450_000,
    });
  });

  it("counts reaching a dearer tier as use", () => {
    expect(partsOf(priced(lowVoltage({}, { kwh: "300" })), priced(lowVoltage({ size: "40" })))).toEqual({
      use: 4198,
      contractPower: 300,
    });
  });
});

describe("what would help", () => {
  const yearOf = (demands: number[], terms = {}) =>
    demands.map((kw, index) => {
      const billMonth = addMonths("2025-05", index);
      const period = meteringPeriod({ meteringDay: 1 }, billMonth);
      return highVoltage(terms, { billMonth, halfHours: steady(period, 10, [period.firstDay, 20, kw / 2]) });
    });

  it("weighs excess charges against the basic charge", () => {
    const options = powerOptions(yearOf([...Array(11).fill(600), 700]), 800);
    expect(options.cheapest).toMatchObject({ kw: 600, monthsOver: 1, excessYen: 225_000, savingYen: 3_375_000 });
    expect(options.withoutExcess).toMatchObject({ kw: 700, excessYen: 0, savingYen: 1_800_000 });
    expect(options.stoppedAtKw).toBeUndefined();
  });

  it("cuts each month's excess charge to the yen, as a request's estimate does", () => {
    // 1 kW × 1,500.40 × 1.5 = 2,250.60 yen in each month.
    expect(powerOptions(yearOf([601, 601], { basicUnit: "1500.4" }), 600).current.excessYen).toBe(4500);
  });

  it("stops at 500 kW for high voltage, and says so", () => {
    expect(powerOptions(yearOf([300, 400]), 600)).toMatchObject({ cheapest: { kw: 500 }, stoppedAtKw: 500 });
  });

  it("finds the same least cost as trying every kW", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 490, max: 530 }), { minLength: 1, maxLength: 12 }), (demands) => {
        const inputs = yearOf(demands);
        const costAt = (contractKw: number) =>
          inputs.reduce(
            (total, input) => total + priced({ ...input, contract: { ...input.contract, contractKw } }).total,
            0,
          );
        const least = Math.min(...Array.from({ length: 36 }, (_, step) => costAt(500 + step)));
        expect(powerOptions(inputs, 520).cheapest.totalYen).toBe(least);
      }),
      { ...SEED, numRuns: 15 },
    );
  });

  it("prices less actual demand and a better power factor", () => {
    const input = highVoltage(
      { sizing: "actual-demand" },
      { powerFactor: "90", pastDemand: demandOver("2024-09", "2025-07", 300) },
    );
    expect(worthOfLessPower([input], 10)).toBe(14_250);
    expect(worthOfPowerFactor([input])).toEqual({ lowest: 90, highest: 90, onePointYen: 4500, perfectYen: 45_000 });
  });
});

describe("the bill so far", () => {
  const tenDays = steady({ firstDay: "2025-07-01", lastDay: "2025-07-11" }, 100, ["2025-07-03", 5, null]);
  tenDays.wh.fill(GAP, 10 * 48 + 20);
  const { rates, ...rest } = highVoltage({}, { halfHours: tenDays, powerFactor: undefined });
  const input = { ...rest, rates: { ...rates, areaPriceMeans: {} } };

  it("prices the whole days read, and lists each guess", () => {
    const fallbacks = { rates: { areaPriceMeans: { "2025-05": "20", "2025-06": "7" } }, lastPowerFactor: 95 };
    expect(priceSoFar(input, "2025-07-12", fallbacks)).toMatchObject({
      priced: { lastDay: "2025-07-10", kwh: 47_900, amounts: { basic: "261290.32", market: "0.00" } },
      assumptions: [
        { about: "halfHours", meter: "main", count: 1 },
        { about: "powerFactor", percent: 95, isLastKnown: true },
        { about: "rate", table: "areaPriceMeans", key: "2025-07", usedKey: "2025-06" },
      ],
    });
  });

  it("equals the bill once everything is there", () => {
    expect(priceSoFar(highVoltage(), "2025-08-02", { rates: {} })).toEqual({
      priced: priced(highVoltage()),
      assumptions: [],
    });
  });

  it("gives no figure without readings, or without any rate to go by", () => {
    expect(priceSoFar(input, "2025-07-12", { rates: {} })).toEqual({ missing: "rates" });
    expect(priceSoFar(lowVoltage({}, { kwh: undefined }), "2025-07-20", { rates: {} })).toEqual({
      missing: "readings",
    });
  });
});
