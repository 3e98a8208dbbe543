import { execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type pg from "pg";
import { openClient } from "../connect";
import { StartError } from "../start-error";
import { accountFor } from "./account";
import { findBinaries } from "./binaries";
import { ensureCluster, folderOf, readCluster, saveCluster, urlOf, type Cluster } from "./cluster";
import { isLocked, takeLock, withFileLock } from "./file-lock";
import { freePort, isRunning } from "./processes";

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
/** A server listens within moments of taking its lock, even while it recovers. */
const UNREACHABLE_MS = 10_000;
const STOP_TIMEOUT_MS = 60_000;
/** PostgreSQL's answer while it starts up, recovers or shuts down. */
const CANNOT_CONNECT_NOW = "57P03";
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

/** Held by the server and by every process that it forks, for as long as any of them lives. */
const lockOf = (folder: string): string => path.join(folder, "server.lock");

/** Undefined too for a server in another container, so it never proves that none runs. */
export function serverPid(dataDir: string): number | undefined {
  const cluster = readCluster(dataDir);
  const file = cluster && pidFileOf(folderOf(dataDir, cluster));
  if (!file || !existsSync(file)) return undefined;
  const [pid = "", folder = ""] = readFileSync(file, "utf8").split("\n");
  // The folder is in the server's command line. A copied data folder names the original's server, which is not ours.
  return path.resolve(folder) === path.dirname(file) && isRunning(Number(pid), folder) ? Number(pid) : undefined;
}

/** The server inherits `lock`, whose having been taken proves that no other has the files. */
async function launch(dataDir: string, cluster: Cluster, lock: number, isDurable: boolean): Promise<void> {
  const folder = folderOf(dataDir, cluster);
  const account = accountFor(folder);
  // The id in it may by now be another program's, which PostgreSQL would take for a running server.
  rmSync(pidFileOf(folder), { force: true });
  cluster.port = await freePort(cluster.port);
  saveCluster(dataDir, cluster);
  const settings = [`port=${cluster.port}`, ...SETTINGS, ...TUNING, ...(isDurable ? [] : WITHOUT_SYNC)];
  const log = openSync(logOf(dataDir), "a", 0o600);
  // Detached, so that Ctrl+C reaches the portal first, and so that it outlives a command while others still use it.
  const child = spawn(
    path.join(findBinaries(account, dataDir), "postgres"),
    ["-D", folder, ...settings.flatMap((setting) => ["-c", setting])],
    { ...account, cwd: folder, detached: true, stdio: ["ignore", log, log, lock] },
  );
  closeSync(log);
  child.unref();
}

/** A copy of a data folder has the original's port and password, so the server is asked for a file just put there. */
async function hasFolder(client: pg.Client, folder: string): Promise<boolean> {
  const name = `probe-${randomUUID()}`;
  writeFileSync(path.join(folder, name), "");
  try {
    return (await client.query("select where (pg_stat_file($1, true)).size = 0", [name])).rowCount === 1;
  } finally {
    rmSync(path.join(folder, name));
  }
}

async function attach(dataDir: string, cluster: Cluster): Promise<pg.Client | "busy" | "absent"> {
  let client: pg.Client | undefined;
  try {
    client = await openClient(urlOf(cluster));
    if (await hasFolder(client, folderOf(dataDir, cluster))) return client;
  } catch (error) {
    if ((error as pg.DatabaseError).code === CANNOT_CONNECT_NOW) return "busy";
  }
  await client?.end();
  return "absent";
}

const unreachable = (dataDir: string, { port }: Cluster): StartError =>
  new StartError(
    `The database of ${dataDir} is in use by a PostgreSQL that cannot be reached at 127.0.0.1:${port}, as when it runs in another container. ` +
      "Nothing was changed. Run this command in that container or on its network, or stop the portal there first. To share a database, use DATABASE_URL.",
  );

/** Only a connection proves that the server is up, and only its lock that it is not: a pid file outlives a crash. */
async function connectOrStart(dataDir: string, isDurable: boolean): Promise<{ client: pg.Client; url: string }> {
  const cluster = await ensureCluster(dataDir, isDurable);
  const folder = folderOf(dataDir, cluster);
  const deadline = Date.now() + START_TIMEOUT_MS;
  let lastHeardAt = Date.now();
  let launches = 0;
  while (Date.now() < deadline) {
    // Tried whatever the lock says, since a server that the first release started holds none.
    const found = existsSync(pidFileOf(folder)) ? await attach(dataDir, cluster) : "absent";
    if (typeof found === "object") return { client: found, url: urlOf(cluster) };
    const isAlive = found === "busy" || serverPid(dataDir) !== undefined;
    const lock = isAlive ? undefined : takeLock(lockOf(folder));
    if (lock !== undefined) {
      try {
        if (launches === MOST_LAUNCHES) break;
        await sleep(launches++ * 50);
        await launch(dataDir, cluster, lock, isDurable);
      } finally {
        closeSync(lock);
      }
    }
    if (isAlive) lastHeardAt = Date.now();
    else if (launches === 0 && Date.now() - lastHeardAt > UNREACHABLE_MS) throw unreachable(dataDir, cluster);
    await sleep(50);
  }
  const lastLines = existsSync(logOf(dataDir)) ? readFileSync(logOf(dataDir), "utf8").trim().split("\n").slice(-4) : [];
  throw new StartError([`The embedded PostgreSQL did not start. ${logOf(dataDir)} ends:`, ...lastLines].join("\n"));
}

async function stop(dataDir: string, client: pg.Client): Promise<void> {
  const cluster = readCluster(dataDir);
  if (!cluster) return;
  const folder = folderOf(dataDir, cluster);
  if (serverPid(dataDir) !== undefined) {
    const account = accountFor(folder);
    const control = path.join(findBinaries(account, dataDir), "pg_ctl");
    await promisify(execFile)(control, ["stop", "-D", folder, "-m", "fast", "--no-wait"], { ...account, cwd: folder });
  } else {
    // It runs in another container. Here its process id may be another program's, so it is made to signal itself.
    const pid = parseInt(readFileSync(pidFileOf(folder), "utf8"));
    // The shutdown may end the session before it answers.
    await client.query(`copy (select where false) to program 'kill -INT ${pid}'`).catch(() => undefined);
  }
  const deadline = Date.now() + STOP_TIMEOUT_MS;
  while (serverPid(dataDir) !== undefined || isLocked(lockOf(folder))) {
    if (Date.now() > deadline) throw new StartError(`The embedded PostgreSQL did not stop. See ${logOf(dataDir)}.`);
    await sleep(20);
  }
}

/**
 * Starts the PostgreSQL of a data folder, or attaches to it if it runs. Each user holds a shared lock in it, which
 * tells the last one to stop it, and whose loss tells them all to start it again.
 */
export async function holdEmbeddedServer(folder: string, options: EmbeddedOptions = {}): Promise<EmbeddedServer> {
  mkdirSync(folder, { recursive: true });
  const dataDir = realpathSync(folder);
  const exclusively = <Result>(work: () => Promise<Result>): Promise<Result> =>
    withFileLock(path.join(dataDir, "start.lock"), work);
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

  async function letGo(): Promise<void> {
    isReleased = true;
    const client = (await lease.catch(() => undefined))?.client;
    if (!client) return;
    await exclusively(async () => {
      const alone = await client.query(`select where pg_try_advisory_lock(${LEASE})`).catch(() => undefined);
      try {
        if (alone?.rowCount === 1) await stop(dataDir, client);
      } finally {
        await client.end();
      }
    });
  }
  let released: Promise<void> | undefined;
  return { url: (await lease).url, release: () => (released ??= letGo()) };
}
