import { createTransport, type Transporter } from "nodemailer";

const LOOPBACK = ["localhost", "127.0.0.1", "::1"];

/** One connection, kept for a batch of mail. Close it afterwards. */
export function openSmtp(smtpUrl: string): Transporter {
  const url = new URL(smtpUrl);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const isLocal = LOOPBACK.includes(host);
  const secure = url.protocol === "smtps:";
  const auth = url.username
    ? { user: decodeURIComponent(url.username), pass: decodeURIComponent(url.password) }
    : undefined;
  return createTransport({
    pool: true,
    maxConnections: 1,
    // Retrying is the queue's job, which knows what has been sent.
    maxRequeues: 0,
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    auth,
    // A password never crosses a network in the clear. A relay on this machine rarely has a real certificate.
    requireTLS: auth !== undefined && !isLocal,
    tls: { rejectUnauthorized: !isLocal },
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
    disableFileAccess: true,
    disableUrlAccess: true,
  });
}

/**
 * - `rejected`: the server will never take this mail.
 * - `deferred`: it may take this one later, and may take others now.
 * - `unavailable`: it takes no mail at present, as when it is down or refuses our password or sender.
 */
export function classifySmtpError(error: unknown): "rejected" | "deferred" | "unavailable" {
  const { command, responseCode } = error as { command?: string; responseCode?: number };
  if (!responseCode || (command !== "RCPT TO" && command !== "DATA")) return "unavailable";
  return responseCode >= 500 ? "rejected" : "deferred";
}
