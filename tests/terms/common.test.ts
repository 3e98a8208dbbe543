import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pickRates, ratesNeeded } from "@/lib/terms/bill/needs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { certificateMonths } from "@/lib/terms/bill/surcharge";
import { addDays, addMonths, addMonthsToDay, fromEpochDay } from "@/lib/terms/calendar";
import { editionOn, type DueDateRule } from "@/lib/terms/editions";
import { spreadOverGaps } from "@/lib/terms/metering";
import { billedPeriod, billMonthOf, meteringDayOnOrAfter, meteringPeriod } from "@/lib/terms/metering-period";
import {
  amountOf,
  apportion,
  cutToSen,
  divideHalfUp,
  exact,
  floorToYen,
  roundHalfUp,
  sum,
  sumToYen,
  sumWhole,
  taxWithin,
} from "@/lib/terms/money";
import { demandOver, highVoltage, JULY, priced, SEED, steady } from "./inputs";

const anyDay = fc.integer({ min: 17_000, max: 24_000 }).map(fromEpochDay);

describe("C1, C3: dates and bill months", () => {
  test("adding months stops at the month's end", () => {
    expect(addMonthsToDay("2023-11-30", 3)).toBe("2024-02-29");
    expect(addMonthsToDay("2024-11-30", 3)).toBe("2025-02-28");
  });

  test("a contract metered on the 31st returns to the 31st after February", () => {
    expect(meteringPeriod({ meteringDay: 31 }, "2025-02")).toEqual({ firstDay: "2025-01-31", lastDay: "2025-02-27" });
    expect(meteringPeriod({ meteringDay: 31 }, "2025-03")).toEqual({ firstDay: "2025-02-28", lastDay: "2025-03-30" });
  });

  test("a moved metering day changes both its periods, even across a month's end", () => {
    const schedule = { meteringDay: 31, movedMeteringDays: { "2025-12": "2026-01-02" } };
    expect(meteringPeriod(schedule, "2025-12").lastDay).toBe("2026-01-01");
    expect(billMonthOf(schedule, "2026-01-01")).toBe("2025-12");
    expect(billMonthOf(schedule, "2026-01-02")).toBe("2026-01");
  });

  test("a month outside the supply has no bill", () => {
    expect(billedPeriod({ meteringDay: 1, supplyStart: "2025-08-01" }, "2025-08")).toBeUndefined();
    expect(() => priceBill(highVoltage({ lastSupplyDay: "2025-06-30" }))).toThrow(/no day of 2025-08/);
  });

  test("periods follow each other with no gap, and each day lies in its own", () => {
    const property = fc.property(anyDay, fc.integer({ min: 1, max: 31 }), (day, meteringDay) => {
      const month = billMonthOf({ meteringDay }, day);
      const { firstDay, lastDay } = meteringPeriod({ meteringDay }, month);
      expect(firstDay <= day && day <= lastDay).toBe(true);
      expect(meteringPeriod({ meteringDay }, addMonths(month, 1)).firstDay).toBe(addDays(lastDay, 1));
      expect(meteringDayOnOrAfter({ meteringDay }, day)).toBe(day === firstDay ? day : addDays(lastDay, 1));
    });
    fc.assert(property, SEED);
  });
});

describe("C2, C5: rounding and tax", () => {
  test("half up works on the magnitude, and a line is cut toward zero", () => {
    expect(roundHalfUp(exact("-0.125"), 2).toFixed()).toBe("-0.13");
    expect(divideHalfUp(exact(-1), 8, 2).toFixed()).toBe("-0.13");
    expect([cutToSen(exact("-1.239")), cutToSen(exact(2), 3), cutToSen(exact("-0.001"))]).toEqual([
      "-1.23",
      "0.66",
      "0.00",
    ]);
  });

  test("cutting agrees with integer arithmetic", () => {
    const property = fc.property(
      fc.bigInt(-(10n ** 18n), 10n ** 18n),
      fc.integer({ min: 1, max: 10 ** 6 }),
      (sen, by) => {
        expect(BigInt(cutToSen(exact(`${sen}`).div(100), by).replace(".", ""))).toBe(sen / BigInt(by));
      },
    );
    fc.assert(property, SEED);
  });

  test("a line's amount and the tax within are the same in integers as in decimals", () => {
    const property = fc.property(fc.integer(), fc.nat(6), fc.integer(), (digits, decimals, whole) => {
      const price = exact(digits).div(10 ** decimals);
      expect(amountOf(price.toFixed(decimals), whole)).toBe(cutToSen(price.times(whole)));
      const rate = price.abs();
      expect(taxWithin(whole, rate.toFixed())).toBe(rate.times(whole).divToInt(rate.plus(100)).toNumber() + 0);
    });
    fc.assert(property, SEED);
  });

  test("lines add up in sen as they do in decimals, and a negative sum is floored too", () => {
    const amount = fc.integer().map((sen) => cutToSen(exact(sen), 100));
    const property = fc.property(fc.array(amount), (amounts) => {
      expect(sumToYen(amounts)).toBe(floorToYen(sum(amounts)));
    });
    fc.assert(property, SEED);
  });

  test("shares add up", () => {
    const property = fc.property(fc.nat(), fc.array(fc.nat(1000), { minLength: 1 }), (total, weights) => {
      expect(sumWhole(apportion(total, weights))).toBe(total);
    });
    fc.assert(property, SEED);
  });

  test("tax is taken once on the total, not line by line", () => {
    // 5,524,704 ÷ 11 = 502,245.8, where the six lines floored one by one give 502,242.
    expect(priced(highVoltage())).toMatchObject({ total: 5_524_704, tax: 502_245, taxRate: "10" });
    expect(priced(highVoltage({ paperBill: true }, { taxRate: "12" }))).toMatchObject({ paperFee: 224, tax: 591_956 });
  });
});

describe("C4, C6: which month's rates", () => {
  const keys = (billMonth: string, meteringDay: number, laterRatesOnFirstDay?: boolean) =>
    ratesNeeded({ op: "highVoltageBill", billMonth, contract: { meteringDay }, laterRatesOnFirstDay });

  test("the surcharge changes with the May bill, or with June's under the setting", () => {
    expect([keys("2025-04", 1).surchargeUnits, keys("2025-05", 1).surchargeUnits]).toEqual(["2024", "2025"]);
    expect(keys("2025-05", 1, true)).toMatchObject({ surchargeUnits: "2024", fuelPrices: "2024-11" });
    expect(keys("2025-05", 2, true)).toMatchObject({ surchargeUnits: "2025", fuelPrices: "2024-12" });
  });

  test("metering day 1 takes earlier market prices and relief", () => {
    expect(keys("2025-09", 1)).toMatchObject({ areaPriceMeans: "2025-08", reliefUnits: "2025-07" });
    expect(keys("2025-09", 2)).toMatchObject({ areaPriceMeans: "2025-09", reliefUnits: "2025-08" });
    expect(ratesNeeded({ op: "lowVoltageBill", billMonth: "2025-09", contract: { meteringDay: 1 } }).reliefUnits).toBe(
      "2025-08",
    );
  });

  test("relief is a line of its own, and a bill keeps only the rates it read", () => {
    const input = highVoltage();
    const rates = pickRates({ ...input.rates, reliefUnits: { "2025-06": "1.2", "2025-07": "9" } }, input);
    expect(rates.reliefUnits).toEqual({ "2025-06": "1.2" });
    expect(rates.adjustmentUnits).toBeUndefined();
    expect(priced({ ...input, rates }).amounts.relief).toBe("-178560.00");
  });

  test("a certificate takes its floored share off", () => {
    // 592,224 × 0.8 = 473,779.2
    expect(priced(highVoltage({ surchargeReduction: "0.8" })).surcharge).toBe(592_224 - 473_779);
  });

  test.each([
    ["2025-04-09", undefined, { firstMonth: "2025-05", lastMonth: "2026-04" }],
    ["2025-04-10", undefined, { firstMonth: "2026-05", lastMonth: "2027-04" }],
    ["2025-02-01", "2025-09-10", { firstMonth: "2025-05", lastMonth: "2025-10" }],
    ["2025-02-01", "2025-04-09", undefined],
  ])("a certificate told on %s and revoked on %s", (noticeDate, revokedOn, months) => {
    expect(certificateMonths({ meteringDay: 10 }, { noticeDate, revokedOn })).toEqual(months);
  });
});

describe("C7: nothing is guessed", () => {
  test("a held bill lists everything that it lacks", () => {
    const halfHours = steady(JULY, 100, ["2025-07-03", 47, null], ["2025-07-04", 0, null], ["2025-07-09", 5, null]);
    const rest = { halfHours, powerFactor: undefined, pastDemand: demandOver("2024-11", "2025-07", 90), rates: {} };
    expect(priceBill(highVoltage({ sizing: "actual-demand" }, rest))).toEqual({
      held: "halfHours",
      missing: [
        {
          input: "halfHours",
          meter: "main",
          count: 3,
          gaps: [
            { firstDay: "2025-07-03", firstHalfHour: 47, lastDay: "2025-07-04", lastHalfHour: 0 },
            { firstDay: "2025-07-09", firstHalfHour: 5, lastDay: "2025-07-09", lastHalfHour: 5 },
          ],
        },
        { input: "powerFactor", billMonth: "2025-08" },
        { input: "pastDemand", months: ["2024-09", "2024-10"] },
        { input: "fuelPrices", key: "2025-03" },
        { input: "areaPriceMeans", key: "2025-07" },
        { input: "capacityUnits", key: "2025-08" },
        { input: "surchargeUnits", key: "2025" },
      ],
    });
  });

  test("a gap outside the days supplied holds nothing", () => {
    const halfHours = steady(JULY, 100, ["2025-07-01", 0, null]);
    expect(priced(highVoltage({ supplyStart: "2025-07-02" }, { halfHours })).kwh).toBe(144_000);
  });

  test("an agreed value fills the gaps to the Wh, and the bill says so", () => {
    const halfHours = spreadOverGaps(steady(JULY, 0, ["2025-07-01", 0, null], ["2025-07-01", 2, null]), "10.001");
    expect([...halfHours.wh.subarray(0, 4)]).toEqual([5001, 0, 5000, 0]);
    const agreed = [{ subject: "halfHours" as const, reason: "Meter fault" }];
    expect(priced(highVoltage({}, { halfHours, agreed }))).toMatchObject({ kwh: 10, agreed });
  });
});

describe("editions", () => {
  test("the high-voltage terms change on 25 May 2025", () => {
    expect(editionOn("high-voltage", "2025-05-24")).toMatchObject({
      id: "high-voltage-before-2025",
      installments: "afterPublicNotice",
    });
    expect(editionOn("high-voltage", "2025-05-25")).toMatchObject({ id: "high-voltage-2025", installments: "atWill" });
  });

  test.each<[string, DueDateRule, string]>([
    ["2025-07-02", { daysAfterIssue: 30 }, "2025-08-01"],
    ["2025-07-10", { daysAfterIssue: 30 }, "2025-08-12"],
    ["2025-11-05", { dayOfNextMonth: 31 }, "2026-01-05"],
    ["2025-11-05", { dayOfNextMonth: 30 }, "2025-12-30"],
    ["2025-01-31", { dayOfNextMonth: 31 }, "2025-02-28"],
  ])("H14: issued on %s with %o, a bill is due on %s", (issueDate, rule, dueDate) => {
    expect(editionOn("high-voltage", issueDate).dueDate({ issueDate, rule })).toBe(dueDate);
  });
});
