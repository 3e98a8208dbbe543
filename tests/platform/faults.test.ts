// Whatever goes wrong around a bill run, each bill is issued once and the books verify.
// A killed database is in tests/e2e/running.spec.ts, which has a server of its own.
import { eq, sql } from "drizzle-orm";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { mails } from "@/db/schema/notices";
import { transferFile } from "@/lib/cli/demo/bank-files";
import { fileFromBytes } from "@/lib/formats/files/source";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { viewRun } from "@/lib/money/billing/view-runs";
import { confirmImport } from "@/lib/platform/imports/decide-import";
import { importFile } from "@/lib/platform/imports/import-file";
import { uploadFile } from "@/lib/platform/imports/upload-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { rescueAbandonedJobs, runNextJob } from "@/lib/platform/jobs/run-job";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { eachDay } from "@/lib/terms/calendar";
import { csv, SLOTS, wideTable } from "../formats/files/samples";
import { cloneCustomers } from "../support/clone-customers";
import { runCommand, runningFirst, startCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { expectSoundBooks, JUNE_YEN, noticesLike, owedOn } from "../support/ledger";
import { startMailServer } from "../support/mail-server";
import { createUser } from "../support/users";

const TODAY = "2025-07-04";
const JULY = { billMonth: "2025-07" };
const PATIENTLY = { timeout: 50_000 };
const database = useDatabase({ per: "test" });
const context = () => database.context(TODAY);

async function addSite(options = {}) {
  const contract = await addContract(database.db, options);
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  return contract;
}

async function expectEachBilledOnce(): Promise<void> {
  const { db } = database;
  const issued = await db.select({ contractId: bills.contractId }).from(bills);
  const count = await db.$count(contracts);
  const billed = new Set(issued.map((bill) => bill.contractId)).size;
  expect([issued.length, billed, (await noticesLike(db, "bill-issued:")).length]).toEqual([count, count, count]);
  await expectSoundBooks(context());
}

/** Nothing can post to the ledger meanwhile, which halts a run between writing its bills and committing them. */
const whileLedgerIsLocked = <Result>(work: () => Promise<Result>): Promise<Result> =>
  database.db.transaction(async (blocker) => {
    await blocker.execute(sql`lock table ledger_entries in share mode`);
    return work();
  });

const WAITING = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
const untilWaiting = (sessions: number): Promise<void> =>
  expect.poll(async () => (await database.db.execute(WAITING)).rowCount, PATIENTLY).toBeGreaterThanOrEqual(sessions);

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-09");
});

it("two workers share a run, and one finishes it when the other is killed", async () => {
  await addSite();
  await cloneCustomers(database.url, 750);
  const { runId } = await draftAndIssueBills(context(), JULY);
  await whileLedgerIsLocked(async () => {
    const workers = [1, 2].map(() => startCommand(["worker"], { DATABASE_URL: database.url, TODAY }));
    onTestFinished(() => workers.forEach(({ child }) => child.kill("SIGKILL")));
    // A worker takes three chunks at most, so with all four in hand each has one.
    await untilWaiting(4);
    workers[0]!.child.kill("SIGKILL");
    await workers[0]!.finished;
  });
  const progress = () => rescueAbandonedJobs(context()).then(() => viewRun(context(), runId));
  await expect.poll(progress, PATIENTLY).toMatchObject({ total: 751, waiting: 0, failed: 0, issued: 751 });
  await expectEachBilledOnce();
});

it("of two runs of one month, the second waits for the first and finds nothing left", async () => {
  await addSite();
  const runs = await Promise.all([1, 2].map(() => draftAndIssueBills(context(), JULY)));
  const working = await whileLedgerIsLocked(async () => {
    const started = runs.map(() => drainJobs(context()));
    await untilWaiting(2);
    return started;
  });
  await Promise.all(working);
  const ended = await Promise.all(runs.map(({ runId }) => viewRun(context(), runId)));
  expect(ended.map((run) => run?.issued).sort()).toEqual([0, 1]);
  await expectEachBilledOnce();
});

it.each(["run", "import"])("a payment that races its bill clears it when the %s is ahead", async (ahead) => {
  const { id: customerId, payerCode } = await addCustomer(database.db, { payerCode: "0000000042" });
  await addSite({ customerId });
  const transfer = { payerCode: payerCode!, payerName: "ｼｹﾝ", amountYen: JUNE_YEN - 100_000, bookedOn: TODAY };
  const file = fileFromBytes("transfers.txt", transferFile(await loadRetailer(database.db), [transfer]));
  const racers = [() => runMonth(context(), "2025-07"), () => importFile(context(), { kind: "transfers", file })];
  const racing = await whileLedgerIsLocked(async () => {
    const started: Promise<unknown>[] = [];
    for (const start of ahead === "run" ? racers : racers.toReversed()) await untilWaiting(started.push(start()));
    return started;
  });
  await Promise.all(racing);
  expect(await owedOn(database.db, (await database.db.select().from(bills))[0])).toBe(100_000);
  await expectEachBilledOnce();
});

it("a mail server that is down holds up no bill, and gets each mail once when it is back", async () => {
  const down = await startMailServer();
  await down.close();
  vi.stubEnv("SMTP_URL", down.url);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { email } = await createUser(context(), { role: "viewer", customerId: (await addSite()).customerId });
  const tryMail = async () => (await runNextJob(context(), { queue: "mail", isEarly: true })).kind;
  await runMonth(context(), "2025-07");
  expect(await tryMail()).toBe("retrying");

  const up = await startMailServer(down.port);
  onTestFinished(up.close);
  await runMonth(context(), "2025-07");
  expect([await tryMail(), await tryMail()]).toEqual(["done", "idle"]);
  expect([up.received.map(({ to }) => to), await database.db.$count(mails)]).toEqual([[[email]], 1]);
  await expectEachBilledOnce();
});

it("nothing is billed from a dropped upload, and all of it once it is sent again", async () => {
  const contract = await addContract(database.db);
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30", { kwh: () => null });
  const days = eachDay("2025-06-01", "2025-06-30").map(
    (day) => `${contract.supplyPoint},${day},${SLOTS.map(() => 100)}`,
  );
  const bytes = Buffer.from(csv(wideTable([])) + days.join("\r\n"));
  async function* body(isDropped: boolean): AsyncGenerator<Uint8Array> {
    // Without its last digit the file would still read, with 10 kWh for 100.
    yield bytes.subarray(0, -1);
    if (isDropped) throw new Error("aborted");
    yield bytes.subarray(-1);
  }
  const input = { kind: "meter", fileName: "june.csv", sizeBytes: bytes.length };
  await expect(uploadFile(context(), input, body(true))).rejects.toThrow();
  expect(await runMonth(context(), "2025-07")).toEqual([]);

  const upload = await uploadFile(context(), input, body(false));
  await drainJobs(context());
  await confirmImport(context(), upload);
  await drainJobs(context());
  expect(await runMonth(context(), "2025-07")).toMatchObject([{ amountDueYen: JUNE_YEN }]);
  await expectEachBilledOnce();
});

it("a run at 00:30 in Japan gives the bill of noon, on a machine that is still in the month before", async () => {
  const prices = { bands: "peak", energyUnits: { peak: "25", daySummer: "22", dayOther: "20", night: "15" } } as const;
  async function billOfNewSite(run: () => Promise<unknown>) {
    const contract = await addContract(database.db, { prices });
    await addReadings(database.db, contract, "2025-08-01", "2025-08-31", { kwh: (_, halfHour) => 50 + halfHour });
    await run();
    const { issuedOn, obligationOn, dueOn, priced } = bills;
    return database.db
      .select({ issuedOn, obligationOn, dueOn, priced })
      .from(bills)
      .where(eq(bills.contractId, contract.id));
  }
  const atNoon = await billOfNewSite(() => runMonth(database.context("2025-09-01"), "2025-09"));
  expect(atNoon).toMatchObject([{ issuedOn: "2025-09-01" }]);

  const clock = runningFirst(`
    const shift = Date.parse("2025-09-01T00:30+09:00") - Date.now();
    globalThis.Date = new Proxy(Date, {
      construct: (Real, given) => new Real(...(given.length ? given : [Real.now() + shift])),
      get: (Real, key) => (key === "now" ? () => Real.now() + shift : Real[key]),
    });`);
  for (const TZ of ["UTC", "America/Los_Angeles"]) {
    const settings = { DATABASE_URL: database.url, TZ, ...clock };
    expect(await billOfNewSite(() => runCommand(["bill", "2025-09", "--issue"], settings))).toEqual(atNoon);
  }
  await expectEachBilledOnce();
});
