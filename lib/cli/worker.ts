import { Command } from "commander";
import { runWorker } from "@/lib/jobs/run-worker";
import { log } from "@/lib/runtime/log";
import { runAsSystem } from "./run-as-system";
import { stopSignal } from "./stop-signal";

export const command = new Command("worker")
  .description("run queued work: imports, bill runs, print batches, mail and the daily jobs")
  .action(async () => {
    const signal = stopSignal();
    await runAsSystem(async ({ db }) => {
      log.info("The worker has started");
      await runWorker(db, signal);
      log.info("The worker has stopped");
    });
  });
