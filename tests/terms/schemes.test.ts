import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { printedLines } from "@/lib/formats/explain/printed-lines";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf } from "@/lib/terms/bill/lines";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { GAP } from "@/lib/terms/half-hours";
import { differenceBetween } from "@/lib/terms/insight/difference";
import { doubtsOf } from "@/lib/terms/insight/doubts";
import { priceSoFar } from "@/lib/terms/insight/so-far";
import { worthOfShifting } from "@/lib/terms/insight/what-if";
import { fromCalcJson, toCalcJson } from "@/lib/terms/json/codec";
import { exact, sum } from "@/lib/terms/money";
import { highVoltage, JULY, marketLinked, priced, SEED, steady } from "./inputs";

const spotLine = (input: HighVoltageBillInput) => linesOf(priced(input).lines, "spot")[0]!;
/** 10 yen, but 100 yen from 17:00 to 21:00. */
const evenings = (index: number) => (index % 48 >= 34 && index % 48 < 42 ? 10_000 : 1000);

describe("the table scheme", () => {
  it("takes the month's unit in place of fuel and market, with the capacity charge on a row of its own", () => {
    const bill = priced(highVoltage({ adjustment: { scheme: "table" } }));
    expect(bill.amounts).toEqual({
      basic: "900000.00",
      energy: "2976000.00",
      adjustment: "-297600.00",
      capacity: "74400.00",
    });
    expect(printedLines(bill, "en").map(({ kind }) => kind)).toEqual([
      "basic",
      "energy",
      "adjustment",
      "capacity",
      "surcharge",
    ]);
  });

  it("waits for its own unit alone", () => {
    const input = highVoltage({ adjustment: { scheme: "table", table: "East" } });
    const { capacityUnits, surchargeUnits } = input.rates;
    expect(priceBill({ ...input, rates: { capacityUnits, surchargeUnits } })).toEqual({
      held: "adjustmentUnits",
      missing: [{ input: "adjustmentUnits", key: "2025-08", table: "East" }],
    });
  });
});

describe("the spot scheme", () => {
  it("holds the price within floor and cap before losses and tax, and cuts each unit", () => {
    // 12 ÷ 0.96 × 1.1 = 13.75, and 80 ÷ 0.96 × 1.1 = 91.666...
    const line = spotLine(marketLinked({ lossPercent: "4", floor: "12", cap: "80" }, evenings));
    expect(line).toMatchObject({
      quantity: "148800",
      amount: "3978168.00",
      basis: { floored: 40 * 31, capped: 8 * 31, marketMean: "25.00", paidUnit: "26.74" },
    });
    expect(line.basis.dearest[0]).toEqual({
      day: "2025-07-01",
      halfHour: 34,
      price: "100.00",
      unit: "91.66",
      kwh: "100",
    });
  });

  it("agrees with a sum in decimals, over every meter and at any size", () => {
    const cases = fc.record({
      loss: fc.integer({ min: 0, max: 990 }),
      seed: fc.integer({ min: 1, max: 99_991 }),
      mostWh: fc.constantFrom(1000, 500_000, 2 ** 31 - 1),
      isCorrected: fc.boolean(),
    });
    fc.assert(
      fc.property(cases, ({ loss, seed, mostWh, isCorrected }) => {
        const series = (salt: number) => ({
          firstDay: JULY.firstDay,
          wh: steady(JULY, 0).wh.map((_, index) => ((index + salt) * seed * 104_729) % mostWh),
        });
        const senAt = (index: number) => (index * seed) % 25_200;
        const [main, reserve] = [series(1), series(7)];
        const lossPercent = exact(loss).div(100).toFixed();
        const input = marketLinked(
          { lossPercent },
          senAt,
          { lossCorrection: isCorrected, reserve: { basicUnit: "50" } },
          { halfHours: main, reserveHalfHours: reserve },
        );
        const amounts = Array.from(main.wh, (wh, index) => {
          const unit = exact(senAt(index)).times(110).divToInt(exact(100).minus(lossPercent)).div(100);
          return exact(wh)
            .times(isCorrected ? "1.03" : 1)
            .plus(reserve.wh[index]!)
            .div(1000)
            .times(unit);
        });
        expect(spotLine(input).amount).toBe(sum(amounts).times(100).floor().div(100).toFixed(2));
      }),
      { ...SEED, numRuns: 25 },
    );
  });

  it("waits only for the prices of the days billed", () => {
    const lastDayLacks = (index: number) => (index >= 30 * 48 ? GAP : 1000);
    expect(priceBill(marketLinked({ lossPercent: "0" }, lastDayLacks))).toEqual({
      held: "spotPrices",
      missing: [{ input: "spotPrices", area: "tokyo", key: "2025-07-31" }],
    });
    expect(spotLine(marketLinked({ lossPercent: "0" }, lastDayLacks, { lastSupplyDay: "2025-07-30" })).amount).toBe(
      "1584000.00",
    );
    expect(priceSoFar(marketLinked({ lossPercent: "0" }, lastDayLacks), "2025-08-01", { rates: {} })).toMatchObject({
      priced: { lastDay: "2025-07-30" },
      assumptions: [],
    });
  });

  it("comes back from its inputs file to the same bill", () => {
    const input = marketLinked({ lossPercent: "3.7", cap: "30" }, (index) => 1 + index * 7);
    expect(priced(fromCalcJson(JSON.parse(JSON.stringify(toCalcJson(input)))))).toEqual(priced(input));
  });

  it("can be spread, is named as the cause of a rise, and raises no doubt", () => {
    const [calm, spike] = [
      marketLinked({ lossPercent: "0" }, () => 1000),
      marketLinked({ lossPercent: "0" }, () => 9000),
    ];
    expect(priced({ ...spike, deferral: { item: "market", percent: "50", parts: 2 } }).deferred).toBe(
      (148_800 * 99) / 2,
    );
    expect(differenceBetween(priced(calm), priced(spike))).toMatchObject({
      parts: [{ cause: "spot", yen: 148_800 * 88, change: ["11.00", "99.00"] }],
      roundingYen: 0,
    });
    for (const lastBill of [priced(calm), priced(highVoltage()), undefined])
      expect(
        doubtsOf(spike, priced(spike), { past: [], lastBill, usualPrices: { basicUnit: 1500, energyUnit: 17 } }),
      ).toEqual([]);
  });

  it("values moving a tenth of the dearest hours' use, within the month's peak", () => {
    // Each day 8 × 10 kWh move from 110 to 11 yen.
    const peaked = marketLinked(
      { lossPercent: "0" },
      evenings,
      {},
      { halfHours: steady(JULY, 100, ["2025-07-01", 20, 200]) },
    );
    expect(worthOfShifting([peaked])).toEqual({ months: 1, movedKwh: 31 * 80, savingYen: 31 * 80 * 99 });
    expect(worthOfShifting([marketLinked({ lossPercent: "0" }, evenings)])).toMatchObject({
      movedKwh: 0,
      savingYen: 0,
    });
    expect(worthOfShifting([highVoltage()])).toBeUndefined();
  });
});
