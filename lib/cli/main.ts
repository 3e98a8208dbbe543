import { Command } from "commander";
import { StartError } from "@/db/start-error";
import { isRefusal } from "@/lib/i18n/refusal";
import { globalOptions, printProgress, terminalLocale } from "./terminal";

/** Only the command that was asked for is loaded, so `calc` starts without the database's code. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  calc: () => import("./calc"),
  check: () => import("./check"),
  import: () => import("./import"),
  bill: () => import("./bill"),
  close: () => import("./close"),
  verify: () => import("./verify"),
  print: () => import("./print"),
  serve: () => import("./serve"),
  demo: () => import("./demo"),
  worker: () => import("./worker"),
  backup: () => import("./backup"),
  restore: () => import("./restore"),
  recover: () => import("./recover"),
  "api-key": () => import("./api-key"),
};

async function describe(error: unknown): Promise<string> {
  if (isRefusal(error)) {
    return error.problems.map(({ field, text }) => (field ? `${field}: ` : "") + text[terminalLocale()]).join("\n");
  }
  // A file that is missing or closed to us needs no stack trace.
  if (error instanceof StartError || (error instanceof Error && "syscall" in error)) return error.message;
  const { reportOf } = await import("@/lib/platform/runtime/log");
  const { stack, message, cause } = reportOf(error);
  return [stack ?? message, ...(cause ? [`Caused by: ${cause.message}`] : [])].join("\n");
}

async function main(): Promise<void> {
  const program = new Command("denki-portal")
    .description("The billing portal of a Japanese electricity retailer")
    .option("--demo", "use the demo's database")
    .on("option:demo", () => (globalOptions.demo = true));
  const name = process.argv.slice(2).find((word) => !word.startsWith("-"));
  const asked = Object.entries(COMMANDS).filter(([each]) => each === name);
  for (const [, load] of asked.length > 0 ? asked : Object.entries(COMMANDS)) {
    program.addCommand((await load()).command);
  }
  await program.parseAsync();
}

// The reader of a pipe, such as `head`, may stop before we do.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await main();
} catch (error) {
  printProgress(await describe(error));
  process.exitCode = 1;
}
