import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import type { ReadableStream } from "node:stream/web";
import { Command } from "commander";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { downloadBatch } from "@/lib/service/paper/download-batch";
import { startBatch } from "@/lib/service/paper/start-batch";
import { findBatch } from "@/lib/service/paper/view-batches";
import { runAsSystem } from "./run-as-system";
import { countPrinter, printResult, terminalLocale } from "./terminal";

export const command = new Command("print")
  .description("put the waiting paper bills in a batch and save its PDF; mark it as posted on screen")
  .argument("<file>", "the PDF to write")
  .action((path: string) =>
    runAsSystem(async (context) => {
      const locale = terminalLocale();
      const words = paperBatchMessages[locale];
      const { id } = await startBatch(context, { idempotencyKey: randomUUID() });
      const show = countPrinter(words.name((await findBatch(context, id)).number));
      await drainJobs(context, {
        onProgress: () => findBatch(context, id).then(({ drawn, bills }) => show(drawn, bills)),
      });
      await writeFile(path, (await downloadBatch(context, id, locale)).body as ReadableStream<Uint8Array>);
      const { number, bills } = await findBatch(context, id);
      printResult(words.savedTo(number, bills, path));
    }),
  );
