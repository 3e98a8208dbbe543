import { format } from "node:util";
import pino from "pino";

const SECRET_FIELDS = ["password", "token", "secret", "cookie", "authorization", "databaseUrl", "mailServer"];

/** Drops the values of a failed query, the password in a URL and the token in a one-time link. */
const withoutSecrets = (text: string): string =>
  text
    .replace(/\nparams: [\s\S]*?(?=\n {4}at |$)/g, "")
    .replace(/(\w+:\/\/[^\s:/@]*):[^\s@]*@/g, "$1:[hidden]@")
    .replace(/(token=)[\w-]+/g, "$1[hidden]");

export interface ErrorReport {
  message: string;
  type?: string;
  code?: unknown;
  stack?: string;
  cause?: ErrorReport;
}

/** Only these fields, since drivers hang whole rows and queries on their errors. */
export function reportOf(error: unknown): ErrorReport {
  if (!(error instanceof Error)) return { message: withoutSecrets(String(error)) };
  return {
    type: error.name,
    message: withoutSecrets(error.message),
    code: "code" in error ? error.code : undefined,
    stack: error.stack && withoutSecrets(error.stack),
    cause: error.cause === undefined ? undefined : reportOf(error.cause),
  };
}

// A wrong level is reported with the other settings, which needs this module to load.
const level = process.env.LOG_LEVEL ?? "";

/** JSON lines on standard error. Pass an error as `{ error }`. */
export const log = pino(
  {
    level: level === "silent" || level in pino.levels.values ? level : "info",
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { error: reportOf, err: reportOf },
    redact: { paths: SECRET_FIELDS.flatMap((field) => [field, `*.${field}`]), censor: "[hidden]" },
  },
  process.stderr,
);

/** Next prints an unhandled error whole, with the values of a failed query. This sends it through the log instead. */
export function logConsoleErrors(): void {
  Object.assign(console, {
    error: (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error);
      log.error({ error }, error ? "A request failed" : withoutSecrets(format(...parts)));
    },
  });
}
