// Gives a database that another version has migrated the same rows, in the tables and columns that both have.
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import copyStreams from "pg-copy-streams";
import { withClient } from "@/db/connect";

async function columnsByTable(client: pg.Client): Promise<Map<string, string[]>> {
  const { rows } = await client.query<{ table: string; columns: string[] }>(`
    select quote_ident(table_name) as table, array_agg(quote_ident(column_name)) as columns
    from information_schema.columns
    where is_generated = 'NEVER' and table_schema = 'public'
    group by table_name`);
  return new Map(rows.map(({ table, columns }) => [table, columns]));
}

/** The first release kept a password with its user, and mails no user who has none. */
const USERS = "(select users.*, password_hash from users left join people on people.id = person_id) users";

export function copyData(sourceUrl: string, targetUrl: string): Promise<void> {
  return withClient(sourceUrl, (source) =>
    withClient(targetUrl, async (target) => {
      const offered = await columnsByTable(source);
      offered.get("users")?.push("password_hash");
      await target.query("set session_replication_role = replica");
      for (const [table, wanted] of await columnsByTable(target)) {
        const columns = wanted.filter((column) => offered.get(table)?.includes(column)).join(", ");
        if (!columns) continue;
        const rows = `select ${columns} from ${table === "users" ? USERS : table}`;
        await target.query(`delete from ${table}`);
        await pipeline(
          source.query(copyStreams.to(`copy (${rows}) to stdout (format binary)`)),
          target.query(copyStreams.from(`copy ${table} (${columns}) from stdin (format binary)`)),
        );
      }
    }),
  );
}
