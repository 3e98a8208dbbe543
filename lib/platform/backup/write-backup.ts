import type pg from "pg";
import copyStreams from "pg-copy-streams";
import { withClient } from "@/db/connect";
import { lockSchema, schemaVersion, unlockSchema } from "@/db/migrate";
import { backupMessages } from "@/lib/i18n/messages/backup";
import { Refusal } from "@/lib/i18n/refusal";
import { FORMAT_VERSION, writeRecords, type BackupRecord, type BackupSummary } from "./backup-file";
import { copyTarget, loadTables, qualified, type Table } from "./tables";

/** Opens one snapshot of everything. Its table locks hold off a migration, and nothing else. */
async function openSnapshot(client: pg.Client): Promise<{ version: number; tables: Table[] }> {
  await lockSchema(client);
  await client.query("begin isolation level repeatable read read only");
  const version = await schemaVersion(client);
  if (version === 0) throw new Refusal(backupMessages.text((t) => t.nothingToBackUp));
  const tables = await loadTables(client);
  await client.query(`lock table ${tables.map(({ name }) => qualified(name)).join(", ")} in access share mode`);
  await unlockSchema(client);
  return { version, tables };
}

/** It does not migrate, so a new version can back up an old database before it upgrades it. */
export function writeBackup(url: string, file: string): Promise<BackupSummary> {
  return withClient(url, async (client) => {
    const { version, tables } = await openSnapshot(client);
    let rows = 0;

    async function* records(): AsyncGenerator<BackupRecord> {
      yield { type: "denki-portal-backup", formatVersion: FORMAT_VERSION, schemaVersion: version };
      for (const table of tables) {
        yield { type: "table", ...table };
        const copy = client.query(copyStreams.to(`copy ${copyTarget(table)} to stdout`));
        for await (const text of copy.setEncoding("utf8") as AsyncIterable<string>) {
          // COPY escapes the line breaks inside values.
          rows += text.split("\n").length - 1;
          yield { type: "rows", text };
        }
      }
      const rest = await client.query<{ record: BackupRecord }>(`
        select json_build_object('type', 'sequence', 'name', sequencename, 'value', last_value::text) as record
        from pg_sequences where schemaname = 'public' and last_value is not null
        union all (select json_build_object('type', 'job', 'queue', name, 'envelope', data)
        from pgboss.job where state < 'completed' order by created_on)`);
      yield* rest.rows.map(({ record }) => record);
      yield { type: "end", rows };
    }

    await writeRecords(file, records());
    return { tables: tables.length, rows };
  });
}
