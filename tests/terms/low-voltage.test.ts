import { describe, expect, test } from "vitest";
import { priceBill } from "@/lib/terms/bill/price-bill";
import type { LowVoltageContract, TimeBand } from "@/lib/terms/low-voltage/contract";
import { lowVoltageDueDate, moveOutDate, priceChangeDate } from "@/lib/terms/low-voltage/dates";
import { clearPayment, combinedGasMonth, firstMonthToSettle, type Obligation } from "@/lib/terms/low-voltage/payments";
import { lowVoltage, priced, steady } from "./inputs";

const PERIOD = { firstDay: "2025-07-10", lastDay: "2025-08-09" };

test("L4, L5: a plain month", () => {
  // 120 × 30 + 180 × 36 + 100 × 40
  expect(priced(lowVoltage())).toMatchObject({
    ...PERIOD,
    amounts: { basic: "900.00", energy: "14080.00", adjustment: "-800.00" },
    electricityCharge: 14_180,
    surcharge: 1592,
    total: 15_772,
    tax: 1433,
    interestBase: 0,
    obligationDate: "2025-08-31",
    dueDate: "2025-10-20",
  });
});

test.each<[Partial<LowVoltageContract>, string]>([
  [{ sizeUnit: "A", size: "15" }, "450.00"],
  [{ sizeUnit: "kVA", size: "6.5" }, "2100.00"],
  [{ sizeUnit: "kW", size: "0.5" }, "150.00"],
  [{ sizeUnit: "kW", size: "0.51" }, "300.00"],
  [{ supplyStart: "2025-07-11" }, "900.00"],
  [{ supplyStart: "2025-07-12" }, "870.00"],
  [{ cancellationDate: "2025-07-20" }, "300.00"],
])("L1 to L3: the basic charge with %o", (contract, basic) => {
  expect(priced(lowVoltage(contract)).amounts).toMatchObject({ basic, energy: "14080.00" });
});

test("L3: a period of 28 days is prorated only if supply starts or ends on its metering days", () => {
  const basicOf = (contract: Partial<LowVoltageContract>) =>
    priced(lowVoltage(contract, { billMonth: "2025-03" })).amounts.basic;
  const cases = [
    {},
    { supplyStart: "2025-02-10" },
    { cancellationDate: "2025-03-10" },
    { cancellationDate: "2025-03-11" },
  ];
  expect(cases.map(basicOf)).toEqual(["900.00", "840.00", "840.00", "900.00"]);
});

describe("L4: add-ons and options", () => {
  test("a percentage is taken on the basic and tier lines, and an option is a taxed fee", () => {
    const bill = priced(
      lowVoltage({ addOns: [{ percent: "0.55" }, { yen: 100 }], optionFees: [{ name: "Support", yen: 330 }] }),
    );
    expect(bill).toMatchObject({ amounts: { addOns: "-182.39" }, electricityCharge: 13_997, fees: 330, total: 15_919 });
  });

  test("they never take the charge below zero", () => {
    const bill = priced(lowVoltage({ addOns: [{ yen: 1000 }, { yen: 500 }] }, { kwh: "10" }));
    expect(bill).toMatchObject({ amounts: { addOns: "-1180.00" }, electricityCharge: 0, total: 39 });
  });
});

describe("L7: time bands, readings and changes", () => {
  const timeBands: TimeBand[] = [
    { name: "Night", unit: "20", from: 46, to: 14 },
    { name: "Day", unit: "35" },
  ];

  test("a band can run past midnight, and a reading is spread evenly", () => {
    const halfHours = steady(PERIOD, 0.25);
    // A third of 372 kWh is used at night.
    expect(priced(lowVoltage({ timeBands }, { kwh: undefined, halfHours })).amounts.energy).toBe("11160.00");
    expect(priced(lowVoltage({ timeBands }, { kwh: "372" })).amounts.energy).toBe("11160.00");
  });

  test("holidays are weekends and national holidays", () => {
    const byDay: TimeBand[] = [
      { name: "Holiday", unit: "10", days: "holiday" },
      { name: "Weekday", unit: "0" },
    ];
    // Five Saturdays, four Sundays and Marine Day, at 48 kWh each.
    expect(
      priced(lowVoltage({ timeBands: byDay }, { kwh: undefined, halfHours: steady(PERIOD, 1) })).amounts.energy,
    ).toBe("4800.00");
  });

  test("a change splits the reading by days × size", () => {
    const changes = [
      { from: "2025-07-21", sizeUnit: "A" as const, size: "60", basicUnit: "310", tiers: [{ unit: "20" }] },
    ];
    // 11 days × 3 against 20 days × 6 gives 33 and 120 kWh; 900 × 11 ÷ 31 + 1,860 × 20 ÷ 31.
    expect(priced(lowVoltage({ changes }, { kwh: "153" }))).toMatchObject({
      kwh: 153,
      amounts: { basic: "1519.35", energy: "3390.00" },
    });
  });

  test("a change to the same prices costs the same energy", () => {
    const { sizeUnit, size, basicUnit, tiers } = lowVoltage().contract;
    const changes = [{ from: "2025-07-21", sizeUnit, size, basicUnit, tiers }];
    expect(priced(lowVoltage({ changes })).amounts.energy).toBe("14080.00");
  });

  test("with neither a reading nor half hours the bill is held", () => {
    expect(priceBill(lowVoltage({}, { kwh: undefined }))).toEqual({
      held: "kwh",
      missing: [{ input: "kwh", ...PERIOD }],
    });
  });
});

describe("L5, L8, L9: dates", () => {
  test("the obligation follows the reading day, or the cancellation date", () => {
    expect(priced(lowVoltage({}, { readingDay: "2025-09-01" })).obligationDate).toBe("2025-09-30");
    expect(priced(lowVoltage({ cancellationDate: "2025-07-20" }))).toMatchObject({
      lastDay: "2025-07-19",
      obligationDate: "2025-07-31",
    });
  });

  test("the due date moves past holidays", () => {
    expect(lowVoltageDueDate("2025-05-31")).toBe("2025-07-22");
  });

  test("a move-out told afterwards ends on the next open day", () => {
    expect(moveOutDate("2025-12-29", "2025-12-01")).toBe("2025-12-29");
    expect(moveOutDate("2025-12-01", "2025-12-25")).toBe("2025-12-26");
    expect(moveOutDate("2026-12-01", "2026-12-29")).toBe("2027-01-05");
  });

  test("changed prices wait for a metering day", () => {
    expect(priceChangeDate({ meteringDay: 10 }, "2025-07-11")).toBe("2025-08-10");
  });
});

describe("L6: payments", () => {
  const owed: Obligation[] = [
    { kind: "gasLateSurcharge", obligationDate: "2025-07-31", owedYen: 30 },
    { kind: "gas", obligationDate: "2025-07-31", owedYen: 200 },
    { kind: "electricity", obligationDate: "2025-07-31", owedYen: 500 },
    { kind: "gas", obligationDate: "2025-06-30", owedYen: 100 },
  ];
  const cleared = (...args: Parameters<typeof clearPayment>) =>
    clearPayment(...args).cleared.map(({ obligation, yen }) => `${obligation.kind} ${yen}`);

  test("the oldest first, then electricity, unless the customer asked otherwise", () => {
    expect(cleared(650, owed)).toEqual(["gas 100", "electricity 500", "gas 50"]);
    expect(cleared(650, owed, ["gas"])).toEqual(["gas 100", "gas 200", "electricity 350"]);
    expect(clearPayment(900, owed).leftYen).toBe(70);
  });

  test("months", () => {
    expect([combinedGasMonth("2025-12-31", "city"), combinedGasMonth("2025-12-31", "other")]).toEqual([
      "2026-01",
      "2025-12",
    ]);
    expect(firstMonthToSettle("2025-12-01")).toBe("2026-01");
  });
});
