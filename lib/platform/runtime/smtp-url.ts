import { z } from "zod";

const flag = z.stringbool();
const milliseconds = z.coerce.number().int().positive();

/** By the names that nodemailer gives them, which is how providers' instructions write them. */
const OPTIONS = z
  .object({
    secure: flag,
    requireTLS: flag,
    ignoreTLS: flag,
    name: z.string().min(1),
    authMethod: z.string().min(1),
    "tls.rejectUnauthorized": flag,
    "tls.servername": z.string().min(1),
    connectionTimeout: milliseconds,
    greetingTimeout: milliseconds,
    socketTimeout: milliseconds,
  })
  .partial();

export interface MailServer {
  host: string;
  port: number | undefined;
  auth: { user: string; pass: string } | undefined;
  options: z.output<typeof OPTIONS>;
  /** Options that mean nothing here. Earlier versions started with them, so they are only warned of. */
  unknownOptions: string[];
}

const ENCODED = "percent-encoded: in its user and password, write % as %25, # as %23, / as %2F and ? as %3F";

/** The server that `SMTP_URL` names, or what the setting must be instead. That never repeats a password. */
export function readSmtpUrl(text: string): MailServer | string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || !["smtp:", "smtps:"].includes(url.protocol)) return "like smtp://user:password@host:587";
  // A password with one of these in it ends the host early, and pushes the real one behind it.
  if (!url.username && [url.pathname, url.hash, ...url.searchParams.keys()].join().includes("@")) return ENCODED;
  let auth: MailServer["auth"];
  try {
    auth = url.username
      ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
      : undefined;
  } catch {
    return ENCODED;
  }
  const { data, error } = OPTIONS.safeParse(Object.fromEntries(url.searchParams));
  if (error) return `given a valid value for its option ${String(error.issues[0]?.path[0])}`;
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: Number(url.port) || undefined,
    auth,
    options: { secure: url.protocol === "smtps:", ...data },
    unknownOptions: [...url.searchParams.keys()].filter((name) => !Object.hasOwn(OPTIONS.shape, name)),
  };
}
