// One month's bills for a generated retailer, made by a `worker` or by the `bill` command.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { insertMany } from "@/db/bulk";
import type pg from "pg";
import { databaseOn, withClient } from "@/db/connect";
import type { Database } from "@/db/database";
import { billInputs, bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import { billBalances } from "@/db/schema/ledger";
import { mails, notices } from "@/db/schema/notices";
import { dailyRuns } from "@/db/schema/runtime";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import type { Context } from "@/lib/platform/use-case/context";
import { AREAS } from "@/lib/terms/areas";
import { addMonths, eachMonth, toEpochDay } from "@/lib/terms/calendar";
import { BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import { JOBS } from "@/lib/wiring/jobs";
import { cloneCustomers, settle } from "../../support/clone-customers";
import type { RunningCommand } from "../../support/command";
import { addContract, addCustomer, addRates, addReadings, setUpRetailer } from "../../support/fixtures";
import type { ScratchServer } from "../../support/scratch-server";
import { createUser } from "../../support/users";
import { type Installation, measure, type Measured, startIn, withServer } from "./checkouts";
import { generateYear, YEAR } from "./peer";
import { say } from "./report";

const BILL_MONTH = `${YEAR}-08`;
const TODAY = `${BILL_MONTH}-29`;

/** Sites per customer. They add up to the 100 that are copied. */
const CUSTOMER_SIZES = [20, 10, 10, ...Array<number>(10).fill(3), ...Array<number>(30).fill(1)];
const MODEL_SITES = 100;
/** One for each bill, but one list for each of the three large customers. */
const MODEL_MAILS = 63;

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

/** Copies with the same readings would all be doubted, so each gets its own first half hour on the day that is compared. */
const OWN_READINGS = "overlay(wh placing substring(int4send(copy) from 3) from 14 * 48 * 4 + 1)";

/** On a server of its own, with no bills yet. */
export function withRetailer<Result>(sites: number, work: (server: ScratchServer) => Promise<Result>): Promise<Result> {
  assert.ok(sites > 0 && sites % MODEL_SITES === 0, `The number of sites must be a multiple of ${MODEL_SITES}`);
  return withServer((server) =>
    runAsSystemOn(server.url, async (system) => {
      const context = { ...system, today: TODAY };
      say(`Generating ${sites} sites`);
      await addModel(context);
      await cloneCustomers(server.url, sites / MODEL_SITES - 1, { "readings.wh": OWN_READINGS });
      await settle(server.url);
      return work(server);
    }),
  );
}

const startBilling = (installation: Installation): RunningCommand =>
  startIn(installation, ["bill", BILL_MONTH, "--issue"], { TODAY });

const countWaiting = async (client: pg.Client): Promise<number> =>
  (await client.query("select from bill_run_chunks where state = 'waiting'")).rows.length;

async function until({ child, output }: RunningCommand, isReached: () => Promise<boolean>): Promise<void> {
  while (!(await isReached())) {
    assert.equal(child.exitCode ?? child.signalCode, null, output.stderr);
    await sleep(50);
  }
}

/** As starting it on screen does. The checkout's own command splits the run, but can take none of its jobs. */
async function queueRun(installation: Installation, client: pg.Client): Promise<void> {
  await client.query("alter table pgboss.job add constraint untaken check (state = 'created')");
  const command = startBilling(installation);
  await until(command, async () => (await countWaiting(client)) > 0);
  await command.stop();
  await client.query("alter table pgboss.job drop constraint untaken");
}

async function checkBilled({ server }: Installation, sites: number): Promise<void> {
  await withClient(server.url, async (client) => {
    const db = databaseOn(client);
    for (const table of [bills, billInputs, billBalances, notices]) assert.equal(await db.$count(table), sites);
    assert.ok((await db.$count(mails)) >= (sites / MODEL_SITES) * MODEL_MAILS);
  });
}

/** From the moment that a new worker is ready until the last chunk of the queued run has committed. */
export async function billByWorker(installation: Installation, sites: number): Promise<Measured> {
  const measured = await withClient(installation.server.url, async (client) => {
    await queueRun(installation, client);
    const worker = startIn(installation, ["worker"], { TODAY });
    await worker.untilPrinted(/worker has started/);
    return measure(installation, worker, () => until(worker, async () => (await countWaiting(client)) === 0));
  });
  await checkBilled(installation, sites);
  return measured;
}

/** The whole command, from starting Node to its report. */
export async function billByCommand(installation: Installation, sites: number): Promise<Measured> {
  const measured = await measure(installation, startBilling(installation));
  await checkBilled(installation, sites);
  return measured;
}
