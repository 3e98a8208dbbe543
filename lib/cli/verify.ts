import { Command } from "commander";
import { verifyMessages } from "@/lib/i18n/messages/verify";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { runAsSystem } from "./run-as-system";
import { printProgress, printResult, terminalLocale } from "./terminal";

const PROGRESS_EVERY = 10_000;

export const command = new Command("verify")
  .description(
    "work out every issued bill again and check the ledger against it; exits 1 and names each record at fault",
  )
  .option("--json", "print the result, with the trial balance, as JSON")
  .action((options: { json?: boolean }) =>
    runAsSystem(async (context) => {
      const locale = terminalLocale();
      const words = verifyMessages[locale];
      const verdict = await verifyBooks(context, (checked, total) => {
        if (checked % PROGRESS_EVERY === 0) printProgress(words.progress(checked, total));
      });
      const faults = verdict.faults.map((fault) => fault[locale]);
      const conclusion = verdict.faultCount > 0 ? words.faulty(verdict.faultCount) : words.sound;
      printResult(
        options.json
          ? JSON.stringify({ ...verdict, faults }, null, 2)
          : [
              ...faults,
              ...verdict.outdated.map(words.outdated),
              `${words.checked(verdict.bills, verdict.entries)} ${conclusion}`,
            ].join("\n"),
      );
      if (verdict.faultCount > 0) process.exitCode = 1;
    }),
  );
