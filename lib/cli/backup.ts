import { Command } from "commander";
import { backupMessages } from "@/lib/i18n/messages/backup";
import { writeBackup } from "@/lib/platform/backup/write-backup";
import { withDatabaseUrl } from "./run-as-system";
import { printResult, terminalLocale } from "./terminal";

export const command = new Command("backup")
  .description("save the whole database to one file, while the portal runs or not")
  .argument("<file>", "the file to write, such as 2026-04-01.backup")
  .action(async (file: string) => {
    const { tables, rows } = await withDatabaseUrl((url) => writeBackup(url, file));
    printResult(backupMessages[terminalLocale()].saved(file, tables, rows));
  });
