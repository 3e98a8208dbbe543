import { availableParallelism } from "node:os";
import path from "node:path";
import { z } from "zod";
import { StartError } from "@/db/start-error";
import { isDay, type Day } from "@/lib/terms/calendar";
import { type MailServer, readSmtpUrl } from "./smtp-url";

export interface Settings {
  port: number;
  host: string;
  /** How many processes serve pages on the one port. */
  webProcesses: number;
  dataDir: string;
  /** Unset for the embedded PostgreSQL. */
  databaseUrl?: string;
  /** Unset when mail is to wait in the outbox. */
  mailServer?: MailServer;
  mailFrom?: string;
  /** Across all workers. Unset for as fast as the server takes it. */
  mailPerMinute?: number;
  /** The reverse proxies in front of the portal that each add to `X-Forwarded-For`. */
  trustedProxyHops: number;
  /** The origin that people use, with no slash at its end. */
  publicUrl: string;
  /** A fixed business date, for rehearsals and tests. */
  today?: Day;
  logLevel: string;
  /** The retailer's OpenID Connect provider, through which staff may sign in. */
  provider?: { issuer: string; clientId: string; clientSecret: string };
}

type Environment = Record<string, string | undefined>;

const CORES = availableParallelism();
/** Each takes memory and database connections, so more than this must be asked for. */
const USUAL_WEB_PROCESSES = 2;

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

const checked = (isValid: (text: string) => boolean, expected: string): z.ZodOptional<z.ZodString> =>
  z.string().refine(isValid, expected).optional();

const hasProtocol = (text: string, ...protocols: string[]): boolean =>
  URL.canParse(text) && protocols.includes(new URL(text).protocol);

const isOrigin = (text: string): boolean =>
  hasProtocol(text, "http:", "https:") && new URL(text).href === `${new URL(text).origin}/`;

/** The provider's answers are trusted for where they come from, so they travel in the clear only within this machine. */
const isIssuer = (text: string): boolean =>
  hasProtocol(text, "https:") ||
  (hasProtocol(text, "http:") && /^(localhost|127\.0\.0\.1|\[::1\])$/.test(new URL(text).hostname));

const schema = z.object({
  PORT: checked((text) => /^[1-9]\d*$/.test(text) && Number(text) < 65_536, "a number from 1 to 65535"),
  HOST: checked((text) => /^[\w.:-]+$/.test(text), "an address to listen on, such as 127.0.0.1 or 0.0.0.0"),
  WEB_PROCESSES: checked((text) => /^[1-9]\d?$/.test(text) && Number(text) <= 16, "a number from 1 to 16"),
  DATA_DIR: z.string().optional(),
  DATABASE_URL: checked((text) => /^postgres(ql)?:\/\/./.test(text), "like postgres://user:password@host:5432/name"),
  SMTP_URL: z
    .string()
    .transform((text, context) => {
      const server = readSmtpUrl(text);
      if (typeof server !== "string") return server;
      context.addIssue(server);
      return z.NEVER;
    })
    .optional(),
  MAIL_PER_MINUTE: checked((text) => /^[1-9]\d{0,5}$/.test(text), "a whole number of mails, such as 60"),
  TRUSTED_PROXY_HOPS: checked(
    (text) => /^[1-9]$/.test(text),
    "the number of proxies in front of the portal, from 1 to 9",
  ),
  MAIL_FROM: checked((text) => z.email().safeParse(text).success, "a mail address, such as billing@example.com"),
  PUBLIC_URL: checked(isOrigin, "an address with no path, such as https://portal.example.com"),
  TODAY: checked(isDay, "a date, such as 2026-04-01"),
  LOG_LEVEL: checked((text) => LOG_LEVELS.includes(text), `one of ${LOG_LEVELS.join(", ")}`),
  AUTH_SECRET: checked((text) => text.length >= 32, "at least 32 characters long, or unset to have one generated"),
  OIDC_ISSUER: checked(isIssuer, "the provider's issuer address, such as https://login.example.com"),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
});

/** An empty variable counts as unset. Errors never repeat a value, since it may hold a password. */
export function parseSettings(environment: Environment): Settings {
  const given = Object.keys(schema.shape).map((name) => [name, environment[name]?.trim() || undefined]);
  const { data, error } = schema.safeParse(Object.fromEntries(given));
  if (error) {
    throw new StartError(error.issues.map((issue) => `${String(issue.path[0])} must be ${issue.message}.`).join("\n"));
  }
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = data;
  const provider = issuer && clientId && clientSecret ? { issuer, clientId, clientSecret } : undefined;
  if (!provider && (issuer ?? clientId ?? clientSecret))
    throw new StartError("OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET must be set together, or not at all.");
  const port = Number(data.PORT ?? 3000);
  return {
    port,
    host: data.HOST ?? "127.0.0.1",
    webProcesses: Number(data.WEB_PROCESSES ?? Math.min(USUAL_WEB_PROCESSES, CORES)),
    dataDir: path.resolve(/* turbopackIgnore: true */ data.DATA_DIR ?? "data"),
    databaseUrl: data.DATABASE_URL,
    mailServer: data.SMTP_URL,
    mailPerMinute: data.MAIL_PER_MINUTE ? Number(data.MAIL_PER_MINUTE) : undefined,
    trustedProxyHops: Number(data.TRUSTED_PROXY_HOPS ?? 1),
    mailFrom: data.MAIL_FROM,
    publicUrl: new URL(data.PUBLIC_URL ?? `http://localhost:${port}`).origin,
    today: data.TODAY,
    logLevel: data.LOG_LEVEL ?? "info",
    provider,
  };
}

export const settings = (): Settings => parseSettings(process.env);
