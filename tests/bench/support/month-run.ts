// One month's bills for a generated retailer, made by `worker` processes from the real queue.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import { billBalances } from "@/db/schema/ledger";
import { mails, notices } from "@/db/schema/notices";
import { dailyRuns } from "@/db/schema/runtime";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { viewRun } from "@/lib/money/billing/view-runs";
import type { Context } from "@/lib/platform/use-case/context";
import { AREAS } from "@/lib/terms/areas";
import { addMonths, eachMonth, toEpochDay } from "@/lib/terms/calendar";
import { BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import { JOBS } from "@/lib/wiring/jobs";
import { cloneCustomers, settle } from "../../support/clone-customers";
import { runningFirst, startCommand } from "../../support/command";
import { addContract, addCustomer, addRates, addReadings, setUpRetailer } from "../../support/fixtures";
import { startScratchServer } from "../../support/scratch-server";
import { createUser } from "../../support/users";
import { generateYear, YEAR } from "./peer";
import { rounded, say } from "./report";

const BILL_MONTH = `${YEAR}-08`;
const TODAY = `${BILL_MONTH}-29`;

/** Sites per customer. They add up to the 100 that are copied. */
const CUSTOMER_SIZES = [20, 10, 10, ...Array<number>(10).fill(3), ...Array<number>(30).fill(1)];
const MODEL_SITES = 100;

/** Four in five are sized by demand, with two years of history. Half are read on the 1st, and the rest span two months. */
async function addSite(db: Database, customerId: string, site: number): Promise<void> {
  const isNegotiated = site % 10 < 2;
  const bands = BAND_SCHEMES[(site + Math.floor(site / 10)) % BAND_SCHEMES.length]!;
  const energyUnits = Object.fromEntries(BANDS[bands].map((band, index) => [band, `${23 - 2 * index}.${site}`]));
  const meteringDay = site % 2 ? 1 + (site % 28) : 1;
  const contract = await addContract(db, {
    customerId,
    area: AREAS[site % AREAS.length],
    meteringDay,
    sizing: isNegotiated ? "negotiated" : "actual-demand",
    firstBillMonth: BILL_MONTH,
    prices: { bands, basicUnit: `${1600 + site}.25`, energyUnits },
  });
  const year = generateYear(site);
  const kwh = (day: string, halfHour: number): number =>
    Math.round(year[(toEpochDay(day) - toEpochDay(`${YEAR}-01-01`)) * 48 + halfHour]! / (isNegotiated ? 100 : 200)) /
    10;
  await addReadings(db, contract, `${YEAR}-07-01`, meteringDay > 1 ? `${YEAR}-08-28` : `${YEAR}-07-31`, {
    kwh,
    powerFactor: String(90 + (site % 11)),
  });
  const past = isNegotiated ? [] : eachMonth(addMonths(BILL_MONTH, -24), addMonths(BILL_MONTH, -1));
  await insertMany(
    db,
    pastPeriods,
    past.map((billMonth, index) => ({ contractId: contract.id, billMonth, maxDemandKw: 270 + ((index * 7) % 40) })),
  );
}

async function addModel(context: Context): Promise<void> {
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, BILL_MONTH, BILL_MONTH, { spotSen: 1388, capacityUnit: "0.62" });
  let site = 0;
  for (const size of CUSTOMER_SIZES) {
    const { id: customerId } = await addCustomer(db);
    await createUser(context, { role: "administrator", customerId });
    for (let count = 0; count < size; count++) await addSite(db, customerId, site++);
  }
  // The day's other jobs count as done, so that the workers do nothing but bill.
  const daily = JOBS.filter(({ schedule }) => schedule === "daily");
  await db.insert(dailyRuns).values(daily.map(({ name }) => ({ job: name, day: TODAY })));
}

const PRINT_PEAK = `process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS))`;

export interface MonthRun {
  sites: number;
  seconds: number;
  billsPerSecond: number;
  /** The peak resident memory of the largest worker. */
  peakMb: number;
}

async function timeRun(context: Context, url: string, sites: number, workerCount: number): Promise<MonthRun> {
  const workers = Array.from({ length: workerCount }, () =>
    startCommand(["worker"], { DATABASE_URL: url, TODAY, ...runningFirst(PRINT_PEAK) }),
  );
  let seconds: number;
  try {
    await Promise.all(workers.map((worker) => worker.untilPrinted(/worker has started/)));
    say(`Billing ${sites} sites`);
    const start = performance.now();
    const { runId } = await draftAndIssueBills(context, { billMonth: BILL_MONTH });
    while ((await viewRun(context, runId))?.waiting !== 0) {
      const stopped = workers.find(({ child }) => child.exitCode !== null || child.signalCode !== null);
      assert.ok(!stopped, stopped?.output.stderr);
      await sleep(100);
    }
    seconds = (performance.now() - start) / 1000;
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  for (const table of [bills, billBalances, notices]) assert.equal(await context.db.$count(table), sites);
  assert.ok((await context.db.$count(mails)) > sites / 2);
  const peakKb = Math.max(...workers.map(({ output }) => Number(/peak (\d+)/.exec(output.stdout)?.[1])));
  return { sites, seconds: rounded(seconds), billsPerSecond: Math.round(sites / seconds), peakMb: peakKb >> 10 };
}

/** On a database of its own that syncs each commit to disk, as a real one does. */
export async function measureMonthRun(sites: number, workers = 1): Promise<MonthRun> {
  assert.ok(sites > 0 && sites % MODEL_SITES === 0, `The number of sites must be a multiple of ${MODEL_SITES}`);
  const server = await startScratchServer({ isDurable: true });
  try {
    return await runAsSystemOn(server.url, async (system) => {
      const context = { ...system, today: TODAY };
      say(`Generating ${sites} sites`);
      await addModel(context);
      await cloneCustomers(server.url, sites / MODEL_SITES - 1);
      await settle(server.url);
      return timeRun(context, server.url, sites, workers);
    });
  } finally {
    await server.remove();
  }
}
