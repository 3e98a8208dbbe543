import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf } from "@/lib/terms/bill/lines";
import { pastDemandMonths } from "@/lib/terms/bill/needs";
import { bandsOfDay } from "@/lib/terms/high-voltage/bands";
import { BAND_SCHEMES, BANDS, type HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { demandCountsUntil, mustBecomeNegotiated } from "@/lib/terms/high-voltage/contract-power";
import { carryCurtailment } from "@/lib/terms/high-voltage/curtailment";
import { fuelUnit } from "@/lib/terms/high-voltage/fuel-unit";
import { equipmentChangeDate } from "@/lib/terms/high-voltage/power-change";
import { capacityUnit, marketUnit, procurementPrice } from "@/lib/terms/high-voltage/unit-prices";
import { billMonthOf } from "@/lib/terms/metering-period";
import { sum } from "@/lib/terms/money";
import { demandOver, highVoltage, JULY, priced, SEED, steady } from "./inputs";

const energyUnits = Object.fromEntries(Object.values(BANDS).flatMap((bands) => bands.map((band) => [band, "20"])));
const kwhByBand = (input: HighVoltageBillInput) =>
  Object.fromEntries(linesOf(priced(input).lines, "energy").map((line) => [line.basis.band, Number(line.quantity)]));

test("a plain month, line by line", () => {
  expect(priced(highVoltage())).toMatchObject({
    edition: "high-voltage-2025",
    contractKw: 600,
    maxDemandKw: 200,
    kwh: 148_800,
    amounts: { basic: "900000.00", energy: "2976000.00", fuel: "483600.00", market: "498480.00", capacity: "74400.00" },
    electricityCharge: 4_932_480,
    surcharge: 592_224,
    amountDue: 5_524_704,
    interestBase: 5_524_704 - (502_245 - 53_838) - 592_224,
  });
});

describe("H1, H2: metering and bands", () => {
  test.each([
    [150.249, false, 300],
    [150.25, false, 301],
    [150.25, true, 310],
  ])("a half hour of %d kWh (corrected: %s) is a demand of %d kW", (kwh, lossCorrection, maxDemandKw) => {
    const bill = priced(highVoltage({ lossCorrection }, { halfHours: steady(JULY, 100, ["2025-07-15", 28, kwh]) }));
    expect(bill.maxDemandKw).toBe(maxDemandKw);
    expect(linesOf(bill.lines, "basic")[0]?.basis.peak).toMatchObject({
      day: "2025-07-15",
      halfHour: 28,
      kwh: `${kwh}`,
    });
  });

  // July 2025 has four Sundays and Marine Day, which leaves 26 working days, four of them Saturdays.
  test.each<[Partial<HighVoltageContract>, object]>([
    [{ bands: "peak" }, { peak: 15_600, daySummer: 57_200, night: 76_000 }],
    [
      { bands: "peak", saturdayIsHoliday: true },
      { peak: 15_600, daySummer: 57_200, night: 76_000 },
    ],
    [{ bands: "heavy" }, { heavy: 36_400, day: 36_400, night: 76_000 }],
    [{ bands: "holiday" }, { weekdaySummer: 124_800, holidaySummer: 24_000 }],
    [
      { bands: "holiday", saturdayIsHoliday: true },
      { weekdaySummer: 105_600, holidaySummer: 43_200 },
    ],
  ])("%o", (contract, expected) => {
    expect(kwhByBand(highVoltage({ ...contract, energyUnits }))).toEqual(expected);
  });

  test("summer goes by the day of use, and each band is rounded by itself", () => {
    const halfHours = steady(
      { firstDay: "2025-06-15", lastDay: "2025-07-14" },
      0,
      ["2025-06-30", 47, 1.5],
      ["2025-07-01", 0, 2.5],
    );
    const input = highVoltage({ bands: "seasonal", energyUnits, meteringDay: 15 }, { billMonth: "2025-07", halfHours });
    expect(kwhByBand(input)).toEqual({ summer: 3, other: 2 });
    expect(priced(input).kwh).toBe(5);
  });

  test("bands each half hour by its start time", () => {
    const bands = bandsOfDay({ area: "tokyo", bands: "peak" }, "2025-09-30");
    expect([15, 16, 25, 26, 31, 32, 43, 44].map((index) => bands[index]).join(" ")).toBe(
      "night daySummer daySummer peak peak daySummer daySummer night",
    );
  });

  test.each([
    ["Mountain Day", "tokyo", "2025-08-11", "night"],
    ["a substitute holiday", "tokyo", "2025-11-24", "night"],
    ["a day between holidays", "tokyo", "2026-09-22", "night"],
    ["30 April in Tokyo", "tokyo", "2025-04-30", "night"],
    ["30 April in Hokuriku", "hokuriku", "2025-04-30", "day"],
    ["29 December in Tohoku", "tohoku", "2025-12-29", "night"],
    ["29 December in Kansai", "kansai", "2025-12-29", "day"],
  ] as const)("noon on %s", (_, area, day, band) => {
    expect(bandsOfDay({ area, bands: "heavy" }, day)[24]).toBe(band);
  });

  test("staff's holiday lists win", () => {
    const lists = { gridHolidays: ["07-01", "07-02"], nationalHolidays: { "2025-07-21": false } };
    expect(kwhByBand(highVoltage({ bands: "peak", energyUnits }, lists)).peak).toBe(25 * 600);
  });

  test("whatever the load, no Wh is lost and the lines add up", () => {
    const load = fc.array(fc.nat(900_000), { minLength: 1, maxLength: 60 });
    const property = fc.property(load, fc.constantFrom(...BAND_SCHEMES), (values, bands) => {
      const wh = Int32Array.from({ length: 1488 }, (_, index) => values[index % values.length]!);
      const bill = priced(highVoltage({ bands, energyUnits }, { halfHours: { firstDay: JULY.firstDay, wh } }));
      const kwh = sum(linesOf(bill.lines, "energy").map((line) => line.basis.exactKwh));
      expect(kwh.times(1000).toNumber()).toBe(wh.reduce((total, each) => total + each, 0));
      expect(
        sum(bill.lines.map((line) => line.amount))
          .floor()
          .toNumber(),
      ).toBe(bill.total);
    });
    fc.assert(property, SEED);
  });
});

describe("H3: actual-demand contract power", () => {
  const pastDemand = { ...demandOver("2023-01", "2025-07", 210), "2023-12": 450, "2024-08": 400, "2024-09": 300 };
  const kwOf = (contract: Partial<HighVoltageContract>) =>
    priced(highVoltage({ sizing: "actual-demand", ...contract }, { pastDemand })).contractKw;

  test.each<[string, Partial<HighVoltageContract>, number]>([
    ["eleven months back and no further", {}, 300],
    ["from the second anniversary on, eleven months", { supplyStart: "2023-07-01" }, 300],
    ["a day before it, back to the supply start", { supplyStart: "2023-07-02" }, 450],
    ["nothing from before the supply start", { supplyStart: "2024-09-01" }, 210],
    ["an agreed value", { agreedReduction: { fromMonth: "2024-10", kw: 250 } }, 250],
    ["demand above it", { agreedReduction: { fromMonth: "2024-10", kw: 205 } }, 210],
    ["its twelfth month", { agreedReduction: { fromMonth: "2024-09", kw: 350 } }, 350],
    ["its thirteenth month", { agreedReduction: { fromMonth: "2024-08", kw: 350 } }, 300],
    ["one that is yet to start", { agreedReduction: { fromMonth: "2025-09", kw: 100 } }, 300],
    [
      "older demand never returns",
      { supplyStart: "2023-10-01", agreedReduction: { fromMonth: "2024-01", kw: 99 } },
      400,
    ],
  ])("%s", (_, contract, kw) => expect(kwOf(contract)).toBe(kw));

  test("it is at least 1 kW", () => {
    const contract = { sizing: "actual-demand", supplyStart: "2025-07-01" } as const;
    expect(priced(highVoltage(contract, { halfHours: steady(JULY, 0.1) })).contractKw).toBe(1);
  });

  test("months and limits", () => {
    const contract = { sizing: "actual-demand", meteringDay: 1, supplyStart: "2025-04-10" } as const;
    expect(pastDemandMonths(contract, "2025-07")).toEqual(["2025-05", "2025-06"]);
    expect([demandCountsUntil(contract, "2025-08"), demandCountsUntil(contract, "2027-01")]).toEqual([
      "2027-05",
      "2027-12",
    ]);
    expect(billMonthOf(contract, equipmentChangeDate(contract, "2025-07-31"))).toBe("2025-09");
    expect([499, 500].map((kw) => mustBecomeNegotiated(contract, kw))).toEqual([false, true]);
  });
});

describe("H4, H5, H10: basic and excess charges", () => {
  test.each([
    ["99.5", "765000.00"],
    ["84.5", "900000.00"],
    ["84.4", "909000.00"],
  ])("a power factor of %s", (powerFactor, basic) => {
    expect(priced(highVoltage({}, { powerFactor })).amounts.basic).toBe(basic);
  });

  test("no use halves it, but a single Wh does not", () => {
    expect(priced(highVoltage({}, { halfHours: steady(JULY, 0), powerFactor: undefined })).total).toBe(450_000);
    expect(priced(highVoltage({}, { halfHours: steady(JULY, 0, ["2025-07-09", 0, 0.001]) })).total).toBe(900_000);
  });

  test("a part period prorates the basic charge and not the excess", () => {
    const halfHours = steady(JULY, 100, ["2025-07-15", 28, 305]);
    const contract = { supplyStart: "2025-07-11", lastSupplyDay: "2025-07-20" };
    // 900,000 × 0.9 × 10 ÷ 31, and 10 kW × 1,500 × 0.9 × 1.5
    expect(priced(highVoltage(contract, { halfHours, powerFactor: "95" })).amounts).toMatchObject({
      basic: "261290.32",
      excess: "20250.00",
    });
  });

  test("demand at the contract power is no excess", () => {
    expect(priced(highVoltage({ contractKw: 200 })).amounts.excess).toBeUndefined();
  });
});

describe("H7 to H9: adjustments", () => {
  const prices = { crude: "70000", lng: "90000", coal: "20000" };

  test("the fuel unit", () => {
    // 13,790 + 39,915 + 5,024 = 58,729, which is 14,500 above the base once rounded.
    expect(fuelUnit({ area: "tokyo", voltage: "high", prices }).unit).toBe("3.25");
    expect(fuelUnit({ area: "tokyo", voltage: "extra-high", prices, coefficient: "0.5" }).unit).toBe("1.60");
    // 11,200 × 0.130 ÷ 1,000 = 1.456 on the mainland, and 17,500 × 0.003 ÷ 1,000 = 0.0525 for the islands.
    const kyushu = fuelUnit({ area: "kyushu", voltage: "high", prices });
    expect([kyushu.unit, ...kyushu.parts.map((part) => part.unit)]).toEqual(["1.51", "1.46", "0.05"]);
  });

  test.each([
    ["5.994", "-0.01"],
    ["5.995", "0.00"],
    ["9.004", "0.00"],
    ["9.005", "0.01"],
  ])("a mean of %s adjusts by %s", (mean, unit) => {
    expect(marketUnit(mean, { refundBelow: "6", chargeFrom: "9" }).unit).toBe(unit);
  });

  test("thresholds go by area unless given", () => {
    const input = highVoltage({ area: "kansai" });
    expect(priced(input).amounts.market).toBe("647280.00");
    const rates = { ...input.rates, marketThresholds: { refundBelow: "13", chargeFrom: "15" } };
    expect(priced({ ...input, rates }).amounts.market).toBe("-96720.00");
  });

  test("unit prices from sums", () => {
    expect([procurementPrice("14887.44", 1488), procurementPrice("14887.43", 1488)]).toEqual(["10.01", "10.00"]);
    expect(
      capacityUnit({ forecastYen: 1_000_000, lastActualYen: 950_000, lastBilledYen: 940_000, totalKwh: 2_000_000 }),
    ).toBe("0.51");
  });

  test("the capacity charge starts with the April 2024 bill", () => {
    expect(priced(highVoltage({}, { billMonth: "2024-03" })).amounts.capacity).toBeUndefined();
    expect(priced(highVoltage({}, { billMonth: "2024-04" })).amounts.capacity).toBe("74400.00");
  });
});

describe("H13: curtailment", () => {
  const curtailment = { days: 2, hours: 5 };

  test.each([
    [499, curtailment, "-59880.00"],
    [500, curtailment, "-7500.00"],
    [499, { days: 26, hours: 0 }, "-748500.00"],
    [499, { ...curtailment, customerAtFault: true }, undefined],
  ])("%d kW with %o", (contractKw, given, amount) => {
    expect(priced(highVoltage({ contractKw }, { curtailment: given })).amounts.curtailment).toBe(amount);
  });

  test("told late, it is taken on its own month's basic charge", () => {
    const carriedCurtailments = [carryCurtailment(priced(highVoltage({ contractKw: 499 })), "main", curtailment)];
    expect(priced(highVoltage({}, { billMonth: "2025-09", carriedCurtailments })).amounts.curtailment).toBe(
      "-59880.00",
    );
  });
});
