import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { writeBillWorkbook } from "@/lib/formats/workbook/write-bill-workbook";
import type { Locale } from "@/lib/i18n/locale";
import type { BillInput } from "@/lib/terms/bill/input";
import { recalculate } from "../support/workbook";
import { EVERY_LINE } from "../terms/every-line";
import { demandOver, highVoltage, JULY, lowVoltage, marketLinked, priced, SEED, steady } from "../terms/inputs";
import { anyBill } from "./workbook-bills";

const open = async (input: BillInput, locale: Locale = "en") =>
  recalculate(await writeBillWorkbook({ input, priced: priced(input), heading: ["=HYPERLINK(1)"] }, locale));

async function expectSameAmounts(input: BillInput, locale?: Locale) {
  const bill = priced(input);
  const book = await open(input, locale);
  const rows = book.rows();
  expect(rows.filter(({ amount, issued }) => !(Math.abs(amount - issued) < 1e-6))).toEqual([]);
  expect(rows.at(-1)!.amount).toBe(bill.amountDue);
  // Every line of the bill has its row, and the values stored for viewers are the same too.
  const unlisted = bill.lines.filter(({ amount }) => !rows.some(({ issued }) => issued === Number(amount)));
  expect(unlisted).toEqual([]);
  expect(book.sheets[0]!.rows.at(-1)![4]).toBe(bill.amountDue);
}

describe("a bill's workbook, recalculated by another engine", () => {
  it.each(["ja", "en"] as const)("comes to the issued amounts for every kind of line, in %s", async (locale) => {
    for (const input of EVERY_LINE) await expectSameAmounts(input, locale);
  });

  it("does so for any bill", async () => {
    await fc.assert(
      fc.asyncProperty(anyBill, (input) => expectSameAmounts(input)),
      { ...SEED, numRuns: 40, endOnFailure: true },
    );
  }, 240_000);

  it("does not lose a sen where floating point falls just short of it", async () => {
    // 100 × 1.15 is 114.99999999999999 as floats, and 0.29 × 100 is 28.999999999999996.
    await expectSameAmounts(lowVoltage({ tiers: [{ unit: "1.15" }], size: "10", basicUnit: "0.29" }, { kwh: "100" }));
  });

  it.each([
    ["an excess charge", highVoltage()],
    [
      "a higher contract power",
      highVoltage({ sizing: "actual-demand" }, { pastDemand: demandOver("2024-08", "2025-07", 250) }),
    ],
    [
      "the full basic charge",
      highVoltage(
        { bands: "peak", energyUnits: { peak: "25", daySummer: "22", dayOther: "20", night: "14" } },
        { halfHours: steady(JULY, 0) },
      ),
    ],
    ["its market price", marketLinked({ lossPercent: "3.7" }, (index) => 900 + index)],
    ["a spread amount", highVoltage({}, { deferral: { item: "energy", percent: "50", parts: 3 } })],
  ])("follows a changed half hour to %s", async (_, input) => {
    const book = await open(input);
    book.set("Half hours", 1 + 28, 4, 432.1);
    const wh = input.halfHours.wh.with(28, 432_100);
    const changed = priced({ ...input, halfHours: { ...input.halfHours, wh } });
    expect(changed.amountDue).not.toBe(priced(input).amountDue);
    expect(book.rows().at(-1)!.amount).toBe(changed.amountDue);
  });

  it("keeps text that looks like a formula as text", async () => {
    const [first] = (await open(lowVoltage())).sheets;
    expect(first!.rows[0]![0]).toBe("=HYPERLINK(1)");
    expect(first!.cells?.get("0,0")?.formula).toBeUndefined();
  });
});
