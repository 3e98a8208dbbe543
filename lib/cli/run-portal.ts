import path from "node:path";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { appPath, dependencyPath } from "@/db/app-root";
import { StartError } from "@/db/start-error";
import { generatedSecret } from "@/lib/platform/runtime/generated-secret";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystemOn } from "./run-as-system";
import { stopSignal } from "@/lib/platform/runtime/stop-signal";
import { supervise, type Program } from "./supervise";
import { printProgress, printResult } from "./terminal";

export interface PortalOptions {
  databaseUrl: string;
  host: string;
  hasWorker: boolean;
  isDevelopment: boolean;
  /** Printed under the address once the portal answers. */
  greeting: readonly string[];
}

const START_TIMEOUT_MS = 180_000;
/** Rendering makes much short-lived garbage, which this lets die before it has to be copied. */
const WEB_FLAGS = ["--max-semi-space-size=64"];

export async function requireFreePort(host: string): Promise<void> {
  const { port } = settings();
  const probe = createServer().listen(port, host);
  await once(probe, "listening").catch((error: NodeJS.ErrnoException) => {
    throw new StartError(
      error.code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what is using it, or choose another with PORT.`
        : `Cannot listen on ${host} port ${port} (${error.code}). Check HOST and PORT.`,
    );
  });
  await once(probe.close(), "close");
}

function webPrograms({ host, isDevelopment }: PortalOptions, env: NodeJS.ProcessEnv): Program[] {
  if (isDevelopment) {
    return [{ name: "web", script: dependencyPath("next/dist/bin/next"), args: ["dev", appPath(), "-H", host], env }];
  }
  const script = appPath("dist/web/server.js");
  if (!existsSync(script))
    throw new StartError(`The portal's build is missing from ${appPath("dist")}. Install again.`);
  const { webProcesses } = settings();
  return Array.from({ length: webProcesses }, () => ({
    name: "web",
    script,
    args: [],
    nodeFlags: WEB_FLAGS,
    // Longer than the idle time of common proxies, which otherwise send requests on connections that have just closed.
    env: { KEEP_ALIVE_TIMEOUT: "95000", ...env, HOSTNAME: host },
    sharesPort: webProcesses > 1,
  }));
}

async function untilHealthy(host: string, signal: AbortSignal): Promise<void> {
  const address = { "0.0.0.0": "127.0.0.1", "::": "::1" }[host] ?? host;
  const url = `http://${address.includes(":") ? `[${address}]` : address}:${settings().port}/api/health`;
  const timeout = AbortSignal.timeout(START_TIMEOUT_MS);
  while (!signal.aborted) {
    if (timeout.aborted) throw new StartError("The web server did not come up. Its own messages are above.");
    const response = await fetch(url, { signal }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.ok) return;
    await sleep(100);
  }
}

/** Serves until asked to stop. The worker is a process of its own, so that a bill run never holds up a page. */
export async function runPortal(options: PortalOptions): Promise<void> {
  const { databaseUrl, host, hasWorker, greeting } = options;
  const { port, publicUrl, today } = settings();
  const env = {
    ...process.env,
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    AUTH_SECRET: process.env.AUTH_SECRET || (await runAsSystemOn(databaseUrl, ({ db }) => generatedSecret(db, "auth"))),
    AUTH_TRUST_HOST: "true",
    // Every file of the commands' build is in one folder.
    DENKI_PDF_THREAD: path.join(import.meta.dirname, "draw-pdf.js"),
  };
  const worker = { name: "worker", script: process.argv[1] ?? "", args: ["worker"], env };
  const programs = [...webPrograms(options, env), ...(hasWorker ? [worker] : [])];

  const failure = new AbortController();
  const signal = AbortSignal.any([stopSignal(), failure.signal]);
  const running = Promise.all(programs.map((program) => supervise(program, signal)));
  try {
    await untilHealthy(host, signal);
    if (today) printProgress(`TODAY fixes the business date at ${today}. Unset it for real use.`);
    if (!signal.aborted) printResult([`Denki Portal is running at ${publicUrl}`, ...greeting].join("\n"));
  } catch (error) {
    failure.abort();
    throw error;
  } finally {
    await running;
  }
}
