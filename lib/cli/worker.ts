import { Command } from "commander";
import { runWorker } from "@/lib/platform/jobs/run-worker";
import { queueWaitingMail } from "@/lib/platform/notices/tidy-outbox";
import { log } from "@/lib/platform/runtime/log";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystem } from "./run-as-system";
import { stopSignal } from "./stop-signal";

export const command = new Command("worker")
  .description("run queued work: imports, bill runs, print batches, mail and the daily jobs")
  .action(async () => {
    const signal = stopSignal();
    await runAsSystem(async (context) => {
      if (settings().smtpUrl) await queueWaitingMail(context);
      log.info("The worker has started");
      await runWorker(context, signal);
      log.info("The worker has stopped");
    });
  });
