import { Command } from "commander";
import { runWorker } from "@/lib/platform/jobs/run-worker";
import { queueWaitingMail } from "@/lib/platform/notices/tidy-outbox";
import { log } from "@/lib/platform/runtime/log";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystem } from "./run-as-system";
import { stopSignal } from "@/lib/platform/runtime/stop-signal";

export const command = new Command("worker")
  .description("run queued work: imports, bill runs, print batches, mail and the daily jobs")
  .action(async () => {
    const signal = stopSignal();
    await runAsSystem(async (context) => {
      const { mailServer } = settings();
      for (const option of mailServer?.unknownOptions ?? [])
        log.warn({ option }, "SMTP_URL has an unknown option, which is ignored");
      if (mailServer) await queueWaitingMail(context);
      log.info("The worker has started");
      await runWorker(context, signal);
      log.info("The worker has stopped");
    });
  });
