import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

/** Options for `spawn`: the unprivileged user that runs PostgreSQL for root, or none for anyone else. */
export type Account = { uid: number; gid: number } | undefined;

/** For files that the account cannot reach where they are, as under /root. It must outlast a reboot. */
export const SHARED_FOLDER = process.platform === "darwin" ? "/Library/Denki Portal" : "/var/lib/denki-portal";

export function accountFor(clusterDir: string): Account {
  if (process.getuid?.() !== 0) return undefined;
  const owner = existsSync(clusterDir) ? statSync(clusterDir) : undefined;
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const idOfNobody = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: idOfNobody("-u"), gid: idOfNobody("-g") };
}

export const canReach = (account: Account, file: string): boolean =>
  !account || spawnSync("/bin/sh", ["-c", 'test -x "$0"', file], { ...account, cwd: "/" }).status === 0;
