import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { beforeEach, describe, expect, it } from "vitest";
import { bills } from "@/db/schema/bills";
import { readings } from "@/db/schema/metering";
import { notices } from "@/db/schema/notices";
import { importRows } from "@/lib/cli/demo/import-rows";
import { WIDE_HEADER } from "@/lib/cli/demo/load-shapes";
import { fileFromBytes } from "@/lib/formats/files/source";
import { importFile } from "@/lib/platform/imports/import-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { explainChange } from "@/lib/service/usage/explain-change";
import { exportReadings, exportUsageTable } from "@/lib/service/usage/export-usage";
import { viewSavings } from "@/lib/service/usage/view-savings";
import { viewSoFar } from "@/lib/service/usage/view-so-far";
import { viewDays, viewHalfHours, viewMonths } from "@/lib/service/usage/view-usage";
import { saveThreshold } from "@/lib/service/warnings/save-threshold";
import { viewWarnings } from "@/lib/service/warnings/view-warnings";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { addShop, importAs, setUpMenus } from "../support/low-voltage";
import { SEED } from "../terms/inputs";

const database = useDatabase({ per: "test" });
const TODAY = "2025-08-12";
const system = (day = TODAY) => database.context(day);
const as = ({ customerId }, changes = {}, day = TODAY) =>
  database.context(day, {
    kind: "customer",
    userId: randomUUID(),
    name: "担当",
    role: "administrator",
    customerId,
    siteIds: null,
    ...changes,
  });
const textOf = async (file) => Buffer.from(await new Response((await file).body).arrayBuffer()).toString();
const spike = (on, at, kwh) => (day, halfHour) => (day === on && halfHour === at ? kwh : 100);

beforeEach(() => setUpRetailer(database.db));

describe("usage", () => {
  it("sums by band, marks the peak with its loss correction, and keeps gaps apart from zero", async () => {
    const energyUnits = { peak: "25", daySummer: "22", dayOther: "20", night: "15" };
    const contract = await addContract(database.db, { lossCorrection: true, prices: { bands: "peak", energyUnits } });
    const odd = { "2025-07-02": null, "2025-07-03": 0 };
    const kwh = (day, halfHour) => (day in odd ? odd[day] : spike("2025-07-01", 27, 200)(day, halfHour));
    await addReadings(database.db, contract, "2025-07-01", "2025-07-31", { kwh });
    await addReadings(database.db, contract, "2024-07-01", "2024-07-31", { kwh: 50 });

    const days = await viewDays(as(contract), {});
    expect(days.rows.slice(0, 3)).toMatchObject([
      {
        key: "2025-07-01",
        bandWh: { peak: 700_000, daySummer: 2_200_000, night: 2_000_000 },
        peak: { halfHour: 27, demandKw: 412 },
        contractKw: 600,
      },
      { wh: null, missing: 48, peak: undefined },
      { wh: 0, missing: 0 },
    ]);
    // The 21st is Marine Day.
    expect(days.rows[20].bandWh).toEqual({ night: 4_800_000 });
    expect((await viewHalfHours(as(contract), { day: "2025-07-01" })).rows[27].bandWh).toEqual({ peak: 200_000 });
    const months = await viewMonths(as(contract), {});
    expect(months.rows.at(-2)).toMatchObject({
      key: "2025-07",
      wh: 139_300_000,
      missing: 48,
      before: { wh: 74_400_000 },
    });
    expect(months.rows.at(-1)).toMatchObject({ key: "2025-08", wh: null, missing: 11 * 48 });

    const csv = (await textOf(exportUsageTable(as(contract), { level: "days", month: "2025-07" }, "en"))).split("\r\n");
    expect(csv.slice(2, 4)).toEqual(["2025-07-02,,,,,,,600,48", "2025-07-03,0,0,0,0,0,2025-07-03 0:00,600,0"]);
  });

  it("shows each holder of a supply point only its own days", async () => {
    const first = await addContract(database.db, { lastSupplyDay: "2025-07-10" });
    const second = await addContract(database.db, { supplyPoint: first.supplyPoint, supplyStart: "2025-07-11" });
    await addReadings(database.db, first, "2025-06-01", "2025-07-31", {
      kwh: (day) => (day <= "2025-07-10" ? 111 : 222),
    });
    const range = { from: "2025-06-01", to: "2025-07-31" };

    expect((await viewDays(as(first), { month: "2025-07" })).total).toMatchObject({
      wh: 10 * 48 * 111_000,
      missing: 0,
    });
    expect((await viewMonths(as(second), { month: "2025-07" })).total).toMatchObject({
      wh: 21 * 48 * 222_000,
      missing: 0,
    });
    expect((await viewHalfHours(as(first), { day: "2025-07-11" })).total.wh).toBeNull();
    expect(await textOf(exportReadings(as(first), range, "ja"))).not.toContain(",222");
    expect(await textOf(exportReadings(as(second), range, "ja"))).not.toContain(",111");
    await expect(viewDays(as(second), { siteId: first.siteId })).rejects.toThrow("No such record");
  });

  it("adds up only the user's sites, at the same moment, and pages and searches them", async () => {
    const north = await addContract(database.db, { siteName: "北工場" });
    const south = await addContract(database.db, { siteName: "南工場", customerId: north.customerId });
    await addReadings(database.db, north, "2025-07-01", "2025-07-31", { kwh: spike("2025-07-08", 20, 300) });
    await addReadings(database.db, south, "2025-07-01", "2025-07-31", { kwh: spike("2025-07-09", 20, 250) });

    const all = await viewDays(as(north), { month: "2025-07", q: "南" });
    expect(all.total).toMatchObject({ peak: { day: "2025-07-08", demandKw: 800 }, contractKw: 1200 });
    expect(all.sites.rows).toMatchObject([{ name: "南工場", peak: { demandKw: 500 } }]);
    const limited = as(north, { siteIds: [south.siteId] });
    expect((await viewDays(limited, { month: "2025-07" })).total.peak.demandKw).toBe(500);
    await expect(viewDays(limited, { siteId: north.siteId })).rejects.toThrow("No such record");
  });

  it("shows a monthly meter's readings by month, with no gaps", async () => {
    await setUpMenus(system());
    const shop = await addShop(system());
    await importAs(system(), "monthly-readings", { supplyPoint: shop.supplyPoint, billMonth: "2025-07", kwh: 345 });
    const view = await viewMonths(as(shop), {});
    expect(view.rows.find(({ key }) => key === "2025-06").bandWh).toEqual({ periodTotal: 345_000 });
    expect(view.total).toMatchObject({ wh: 345_000, missing: 0 });
  });

  it("gives a low-voltage site's demand in tenths of a kW", async () => {
    await setUpMenus(system());
    const shop = await addShop(system(), { isMonthlyMeter: "no" });
    await addReadings(database.db, shop, "2025-07-01", "2025-07-31", {
      kwh: (day) => (day === "2025-07-09" ? 0.21 : 0.2),
    });
    expect((await viewDays(as(shop), {})).total.peak).toMatchObject({ day: "2025-07-09", demandKw: 0.4 });
  });

  it("exports half hours that import again to the same values", async () => {
    const contract = await addContract(database.db, { siteName: '=第1,"工場"' });
    const range = { supplyPoint: contract.supplyPoint, firstDay: "2025-06-30", lastDay: "2025-07-01" };
    const anyWh = fc.option(fc.nat(5_000_000), { freq: 10 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(anyWh, { minLength: 96, maxLength: 96 }),
        fc.constantFrom("ja", "en"),
        async (wh, locale) => {
          const whAt = (day, halfHour) => wh[(day === range.firstDay ? 0 : 48) + halfHour];
          const kwh = (day, halfHour) => (whAt(day, halfHour) === null ? null : whAt(day, halfHour) / 1000);
          await addReadings(database.db, contract, range.firstDay, range.lastDay, { kwh });
          const csv = await textOf(exportReadings(as(contract), { from: "2025-06-01", to: "2025-07-31" }, locale));
          await database.db.delete(readings);
          await importFile(system(), { kind: "meter", file: fileFromBytes("usage.csv", csv) });
          const [stored] = await loadHalfHours(database.db, [range]);
          expect([...stored.wh]).toEqual(wh.map((each) => each ?? -1));
        },
      ),
      { ...SEED, numRuns: 6 },
    );
  });
});

describe("with two months billed", () => {
  async function billed(options) {
    const contract = await addContract(database.db, { supplyStart: "2025-06-01", ...options });
    await addRates(database.db, "2025-07", "2025-08");
    await addReadings(database.db, contract, "2025-06-01", "2025-08-10", {
      kwh: spike("2025-06-17", 28, 275),
      powerFactor: "90",
    });
    await runMonth(system(), "2025-07");
    const [bill] = await runMonth(system(), "2025-08");
    return { contract, bill };
  }

  it("compares with last month, and warns that a reduction would touch young power", async () => {
    const { contract, bill } = await billed({ contractKw: 700 });
    const [month, year] = await explainChange(as(contract), bill);
    expect(month.found.difference.parts).toMatchObject([{ cause: "use", change: ["144175", "148800"] }]);
    expect(year.found).toBeUndefined();
    const { advice } = await viewSavings(as(contract), {});
    expect(advice.negotiated).toMatchObject({
      cheapest: { kw: 500, monthsOver: 1, savingYen: 463_125 },
      withoutExcess: { kw: 550 },
      stoppedAtKw: 500,
      earliestDay: "2025-11-01",
      recentUntil: "2026-06-01",
    });
  });

  it("names the half hour that sets an actual-demand contract's power", async () => {
    const { contract } = await billed({ sizing: "actual-demand" });
    expect((await viewSavings(as(contract), {})).advice.actualDemand).toMatchObject({
      contractKw: 550,
      peak: { day: "2025-06-17", halfHour: 28 },
      countsUntil: "2027-06",
      nextKw: 200,
      lessYen: 28_500,
    });
  });

  it("prices the running period provisionally, and stores no bill", async () => {
    const { contract } = await billed({});
    const { periods } = await viewSoFar(as(contract), {});
    expect(periods).toMatchObject([
      { billMonth: "2025-09", result: { priced: { lastDay: "2025-08-10", kwh: 48_000 } } },
    ]);
    expect(periods[0].result.assumptions.map(({ table }) => table)).toEqual(["fuelPrices", "capacityUnits"]);
    expect(await database.db.$count(bills)).toBe(2);
  });
});

describe("warnings", () => {
  async function importDay({ supplyPoint }, day, kwh, today = TODAY) {
    await importRows(system(today), { kind: "meter", name: "meter.csv" }, [
      WIDE_HEADER,
      [supplyPoint, day, ...Array(48).fill(kwh)],
    ]);
    await drainJobs(system(today));
  }
  const titles = async () =>
    (await database.db.select().from(notices).orderBy(notices.day)).map(({ title }) => title.en);

  it("are raised above the share, once per period, and not for old history", async () => {
    const contract = await addContract(database.db, { siteName: "Mill" });
    await saveThreshold(as(contract), { mode: "on", percent: "９０" });
    await importDay(contract, "2025-03-03", 400);
    await importDay(contract, "2025-08-01", 270);
    expect(await titles()).toEqual([]);
    await importDay(contract, "2025-08-02", 271);
    await importDay(contract, "2025-08-03", 400);
    expect(await titles()).toEqual(["Demand at Mill passed 90% of contract power"]);
    await importDay(contract, "2025-09-01", 280, "2025-09-02");
    expect((await viewWarnings(as(contract), {})).warnings.rows).toMatchObject([
      { billMonth: "2025-10", demandKw: 560 },
      { billMonth: "2025-09", day: "2025-08-02", demandKw: 542, contractKw: 600 },
    ]);
  });

  it("follow a site's own setting before the shared one", async () => {
    const contract = await addContract(database.db);
    const { siteId } = contract;
    await saveThreshold(as(contract), { mode: "on", percent: 50 });
    await saveThreshold(as(contract), { siteId, mode: "off" });
    await importDay(contract, "2025-08-01", 290);
    expect(await titles()).toEqual([]);
    await saveThreshold(as(contract), { siteId, mode: "shared" });
    await drainJobs(system());
    expect(await titles()).toHaveLength(1);
  });

  it("ignore the demand of the supply point's earlier holder", async () => {
    const first = await addContract(database.db, { lastSupplyDay: "2025-08-05" });
    const second = await addContract(database.db, { supplyPoint: first.supplyPoint, supplyStart: "2025-08-06" });
    await saveThreshold(as(second), { mode: "on", percent: 50 });
    await importDay(first, "2025-08-05", 290);
    expect(await titles()).toEqual([]);
  });

  it("are set only by an administrator of the sites concerned, within bounds", async () => {
    const contract = await addContract(database.db);
    const on = { mode: "on", percent: 90 };
    await expect(saveThreshold(as(contract, { role: "viewer" }), on)).rejects.toThrow("administrator");
    await expect(saveThreshold(as(contract, { siteIds: [contract.siteId] }), on)).rejects.toThrow("all sites");
    await expect(saveThreshold(as(contract), { mode: "on" })).rejects.toThrow("percent: Enter the share");
    await expect(saveThreshold(as(contract), { mode: "on", percent: 5 })).rejects.toThrow("percent:");
  });
});
