import { describe, expect, test } from "vitest";
import { explainAmountDue } from "@/lib/formats/explain/explain-amount-due";
import { explainAgreed, explainTotals } from "@/lib/formats/explain/explain-bill";
import { explainCharge, explainLine } from "@/lib/formats/explain/explain-line";
import { explainMissing } from "@/lib/formats/explain/explain-missing";
import { printedLines, printedSections } from "@/lib/formats/explain/printed-lines";
import { SECTION_OF } from "@/lib/terms/bill/lines";
import { exact, sum, sumWhole, type Exact } from "@/lib/terms/money";
import { EVERY_LINE } from "./every-line";
import { demandOver, highVoltage, JULY, priced, steady } from "./inputs";

const bills = EVERY_LINE.map(priced);
const lines = bills.flatMap((bill) => bill.lines);

/** Left to right, brackets first, as on a desk calculator. */
function calculate(formula: string): Exact {
  const flat = formula.replace(/\(([^)]*)\)/g, (_, inner: string) => calculate(inner).toFixed());
  const [first, ...rest] = flat.split(" ");
  const steps = { "×": "times", "÷": "div", "+": "plus", "−": "minus" } as const;
  let value = exact(first!);
  for (let at = 0; at < rest.length; at += 2) value = value[steps[rest[at] as keyof typeof steps]](rest[at + 1]!);
  return value;
}

describe("every kind of line", () => {
  test("is covered here", () => {
    expect(new Set(lines.map((line) => line.kind))).toEqual(new Set(Object.keys(SECTION_OF)));
  });

  test.each(lines)("$kind: its formula gives its amount, and it has words in both languages", (line) => {
    const decimals = line.amount.includes(".") ? 2 : 0;
    expect(calculate(line.formula).toFixed(decimals, 1)).toBe(line.amount);
    const [ja, en] = [explainLine(line, "ja"), explainLine(line, "en")];
    expect(JSON.stringify([ja, en])).not.toMatch(/undefined|NaN|\[object/);
    expect(JSON.stringify(en)).not.toMatch(/[\u3000-\u9fff]/);
    expect(ja.label).toMatch(/[\u3040-\u9fff]/);
    expect(ja.notes.length).toBeGreaterThan(0);
    for (const table of ja.tables) for (const row of table.rows) expect(row).toHaveLength(table.head.length);
  });

  test("survives being stored as JSON", () => {
    expect(JSON.parse(JSON.stringify(bills))).toEqual(bills);
  });
});

describe("a printed bill", () => {
  test.each(bills)("adds up to the stored totals ($terms)", (bill) => {
    const sections = printedSections(bill, "ja");
    expect(sumWhole(sections.filter((each) => each.isTaxed).map((each) => each.subtotalYen))).toBe(bill.total);
    expect(
      sum(printedLines(bill, "en").map((line) => line.figures.amount))
        .floor()
        .toNumber(),
    ).toBe(bill.amountDue);
  });

  test.each(bills)("names each step from its total to its amount due ($terms)", (bill) => {
    const steps = [...explainAmountDue(bill, "en").matchAll(/(less |plus |^)¥([\d,]*\d) [a-z]/g)];
    const signed = steps.map(([, sign, yen]) => Number(yen!.replaceAll(",", "")) * (sign === "less " ? -1 : 1));
    expect(signed[0]).toBe(bill.total);
    expect(sumWhole(signed)).toBe(bill.amountDue);
  });

  test("merges the capacity charge into the market line, and explains both", () => {
    const rows = printedLines(priced(highVoltage()), "ja");
    expect(rows.map((row) => row.kind)).toEqual(["basic", "energy", "fuel", "market", "surcharge"]);
    expect(rows[3]).toMatchObject({
      unitPrice: "3.85円",
      amount: "572,880.00円",
      parts: [
        { label: "電源調整費", amount: "498,480.00円" },
        { label: "容量拠出金相当額", amount: "74,400.00円" },
      ],
    });
    expect(rows[3]?.parts[0]?.notes.join("")).toMatch(/12\.35円.*東京エリア.*2025年7月/);
  });

  test("names the half hour of the demand and the month of the contract power", () => {
    const pastDemand = { ...demandOver("2024-09", "2025-07", 210), "2025-02": 320 };
    const bill = priced(
      highVoltage(
        { sizing: "actual-demand" },
        { pastDemand, halfHours: steady(JULY, 100, ["2025-07-15", 28, 150.25]) },
      ),
    );
    const basic = explainLine(bill.lines[0]!, "en");
    expect(basic).toMatchObject({
      formula: "320 × 1,500 × (185 − 85) ÷ 100 = ¥480,000.00 (cut at two decimals)",
      article: "Art. 8.2(1)",
    });
    expect(basic.notes.join(" ")).toMatch(/320 kW.*Feb 2025 bill.*301 kW, on 15 Jul 2025 14:00–14:30.*150\.25 kWh/);
  });

  test("explains its sums, its agreed values and charges yet to come", () => {
    expect(explainTotals(priced(highVoltage()), "ja").join("")).toMatch(
      /4,932,480円.*592,224円 = 5,524,704円.*× 10 ÷ 110.*502,245円/,
    );
    expect(explainAgreed({ subject: "powerFactor", reason: "Meter fault", month: "2025-08" }, "en")).toBe(
      "An agreed value stands in for the power factor (Aug 2025). Reason: Meter fault",
    );
    expect(explainCharge({ kind: "paperCopy" }, { terms: "high-voltage", day: "2025-08-01" }, "ja").amount).toBe(
      "220円",
    );
  });
});

test("a held bill says what it lacks", () => {
  const gaps = [
    { firstDay: "2025-07-03", firstHalfHour: 26, lastDay: "2025-07-03", lastHalfHour: 27 },
    { firstDay: "2025-07-09", firstHalfHour: 0, lastDay: "2025-07-09", lastHalfHour: 47 },
  ];
  expect(explainMissing({ input: "halfHours", meter: "main", count: 50, gaps }, "ja")).toBe(
    "常時供給電力の30分値が50件ありません：2025年7月3日 13:00～14:00、2025年7月9日",
  );
  expect(explainMissing({ input: "fuelPrices", key: "2025-11" }, "en")).toBe(
    "Fuel import prices: nothing is entered for Nov 2025 – Jan 2026.",
  );
});
