import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Charge } from "@/lib/terms/bill/charges";
import { priceChargesBill } from "@/lib/terms/bill/price-bill";
import { depositLimitYen, depositReturnDay, expectedMonthlyYen } from "@/lib/terms/high-voltage/deposit";
import { installmentSchedule, nextInstallment } from "@/lib/terms/high-voltage/installments";
import { lateInterest, type Payment } from "@/lib/terms/high-voltage/late-interest";
import { sumWhole } from "@/lib/terms/money";
import { highVoltage, lowVoltage, priced, SEED } from "./inputs";

const chargesBill = (...charges: Charge[]) =>
  priceChargesBill({ op: "chargesBill", terms: "high-voltage", billMonth: "2025-09", date: "2025-09-05", charges });

describe("H14: late interest", () => {
  // On this base a day costs 1,000 yen at 10% and 300 yen at 3%.
  const bill = { base: 3_650_000, amountDue: 4_400_000 };
  const interestOf = (dueDate: string, ...payments: Payment[]) => lateInterest({ ...bill, dueDate, payments });
  const inFull = (date: string): Payment => ({ date, amount: bill.amountDue });

  test.each([
    ["on the due date", "2025-07-31", "2025-07-31", 0],
    ["a day late", "2025-07-31", "2025-08-01", 300],
    ["on the old edition's last day", "2025-05-23", "2025-05-24", 1000],
    ["on the new edition's first day", "2025-05-23", "2025-05-25", 1300],
    ["in a leap year under the old edition", "2024-02-28", "2024-03-01", 2000],
    ["into a leap year under the new one", "2027-12-30", "2028-01-10", 300 + 2991],
  ])("paid %s", (_, dueDate, date, interest) => {
    expect(interestOf(dueDate, inFull(date)).interest).toBe(interest);
  });

  test("each payment bears its share and is floored; an overpayment bears nothing", () => {
    const payments = [
      inFull("2025-08-10"),
      { date: "2025-07-30", amount: 2_200_000 },
      { date: "2025-08-02", amount: 1_100_001 },
    ];
    expect(interestOf("2025-07-31", ...payments).payments).toMatchObject([
      { amount: 1_100_001, interest: 150 },
      { amount: 1_099_999, interest: 749 },
    ]);
  });

  test("the statutory rate is that of the first late day", () => {
    const statutoryRates = [
      { from: "2020-04-01", value: "3" },
      { from: "2029-04-01", value: "4" },
    ] as const;
    const paid = (dueDate: string) =>
      lateInterest({ ...bill, dueDate, payments: [inFull("2029-04-10")], statutoryRates }).interest;
    expect([paid("2029-03-30"), paid("2029-03-31")]).toEqual([11 * 300, 10 * 400]);
  });

  test("on the next bill it bears neither tax nor interest", () => {
    const charges: Charge[] = [{ kind: "lateInterest", working: interestOf("2025-07-31", inFull("2025-08-01")) }];
    const { total, tax, interestBase, amountDue } = priced(highVoltage());
    expect(priced(highVoltage({}, { charges }))).toMatchObject({
      total,
      tax,
      interestBase,
      untaxed: 300,
      amountDue: amountDue + 300,
    });
  });
});

describe("H15: installments", () => {
  test("the bill states its full total, then takes the later parts off", () => {
    const bill = priced(highVoltage({}, { deferral: { item: "market", yen: 330_002, parts: 3 } }));
    expect(bill.plan?.schedule.map((part) => part.amountYen)).toEqual([110_002, 110_000, 110_000]);
    expect(bill).toMatchObject({
      total: 5_524_704,
      tax: 502_245,
      deferred: 330_002,
      carried: 110_002,
      amountDue: 5_304_704,
    });
    expect(bill.interestBase).toBe(4_484_073 - 200_000);
  });

  test("a percentage of the energy charge counts its adjustments, and no plan passes its item", () => {
    expect(priced(highVoltage({}, { deferral: { item: "energy", percent: "50", parts: 2 } })).deferred).toBe(2_016_240);
    expect(priced(highVoltage({}, { deferral: { item: "market", yen: 9_000_000, parts: 2 } })).deferred).toBe(498_480);
  });

  test("a refund is not spread", () => {
    const input = highVoltage({}, { deferral: { item: "market", percent: "100", parts: 3 } });
    expect(priced({ ...input, rates: { ...input.rates, areaPriceMeans: { "2025-07": "4" } } }).deferred).toBe(0);
  });

  test("a final bill carries the whole balance, untaxed", () => {
    const plan = { originMonth: "2025-08", schedule: installmentSchedule(330_002, 3, "10"), partsBilled: 1 };
    expect(chargesBill(nextInstallment(plan, { isFinal: true })!)).toMatchObject({
      total: 0,
      tax: 0,
      amountDue: 220_000,
      interestBase: 200_000,
    });
    expect(nextInstallment({ ...plan, partsBilled: 3 }, { isFinal: true })).toBeUndefined();
  });

  test("over all its bills a plan changes neither what is due nor what bears interest", () => {
    const plain = priced(highVoltage());
    const property = fc.property(
      fc.integer({ min: 36, max: 498_480 }),
      fc.integer({ min: 1, max: 36 }),
      (yen, parts) => {
        const first = priced(highVoltage({}, { deferral: { item: "market", yen, parts } }));
        const plan = { originMonth: "2025-08", schedule: first.plan!.schedule };
        const later = plan.schedule
          .slice(1)
          .map(({ part }) => chargesBill(nextInstallment({ ...plan, partsBilled: part - 1 }, { isFinal: false })!));
        expect(sumWhole([first, ...later].map((bill) => bill.amountDue))).toBe(plain.amountDue);
        expect(sumWhole([first, ...later].map((bill) => bill.interestBase))).toBe(plain.interestBase);
      },
    );
    fc.assert(property, SEED);
  });
});

describe("H16, H22, H24, L6: one-off charges", () => {
  test("paper costs 220 yen a copy", () => {
    expect(priced(highVoltage({ paperBill: true }, { charges: [{ kind: "paperCopy", copies: 2 }] })).paperFee).toBe(
      660,
    );
    expect(chargesBill({ kind: "paperCopy" })).toMatchObject({ total: 220, tax: 20, amountDue: 220 });
  });

  test("a withdrawal costs one month, with the grid operator's cost", () => {
    const bill = chargesBill(
      { kind: "withdrawal", contractKw: 333, basicUnit: "1500.55" },
      { kind: "construction", amountYen: 55_000 },
    );
    expect(bill).toMatchObject({ total: 499_683 + 55_000, tax: 50_425 });
  });

  test("damages and unlawful use carry no tax", () => {
    const bill = chargesBill(
      { kind: "damage", amountYen: 1000 },
      { kind: "unlawfulUse", evadedYen: 2000, assumedMonths: 6 },
    );
    expect(bill).toMatchObject({ total: 0, tax: 0, untaxed: 7000, amountDue: 7000 });
    expect(() => chargesBill({ kind: "unlawfulUse", evadedYen: 1, assumedMonths: 7 })).toThrow(/at most 6/);
  });

  test("gas is collected outside the invoice", () => {
    const bill = priced(lowVoltage({}, { charges: [{ kind: "gas", month: "2025-09", amountYen: 8000 }] }));
    expect(bill).toMatchObject({ total: 15_772, tax: 1433, collected: 8000, amountDue: 23_772 });
  });
});

describe("H17: deposits", () => {
  test("the limit is three expected months", () => {
    expect(depositLimitYen(expectedMonthlyYen([100_000, 100_001])!)).toBe(300_000);
    expect(expectedMonthlyYen([])).toBeUndefined();
  });

  test("only the old edition limits how long one is held", () => {
    expect(depositReturnDay({ supplyStart: "2023-04-10" }, "2023-05-01")).toBe("2025-06-29");
    expect(depositReturnDay({ supplyStart: "2023-05-10" }, "2023-06-01")).toBeUndefined();
    expect(depositReturnDay({ supplyStart: "2025-06-01", lastSupplyDay: "2026-01-31" }, "2025-06-01")).toBeUndefined();
  });
});
