// What becomes of mail when the server is slow, rationed or set up wrongly.
import { sql } from "drizzle-orm";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { mails } from "@/db/schema/notices";
import { requestPasswordReset } from "@/lib/platform/accounts/request-password-reset";
import type { Visit } from "@/lib/platform/accounts/visit";
import { runNextJob } from "@/lib/platform/jobs/run-job";
import { classifySmtpError } from "@/lib/platform/notices/classify-smtp-error";
import { notifyAll } from "@/lib/platform/notices/notify";
import { sendMails } from "@/lib/platform/notices/send-mail";
import { tidyOutboxJob } from "@/lib/platform/notices/tidy-outbox";
import { parseSettings } from "@/lib/platform/runtime/settings";
import { mailToDo } from "@/lib/service/today/mail-to-do";
import { useDatabase } from "../support/database";
import { addCustomer, setUpRetailer } from "../support/fixtures";
import { startMailServer, type MailServer } from "../support/mail-server";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const context = (day = "2026-04-01") => database.context(day);
let server: MailServer;

const tryMail = async (): Promise<string> => (await runNextJob(context(), { queue: "mail", isEarly: true })).kind;
async function deliver(): Promise<void> {
  while ((await tryMail()) !== "idle");
}
const write = (...names: string[]) =>
  sendMails(
    context(),
    names.map((name) => ({ to: `${name}@example.com`, subject: name, body: name })),
  );
const outbox = () => database.db.select().from(mails).orderBy(mails.recipient);
const states = async (): Promise<string> => (await outbox()).map(({ state }) => state).join(" ");
const subjects = (): string[] => server.received.map(({ subject }) => subject);

beforeEach(async () => {
  server = await startMailServer();
  vi.stubEnv("SMTP_URL", server.url).stubEnv("MAIL_PER_MINUTE", "");
  await setUpRetailer(database.db);
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await server.close();
});

it.each([
  ["RCPT TO", "550 5.1.1 <relay@example.com>: User unknown", "rejected"],
  ["RCPT TO", "552 5.2.2 Mailbox over quota", "rejected"],
  ["RCPT TO", "550 <limit@example.com> is unknown here", "rejected"],
  ["DATA", "552 5.3.4 Message too big", "rejected"],
  ["DATA", "550 5.4.5 Daily user sending quota exceeded", "refused"],
  ["RCPT TO", "554 5.7.1 Relay access denied", "refused"],
  ["RCPT TO", "550 Relaying not allowed", "refused"],
  ["RCPT TO", "550 5.1.0 <a@example.com>: Sender address rejected", "refused"],
  ["DATA", "554 Message rejected: Email address is not verified", "refused"],
  ["RCPT TO", "451 4.7.1 Try again later", "deferred"],
  ["RCPT TO", "421 4.7.0 Too many connections", "unavailable"],
  ["MAIL FROM", "550 5.4.5 Quota", "unavailable"],
])("takes %s answered with %s for %s", (command, response, fault) => {
  expect(classifySmtpError({ command, response, responseCode: parseInt(response) }, { isHandedOver: false })).toBe(
    fault,
  );
});

it("waits out a quota, urgently shown, past the end of its retries", async () => {
  server.hooks.recipient = () => (server.received.length < 2 ? undefined : "550 5.4.5 Daily sending quota exceeded");
  await write(..."abcdefg");
  await tryMail();
  expect(server.greetings).toHaveLength(5);
  expect(await mailToDo(context())).toMatchObject([{ count: 0 }, { count: 5, isUrgent: true }]);
  expect((await outbox()).at(-1)?.lastError).toContain("5.4.5");

  await database.db.execute(sql`update pgboss.job set retry_count = retry_limit`);
  expect([await tryMail(), await states()]).toEqual(["failed", "sent sent waiting waiting waiting waiting waiting"]);
  server.hooks.recipient = undefined;
  await tidyOutboxJob.run(context("2026-04-02"), {});
  await deliver();
  expect(subjects().sort().join("")).toBe("abcdefg");
});

it("lets the rest pass mails that are always refused", async () => {
  server.hooks.recipient = (address) => (address < "d" ? "554 5.7.1 Access denied" : undefined);
  await write(..."abcde");
  await tryMail();
  await tryMail();
  expect(await states()).toBe("waiting waiting waiting sent sent");
});

it("sends a mail once to a server that never answers for it, and goes on", async () => {
  vi.stubEnv("SMTP_URL", `${server.url}?socketTimeout=3000`);
  server.hooks.text = (address) => (address.startsWith("a") ? new Promise(() => undefined) : undefined);
  await write("a", "b");
  await deliver();
  expect(subjects()).toEqual(["a", "b"]);
  expect(await outbox()).toMatchObject([
    { state: "failed", lastError: expect.stringContaining("may have arrived") },
    { state: "sent" },
  ]);
});

it("tries again a mail whose text the server never asked for", async () => {
  vi.stubEnv("SMTP_URL", `${server.url}?socketTimeout=500`);
  server.hooks.recipient = () => new Promise(() => undefined);
  await write("a");
  expect([await tryMail(), await states()]).toEqual(["retrying", "waiting"]);
});

it("sends a password reset next, though notices are being sent", async () => {
  const { id: customerId } = await addCustomer(database.db);
  const { email } = await createUser(context(), { role: "viewer", customerId });
  const text = { ja: "請求書", en: "Bill" };
  const notices = [1, 2, 3].map((key) => ({
    key: String(key),
    kind: "bill" as const,
    customerId,
    title: text,
    body: text,
  }));
  await notifyAll(context(), notices);
  await notifyAll(context(), [{ ...notices[0]!, key: "4" }]);
  server.hooks.text = async () => {
    server.hooks.text = undefined;
    await requestPasswordReset({ ...context(), client: { address: "", userAgent: "" } } as Visit, { email });
    return undefined;
  };
  await deliver();
  expect(server.received.map((mail) => mail.text.includes("?token="))).toEqual([false, true, false, false, false]);
});

it("keeps two workers together under the rate", async () => {
  vi.stubEnv("MAIL_PER_MINUTE", "200");
  await Promise.all([write("a", "b"), write("c", "d")]);
  const startedAt = performance.now();
  await Promise.all([deliver(), deliver()]);
  // Only a lower bound, which a slow machine cannot break.
  expect(performance.now() - startedAt).toBeGreaterThan(4 * 295);
  expect(subjects()).toHaveLength(4);
});

it("heeds the options of SMTP_URL", async () => {
  vi.stubEnv("SMTP_URL", `${server.url}?tls.rejectUnauthorized=true`);
  await write("a");
  await tryMail();
  expect(await outbox()).toMatchObject([{ state: "waiting", lastError: expect.stringContaining("certificate") }]);
  vi.stubEnv("SMTP_URL", `${server.url}?name=portal.example.com`);
  await deliver();
  expect(server.greetings).toEqual(["portal.example.com"]);
});

it("refuses at the start an SMTP_URL that could never send, and notes options that it does not know", () => {
  for (const password of ["100%", "a%zz", "12#4", "12/4", "12?4"]) {
    expect(() => parseSettings({ SMTP_URL: `smtp://user:${password}@localhost` })).toThrow("write % as %25");
  }
  expect(() => parseSettings({ SMTP_URL: "smtp://localhost?secure=perhaps" })).toThrow("its option secure");
  expect(parseSettings({ SMTP_URL: "smtps://u:100%25@localhost?pool=true" }).mailServer).toMatchObject({
    auth: { pass: "100%" },
    options: { secure: true },
    unknownOptions: ["pool"],
  });
});
