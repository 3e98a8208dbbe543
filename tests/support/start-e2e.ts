import { startScratchServer } from "./scratch-server";

/** Playwright's workers inherit the environment. `E2E_SERVER_URL` may name a PostgreSQL that already runs. */
export default async function startE2e(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.E2E_SERVER_URL) return undefined;
  const server = await startScratchServer();
  process.env.E2E_SERVER_URL = server.url;
  process.env.E2E_DATA_DIR = server.dataDir;
  return server.remove;
}
