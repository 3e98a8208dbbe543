import { execFile, spawn, type ChildProcess } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, realpathSync, rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type pg from "pg";
import { openClient } from "../connect";
import { StartError } from "../start-error";
import { accountFor } from "./account";
import { findBinaries } from "./binaries";
import { ensureCluster, folderOf, readCluster, saveCluster, urlOf, type Cluster } from "./cluster";
import { freePort, isRunning, withFileLock } from "./processes";

export interface EmbeddedServer {
  /** The address of its `postgres` database. */
  url: string;
  /** Lets go of the server. The last process to do so stops it. */
  release(): Promise<void>;
}

export interface EmbeddedOptions {
  /** False trades safety in a power cut for speed. For tests only. */
  isDurable?: boolean;
  /** Told when the server died and could not be started again. */
  onLost?: (error: unknown) => void;
}

const START_TIMEOUT_MS = 120_000;
const MOST_LAUNCHES = 20;
const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "max_connections=300",
  "log_checkpoints=off",
];
const TUNING = ["shared_buffers=256MB", "work_mem=16MB", "max_wal_size=2GB", "random_page_cost=1.1"];
const WITHOUT_SYNC = ["fsync=off", "synchronous_commit=off", "full_page_writes=off"];
const LEASE = "hashtext('embedded server'), 0";

const logOf = (dataDir: string): string => path.join(dataDir, "postgres.log");
const pidFileOf = (folder: string): string => path.join(folder, "postmaster.pid");

export function serverPid(dataDir: string): number | undefined {
  const cluster = readCluster(dataDir);
  const file = cluster && pidFileOf(folderOf(dataDir, cluster));
  if (!file || !existsSync(file)) return undefined;
  const [pid = "", folder = ""] = readFileSync(file, "utf8").split("\n");
  // The folder is in the server's command line. A copied data folder names the original's server, which is not ours.
  return path.resolve(folder) === path.dirname(file) && isRunning(Number(pid), folder) ? Number(pid) : undefined;
}

async function launch(dataDir: string, cluster: Cluster, isDurable: boolean): Promise<ChildProcess> {
  const folder = folderOf(dataDir, cluster);
  const account = accountFor(folder);
  // PostgreSQL still refuses to start while any process of the dead server holds its shared memory.
  rmSync(pidFileOf(folder), { force: true });
  cluster.port = await freePort(cluster.port);
  saveCluster(dataDir, cluster);
  const settings = [`port=${cluster.port}`, ...SETTINGS, ...TUNING, ...(isDurable ? [] : WITHOUT_SYNC)];
  const log = openSync(logOf(dataDir), "a", 0o600);
  // Detached, so that Ctrl+C reaches the portal first, and so that it outlives a command while others still use it.
  const child = spawn(
    path.join(findBinaries(account, dataDir), "postgres"),
    ["-D", folder, ...settings.flatMap((setting) => ["-c", setting])],
    { ...account, cwd: folder, detached: true, stdio: ["ignore", log, log] },
  );
  closeSync(log);
  child.unref();
  return child;
}

/** Only a connection proves that the server is up: its pid file outlives a crash. */
async function connectOrStart(dataDir: string, isDurable: boolean): Promise<{ client: pg.Client; url: string }> {
  const cluster = await ensureCluster(dataDir, isDurable);
  const deadline = Date.now() + START_TIMEOUT_MS;
  let child: ChildProcess | undefined;
  let launches = 0;
  while (Date.now() < deadline) {
    if (serverPid(dataDir) !== undefined) {
      const client = await openClient(urlOf(cluster)).catch(() => undefined);
      if (client) return { client, url: urlOf(cluster) };
    } else if (!child || child.exitCode !== null || child.signalCode !== null) {
      if (launches === MOST_LAUNCHES) break;
      await sleep(launches++ * 50);
      child = await launch(dataDir, cluster, isDurable);
    }
    await sleep(50);
  }
  const lastLines = existsSync(logOf(dataDir)) ? readFileSync(logOf(dataDir), "utf8").trim().split("\n").slice(-4) : [];
  throw new StartError([`The embedded PostgreSQL did not start. ${logOf(dataDir)} ends:`, ...lastLines].join("\n"));
}

async function stop(dataDir: string): Promise<void> {
  const cluster = readCluster(dataDir);
  if (!cluster || serverPid(dataDir) === undefined) return;
  const folder = folderOf(dataDir, cluster);
  const account = accountFor(folder);
  const control = path.join(findBinaries(account, dataDir), "pg_ctl");
  await promisify(execFile)(control, ["stop", "-D", folder, "-m", "fast"], { ...account, cwd: folder });
}

/**
 * Starts the PostgreSQL of a data folder, or attaches to it if it runs. Each user holds a shared lock in it, which
 * tells the last one to stop it, and whose loss tells them all to start it again.
 */
export async function holdEmbeddedServer(folder: string, options: EmbeddedOptions = {}): Promise<EmbeddedServer> {
  mkdirSync(folder, { recursive: true });
  const dataDir = realpathSync(folder);
  const exclusively = <Result>(work: () => Promise<Result>): Promise<Result> =>
    withFileLock(path.join(dataDir, "postgres.lock"), work);
  let isReleased = false;

  const takeLease = (): Promise<{ client: pg.Client; url: string }> =>
    exclusively(async () => {
      const taken = await connectOrStart(dataDir, options.isDurable ?? true);
      await taken.client.query(`select pg_advisory_lock_shared(${LEASE})`);
      taken.client.once("end", () => {
        if (isReleased) return;
        lease = takeLease();
        lease.catch((error: unknown) => options.onLost?.(error));
      });
      return taken;
    });
  let lease = takeLease();

  async function release(): Promise<void> {
    if (isReleased) return;
    isReleased = true;
    const client = (await lease.catch(() => undefined))?.client;
    if (!client) return;
    await exclusively(async () => {
      const alone = await client.query(`select where pg_try_advisory_lock(${LEASE})`).catch(() => undefined);
      await client.end();
      if (alone?.rowCount === 1) await stop(dataDir);
    });
  }
  return { url: (await lease).url, release };
}
