import { pipeline } from "node:stream/promises";
import type pg from "pg";
import copyStreams from "pg-copy-streams";
import { databaseOn, withClient } from "@/db/connect";
import { applyMigrations, lockSchema, readMigrations } from "@/db/migrate";
import { installQueues } from "@/db/queue";
import { backupMessages } from "@/lib/i18n/messages/backup";
import { Refusal } from "@/lib/i18n/refusal";
import { insertJobs } from "@/lib/platform/jobs/enqueue";
import { damagedBackup, FORMAT_VERSION, readRecords, type BackupRecord, type BackupSummary } from "./backup-file";
import { copyTarget, loadTables, qualified } from "./tables";

type Records = AsyncGenerator<BackupRecord>;

/**
 * Rows go in as they were saved, in any order: triggers would refuse some and derive others a second time. Foreign
 * keys are checked when they are put back. This needs only the tables' owner, where the usual switch needs a superuser.
 */
async function withoutRules<Result>(client: pg.Client, load: () => Promise<Result>): Promise<Result> {
  const tables = (await loadTables(client)).map(({ name }) => qualified(name));
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(`
    select conrelid::regclass::text as owner, quote_ident(conname) as name, pg_get_constraintdef(oid) as definition
    from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = 'public'::regnamespace`);
  for (const { owner, name } of keys) await client.query(`alter table ${owner} drop constraint ${name}`);
  for (const table of tables) await client.query(`alter table ${table} disable trigger user`);
  // Migrations seed some tables, and the backup holds those rows as they are now.
  await client.query(`truncate ${tables.join(", ")}`);
  const result = await load();
  for (const table of tables) await client.query(`alter table ${table} enable trigger user`);
  for (const key of keys) await client.query(`alter table ${key.owner} add constraint ${key.name} ${key.definition}`);
  return result;
}

async function loadRecords(client: pg.Client, records: Records): Promise<BackupSummary> {
  const next = async (): Promise<BackupRecord> => {
    const { done, value } = await records.next();
    if (done) throw damagedBackup();
    return value;
  };
  const loaded = { tables: 0, rows: 0 };
  let record = await next();

  async function* rowsOfTable(): AsyncGenerator<string> {
    for (record = await next(); record.type === "rows"; record = await next()) yield record.text;
  }

  while (record.type === "table") {
    const copy = client.query(copyStreams.from(`copy ${copyTarget(record)} from stdin`));
    await pipeline(rowsOfTable, copy);
    loaded.tables += 1;
    loaded.rows += copy.rowCount;
  }
  for (; record.type === "sequence"; record = await next()) {
    await client.query("select setval($1, $2)", [qualified(record.name), record.value]);
  }
  for (; record.type === "job"; record = await next()) {
    await insertJobs({ db: databaseOn(client) }, record.queue, [record.envelope]);
  }
  // Reading to the very end is what checks the file's checksum.
  if (record.type !== "end" || record.rows !== loaded.rows || !(await records.next()).done) throw damagedBackup();
  return loaded;
}

async function restoreRecords(client: pg.Client, records: Records): Promise<BackupSummary> {
  const migrations = readMigrations();
  const header: BackupRecord | undefined = (await records.next()).value;
  if (header?.type !== "denki-portal-backup") throw damagedBackup();
  if (header.formatVersion > FORMAT_VERSION || header.schemaVersion > migrations.length) {
    throw new Refusal(backupMessages.text((t) => t.tooNew));
  }
  await lockSchema(client);
  if ((await loadTables(client)).length > 0) throw new Refusal(backupMessages.text((t) => t.notEmpty));
  await installQueues(databaseOn(client));

  // After a failure the connection is closed with no commit, which leaves the database empty.
  await client.query("begin");
  await applyMigrations(client, migrations.slice(0, header.schemaVersion));
  const loaded = await withoutRules(client, () => loadRecords(client, records));
  await applyMigrations(client, migrations);
  await client.query("commit");
  await client.query(`analyze ${(await loadTables(client)).map(({ name }) => qualified(name)).join(", ")}`);
  return loaded;
}

/** Into an empty database only. An older backup is loaded into the schema of its day, and then migrated. */
export async function restoreBackup(url: string, file: string): Promise<BackupSummary> {
  const records = readRecords(file);
  try {
    return await withClient(url, (client) => restoreRecords(client, records));
  } finally {
    await records.return(undefined);
  }
}
