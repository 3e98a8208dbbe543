import { Command } from "commander";
import { backupMessages } from "@/lib/i18n/messages/backup";
import { restoreBackup } from "@/lib/platform/backup/restore-backup";
import { withDatabaseUrl } from "./run-as-system";
import { printResult, terminalLocale } from "./terminal";

export const command = new Command("restore")
  .description("load a backup into an empty database")
  .argument("<file>", "a file that `backup` wrote, with this version or an older one")
  .action(async (file: string) => {
    const { tables, rows } = await withDatabaseUrl((url) => restoreBackup(url, file));
    printResult(backupMessages[terminalLocale()].restored(tables, rows));
  });
