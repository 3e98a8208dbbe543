import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { folderOf, readCluster } from "@/db/embedded/cluster";
import { holdEmbeddedServer } from "@/db/embedded/server";

export interface ScratchServer {
  url: string;
  dataDir: string;
  remove(): Promise<void>;
}

export function makeScratchFolder(): string {
  const folder = mkdtempSync(path.join(tmpdir(), "denki-test-"));
  chmodSync(folder, 0o755);
  return folder;
}

/** Also removes PostgreSQL's files where they had to be kept outside the data folder. */
export function removeDataFolder(dataDir: string): void {
  const cluster = readCluster(dataDir);
  if (cluster) rmSync(folderOf(dataDir, cluster), { recursive: true, force: true });
  rmSync(dataDir, { recursive: true, force: true });
}

/** A PostgreSQL for one run, with a folder and port of its own, so that runs never meet. */
export async function startScratchServer({ isDurable = false } = {}): Promise<ScratchServer> {
  const dataDir = makeScratchFolder();
  const server = await holdEmbeddedServer(dataDir, { isDurable });
  return {
    url: server.url,
    dataDir,
    remove: async () => {
      await server.release();
      removeDataFolder(dataDir);
    },
  };
}
