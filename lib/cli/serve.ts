import { Command } from "commander";
import { issueSetupLink } from "@/lib/platform/accounts/issue-setup-link";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystemOn, withDatabaseUrl } from "./run-as-system";
import { requireFreePort, runPortal } from "./run-portal";

export const command = new Command("serve")
  .description("migrate the database, then run the web server and a worker")
  .option("--no-worker", "serve pages only, and leave queued work to `worker` processes")
  .action(async ({ worker }: { worker: boolean }) => {
    const { host, publicUrl } = settings();
    await requireFreePort(host);
    await withDatabaseUrl(async (databaseUrl) => {
      const setupPath = await runAsSystemOn(databaseUrl, issueSetupLink);
      const greeting = setupPath
        ? ["Create the first administrator with this one-time link:", publicUrl + setupPath]
        : [];
      await runPortal({ databaseUrl, host, hasWorker: worker, isDevelopment: false, greeting });
    });
  });
