import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays, eachMonth, fromEpochDay } from "@/lib/terms/calendar";
import {
  cancellation,
  cancellationNoticeDeadline,
  earliestLastDay,
  possibleLastDays,
  type CancellationInput,
} from "@/lib/terms/high-voltage/cancellation";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { billedUseOf, forecastPeriods } from "@/lib/terms/high-voltage/forecast";
import type { LayeredContract } from "@/lib/terms/high-voltage/layers";
import { earliestTerminationDay, makesAllDebtsDue, priceRevisionDates } from "@/lib/terms/high-voltage/other-ends";
import { powerChange, powerChangeDate } from "@/lib/terms/high-voltage/power-change";
import { nonRenewalTerm, termOn } from "@/lib/terms/high-voltage/term";
import { highVoltage, periodsOver, priced, SEED } from "./inputs";

const contract: LayeredContract = { supplyStart: "2024-04-01", meteringDay: 1, sizing: "negotiated", initialKw: 500 };
const steadyPeriods = periodsOver("2024-04", "2027-12", () => 500);
const cancel = (agreedLastDay: string, rest: Partial<CancellationInput> = {}) =>
  cancellation({ contract, noticeDate: "2024-05-01", agreedLastDay, periods: steadyPeriods, ...rest });

describe("H18: the term", () => {
  test("two years to the month's end, then a year at a time", () => {
    expect(termOn("2024-02-29", "2026-02-28")).toEqual({
      firstDay: "2024-02-29",
      lastDay: "2026-02-28",
      renewals: 0,
      noticeDeadline: "2025-11-30",
    });
    expect(termOn("2024-02-29", "2028-02-29")).toMatchObject({
      firstDay: "2027-03-01",
      lastDay: "2028-02-29",
      renewalMonth: "2027-03",
    });
  });

  test("notice a day late ends the next term", () => {
    expect(["2025-11-30", "2025-12-01"].map((day) => nonRenewalTerm("2024-02-29", day).lastDay)).toEqual([
      "2026-02-28",
      "2027-02-28",
    ]);
  });
});

describe("H19, H21: changing contract power", () => {
  const raised = { ...contract, powerChanges: [{ date: "2025-06-01", deltaKw: 100 }] };
  const periods = periodsOver("2024-04", "2026-12", (month) => (month < "2025-06" ? 500 : 600));
  const change = (wishedDate: string, newKw: number) =>
    powerChange({ contract: raised, noticeDate: "2025-06-10", wishedDate, newKw, periods });

  test("it waits two months and for a metering day", () => {
    expect(["2025-06-15", "2025-06-16"].map((day) => powerChangeDate({ meteringDay: 15 }, day))).toEqual([
      "2025-08-15",
      "2025-09-15",
    ]);
  });

  test("the newest kW go first, and only the young ones are settled", () => {
    expect(change("2025-10-01", 450)).toMatchObject({
      needsAgreement: true,
      settlement: 100 * 600 * 4,
      freeFrom: "2026-06-01",
    });
    expect(change("2026-05-01", 570).settlement).toBe(30 * 600 * 11);
    expect(change("2026-06-01", 450)).toMatchObject({ needsAgreement: false, settlement: 0, charges: [] });
    expect(change("2025-10-01", 700)).toMatchObject({ needsAgreement: false, deltaKw: 100 });
  });

  test("staff may agree to an earlier metering day, and to no other day", () => {
    const input = { contract: raised, noticeDate: "2025-06-10", wishedDate: "2025-07-01", newKw: 590, periods };
    expect(powerChange({ ...input, agreedDate: "2025-07-01" })).toMatchObject({
      effectiveDate: "2025-07-01",
      settlement: 6000,
    });
    expect(() => powerChange({ ...input, agreedDate: "2025-07-02" })).toThrow(/metering day/);
  });
});

describe("H20, H21: cancelling", () => {
  test.each([
    ["2025-03-01", undefined, "2025-05-31"],
    ["2025-03-02", undefined, "2025-06-30"],
    ["2025-03-01", "2025-07-31", "2025-07-31"],
    ["2025-03-01", "2025-08-01", "2025-08-31"],
  ])("notice on %s with the wish %s ends on %s", (noticeDate, wished, lastDay) => {
    expect(earliestLastDay(contract, noticeDate, wished)).toBe(lastDay);
  });

  test("each possible last day can be had by its deadline, and not a day later", () => {
    const property = fc.property(
      fc.integer({ min: 19_000, max: 22_000 }),
      fc.integer({ min: 1, max: 31 }),
      (epochDay, meteringDay) => {
        const lastDays = possibleLastDays({ meteringDay }, fromEpochDay(epochDay), fromEpochDay(epochDay + 400));
        expect(lastDays.length).toBeGreaterThan(8);
        for (const lastDay of lastDays) {
          const deadline = cancellationNoticeDeadline(lastDay);
          expect(earliestLastDay({ meteringDay }, deadline, lastDay)).toBe(lastDay);
          expect(earliestLastDay({ meteringDay }, addDays(deadline, 1)) > lastDay).toBe(true);
        }
      },
    );
    fc.assert(property, SEED);
  });

  test.each([
    ["2024-04-30", 1_500_000, undefined],
    ["2026-04-29", 1_500_000, undefined],
    ["2026-04-30", 0, "term-end"],
    ["2026-05-31", 0, "renewal-month"],
    ["2026-06-01", 1_500_000, undefined],
  ])("ending on %s costs a fee of %d", (lastDay, fee, reason) => {
    const result = cancel(lastDay);
    expect([result.fee, result.feeTax, result.noFeeReason]).toEqual([fee, fee / 10, reason]);
  });

  test("the fee takes the power at the start of the term", () => {
    const periods = periodsOver("2024-04", "2026-08", (month) => (month === "2026-05" ? 700 : 500));
    expect(cancel("2026-08-31", { periods }).fee).toBe(2_100_000);
  });

  test("a full year needs no settlement; a shorter supply adds reserve and backup", () => {
    const periods = steadyPeriods.map((period) => ({ ...period, standby: "1000.09" }));
    expect(cancel("2025-03-31", { periods }).settlement).toBe(0);
    // 11 × (500 × 600 + 200.01)
    expect(cancel("2025-02-28", { periods }).settlement).toBe(3_302_200);
  });

  test("kW settled once never count again", () => {
    const periods = periodsOver("2024-04", "2024-09", (month) => (month < "2024-07" ? 500 : 400));
    const powerChanges = [{ date: "2024-07-01", deltaKw: -100 }];
    expect(cancel("2024-09-30", { contract: { ...contract, powerChanges }, periods }).settlement).toBe(400 * 600 * 6);
  });

  test("actual demand: all is young in the first year, and later only new equipment", () => {
    const actual = { ...contract, sizing: "actual-demand" as const, initialKw: undefined };
    const periods = periodsOver("2024-04", "2025-12", (month) => (month === "2024-04" ? 100 : 200));
    expect(cancel("2024-05-31", { contract: actual, periods }).settlement).toBe(300 * 600);
    const powerChanges = [{ date: "2025-10-01", deltaKw: 30 }];
    expect(cancel("2025-12-31", { contract: { ...actual, powerChanges }, periods }).settlement).toBe(30 * 600 * 3);
  });

  test("a waiver or another ground leaves only the installments", () => {
    expect(cancel("2024-09-30", { waived: true, installmentBalance: 5000 }).total).toBe(5000);
    expect(cancel("2024-09-30", { ground: "price-revision" })).toMatchObject({ total: 0, charges: [] });
  });

  test("it names the days for which it has no figures", () => {
    expect(cancel("2024-09-30", { periods: steadyPeriods.slice(2, 5) }).lacksHistory).toEqual([
      { firstDay: "2024-04-01", lastDay: "2024-05-31" },
      { firstDay: "2024-09-01", lastDay: "2024-09-30" },
    ]);
    expect(cancel("2025-09-30", { periods: steadyPeriods.slice(2) }).lacksHistory).toEqual([
      { firstDay: "2024-04-01", lastDay: "2024-04-30" },
    ]);
  });
});

describe("H21: estimates", () => {
  const terms: Partial<HighVoltageContract> = {
    supplyStart: "2025-03-01",
    lastSupplyDay: "2025-09-15",
    bands: "peak",
    energyUnits: { peak: "25.11", daySummer: "22.22", dayOther: "20.33", night: "14.44" },
    reserve: { basicUnit: "80" },
  };
  const useIn = (billMonth: string, changes = terms) => billedUseOf(priced(highVoltage(changes, { billMonth })));

  test("where use turns out as forecast, the final bill says what the estimate did", () => {
    const real = eachMonth("2025-04", "2025-10").map((month) => useIn(month));
    const billed = real.slice(0, 3);
    const forecast = forecastPeriods({
      contractIn: () => highVoltage(terms).contract,
      billed,
      throughMonth: "2025-12",
    });
    const facts = { contract: { ...contract, supplyStart: "2025-03-01", initialKw: 600 } };
    const estimate = cancel("2025-09-15", { ...facts, periods: [...billed, ...forecast] });
    const final = cancel("2025-09-15", { ...facts, periods: real });

    expect(estimate.settlementWorking?.periods.map((period) => period.isForecast ?? false)).toEqual([
      false,
      false,
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(estimate.total).toBe(final.total);
    expect(priced(highVoltage(terms, { billMonth: "2025-10", charges: final.charges })).fees).toBe(estimate.total);
  });

  test("the same month a year before comes first, at the new prices", () => {
    const billed = eachMonth("2024-08", "2025-07").map((month) =>
      useIn(month, { lossCorrection: month === "2024-08" }),
    );
    const contractIn = () => highVoltage({ energyUnits: { all: "10" } }).contract;
    expect(forecastPeriods({ contractIn, billed, throughMonth: "2025-08" })).toMatchObject([
      { forecastFrom: "year-before", energy: "1532640.00" },
    ]);
    expect(forecastPeriods({ contractIn, billed: [], throughMonth: "2025-08" })).toEqual([]);
  });
});

test("H23, H24: notice dates", () => {
  expect(priceRevisionDates({ meteringDay: 10 }, "2025-10-01")).toEqual({
    startDate: "2025-10-10",
    refuseBy: "2025-09-25",
    lastSupplyDay: "2025-10-09",
  });
  expect([
    earliestTerminationDay("cause", "2025-10-20"),
    earliestTerminationDay("force-majeure", "2025-10-20"),
  ]).toEqual(["2025-11-04", "2025-10-20"]);
  expect([makesAllDebtsDue("cause"), makesAllDebtsDue("force-majeure")]).toEqual([true, false]);
});
