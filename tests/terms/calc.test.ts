import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { calculate } from "@/lib/terms/json/calculate";
import { fromCalcJson, toCalcJson } from "@/lib/terms/json/codec";
import { parseExactJson } from "@/lib/terms/json/fields";
import { runCommand } from "@/tests/support/command";
import { EVERY_LINE } from "./every-line";
import { highVoltage, lowVoltage, periodsOver, priced, SEED } from "./inputs";

const throughText = (value: unknown): unknown => parseExactJson(JSON.stringify(value));

describe("a bill's input as JSON", () => {
  test.each(EVERY_LINE)("comes back the same ($op)", (input) => {
    expect(fromCalcJson(throughText(toCalcJson(input)))).toEqual(input);
  });

  test("keeps every Wh and every gap", () => {
    const property = fc.property(fc.int32Array({ min: -1, minLength: 96, maxLength: 96 }), (wh) => {
      const input = highVoltage({}, { halfHours: { firstDay: "2024-02-28", wh } });
      expect(fromCalcJson(throughText(toCalcJson(input)))).toEqual(input);
    });
    fc.assert(property, SEED);
  });

  test("a number means the digits written", () => {
    const text = JSON.stringify(toCalcJson(lowVoltage({}, { kwh: "KWH" })));
    const kwhOf = (written: string) => calculate(parseExactJson(text.replace('"KWH"', written)));
    expect(kwhOf("400.49999999999999999999")).toMatchObject({ result: { kwh: 400 } });
    expect(kwhOf("4.005e2")).toMatchObject({ result: { kwh: 401 } });
    expect(parseExactJson('["a \\" 1e3", 1e3]')).toEqual(['a " 1e3', "1000"]);
  });

  test.each([
    [{ halfHours: { "2025-07-01": Array(48).fill(1.0005) } }, /^halfHours\.2025-07-01\.0: .*at most 3 decimals/],
    [{ halfHours: { "2025-07-01": Array(48).fill(-0.001) } }, /^halfHours\.2025-07-01\.0: /],
    [{ halfHours: { "2025-07-01": [1] } }, /must have 48 values, not 1/],
    [{ halfHours: { "2025-02-30": [] } }, /real day/],
    [{ powerFactor: "high" }, /^powerFactor: must be a decimal/],
    [{ powerFactor: 101 }, /^powerFactor: must be from 0 to 100/],
    [{ powerfactor: 90 }, /"powerfactor"/],
    [{ billMonth: "2019-01" }, /^billMonth: no day/],
    [{ contract: { ...highVoltage().contract, bands: "seasonal" } }, /^contract\.energyUnits\.summer: /],
    [{ op: "bill" }, /^op: /],
  ])("bad input is refused by field (%#)", (change, problem) => {
    expect(calculate({ ...toCalcJson(highVoltage()), ...change })).toEqual({
      problems: [expect.stringMatching(problem)],
    });
  });
});

test("the other operations", () => {
  const request = {
    contract: { supplyStart: "2024-04-01", meteringDay: 1, sizing: "negotiated", initialKw: 500 },
    noticeDate: "2024-04-01",
    periods: periodsOver("2024-04", "2024-06", () => 500),
  };
  const payments = [{ date: "2025-08-22", amount: 1_210_000 }];
  const cases = [
    { op: "cancellation", ...request },
    { op: "cancellation", ...request, periods: [] },
    { op: "powerChange", ...request, wishedDate: "2024-07-01", newKw: 490 },
    { op: "lateInterest", notifiedDueDate: "2025-08-09", total: 1_210_000, tax: 110_000, surcharge: 110_000, payments },
    { op: "fuelUnit", area: "tokyo", voltage: "high", prices: { crude: 70_000, lng: 90_000, coal: 20_000 } },
  ];
  expect(cases.map((each) => calculate(each))).toMatchObject([
    { result: { lastSupplyDay: "2024-06-30", total: 1_650_000 + 900_000 } },
    { result: { held: "periods" } },
    { result: { effectiveDate: "2024-07-01", needsAgreement: true, settlement: 18_000 } },
    { result: { dueDate: "2025-08-12", base: 1_000_000, interest: 821 } },
    { result: { unit: "3.25" } },
  ]);
});

describe("the calc command", () => {
  const folder = mkdtempSync(join(tmpdir(), "calc-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const calc = (json: unknown, TZ: string) => {
    writeFileSync(join(folder, "input.json"), JSON.stringify(json));
    return runCommand(["calc", join(folder, "input.json")], { TZ });
  };

  test.each(["America/Los_Angeles", "Pacific/Kiritimati"])("prints the same bills in %s", async (zone) => {
    const { code, stdout } = await calc(EVERY_LINE.map(toCalcJson), zone);
    expect([code, JSON.parse(stdout)]).toEqual([0, EVERY_LINE.map(priced)]);
  });

  test("reads UTF-16, as Windows PowerShell writes it", async () => {
    const file = join(folder, "utf16.json");
    writeFileSync(file, `\ufeff${JSON.stringify(toCalcJson(highVoltage()))}`, "utf16le");
    expect(JSON.parse((await runCommand(["calc", file], {})).stdout)).toEqual(priced(highVoltage()));
  });

  test("names the case and the field, and still prints the other results", async () => {
    const { code, stdout, stderr } = await calc(
      [toCalcJson(lowVoltage()), toCalcJson(lowVoltage({ meteringDay: 32 }))],
      "UTC",
    );
    expect([code, stderr.trim()]).toEqual([1, "case [1] contract.meteringDay: must be at most 31"]);
    expect(JSON.parse(stdout)).toEqual([
      priced(lowVoltage()),
      { problems: ["contract.meteringDay: must be at most 31"] },
    ]);
  });
});
