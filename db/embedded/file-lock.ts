// Locks that the kernel holds. Unlike a process id, they mean the same in every container and end with their holder.
import { spawnSync } from "node:child_process";
import { closeSync, constants, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { StartError } from "../start-error";

/** Never for writing, so that a lock file that root made does not shut out the portal's own user. */
const FOR_LOCKING = constants.O_RDONLY | constants.O_CREAT;
/** O_EXLOCK, which Node passes on but does not name. Linux has no such flag. */
const LOCK_ON_OPEN: Partial<Record<NodeJS.Platform, number>> = {
  darwin: 0x20 | constants.O_NONBLOCK,
  win32: 0x10000000,
};

function openLocked(file: string, flag: number): number | undefined {
  try {
    return openSync(file, FOR_LOCKING | flag);
  } catch (error) {
    if (["EAGAIN", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

/** `flock` locks the open file that it is handed, and the lock stays with that when the command has ended. */
function openThenLock(file: string): number | undefined {
  const descriptor = openSync(file, FOR_LOCKING);
  const { status, error, stderr } = spawnSync("flock", ["-n", "0"], {
    stdio: [descriptor, "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status === 0) return descriptor;
  closeSync(descriptor);
  const fault = error?.message ?? stderr.trim();
  if (fault === "") return undefined;
  throw new StartError(
    `Cannot lock ${file} (${fault}). The embedded database needs the flock command of util-linux, and a disk with file locks. Or set DATABASE_URL.`,
  );
}

/** An open file that holds the lock until every process that has it closes it, or undefined if another holds it. */
export function takeLock(file: string): number | undefined {
  const flag = LOCK_ON_OPEN[process.platform];
  return flag === undefined ? openThenLock(file) : openLocked(file, flag);
}

export function isLocked(file: string): boolean {
  const descriptor = takeLock(file);
  if (descriptor !== undefined) closeSync(descriptor);
  return descriptor === undefined;
}

/** Runs `work` in one process at a time. */
export async function withFileLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  let descriptor: number | undefined;
  while ((descriptor = takeLock(file)) === undefined) await sleep(100);
  try {
    return await work();
  } finally {
    closeSync(descriptor);
  }
}
