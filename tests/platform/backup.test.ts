import { randomUUID } from "node:crypto";
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, inject, it } from "vitest";
import { connect, databaseOn, withClient } from "@/db/connect";
import { createDatabase, urlOfDatabase } from "@/db/databases";
import { applyMigrations, migrate, readMigrations, schemaVersion } from "@/db/migrate";
import { installQueues } from "@/db/queue";
import { bills } from "@/db/schema/bills";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { loadTables, qualified } from "@/lib/platform/backup/tables";
import { writeBackup } from "@/lib/platform/backup/write-backup";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { generatedSecret } from "@/lib/platform/runtime/generated-secret";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { makeScratchFolder } from "../support/scratch-server";

const source = useDatabase();
const folder = makeScratchFolder();
const file = path.join(folder, "portal.backup");

const ask = async (url: string, statement: string): Promise<unknown[]> =>
  (await withClient(url, (client) => client.query(statement))).rows;

/** Owned by a user who is no superuser, as on a hosted server. */
async function emptyDatabase(): Promise<string> {
  const name = `restore_${randomUUID().slice(0, 8)}`;
  await createDatabase(inject("serverUrl"), name);
  await ask(source.url, `create role ${name} login password 'plain'; alter database ${name} owner to ${name}`);
  return urlOfDatabase(inject("serverUrl"), name).replace(/\/\/.*@/, `//${name}:plain@`);
}

const contentsOf = (url: string): Promise<Record<string, unknown[]>> =>
  withClient(url, async (client) => {
    const contents: Record<string, unknown[]> = {};
    for (const { name } of await loadTables(client)) {
      contents[name] = (await client.query(`select t::text from ${qualified(name)} t order by 1`)).rows;
    }
    return contents;
  });

const RULES = `
  select conname::text as name, pg_get_constraintdef(oid) as rule from pg_constraint where connamespace = 'public'::regnamespace
  union all select tgname || tgrelid::regclass, tgenabled::text from pg_trigger where not tgisinternal order by 1, 2`;

beforeAll(async () => {
  await setUpRetailer(source.db, { address: "𠮷田町\t1\\N\n\\.\r\n\u2028", logo: Buffer.alloc(300_000, 0xfe) });
  await addRates(source.db, "2025-05", "2025-08");
  await addReadings(source.db, await addContract(source.db), "2025-06-01", "2025-07-31");
  await runMonth(source.context("2025-07-04"), "2025-07");
  await generatedSecret(source.db, "auth");
  // Left in the queue, for the restored portal to finish.
  await draftAndIssueBills(source.context("2025-08-04"), { billMonth: "2025-08" });
  await writeBackup(source.url, file);
});

afterAll(() => rmSync(folder, { recursive: true }));

describe("a backup", () => {
  it("restores every row, rule and counter, and the work that was waiting", async () => {
    expect(statSync(file).mode & 0o777).toBe(0o600);
    const url = await emptyDatabase();
    await restoreBackup(url, file);
    expect(await contentsOf(url)).toEqual(await contentsOf(source.url));
    expect(await ask(url, RULES)).toEqual(await ask(source.url, RULES));
    await expect(ask(url, "delete from ledger_entries")).rejects.toThrow("append-only");

    const { db, close } = connect(url);
    await drainJobs({ ...source.context("2025-08-04"), db });
    expect(await db.select({ month: bills.billMonth }).from(bills).orderBy(bills.number)).toEqual([
      { month: "2025-07" },
      { month: "2025-08" },
    ]);
    await close();
  });

  it("from an older version is migrated on its way in", async () => {
    const old = await emptyDatabase();
    await withClient(old, async (client) => {
      await applyMigrations(client, readMigrations().slice(0, 2));
      await installQueues(databaseOn(client));
      await client.query("insert into customers (number, name) values ('C1', '昔の会社')");
    });
    await writeBackup(old, `${file}.old`);
    const url = await emptyDatabase();
    await restoreBackup(url, `${file}.old`);
    expect(await ask(url, "select name from customers")).toEqual([{ name: "昔の会社" }]);
    expect(await withClient(url, schemaVersion)).toBe(readMigrations().length);
  });

  it("is not restored over a database in use, nor taken of an empty one", async () => {
    await expect(restoreBackup(source.url, file)).rejects.toThrow("not empty");
    await expect(writeBackup(await emptyDatabase(), `${file}.none`)).rejects.toThrow("holds no portal");
  });

  it("leaves the database empty when it is cut short, altered, foreign or too new", async () => {
    const whole = readFileSync(file);
    const text = gunzipSync(whole).toString();
    const wrongChecksum = Buffer.from(whole);
    wrongChecksum[whole.length - 6]! ^= 1;
    const url = await emptyDatabase();
    for (const [bytes, refusal] of [
      [whole.subarray(0, whole.length / 2), "damaged"],
      [wrongChecksum, "damaged"],
      [gzipSync(text.slice(0, text.lastIndexOf('{"type":"end"'))), "damaged"],
      [Buffer.from("a,b\n1,2\n"), "not a Denki Portal backup"],
      [Buffer.alloc(0), "not a Denki Portal backup"],
      [gzipSync(text.replace(/"schemaVersion":\d+/, '"schemaVersion":9999')), "newer version"],
    ] as const) {
      writeFileSync(`${file}.bad`, bytes);
      await expect(restoreBackup(url, `${file}.bad`)).rejects.toThrow(refusal);
      expect(await contentsOf(url)).toEqual({});
    }
  });
});

it("migrates once when several processes start together, and refuses a newer database", async () => {
  const url = await emptyDatabase();
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await withClient(url, schemaVersion)).toBe(readMigrations().length);
  await ask(url, "insert into drizzle.migrations values (9999, '')");
  await expect(migrate(url)).rejects.toThrow("newer version");
});
