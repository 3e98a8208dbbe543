import { gt } from "drizzle-orm";
import fc from "fast-check";
import { describe, expect, it, test } from "vitest";
import { reliefUnits } from "@/db/schema/rates";
import { readPicture } from "@/lib/formats/files/picture";
import { draftBills } from "@/lib/money/billing/start-run";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { checkDigitOf, registrationNumber } from "@/lib/platform/settings/registration-number";
import { saveLogo } from "@/lib/platform/settings/save-logo";
import type { Actor } from "@/lib/platform/use-case/context";
import { listToDos } from "@/lib/service/today/list-to-dos";
import { reliefToDo } from "@/lib/service/today/relief-to-do";
import { viewChecklist } from "@/lib/service/today/view-checklist";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { listReportedRelief } from "@/lib/supply/rates/reported-relief";
import { viewCapacityBasis, viewFigures } from "@/lib/supply/rates/view-figures";
import { viewOwnUnitPrices } from "@/lib/supply/rates/view-unit-prices";
import { removeRate, saveRate } from "@/lib/supply/rates/save-rate";
import { savePaymentTerms, saveRateTiming } from "@/lib/supply/retailer/save-settings";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pngOf } from "../support/pictures";

const database = useDatabase({ per: "test" });
const context = (actor?: Actor) => database.context("2025-10-05", actor);
const FUEL = { crude: "70000", lng: "90000", coal: "20000" };

/** September's use, billed in October: 144,000 kWh in Kyushu. */
async function billOctober() {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-10", "2025-10", { spotSen: 412, capacityUnit: "0.75", fuel: FUEL });
  const contract = await addContract(database.db, { area: "kyushu", firstBillMonth: "2025-10" });
  await addReadings(database.db, contract, "2025-09-01", "2025-09-30");
  const [bill] = await runMonth(context(), "2025-10");
  return { contract, bill: bill! };
}

describe("rates", () => {
  test("the published unit prices are the bill's own, and only for the customer's sites", async () => {
    const { contract, bill } = await billOctober();
    await addContract(database.db, { area: "tohoku" });
    const actor: Actor = {
      kind: "customer",
      role: "viewer",
      userId: "",
      name: "",
      customerId: contract.customerId,
      siteIds: null,
    };
    const { classes, chosen } = await viewOwnUnitPrices(context(actor), { class: "tohoku.high.1" });
    expect(classes).toEqual([{ area: "kyushu", voltage: "high", isDayOne: true }]);
    const published = Object.values(chosen!.lines);
    expect(published.map((line) => line.amount)).toEqual(["1.51", "-0.88", "0.75", "3.98", "-1.20"]);
    for (const { kind, unitPrice, basis, article } of published) {
      expect(bill.priced.lines.find((line) => line.kind === kind)).toMatchObject({ unitPrice, basis, article });
    }
  });

  test("a change says how many issued bills read the figure, and such a figure is not deleted", async () => {
    await billOctober();
    const reached = async (input: object) => (await saveRate(context(), input)).issuedBills;
    expect(await reached({ table: "fuelPrices", firstMonth: "2025-05", ...FUEL })).toBe(0);
    expect(await reached({ table: "fuelPrices", firstMonth: "2025-05", ...FUEL, coal: "21,000" })).toBe(1);
    expect(await reached({ table: "fuelPrices", firstMonth: "2025-04", ...FUEL, coal: "21,000" })).toBe(0);
    expect(await reached({ table: "surchargeUnits", fiscalYear: 2025, unit: "4" })).toBe(1);
    expect(await reached({ table: "reliefUnits", voltage: "high", monthOfUse: "2025-08", unit: "1.3" })).toBe(1);
    expect(await reached({ table: "reliefUnits", voltage: "low", monthOfUse: "2025-09", unit: "2" })).toBe(0);
    await expect(reached({ table: "surchargeUnits", fiscalYear: 2025, unit: "5", isNew: "true" })).rejects.toThrow(
      /already entered/,
    );
    const thresholds = { table: "marketThresholds", area: "kyushu", refund: "4", charge: "9" };
    expect(await reached({ ...thresholds, fromBillMonth: "2025-09" })).toBe(1);
    expect(await reached({ ...thresholds, fromBillMonth: "2025-01" })).toBe(0);
    expect(await reached({ ...thresholds, area: "tokyo", fromBillMonth: "2025-09" })).toBe(0);
    expect(await reached({ table: "taxRates", fromDay: "2025-10-01", percent: "12" })).toBe(0);
    expect(
      await reached({ table: "gridHolidays", area: "kyushu", fromBillMonth: "2026-01", days: "１２/３１、1/2" }),
    ).toBe(0);
    expect((await loadRateBook(database.db)).gridHolidays("kyushu", "2026-01")).toEqual(["01-02", "12-31"]);

    await expect(removeRate(context(), { table: "fuelPrices", firstMonth: "2025-05" })).rejects.toThrow(
      /cannot be deleted/,
    );
    await removeRate(context(), { table: "fuelPrices", firstMonth: "2025-04" });
    expect((await viewFigures(context(), "fuelPrices", {})).rows).toHaveLength(1);

    await expect(saveRateTiming(context(), { delaysRatesForDayOne: "yes" })).rejects.toThrow(/isMeant/);
    await saveRateTiming(context(), { delaysRatesForDayOne: "yes", isMeant: "on" });
    expect(await reached({ table: "fuelPrices", firstMonth: "2025-04", ...FUEL })).toBe(1);
  });

  test("H9: the capacity unit is worked out with what last month billed", async () => {
    await billOctober();
    const { before } = await viewCapacityBasis(context(), { key: "2025-11" });
    expect(before).toEqual({ bills: 1, kwh: 144_000, capacityYen: 108_000 });
    const working = {
      table: "capacityUnits",
      billMonth: "2025-11",
      forecastYen: 100_000,
      previousActualYen: 120_000,
      previousBilledYen: 108_000,
      totalKwh: 144_000,
    };
    await saveRate(context(), working);
    expect((await viewFigures(context(), "capacityUnits", {})).rows[0]?.values.unit).toBe("0.78");
    await expect(saveRate(context(), { ...working, totalKwh: 144 })).rejects.toThrow(/777.78/);
    await expect(saveRate(context(), { ...working, totalKwh: "" })).rejects.toThrow(/all four figures/);
  });
});

describe("settings", () => {
  test("a registration number needs its check digit", () => {
    expect(registrationNumber.parse("ｔ7-1234-5678-9012")).toBe("T7123456789012");
    expect(registrationNumber.safeParse("T1234567890123").success).toBe(false);
    fc.assert(
      fc.property(fc.stringMatching(/^\d{12}$/), (digits) => {
        const accepted = [..."0123456789"].filter(
          (first) => registrationNumber.safeParse(`T${first}${digits}`).success,
        );
        expect(accepted).toEqual([String(checkDigitOf(digits))]);
      }),
      { seed: 1 },
    );
  });

  test("a logo is a whole PNG or JPEG of a modest size", async () => {
    const upload = (bytes: Buffer) => saveLogo(context(), { logo: bytes.toString("base64") });
    const png = pngOf(30, 10);
    for (const bad of [Buffer.from("<svg/>"), png.subarray(0, -5), pngOf(30, 10, 9), Buffer.from("ffd8ffe0", "hex")]) {
      await expect(upload(bad)).rejects.toThrow(/PNG or JPEG/);
    }
    await expect(upload(pngOf(2001, 1))).rejects.toThrow(/too large/);
    await upload(png);
    expect(await loadRetailer(database.db)).toMatchObject({ logo: png, logoType: "image/png" });
    expect(readPicture(Buffer.from("ffd8ffe000040000ffc0000b080020004001011100ffd9", "hex"))).toEqual({
      type: "image/jpeg",
      width: 64,
      height: 32,
    });
  });
});

test("the home page follows a month from its missing rates to its issue", async () => {
  const open = async () => (await viewChecklist(context())).filter(({ isDone }) => !isDone).map(({ step }) => step);
  const toDos = async () => (await listToDos(context())).map(({ href, count }) => `${count} ${href}`);
  expect(await open()).toHaveLength(9);
  expect(await toDos()).toEqual([]);

  await setUpRetailer(database.db);
  await expect(savePaymentTerms(context(), { dueRule: "dayOfNextMonth", dueRuleValue: 32 })).rejects.toThrow(/1 to 31/);
  await savePaymentTerms(context(), { dueRule: "daysAfterIssue", dueRuleValue: 30 });
  const metered = await addContract(database.db, { firstBillMonth: "2025-10" });
  await addContract(database.db, { firstBillMonth: "2025-10" });
  // Its October period has not ended, and the other never began.
  await addContract(database.db, { firstBillMonth: "2025-10", meteringDay: 6 });
  await addContract(database.db, { supplyStart: "2025-09-10", lastSupplyDay: "2025-09-09" });
  expect(await toDos()).toEqual([
    "2 /staff/rates?table=fuelPrices&key=2025-05",
    "2 /staff/imports?kind=spot",
    "2 /staff/rates?table=capacityUnits&key=2025-10",
    "2 /staff/billing/2025-10",
  ]);

  await addRates(database.db, "2025-10", "2025-10");
  await addReadings(database.db, metered, "2025-09-01", "2025-09-30");
  await draftBills(context(), { billMonth: "2025-10" });
  await drainJobs(context());
  expect(await toDos()).toEqual(["1 /staff/billing/2025-10?view=held", "1 /staff/billing/2025-10"]);
  expect(await open()).toEqual(["firstBill", "invitations"]);
  await runMonth(context(), "2025-10");
  expect(await open()).toEqual(["invitations"]);
});

test("the home page starts from the first bill month, however long ago that is", async () => {
  await addContract(database.db, { supplyStart: "2023-04-01", firstBillMonth: "2024-02" });
  const runs = (await listToDos(context())).map(({ href }) => href).filter((href) => href.includes("/billing/"));
  expect([runs[0], runs.length]).toEqual(["/staff/billing/2024-02", 6]);
});

it("offers reported relief until staff enter a figure, and replaces none", async () => {
  await addContract(database.db);
  const august = database.context("2026-08-05");
  const [first, ...rest] = await listReportedRelief(august);
  expect([first, rest.length]).toEqual([{ voltage: "high", monthOfUse: "2026-07", unit: "1.80" }, 11]);
  expect(await database.db.$count(reliefUnits, gt(reliefUnits.monthOfUse, "2026-03"))).toBe(0);
  expect(await reliefToDo(august)).toMatchObject([{ count: 2 }]);

  await saveRate(august, { table: "reliefUnits", ...first, unit: "0" });
  await expect(saveRate(august, { table: "reliefUnits", isNew: "on", ...first })).rejects.toThrow(/already/);
  expect(await listReportedRelief(august)).toEqual(rest);
  expect(await reliefToDo(august)).toMatchObject([{ count: 1 }]);
});
