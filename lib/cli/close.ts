import { Command } from "commander";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { closeMonth } from "@/lib/money/closing/close-month";
import { findLastClosed } from "@/lib/money/ledger/post-entries";
import { known } from "@/lib/terms/known";
import { runAsSystem } from "./run-as-system";
import { printResult, terminalLocale } from "./terminal";

export const command = new Command("close")
  .description("close a month and those before it; what is still loose is named, and does not stand in the way")
  .argument("<month>", "a calendar month that is over, such as 2025-08")
  .action((given: string) =>
    runAsSystem(async (context) => {
      const locale = terminalLocale();
      const { looseEnds } = await closeMonth(context, { month: given });
      const closed = closingMessages[locale].closed(known(await findLastClosed(context.db)));
      printResult([...looseEnds.map((text) => text[locale]), closed].join("\n"));
    }),
  );
