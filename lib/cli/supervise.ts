import { fork, type ChildProcess, type StdioOptions } from "node:child_process";
import cluster from "node:cluster";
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
  /** Several run at once on one port. This process accepts the connections and deals them out in turn. */
  sharesPort?: boolean;
}

const RESTART_MS = 1000;
const GRACE_MS = 25_000;

function start({ script, args, nodeFlags = [], env, sharesPort }: Program): ChildProcess {
  const execArgv = [...nodeFlags, "--import", pathToFileURL(appPath("bin/supervised.js")).href];
  const stdio = ["ignore", 2, 2, "ipc"] satisfies StdioOptions;
  if (!sharesPort) return fork(script, args, { env, execArgv, stdio });
  cluster.setupPrimary({ exec: script, args, execArgv, stdio });
  // Unheard, a connection dealt to a process that has just died would end this one too.
  return cluster.fork(env).on("error", (error) => log.warn({ error }, "A web process could not be reached")).process;
}

/** Keeps a program running until `signal` aborts, then gives it time to finish what it has in hand. */
export async function supervise(program: Program, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const child = start(program);
    const stop = (): void => {
      child.kill("SIGTERM");
      setTimeout(() => child.kill("SIGKILL"), GRACE_MS).unref();
    };
    signal.addEventListener("abort", stop);
    const [code, killedBy] = await new Promise<unknown[]>((resolve) => child.once("exit", (...how) => resolve(how)));
    signal.removeEventListener("abort", stop);
    // Ctrl+C reaches the child too, and it may be gone before we have heard of it.
    await sleep(RESTART_MS, undefined, { signal }).catch(() => undefined);
    if (!signal.aborted)
      log.error({ process: program.name, code, killedBy }, "A process stopped, and is started again");
  }
}
