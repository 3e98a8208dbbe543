import { withClient } from "@/db/connect";
import { ensureDatabase, hasDatabase, urlOfDatabase } from "@/db/databases";
import { holdEmbeddedServer, type EmbeddedServer } from "@/db/embedded/server";
import { StartError } from "@/db/start-error";
import { log, reportOf } from "./log";
import { settings } from "./settings";

export interface OpenDatabase {
  url: string;
  release(): Promise<void>;
}

export const DEMO_DATABASE = "denki_demo";
const LIVE_DATABASE = "denki";

/** One database of the embedded server, which stays up until that is released. */
export async function openEmbedded(choose: (serverUrl: string) => Promise<string>): Promise<OpenDatabase> {
  const server: EmbeddedServer = await holdEmbeddedServer(settings().dataDir, {
    onLost: (error) => log.error({ error }, "The embedded PostgreSQL stopped and could not be started again"),
  });
  try {
    return { url: await choose(server.url), release: server.release };
  } catch (error) {
    await server.release();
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
