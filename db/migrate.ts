import { readMigrationFiles, type MigrationMeta } from "drizzle-orm/migrator";
import type pg from "pg";
import { appPath } from "./app-root";
import { databaseOn, withClient } from "./connect";
import { installQueues } from "./queue";
import { StartError } from "./start-error";

export const readMigrations = (): MigrationMeta[] => readMigrationFiles({ migrationsFolder: appPath("db/migrations") });

/** Whoever changes the schema takes it first. */
export async function lockSchema(client: pg.Client): Promise<void> {
  await client.query("select pg_advisory_lock(hashtext('schema'), 0)");
}

export async function unlockSchema(client: pg.Client): Promise<void> {
  await client.query("select pg_advisory_unlock(hashtext('schema'), 0)");
}

/** The number of migrations that the database has had. */
export async function schemaVersion(client: pg.Client): Promise<number> {
  const table = await client.query("select where to_regclass('drizzle.migrations') is not null");
  if (table.rowCount === 0) return 0;
  return (await client.query("select from drizzle.migrations")).rowCount ?? 0;
}

async function requireUtf8(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query("select where current_setting('server_encoding') = 'UTF8'");
  if (rowCount === 0) throw new StartError("The database is not in UTF-8. Create it with ENCODING 'UTF8'.");
}

/** Drizzle's own migrator cannot stop at a version, which restoring an older backup needs. */
export async function applyMigrations(client: pg.Client, migrations: readonly MigrationMeta[]): Promise<void> {
  const current = await schemaVersion(client);
  if (current > migrations.length) {
    throw new StartError("The database was last used by a newer version of Denki Portal. Install that version.");
  }
  if (current === 0) {
    await requireUtf8(client);
    await client.query(`create schema if not exists drizzle;
      create table if not exists drizzle.migrations (
        version integer primary key, hash text not null, applied_at timestamptz not null default now())`);
  }
  for (const [index, migration] of [...migrations.entries()].slice(current)) {
    for (const statement of migration.sql) await client.query(statement);
    await client.query("insert into drizzle.migrations (version, hash) values ($1, $2)", [index + 1, migration.hash]);
  }
}

/** Brings a database up to date, wholly or not at all. Any number of processes may call this at once. */
export function migrate(url: string): Promise<void> {
  return withClient(url, async (client) => {
    await lockSchema(client);
    await databaseOn(client).transaction(() => applyMigrations(client, readMigrations()));
    await installQueues(databaseOn(client));
  });
}
