import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { link, readFile, rm, writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** After a crash the id may be a zombie's, or by now another program's. Linux can tell; elsewhere it is trusted. */
export function isRunning(pid: number, program = ""): boolean {
  if (!(pid > 0)) return false;
  try {
    if (!existsSync("/proc/self")) return process.kill(pid, 0);
    const commandLine = readFileSync(`/proc/${pid}/cmdline`, "utf8");
    return commandLine !== "" && commandLine.includes(program);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

const LONGEST_HOLD_MS = 5 * 60_000;

async function tryLock(file: string): Promise<boolean> {
  // Linked into place, so that the file is never seen without its holder.
  const draft = `${file}.${randomUUID()}`;
  await writeFile(draft, `${process.pid} ${Date.now()}`);
  try {
    await link(draft, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const holder = await readFile(file, "utf8").catch(() => undefined);
    if (holder === undefined) return false;
    const [pid = 0, since = 0] = holder.split(" ").map(Number);
    if (!isRunning(pid) || Date.now() - since > LONGEST_HOLD_MS) await rm(file, { force: true });
    return false;
  } finally {
    await rm(draft);
  }
}

/** Runs `work` in one process at a time. The lock of a process that died is taken over. */
export async function withFileLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  while (!(await tryLock(file))) await sleep(100);
  try {
    return await work();
  } finally {
    await rm(file, { force: true });
  }
}

/** The preferred loopback port if nothing listens on it, else any free one. */
export function freePort(preferred = 0): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once("error", (error) => (preferred ? resolve(freePort()) : reject(error)));
    server.listen(preferred, "127.0.0.1", () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}
