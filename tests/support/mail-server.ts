import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  from: string;
  subject: string;
  text: string;
  headerNames: string[];
}

export interface MailServer {
  /** For `SMTP_URL`. */
  url: string;
  port: number;
  received: ReceivedMail[];
  /** SMTP reply codes with which to turn addresses away. */
  refusals: Map<string, number>;
  /** Each runs before the server answers, which it may put off. What it gives, as `550 5.4.5 …`, is a refusal. */
  hooks: Partial<Record<"recipient" | "text", (address: string) => Promise<string | undefined> | string | undefined>>;
  /** The names by which clients have greeted it. */
  greetings: string[];
  close(): Promise<void>;
}

/** A real SMTP server on loopback that wants a password and keeps what it is sent. */
export async function startMailServer(wantedPort = 0): Promise<MailServer> {
  const received: ReceivedMail[] = [];
  const refusals = new Map<string, number>();
  const hooks: MailServer["hooks"] = {};
  const greetings: string[] = [];
  const refusalOf = (answer?: string): Error | undefined =>
    answer ? Object.assign(new Error(answer.slice(4)), { responseCode: parseInt(answer) }) : undefined;
  const server = new SMTPServer({
    logger: false,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth: ({ username, password }, _, done) =>
      username === "portal" && password === "p@ss" ? done(null, { user: username }) : done(new Error("Wrong password")),
    async onRcptTo({ address }, { hostNameAppearsAs }, done) {
      greetings.push(hostNameAppearsAs);
      done(refusalOf(refusals.has(address) ? `${refusals.get(address)} Not here` : await hooks.recipient?.(address)));
    },
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(await text(stream));
      received.push({
        to: envelope.rcptTo.map(({ address }) => address),
        from: `${mail.from?.name} <${mail.from?.address}>`,
        subject: mail.subject ?? "",
        text: mail.text ?? "",
        headerNames: mail.headers.map(({ key }) => key),
      });
      done(refusalOf(await hooks.text?.(envelope.rcptTo[0]!.address)));
    },
  });
  // A portal that is stopped in mid-conversation resets its connection.
  server.on("error", () => undefined);
  const listener = server.listen(wantedPort, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  const close = (): Promise<void> => new Promise((resolve) => server.close(resolve));
  return { url: `smtp://portal:p%40ss@127.0.0.1:${port}`, port, received, refusals, hooks, greetings, close };
}
