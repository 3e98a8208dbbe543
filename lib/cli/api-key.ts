import { Command } from "commander";
import { createKeyFor } from "@/lib/platform/api-keys/create-key";
import { runAsSystem } from "./run-as-system";
import { printResult } from "./terminal";

export const command = new Command("api-key")
  .description("print a new API key that reads what a customer's user may read")
  .argument("<email>", "the address that the user signs in with")
  .option("--customer <number>", "the customer's number, for a person who is a user of several")
  .option("--name <name>", "what the key is called in the portal")
  .action(async (email: string, options: { customer?: string; name?: string }) => {
    printResult(await runAsSystem((context) => createKeyFor(context, { email, ...options })));
  });
