import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { beforeEach, expect, it } from "vitest";
import { poolOf } from "@/db/connect";
import { contractPowers, contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { readings } from "@/db/schema/metering";
import { nationalHolidays } from "@/db/schema/rates";
import { reserveSupplies } from "@/db/schema/standby";
import { SOURCES } from "@/lib/service/usage/load-months";
import { viewMonths } from "@/lib/service/usage/view-usage";
import { useDatabase } from "../support/database";
import { addContract, addReadings, setUpRetailer } from "../support/fixtures";
import { addShop, setUpMenus } from "../support/low-voltage";

const database = useDatabase({ per: "test" });
const PRICES = { bands: "peak", energyUnits: { peak: "25", daySummer: "22", dayOther: "20", night: "15" } };
let contract;

/** The months' view, with the tables that were read for it after the versions. */
async function view({ siteIds = null, today = "2025-08-12" } = {}) {
  const queries = [];
  const logger = { logQuery: (query) => queries.push(query) };
  const db = drizzle({ client: poolOf(database.db), casing: "snake_case", logger });
  const actor = { kind: "customer", role: "viewer", customerId: contract.customerId, siteIds };
  const { rows } = await viewMonths({ ...database.context(today, actor), db }, { month: "2025-08" });
  const isVersions = (query) => query.includes("xmin");
  const reads = queries.slice(queries.findIndex(isVersions)).filter((query) => !isVersions(query));
  const tables = reads.flatMap((query) => [...query.matchAll(/\b(?:from|join) "?([a-z_]+)/g)].map(([, name]) => name));
  return { july: rows.at(-2), august: rows.at(-1), tables };
}

beforeEach(async () => {
  await setUpRetailer(database.db);
  contract = await addContract(database.db, { prices: PRICES });
  await addReadings(database.db, contract, "2025-06-01", "2025-07-31", { kwh: 100 });
});

it("adds up again only the month whose readings changed", async () => {
  const first = await view();
  expect(first.july.wh).toBe(148_800_000);
  expect(await view()).toEqual({ ...first, tables: [] });

  await database.db.delete(readings).where(eq(readings.month, "2025-07"));
  await addReadings(database.db, contract, "2025-07-01", "2025-07-31", { kwh: 50 });
  const changed = await view();
  expect(changed.july.wh).toBe(74_400_000);
  expect(changed.tables.filter((table) => table === "readings")).toHaveLength(1);
});

it("follows the contract's power and days, the holidays and the date", async () => {
  const { db } = database;
  const before = await view();
  await db.update(contractPowers).set({ kw: 700 });
  expect([before.july.contractKw, (await view()).july.contractKw]).toEqual([600, 700]);
  await db.insert(nationalHolidays).values(["01", "21"].map((day) => ({ day: `2025-07-${day}`, name: "休日" })));
  expect((await view()).july.bandWh.peak).toBe(before.july.bandWh.peak - 600_000);
  expect((await view({ today: "2025-08-13" })).august.missing).toBe(before.august.missing + 48);
  await db.update(contracts).set({ lastSupplyDay: "2025-07-10" });
  expect((await view()).july.wh).toBe(48_000_000);
});

it("never gives a user the figures of sites that they cannot see", async () => {
  const second = await addContract(database.db, { customerId: contract.customerId });
  await addReadings(database.db, second, "2025-07-01", "2025-07-31", { kwh: 1 });
  expect((await view()).july.wh).toBe(150_288_000);
  expect((await view({ siteIds: [second.siteId] })).july.wh).toBe(1_488_000);
  expect((await view({ siteIds: [contract.siteId] })).july.wh).toBe(148_800_000);
});

it("watches every table that it reads, but for prices", async () => {
  const [customer] = await database.db.select().from(customers);
  await setUpMenus(database.context("2025-04-01"));
  await addShop(database.context("2025-04-01"), { customerNumber: customer.number, customerName: customer.name });
  await database.db.insert(reserveSupplies).values({ contractId: contract.id, fromDay: "2025-01-01", terms: null });
  const { rows } = await database.db.execute("select tablename from pg_tables where schemaname = 'public'");
  const prices = /_units$|^(spot|fuel)_|_rates$|^market_thresholds$/;
  const others = rows.map(({ tablename }) => tablename).filter((table) => !prices.test(table));
  const read = new Set((await view()).tables.filter((table) => others.includes(table)));
  expect([...read].sort()).toEqual([...SOURCES.ofContracts, ...SOURCES.shared, "readings"].sort());
});
