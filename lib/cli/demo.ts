import { Command } from "commander";
import { dropDatabase, ensureDatabase } from "@/db/databases";
import { migrate } from "@/db/migrate";
import { DEMO_DATABASE, openEmbedded } from "@/lib/platform/runtime/open-database";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystemOn } from "./run-as-system";
import { requireFreePort, runPortal } from "./run-portal";
import { printProgress } from "./terminal";

// The demo's passwords are public, so HOST does not apply.
const LOOPBACK = "127.0.0.1";

const GREETING = [
  "Sign in as customer@example.com, other@example.com, staff@example.com or admin@example.com.",
  "The password is denki-demo. Stop with Ctrl+C.",
];

interface Options {
  reset?: boolean;
  fillOnly?: boolean;
  dev?: boolean;
}

async function fill(url: string): Promise<void> {
  printProgress("Filling the demo with two years of readings and bills…");
  const { fillDemo } = await import("@/lib/cli/demo/fill-demo");
  await runAsSystemOn(url, fillDemo);
}

export const command = new Command("demo")
  .description("serve an invented retailer on this machine only, from an embedded database of its own")
  .option("--reset", "discard the demo's data and fill it afresh")
  .option("--fill-only", "fill the demo's database and stop")
  .option("--dev", "serve a checkout's sources, reloading pages as they change")
  .action(async ({ reset, fillOnly, dev = false }: Options) => {
    if (settings().databaseUrl) printProgress("DATABASE_URL is not used: the demo keeps to its own database.");
    if (!fillOnly) await requireFreePort(LOOPBACK);
    const { url, release } = await openEmbedded(async (serverUrl) => {
      if (reset) await dropDatabase(serverUrl, DEMO_DATABASE);
      return ensureDatabase(serverUrl, DEMO_DATABASE, fill);
    });
    try {
      if (fillOnly) return;
      await migrate(url);
      await runPortal({ databaseUrl: url, host: LOOPBACK, hasWorker: true, isDevelopment: dev, greeting: GREETING });
    } finally {
      await release();
    }
  });
