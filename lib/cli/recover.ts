import { Command } from "commander";
import { recoverAccount } from "@/lib/platform/accounts/recover-account";
import { settings } from "@/lib/platform/runtime/settings";
import { runAsSystem } from "./run-as-system";
import { printResult } from "./terminal";

export const command = new Command("recover")
  .description("print a one-time link with which a locked-out user sets a new password")
  .argument("<email>", "the address that the user signs in with")
  .option("--second-factor", "also remove the user's authenticator app and recovery codes")
  .action(async (email: string, options: { secondFactor?: boolean }) => {
    const path = await runAsSystem((context) => recoverAccount(context, { email, ...options }));
    printResult(settings().publicUrl + path);
  });
