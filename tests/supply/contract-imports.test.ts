import { eq } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { contracts, pastPeriods } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { importRecords } from "@/lib/cli/demo/import-rows";
import { fileFromBytes } from "@/lib/formats/files/source";
import { writeTemplate } from "@/lib/formats/files/template";
import type { CsvCell } from "@/lib/formats/files/write-csv";
import { importFile } from "@/lib/platform/imports/import-file";
import { importerOf } from "@/lib/platform/imports/read-file";
import { contractTemplate } from "@/lib/supply/contracts/contract-template";
import { viewContractRecord, type ContractRecord } from "@/lib/supply/contracts/view-contract-record";
import { viewMovingIn } from "@/lib/supply/contracts/view-moving-in";
import { eachMonth } from "@/lib/terms/calendar";
import { WIRING } from "@/lib/wiring";
import { useDatabase } from "../support/database";
import { addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";

const database = useDatabase();
const context = () => database.context("2025-06-05");
const load = (kind: string, ...records: Record<string, CsvCell>[]) =>
  importRecords(context(), { kind, name: "file.csv" }, records);

const contractRow = (number: number, changes: Record<string, CsvCell> = {}) => ({
  customerNumber: `C${number}`,
  customerName: `商事${number}`,
  siteName: "工場",
  supplyPoint: `06${String(number).padStart(20, "0")}`,
  contractNumber: `K${number}`,
  voltage: "高圧",
  sizing: "協議制",
  contractKw: "６００",
  meteringDay: 1,
  supplyStart: "2022/4/1",
  firstBillMonth: "2025-06",
  bands: "flat",
  basicUnit: "1,500",
  all: "20",
  ...changes,
});

async function recordOf(number: string): Promise<ContractRecord> {
  const [contract] = await database.db.select().from(contracts).where(eq(contracts.number, number));
  return viewContractRecord(context(), contract?.id);
}

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-06", "2025-06");
});

describe("the contracts file", () => {
  test("every template imports as it is downloaded, and again without effect", async () => {
    for (const kind of ["contracts", "contract-changes", "past-demand", "past-periods"]) {
      const file = () =>
        fileFromBytes("template.csv", writeTemplate(importerOf({ wiring: WIRING }, kind).template!, "ja"));
      expect((await importFile(context(), { kind, file: file() })).hasChanges, kind).toBe(true);
      expect((await importFile(context(), { kind, file: file() })).counts, kind).toEqual({
        added: 0,
        changed: 0,
        unchanged: 1,
      });
    }
    const record = await recordOf("K0001");
    expect(record.site.area).toBe("tokyo");
    expect(record.powers.map(({ fromDay, kw }) => [fromDay, kw])).toEqual([
      ["2024-04-01", 500],
      ["2025-04-01", 550],
    ]);
    expect(record.prices[0]).toMatchObject({ bands: "seasonal", energyUnits: { summer: "18.50", other: "17.30" } });
    expect(record.months).toMatchObject([{ billMonth: "2025-07", maxDemandKw: 452, contractKw: 500, kwh: 118000 }]);
  });

  test("reads the English template's headings and labels", async () => {
    const csv = writeTemplate(contractTemplate, "en").replaceAll("0001", "0009").replace("8899", "8800");
    await importFile(context(), { kind: "contracts", file: fileFromBytes("en.csv", csv) });
    expect((await recordOf("K0009")).contract).toMatchObject({
      voltage: "high",
      sizing: "negotiated",
      paymentMethod: "transfer",
    });
  });

  test("makes one customer of several rows, and updates only how a stored contract is paid", async () => {
    const second = contractRow(11, { customerNumber: "C10", customerName: "商事10" });
    await load("contracts", contractRow(10), second);
    expect((await recordOf("K11")).customer.id).toBe((await recordOf("K10")).customer.id);

    await load("contracts", {
      ...second,
      paymentMethod: "口座振替",
      bankCode: "5",
      branchCode: "12",
      accountNumber: "345",
      holderKana: "しょうじ",
    });
    await load("contracts", second);
    const { contract, account } = await recordOf("K11");
    expect(contract.paymentMethod).toBe("debit");
    expect(account).toMatchObject({
      bankCode: "0005",
      branchCode: "012",
      accountNumber: "0000345",
      holderKana: "ｼﾖｳｼﾞ",
    });
    for (const change of [{ all: "21" }, { contractKw: 700 }, { meteringDay: 2 }]) {
      await expect(load("contracts", { ...second, ...change })).rejects.toThrow(/does not overwrite/);
    }
  });

  test.each([
    [{ voltage: "特別高圧", sizing: "実量制", contractKw: "" }, /always negotiated/],
    [{ sizing: "実量制", contractKw: 500 }, /500 kW or more/],
    [{ contractKw: "" }, /needs its contract power/],
    [{ bands: "seasonal" }, /needs a price for "Summer"/],
    [{ paymentMethod: "debit" }, /every detail of the account/],
    [{ customerNumber: "C20" }, /belongs to "商事20"/],
    [{ supplyPoint: contractRow(20).supplyPoint, supplyStart: "2025-01-01" }, /K20 supplies this supply point/],
  ])("refuses the whole file for %o", async (change, cause) => {
    await expect(load("contracts", contractRow(20), contractRow(21, change))).rejects.toThrow(cause);
    expect(await database.db.$count(customers, eq(customers.number, "C20"))).toBe(0);
  });

  test("lets a supply point pass to the next customer on the day after, and no sooner", async () => {
    await load("contracts", contractRow(30, { lastSupplyDay: "2025-06-30" }));
    const next = (supplyStart: string) => contractRow(31, { supplyPoint: contractRow(30).supplyPoint, supplyStart });
    await expect(load("contracts", next("2025-06-30"))).rejects.toThrow(/K30 supplies/);
    await load("contracts", next("2025-07-01"));
    expect((await recordOf("K31")).site.id).not.toBe((await recordOf("K30")).site.id);
  });
});

describe("moving in", () => {
  test("past demand sets the first bill's contract power, and a price change its prices", async () => {
    const row = contractRow(40, { sizing: "actual-demand", contractKw: "" });
    await load("contracts", row);
    await addReadings(database.db, row, "2025-05-01", "2025-05-31");
    const needed = eachMonth("2024-07", "2025-05");
    expect((await viewMovingIn(context())).missing.map(({ months }) => months)).toEqual([needed]);
    expect(await runMonth(context(), "2025-06")).toEqual([]);

    const contractNumber = "K40";
    await load(
      "past-demand",
      ...needed.map((billMonth) => ({ contractNumber, billMonth, maxDemandKw: billMonth === "2024-08" ? 333 : 180 })),
    );
    await load("past-periods", {
      contractNumber,
      billMonth: "2024-08",
      contractKw: 333,
      kwh: 9000,
      basicUnit: 1500,
      basic: "499500",
      energy: "180000",
    });
    await load("contract-changes", { contractNumber, fromDay: "2024-10-01", bands: "flat", basicUnit: 1600, all: 21 });
    expect((await viewMovingIn(context())).missing).toEqual([]);
    expect(await database.db.select().from(pastPeriods).where(eq(pastPeriods.kwh, 9000))).toMatchObject([
      { maxDemandKw: 333, basic: "499500" },
    ]);

    const [bill] = await runMonth(context(), "2025-06");
    expect(bill?.priced.lines[0]).toMatchObject({ kind: "basic", amount: "532800.00" });

    await expect(
      load("contract-changes", { contractNumber, fromDay: "2025-01-01", bands: "flat", basicUnit: 1, all: 1 }),
    ).rejects.toThrow(/Bills have been issued/);
    const file = fileFromBytes("demand.csv", "契約番号,請求月,最大需要電力(kW)\nK40,2024-08,300");
    const report = await importFile(context(), { kind: "past-demand", file, isDryRun: true });
    expect(report.summary.en.cautions?.[0]?.link?.href).toBe("/staff/corrections");
  });

  test.each([
    [
      "past-demand",
      { contractNumber: "K999", billMonth: "2025-01", maxDemandKw: 1 },
      /No contract has the number K999/,
    ],
    ["past-demand", { contractNumber: "K0001", billMonth: "2025-08", maxDemandKw: 1 }, /Enter an earlier month/],
    [
      "past-demand",
      { contractNumber: "K0001", billMonth: "2024-04", maxDemandKw: 1 },
      /in which the contract is supplied/,
    ],
    [
      "contract-changes",
      { contractNumber: "K0001", fromDay: "2024-06-02", contractKw: 700 },
      /next metering day is 1 Jul 2024/,
    ],
    ["contract-changes", { contractNumber: "K0001", fromDay: "2024-04-01", contractKw: 700 }, /does not overwrite/],
    [
      "contract-changes",
      { contractNumber: "K0001", fromDay: "2024-06-01", kind: "設備増加分", contractKw: 7 },
      /sized by actual demand/,
    ],
    ["contract-changes", { contractNumber: "K0001", fromDay: "2024-06-01", all: 7 }, /both the time bands/],
  ])("%s refuses %o", async (kind, record, cause) => {
    await expect(load(kind, record)).rejects.toThrow(cause);
  });
});
