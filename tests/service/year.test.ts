import { parse } from "csv-parse/sync";
import { beforeAll, expect, test } from "vitest";
import { pastPeriods } from "@/db/schema/contracts";
import type { Context } from "@/lib/platform/use-case/context";
import { exportYear } from "@/lib/service/usage/export-year";
import type { Query } from "@/lib/service/usage/scope";
import { viewYear } from "@/lib/service/usage/view-year";
import { saveRate } from "@/lib/supply/rates/save-rate";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct } from "../support/ledger";
import { createUser } from "../support/users";

const database = useDatabase();
const system = database.context("2026-05-10");
let customer: Context;
let tokyo: Awaited<ReturnType<typeof addContract>>;
let kansai: typeof tokyo;

// Tokyo uses 4,800 kWh on every day of fiscal 2025. Kansai uses 480 from 16 February, and lacks a half hour in March.
beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-06", "2025-06");
  const { id: customerId } = await addCustomer(database.db);
  tokyo = await addContract(database.db, {
    customerId,
    siteName: "A",
    supplyStart: "2022-04-01",
    firstBillMonth: "2025-06",
  });
  kansai = await addContract(database.db, {
    customerId,
    siteName: "B",
    area: "kansai",
    supplyStart: "2026-02-16",
    meteringDay: 16,
  });
  await addReadings(database.db, tokyo, "2025-03-01", "2026-04-30");
  await addReadings(database.db, tokyo, "2022-04-01", "2022-04-30");
  await addReadings(database.db, kansai, "2026-01-01", "2026-03-31", {
    kwh: (day, halfHour) => (day === "2026-03-09" && halfHour === 7 ? null : 10),
  });
  customer = database.context("2026-05-10", (await createUser(system, { role: "viewer", customerId })).actor);
});

test("a year by calendar months leaves out a month with a gap, and has no CO2 until there are factors", async () => {
  const view = await viewYear(customer, {});
  expect([view.fiscalYear, view.months[0], view.months[11]]).toEqual([2025, "2025-04", "2026-03"]);
  expect(view.sites[0]).toMatchObject({
    missingMonths: 0,
    figures: { kwh: "1752000.000", gj: "15137.280", kl: "390.542" },
  });
  expect(view.sites[0]!.figures!.basicTonnes).toBeUndefined();
  expect(view.sites[1]!.months).toEqual([...Array(10).fill("notSupplied"), 13 * 480_000, "missing"]);
  expect(view.areas.map(({ area, figures }) => [area, figures!.kwh])).toEqual([
    ["tokyo", "1752000.000"],
    ["kansai", "6240.000"],
  ]);
  expect(view.total).toMatchObject({ missingMonths: 1, figures: { kwh: "1758240.000" } });
  expect(view.total.months.slice(10)).toEqual([28 * 4_800_000 + 13 * 480_000, "missing"]);
});

test("the CSV has the factors that staff entered, and says what is missing", async () => {
  const factors = {
    table: "emissionFactors",
    fiscalYear: 2025,
    basicFactor: "0.000438",
    adjustedFactor: "0.0004",
    source: "=公表値",
    isProvisional: "on",
  };
  await expect(saveRate(system, { ...factors, basicFactor: "0.438" })).rejects.toThrow("basicFactor:");
  await saveRate(system, factors);
  const rowsOf = async (query: Query) =>
    parse<Record<string, string>>(await new Response((await exportYear(customer, query, "en")).body).text(), {
      bom: true,
      columns: true,
    });
  const rows = await rowsOf({});
  expect(rows.map((row) => row.Row)).toEqual(["Site", "Site", "Area", "Area", "Total"]);
  expect(rows[0]).toMatchObject({
    "CO2, basic (t)": "767.376",
    "CO2, adjusted (t)": "700.800",
    Source: "'=公表値",
    Provisional: "Provisional",
  });
  expect(rows[1]).toMatchObject({
    "2026-01 (kWh)": "",
    "2026-02 (kWh)": "6240",
    "2026-03 (kWh)": "Missing",
    "Months missing": "1",
  });
  expect((await rowsOf({ fiscalYear: "2022" }))[0]).toMatchObject({
    "Year (kWh)": "144000.000",
    "Heat (GJ)": "Missing",
    "CO2, basic (t)": "Missing",
  });
});

test("a month that has not ended is missing, and another site's user sees only their own", async () => {
  expect((await viewYear(customer, { fiscalYear: "2026", siteId: tokyo.siteId })).total.months.slice(0, 3)).toEqual([
    144_000_000,
    "missing",
    "missing",
  ]);
  const { actor } = await createUser(system, {
    role: "viewer",
    customerId: kansai.customerId,
    siteIds: [kansai.siteId],
  });
  expect((await viewYear({ ...customer, actor }, { fiscalYear: "2025" })).total.figures!.kwh).toBe("6240.000");
});

test("a year by bills takes the live bill, or the period billed before moving in", async () => {
  await database.db.insert(pastPeriods).values({ contractId: tokyo.id, billMonth: "2025-05", kwh: 123_456 });
  await runMonth(database.context("2025-06-04"), "2025-06");
  await addReadings(database.db, tokyo, "2025-05-01", "2025-05-31", { kwh: 50 });
  await correct(database.context("2025-06-10"), tokyo);
  const { sites } = await viewYear(customer, { by: "bills" });
  expect(sites[0]!.months.slice(0, 3)).toEqual([123_456_000, 74_400_000, "missing"]);
  // Read on the 16th, its first bill is March's.
  expect(sites[1]!.months.slice(10)).toEqual(["notSupplied", "missing"]);
});
