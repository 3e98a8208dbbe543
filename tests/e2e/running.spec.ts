// The built commands as an operator runs them: on the embedded database, with real signals.
import path from "node:path";
import { expect, test } from "@playwright/test";
import { sql } from "drizzle-orm";
import { connect, openClient } from "@/db/connect";
import { urlOfDatabase } from "@/db/databases";
import { readCluster, urlOf } from "@/db/embedded/cluster";
import { freePort } from "@/db/embedded/processes";
import { serverPid } from "@/db/embedded/server";
import { bills } from "@/db/schema/bills";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { SYSTEM } from "@/lib/platform/use-case/context";
import { WIRING } from "@/lib/wiring";
import { BUILT, runCommand, runningFirst, startCommand, type RunningCommand } from "../support/command";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { makeScratchFolder, removeDataFolder } from "../support/scratch-server";

const PATIENTLY = { timeout: 120_000 };

let settings: { DATA_DIR: string; PORT: string; WEB_PROCESSES: string };
let restoredDir: string;
let server: RunningCommand;

const databaseUrl = (): string => urlOfDatabase(urlOf(readCluster(settings.DATA_DIR)!), "denki");
const health = (): Promise<number | undefined> =>
  fetch(`http://127.0.0.1:${settings.PORT}/api/health`).then(
    ({ status }) => status,
    () => undefined,
  );
const workerPid = (): number =>
  Number([...server.output.stderr.matchAll(/"pid":(\d+).*worker has started/g)].at(-1)?.[1]);

async function serve(): Promise<void> {
  const tellWebPid = runningFirst("if (process.argv[1]?.endsWith('server.js')) console.error('web ' + process.pid)");
  server = startCommand(["serve"], { ...settings, ...tellWebPid }, BUILT);
  await server.untilPrinted(/is running at/);
  await server.untilPrinted(/worker has started/);
}

test.describe.configure({ mode: "serial" });

test.beforeAll(async () => {
  settings = { DATA_DIR: makeScratchFolder(), PORT: String(await freePort()), WEB_PROCESSES: "2" };
  restoredDir = makeScratchFolder();
  await serve();
});

test.afterAll(async () => {
  await server.stop();
  for (const folder of [settings.DATA_DIR, restoredDir]) removeDataFolder(folder);
});

test("a first start prints the set-up link, and a second one finds the port taken", async () => {
  const link = /http:\S+token=\S+/.exec(server.output.stdout)?.[0] ?? "";
  expect(await (await fetch(link)).text()).toContain('name="password"');
  expect(await runCommand(["serve"], settings, BUILT)).toEqual({
    code: 1,
    stdout: "",
    stderr: `Port ${settings.PORT} is in use. Stop what is using it, or choose another with PORT.\n`,
  });
});

test("every bill is issued once though the worker, then the database, is killed in mid-run", async () => {
  const { db, close } = connect(databaseUrl());
  await setUpRetailer(db);
  await addRates(db, "2025-05", "2025-08");
  for (let site = 0; site < 3; site++) await addReadings(db, await addContract(db), "2025-06-01", "2025-07-31");

  for (const [billMonth, victim, total] of [
    ["2025-07", workerPid, 3],
    ["2025-08", () => serverPid(settings.DATA_DIR)!, 6],
  ] as const) {
    // Holds the run at the point where it has written bills and not yet posted them.
    const blocker = await openClient(databaseUrl());
    await blocker.query("begin; lock table ledger_entries in share mode");
    await draftAndIssueBills(
      { db, actor: SYSTEM, today: `${billMonth}-04`, wiring: WIRING, now: new Date() },
      { billMonth },
    );
    const held = sql`select from pg_locks where relation = 'ledger_entries'::regclass and not granted`;
    await expect.poll(async () => (await db.execute(held)).rowCount, PATIENTLY).toBeGreaterThan(0);
    const pid = victim();
    process.kill(pid, "SIGKILL");
    await blocker.end();
    await expect.poll(() => victim() ?? pid, PATIENTLY).not.toBe(pid);
    await expect.poll(() => db.$count(bills).then(Number, () => 0), PATIENTLY).toBe(total);
  }
  const { rows } = await db.execute(
    sql`select from bills join bill_balances on bill_id = id where owed_yen = total_yen`,
  );
  expect(rows).toHaveLength(6);
  expect(await runCommand(["verify"], settings, BUILT)).toMatchObject({ code: 0 });
  await close();
  await expect.poll(health, PATIENTLY).toBe(200);
});

test("pages are served by two processes, and one that dies is replaced", async () => {
  const started = (): number[] => [...server.output.stderr.matchAll(/^web (\d+)$/gm)].map(([, pid]) => Number(pid));
  expect(started()).toHaveLength(2);
  for (const [killed, pid] of started().entries()) {
    process.kill(pid, "SIGKILL");
    await expect.poll(started, PATIENTLY).toHaveLength(3 + killed);
    await expect.poll(health, PATIENTLY).toBe(200);
  }
});

test("a backup taken while it serves restores into a new folder, and only once", async () => {
  const file = path.join(restoredDir, "portal.backup");
  const saved = await runCommand(["backup", file], settings, BUILT);
  expect(await health()).toBe(200);
  const restored = await runCommand(["restore", file], { DATA_DIR: restoredDir }, BUILT);
  expect(restored.stdout).toContain(/[\d,]+ rows of \d+ tables/.exec(saved.stdout)![0]);
  expect(await runCommand(["restore", file], { DATA_DIR: restoredDir }, BUILT)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("not empty"),
  });
});

test("killed outright it frees its port, and asked to stop it leaves nothing running", async () => {
  server.child.kill("SIGKILL");
  await server.finished;
  expect(await health()).toBeUndefined();

  await serve();
  const { code, stderr } = await server.stop();
  expect({ code, hasWorkerFinished: stderr.includes("worker has stopped") }).toEqual({
    code: 0,
    hasWorkerFinished: true,
  });
  expect([await health(), serverPid(settings.DATA_DIR)]).toEqual([undefined, undefined]);
});
