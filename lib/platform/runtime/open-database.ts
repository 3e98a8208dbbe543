import { withClient } from "@/db/connect";
import { ensureDatabase, hasDatabase, urlOfDatabase } from "@/db/databases";
import { holdEmbeddedServer } from "@/db/embedded/server";
import { StartError } from "@/db/start-error";
import { log, reportOf } from "./log";
import { settings } from "./settings";
import { beforeBeingStopped } from "./stop-signal";

export interface OpenDatabase {
  url: string;
  release(): Promise<void>;
}

export const DEMO_DATABASE = "denki_demo";
const LIVE_DATABASE = "denki";

/** One database of the embedded server, which stays up until that is released. */
export async function openEmbedded(choose: (serverUrl: string) => Promise<string>): Promise<OpenDatabase> {
  const starting = holdEmbeddedServer(settings().dataDir, {
    onLost: (error) => log.error({ error }, "The embedded PostgreSQL stopped and could not be started again"),
  });
  let isStopped = false;
  // The server is a process of its own, and would run on after a command that was stopped midway.
  beforeBeingStopped(async () => {
    isStopped = true;
    await (await starting).release();
  });
  const server = await starting;
  async function release(): Promise<void> {
    await server.release();
    // The signal is about to end the process, and the errors of work that lost its database are no news.
    if (isStopped) await new Promise(() => undefined);
  }
  try {
    return { url: await choose(server.url), release };
  } catch (error) {
    await release();
    throw error;
  }
}

/** The installation's database, not yet migrated: that of `DATABASE_URL`, or else the embedded one. */
export async function openDatabase(): Promise<OpenDatabase> {
  const { databaseUrl } = settings();
  if (!databaseUrl) return openEmbedded((serverUrl) => ensureDatabase(serverUrl, LIVE_DATABASE));
  await withClient(databaseUrl, (client) => client.query("select")).catch((error: unknown) => {
    const { message, code } = reportOf(error);
    throw new StartError(`Cannot connect to the database of DATABASE_URL: ${message || String(code)}.`);
  });
  return { url: databaseUrl, release: () => Promise.resolve() };
}

export function openDemoDatabase(): Promise<OpenDatabase> {
  return openEmbedded(async (serverUrl) => {
    if (await hasDatabase(serverUrl, DEMO_DATABASE)) return urlOfDatabase(serverUrl, DEMO_DATABASE);
    throw new StartError("There is no demo in this DATA_DIR yet. Run the demo command first.");
  });
}
