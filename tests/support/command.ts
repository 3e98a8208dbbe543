import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { appPath } from "@/db/app-root";

export type Settings = Record<string, string>;

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunningCommand {
  child: ChildProcess;
  /** What it has printed so far. */
  output: Omit<Finished, "code">;
  finished: Promise<Finished>;
  /** Rejects, with the output, if the command ends first. */
  untilPrinted(pattern: RegExp): Promise<void>;
  stop(): Promise<Finished>;
}

/** The built command line, as a package has it. */
export const BUILT = "dist/cli/main.js";
/** The command line of a checkout, which needs no build of the pages. */
const SOURCES = "bin/denki-portal.js";
/** The same of a checkout in any folder. */
export const sourcesIn = (folder: string): string => path.relative(appPath(), path.resolve(folder, SOURCES));

// Blank, so that the settings of whoever runs the tests can never point one at a real database or mail server.
const UNSET = [
  "DATABASE_URL",
  "SMTP_URL",
  "MAIL_FROM",
  "MAIL_PER_MINUTE",
  "TRUSTED_PROXY_HOPS",
  "PUBLIC_URL",
  "DATA_DIR",
  "HOST",
  "PORT",
  "WEB_PROCESSES",
  "TODAY",
  "AUTH_SECRET",
  "OIDC_ISSUER",
  "OIDC_CLIENT_ID",
  "OIDC_CLIENT_SECRET",
];

/** `wrapper` is a command that runs it in turn, such as `unshare`. */
export function startCommand(
  args: string[],
  settings: Settings,
  entry = SOURCES,
  wrapper: string[] = [],
): RunningCommand {
  const blank = Object.fromEntries(UNSET.map((name) => [name, ""]));
  const env = { ...process.env, ...blank, LC_ALL: "C", LOG_LEVEL: "info", DENKI_APP_ROOT: appPath(), ...settings };
  const [program, ...rest] = [...wrapper, process.execPath, appPath(entry), ...args];
  const child = spawn(program!, rest, { env, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      output[stream] += text;
      child.emit("printed");
    });
  }
  const finished = once(child, "close").then(([code]) => ({ code: code as number | null, ...output }));

  const untilPrinted = (pattern: RegExp): Promise<void> =>
    new Promise((resolve, reject) => {
      const look = (): void => (pattern.test(output.stdout + output.stderr) ? resolve() : undefined);
      child.on("printed", look);
      look();
      void finished.then(() => reject(new Error(`${args.join(" ")} ended:\n${output.stdout}${output.stderr}`)));
    });
  const stop = (): Promise<Finished> => {
    child.kill();
    return finished;
  };
  return { child, output, finished, untilPrinted, stop };
}

export const runCommand = (args: string[], settings: Settings, entry = SOURCES): Promise<Finished> =>
  startCommand(args, settings, entry).finished;

/** A setting that makes a command's process run this code first. */
export const runningFirst = (code: string): Settings => ({
  NODE_OPTIONS: `--import data:text/javascript,${encodeURIComponent(code)}`,
});
