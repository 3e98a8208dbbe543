// One customer's pages and files over HTTP, with two years of half hours for each of its sites.
// Argument: the number of sites.
import assert from "node:assert/strict";
import { sql } from "drizzle-orm";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import type { Context } from "@/lib/platform/use-case/context";
import { toEpochDay } from "@/lib/terms/calendar";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { startScratchServer } from "../support/scratch-server";
import { createUser, PASSWORD } from "../support/users";
import { median } from "./support/report";
import { ensureBuilt, signIn, withWebServer } from "./support/web";

const TODAY = "2025-08-20";
const PRICES = { bands: "peak", energyUnits: { peak: "25", daySummer: "22", dayOther: "20", night: "15" } } as const;

async function addSites(context: Context, count: number) {
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, "2025-08", "2025-08");
  const first = await addContract(db, { prices: PRICES });
  const kwh = (day: string, halfHour: number): number =>
    50 + (((toEpochDay(day) * 48 + halfHour) * 7919) % 200_003) / 1000;
  await addReadings(db, first, "2023-09-01", "2025-08-19", { kwh });
  for (let site = 1; site < count; site++) await addContract(db, { customerId: first.customerId, prices: PRICES });
  await db.execute(
    sql`insert into readings select s.supply_point, meter, month, wh from readings, sites s on conflict do nothing`,
  );
  await db.execute(sql`insert into power_factors select supply_point, '2025-08', 95 from sites on conflict do nothing`);
  await runMonth(context, "2025-08");
  await db.execute(sql`analyze`);
  return first;
}

export async function measure(context: Context, origin: string, sites: number): Promise<object> {
  const { customerId, siteId } = await addSites(context, sites);
  const { email } = await createUser(context, { role: "viewer", customerId });
  const cookie = await signIn(origin, email, PASSWORD);
  async function time(path: string): Promise<number> {
    const start = performance.now();
    const response = await fetch(origin + path, { headers: { cookie }, redirect: "error" });
    await response.arrayBuffer();
    assert.equal(response.status, 200, path);
    return Math.round(performance.now() - start);
  }

  const medianMs: Record<string, number> = {};
  const pages = ["", "/days", "/day", "/so-far", "/warnings", `?siteId=${siteId}`].map((page) => `/usage${page}`);
  for (const path of [...pages, "/bills/month", "/bills"]) {
    const times: number[] = [];
    while (times.length < 5) times.push(await time(path));
    medianMs[path.replace(siteId, "ONE")] = median(times);
    process.stderr.write(`${path}: ${times.join(", ")} ms\n`);
  }
  const yearCsvMs = await time("/usage/readings?from=2024-08-01&to=2025-07-31");

  let zipMs: number | undefined;
  const zip = time("/bills/export?format=zip").then((ms) => (zipMs = ms));
  const meanwhile: number[] = [];
  while (zipMs === undefined) {
    meanwhile.push(await time("/bills"));
    await Promise.race([zip, new Promise((resolve) => setTimeout(resolve, 2000))]);
  }
  return {
    sites,
    medianMs,
    yearCsvMs,
    zipMs,
    billsDuringZipMs: { median: median(meanwhile), most: Math.max(...meanwhile) },
  };
}

export async function run([sites = "200"]: string[]): Promise<object> {
  ensureBuilt();
  const server = await startScratchServer();
  try {
    return await withWebServer(server.url, TODAY, (origin) =>
      runAsSystemOn(server.url, (context) => measure({ ...context, today: TODAY }, origin, Number(sites))),
    );
  } finally {
    await server.remove();
  }
}
