import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { appPath } from "@/db/app-root";
import { log } from "@/lib/platform/runtime/log";

export interface Program {
  name: string;
  script: string;
  args: string[];
  nodeFlags?: string[];
  env: NodeJS.ProcessEnv;
}

const RESTART_MS = 1000;
const GRACE_MS = 25_000;

/** Keeps a program running until `signal` aborts, then gives it time to finish what it has in hand. */
export async function supervise(
  { name, script, args, nodeFlags = [], env }: Program,
  signal: AbortSignal,
): Promise<void> {
  const preload = pathToFileURL(appPath("bin/supervised.js")).href;
  while (!signal.aborted) {
    const child = fork(script, args, {
      env,
      execArgv: [...nodeFlags, "--import", preload],
      stdio: ["ignore", 2, 2, "ipc"],
    });
    const stop = (): void => {
      child.kill("SIGTERM");
      setTimeout(() => child.kill("SIGKILL"), GRACE_MS).unref();
    };
    signal.addEventListener("abort", stop);
    const [code, killedBy] = await once(child, "exit");
    signal.removeEventListener("abort", stop);
    // Ctrl+C reaches the child too, and it may be gone before we have heard of it.
    await sleep(RESTART_MS, undefined, { signal }).catch(() => undefined);
    if (!signal.aborted) log.error({ process: name, code, killedBy }, "A process stopped, and is started again");
  }
}
