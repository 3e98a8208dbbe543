import { PassThrough } from "node:stream";
import { createTransport, type SendMailOptions } from "nodemailer";
import type { MailServer } from "@/lib/platform/runtime/smtp-url";
import { classifySmtpError, type SmtpFault } from "./classify-smtp-error";

const LOOPBACK = ["localhost", "127.0.0.1", "::1"];

export interface SmtpFailure {
  fault: SmtpFault;
  error: unknown;
}

export interface Smtp {
  /** One mail at a time. Gives undefined once the server has taken it. */
  send(mail: SendMailOptions): Promise<SmtpFailure | undefined>;
  close(): void;
}

/** One connection, kept for a batch of mail. Close it afterwards. */
export function openSmtp({ host, port, auth, options }: MailServer): Smtp {
  const isLocal = LOOPBACK.includes(host);
  const { "tls.rejectUnauthorized": rejectUnauthorized = !isLocal, "tls.servername": servername, ...given } = options;
  const transport = createTransport({
    pool: true,
    maxConnections: 1,
    // Retrying is the queue's job, which knows what has been sent.
    maxRequeues: 0,
    host,
    port: port ?? (options.secure ? 465 : 587),
    auth,
    // A password never crosses a network in the clear. A relay on this machine rarely has a real certificate.
    requireTLS: auth !== undefined && !isLocal && !options.ignoreTLS,
    tls: { rejectUnauthorized, ...(servername && { servername }) },
    connectionTimeout: 30_000,
    greetingTimeout: 120_000,
    // RFC 5321 gives a server ten minutes to answer for a mail's text. Giving up sooner is how mail gets sent twice.
    socketTimeout: 600_000,
    disableFileAccess: true,
    disableUrlAccess: true,
    ...given,
  });

  let attempt = { isHandedOver: false };
  transport.use("stream", ({ message }, done) => {
    const own = attempt;
    // The last stream is read only once the server has asked for the text.
    message.processFunc((text) => text.pipe(new PassThrough()).once("end", () => (own.isHandedOver = true)));
    done();
  });

  return {
    async send(mail) {
      attempt = { isHandedOver: false };
      try {
        await transport.sendMail(mail);
        return undefined;
      } catch (error) {
        return { fault: classifySmtpError(error, attempt), error };
      }
    },
    close: () => transport.close(),
  };
}
