import pg from "pg";
import { withClient } from "./connect";

/** The address of another database on the same server. */
export function urlOfDatabase(serverUrl: string, name: string): string {
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  return url.href;
}

export async function hasDatabase(serverUrl: string, name: string): Promise<boolean> {
  const { rowCount } = await withClient(serverUrl, (client) =>
    client.query("select from pg_database where datname = $1", [name]),
  );
  return rowCount === 1;
}

export async function createDatabase(serverUrl: string, name: string, template = "template0"): Promise<string> {
  const statement = `create database ${pg.escapeIdentifier(name)} template ${pg.escapeIdentifier(template)}`;
  await withClient(serverUrl, (client) => client.query(statement));
  return urlOfDatabase(serverUrl, name);
}

export async function dropDatabase(serverUrl: string, name: string): Promise<void> {
  await withClient(serverUrl, (client) => client.query(`drop database if exists ${pg.escapeIdentifier(name)} (force)`));
}

/**
 * Makes a database unless it exists. It gets its name only once `fill` has finished, so one that was interrupted is
 * never mistaken for a whole one, and of several processes only one fills it.
 */
export function ensureDatabase(
  serverUrl: string,
  name: string,
  fill?: (url: string) => Promise<void>,
): Promise<string> {
  return withClient(serverUrl, async (client) => {
    await client.query("select pg_advisory_lock(hashtext('database'), hashtext($1))", [name]);
    if (!(await hasDatabase(serverUrl, name))) {
      const draft = `${name}_unfinished`;
      await dropDatabase(serverUrl, draft);
      const draftUrl = await createDatabase(serverUrl, draft);
      await fill?.(draftUrl);
      await client.query(`alter database ${pg.escapeIdentifier(draft)} rename to ${pg.escapeIdentifier(name)}`);
    }
    return urlOfDatabase(serverUrl, name);
  });
}
