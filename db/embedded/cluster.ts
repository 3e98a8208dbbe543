import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { chownSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { StartError } from "../start-error";
import { accountFor, canReach, SHARED_FOLDER } from "./account";
import { findBinaries, majorVersion } from "./binaries";

/** What `postgres.json` in the data folder holds. */
export interface Cluster {
  /** Where PostgreSQL's files are: relative to the data folder, or absolute if they could not be kept inside it. */
  folder: string;
  password: string;
  port: number;
}

const USER = "denki";

const recordOf = (dataDir: string): string => path.join(dataDir, "postgres.json");

export const folderOf = (dataDir: string, cluster: Cluster): string => path.resolve(dataDir, cluster.folder);

export const urlOf = ({ password, port }: Cluster): string =>
  `postgres://${USER}:${password}@127.0.0.1:${port}/postgres`;

export function readCluster(dataDir: string): Cluster | undefined {
  return existsSync(recordOf(dataDir)) ? (JSON.parse(readFileSync(recordOf(dataDir), "utf8")) as Cluster) : undefined;
}

export function saveCluster(dataDir: string, cluster: Cluster): void {
  const draft = `${recordOf(dataDir)}.new`;
  writeFileSync(draft, JSON.stringify(cluster, null, 2), { mode: 0o600, flush: true });
  renameSync(draft, recordOf(dataDir));
}

function planCluster(dataDir: string): Cluster {
  const inside = path.join(dataDir, "postgres");
  if (existsSync(inside)) {
    throw new StartError(`${recordOf(dataDir)} is missing. It holds the password of the database in ${inside}.`);
  }
  const outside = path.join(SHARED_FOLDER, `data-${randomBytes(6).toString("hex")}`);
  const folder = canReach(accountFor(inside), dataDir) ? "postgres" : outside;
  return { folder, password: randomBytes(24).toString("hex"), port: 0 };
}

/** Works beside the final folder, so that an interrupted run leaves nothing that looks like a database. */
async function initialise(dataDir: string, cluster: Cluster, isDurable: boolean): Promise<void> {
  const folder = folderOf(dataDir, cluster);
  const account = accountFor(folder);
  const draft = `${folder}.new`;
  const passwordFile = path.join(draft, "password");
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(path.dirname(draft), { recursive: true });
  mkdirSync(draft, { mode: 0o700 });
  writeFileSync(passwordFile, cluster.password);
  if (account) for (const file of [draft, passwordFile]) chownSync(file, account.uid, account.gid);
  const options = ["-E", "UTF8", "--locale=C", "-U", USER, "-A", "scram-sha-256", `--pwfile=${passwordFile}`];
  await promisify(execFile)(
    path.join(findBinaries(account, dataDir), "initdb"),
    ["-D", path.join(draft, "data"), ...options, ...(isDurable ? [] : ["--no-sync"])],
    { ...account, cwd: draft },
  );
  renameSync(path.join(draft, "data"), folder);
  rmSync(draft, { recursive: true });
}

function requireSameVersion(folder: string): void {
  const [written, own] = [readFileSync(path.join(folder, "PG_VERSION"), "utf8").trim(), majorVersion()];
  if (written === String(own)) return;
  throw new StartError(
    `The database in ${folder} was made by PostgreSQL ${written}, and this version of Denki Portal has PostgreSQL ${own}. ` +
      "Nothing was changed. Run `backup` with the version of Denki Portal that made it, then `restore` with this one into a new DATA_DIR.",
  );
}

export async function ensureCluster(dataDir: string, isDurable: boolean): Promise<Cluster> {
  const cluster = readCluster(dataDir) ?? planCluster(dataDir);
  const folder = folderOf(dataDir, cluster);
  if (existsSync(folder)) {
    requireSameVersion(folder);
    return cluster;
  }
  // A port is recorded at the first start, so this one has held data. Starting afresh would hide the loss.
  if (cluster.port !== 0) {
    throw new StartError(`The database's files are gone from ${folder}. Put them back, or use a new DATA_DIR.`);
  }
  saveCluster(dataDir, cluster);
  await initialise(dataDir, cluster, isDurable);
  return cluster;
}
