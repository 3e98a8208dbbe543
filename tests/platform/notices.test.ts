import { eq, sql } from "drizzle-orm";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { users } from "@/db/schema/accounts";
import { auditLog } from "@/db/schema/audit";
import { mails, notices } from "@/db/schema/notices";
import { runNextJob } from "@/lib/platform/jobs/run-job";
import { announceChangesJob } from "@/lib/platform/notices/announce";
import { dropMail } from "@/lib/platform/notices/drop-mail";
import { countUnreadNotices, listNotices } from "@/lib/platform/notices/list-notices";
import { markAllNoticesRead, markNoticeRead } from "@/lib/platform/notices/mark-read";
import { notify, notifyAll, type NewNotice } from "@/lib/platform/notices/notify";
import { publishAnnouncement } from "@/lib/platform/notices/publish-announcement";
import { viewMail, searchOutbox } from "@/lib/platform/notices/view-outbox";
import { retryMail } from "@/lib/platform/notices/retry-mail";
import { sendMail } from "@/lib/platform/notices/send-mail";
import { tidyOutboxJob } from "@/lib/platform/notices/tidy-outbox";
import { withdrawAnnouncement } from "@/lib/platform/notices/withdraw-announcement";
import type { Actor, Context } from "@/lib/platform/use-case/context";
import { Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { useDatabase } from "../support/database";
import { addContract, setUpRetailer } from "../support/fixtures";
import { startMailServer, type MailServer } from "../support/mail-server";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const as = (actor?: Actor, day = "2026-04-01"): Context => database.context(day, actor);
let server: MailServer;

const tryMail = async (): Promise<string> => (await runNextJob(as(), { queue: "mail", isEarly: true })).kind;

async function deliver(): Promise<void> {
  while ((await tryMail()) !== "idle");
}

const outbox = () => database.db.select().from(mails).orderBy(mails.recipient);
const write = (to: string) => sendMail(as(), { to, subject: "招待", body: "/invitation?token=secret" });

const noticeOf = (key: string, owner: { customerId: string; siteId?: string }): NewNotice => ({
  key,
  kind: "bill",
  customerId: owner.customerId,
  siteId: owner.siteId,
  title: { ja: `請求書 ${key}`, en: `Bill ${key}` },
  body: { ja: "発行しました。", en: "It is issued." },
  link: `/bills/${key}`,
});

async function company() {
  const factory = await addContract(database.db, { siteName: "第一工場", contractDate: "2023-03-10" });
  const { customerId } = factory;
  const shop = await addContract(database.db, { customerId, terms: "low-voltage", voltage: "low", sizing: null });
  const user = (email: string, more = {}) => createUser(as(), { role: "viewer", customerId, email, ...more });
  const everySite = await user("all@example.com", { name: "経理 花子" });
  const shopOnly = await user("shop@example.com", { siteIds: [shop.siteId], locale: "en" });
  return { customerId, factory, shop, user, everySite, shopOnly };
}

beforeEach(async () => {
  server = await startMailServer();
  vi.stubEnv("SMTP_URL", server.url).stubEnv("PUBLIC_URL", "https://portal.example.com").stubEnv("MAIL_FROM", "");
  await setUpRetailer(database.db);
});

afterEach(async () => {
  vi.unstubAllEnvs();
  await server.close();
});

describe("a notice", () => {
  it("is shown and mailed once, in their language, to the users who may see its site", async () => {
    const { customerId, factory, shop, user, everySite, shopOnly } = await company();
    await user("disabled@example.com", { disabledAt: new Date() });
    await user("invited@example.com", { isInvited: true });
    const stranger = await createUser(as(), {
      role: "viewer",
      customerId: (await addContract(database.db)).customerId,
    });
    const all = [noticeOf("f", factory), noticeOf("s", shop), noticeOf("c", { customerId })];
    await Promise.all([notifyAll(as(), all), notifyAll(as(), all)]);
    await notify(as(), noticeOf("f", factory));
    await deliver();

    expect(server.received.map(({ to, subject }) => `${to} ${subject}`).sort()).toEqual([
      "all@example.com 【試験でんき株式会社】請求書 c",
      "all@example.com 【試験でんき株式会社】請求書 f",
      "all@example.com 【試験でんき株式会社】請求書 s",
      "shop@example.com [試験でんき株式会社] Bill s",
    ]);
    expect(server.received.find(({ subject }) => subject.endsWith("f"))).toMatchObject({
      from: "試験でんき株式会社 <billing@example.com>",
      text: expect.stringMatching(/経理 花子 様[^]*発行しました。[^]*https:\/\/portal\.example\.com\/bills\/f\n/),
    });
    const keysFor = async (actor: Actor) => (await listNotices(as(actor), {})).rows.map(({ key }) => key).sort();
    expect(await keysFor(everySite.actor)).toEqual(["c", "f", "s"]);
    expect(await keysFor(shopOnly.actor)).toEqual(["s"]);
    expect(await keysFor(stranger.actor)).toEqual([]);
  });

  it("comes in one mail when there are many, and is read by each user alone", async () => {
    const { factory, user, everySite, shopOnly } = await company();
    await notifyAll(
      as(),
      Array.from({ length: 200 }, (_, index) => noticeOf(`n${index}`, factory)),
    );
    await deliver();
    expect(server.received).toMatchObject([{ subject: "【試験でんき株式会社】200件のお知らせがあります" }]);
    expect(server.received[0]?.text.match(/\/bills\/n/g)).toHaveLength(200);

    const noticeId = (await listNotices(as(everySite.actor), { q: "Bill n199" })).rows[0]?.id;
    expect(await markNoticeRead(as(everySite.actor), { noticeId })).toBe("/bills/n199");
    await expect(markNoticeRead(as(shopOnly.actor), { noticeId })).rejects.toThrow(NotFound);
    expect((await listNotices(as(everySite.actor), { unread: "1" })).total).toBe(199);
    await markAllNoticesRead(as(everySite.actor));
    expect(await countUnreadNotices(as(everySite.actor))).toBe(0);
    const colleague = await user("colleague@example.com");
    expect(await countUnreadNotices(as(colleague.actor, "2026-05-31"))).toBe(200);
    expect(await countUnreadNotices(as(colleague.actor, "2026-06-01"))).toBe(0);
  });

  it("is mailed after an invitation, and not to someone disabled in the meantime", async () => {
    const { shop, shopOnly } = await company();
    await notify(as(), noticeOf("s", shop));
    await write("new@example.com");
    await database.db
      .update(users)
      .set({ disabledAt: sql`now()` })
      .where(eq(users.id, shopOnly.id));
    await deliver();
    expect(server.received.flatMap(({ to }) => to)).toEqual(["new@example.com", "all@example.com"]);
  });
});

describe("mail", () => {
  it("waits out a server that is down, goes once, and leaves no link behind", async () => {
    await server.close();
    await write("a@example.com");
    expect([await tryMail(), await tryMail()]).toEqual(["retrying", "retrying"]);
    expect(await outbox()).toMatchObject([
      { state: "waiting", attempts: 2, lastError: expect.stringContaining("ECONNREFUSED") },
    ]);

    server = await startMailServer(server.port);
    await retryMail(as());
    await Promise.all([deliver(), deliver()]);
    expect(server.received).toMatchObject([{ to: ["a@example.com"], text: expect.stringContaining("token=secret") }]);
    expect(await outbox()).toMatchObject([{ state: "sent", body: null, lastError: null }]);
  });

  it("fails at once for a refused address, and at last for one that is always put off", async () => {
    server.refusals.set("a@example.com", 550).set("all@example.com", 451);
    await write("a@example.com");
    await notify(as(), noticeOf("s", (await company()).shop));
    await deliver();
    expect((await outbox()).map(({ recipient, state, attempts }) => [recipient, state, attempts])).toEqual([
      ["a@example.com", "failed", 1],
      ["all@example.com", "failed", 16],
      ["shop@example.com", "sent", 1],
    ]);
    server.refusals.clear();
    expect(await retryMail(as())).toBe(2);
    await deliver();
    expect(server.received).toHaveLength(3);
  });

  it("lets no text add a header", async () => {
    await setUpRetailer(database.db, { name: "でんき\r\nX-From-Name: 1" });
    await sendMail(as(), {
      to: "a@example.com",
      subject: "Hi\r\nBcc: b@example.com",
      body: "x\n.\nRCPT TO:<c@example.com>",
    });
    await deliver();
    expect(server.received).toMatchObject([{ to: ["a@example.com"], subject: "Hi Bcc: b@example.com" }]);
    expect(server.received[0]?.headerNames.filter((name) => /bcc|x-from/.test(name))).toEqual([]);
  });

  it("stays in the outbox without a server, for an administrator alone, until it expires", async () => {
    vi.stubEnv("SMTP_URL", "");
    await write("a@example.com");
    await write("b@example.com");
    await deliver();
    const [administrator, approver] = await Promise.all([
      createUser(as(), { role: "administrator" }),
      createUser(as(), { role: "approver" }),
    ]);
    const found = await searchOutbox(as(administrator.actor), { q: "a@example" });
    expect(found).toMatchObject({ total: 1, unsent: 2, hasMailServer: false });
    expect(JSON.stringify(found)).not.toContain("secret");
    const id = found.rows[0]?.id;
    await expect(viewMail(as(approver.actor), { id })).rejects.toThrow(Forbidden);
    expect((await viewMail(as(administrator.actor), { id })).body).toContain("token=secret");
    expect(await database.db.select().from(auditLog)).toMatchObject([
      { action: "mail.read", userId: administrator.id },
    ]);

    await dropMail(as(administrator.actor), { mailId: id });
    await tidyOutboxJob.run(as(undefined, "2026-04-14"), {});
    expect((await outbox()).map(({ state }) => state)).toEqual(["dropped", "waiting"]);
    await tidyOutboxJob.run(as(undefined, "2026-04-15"), {});
    expect((await outbox()).map(({ body }) => body)).toEqual([null, null]);
  });
});

describe("a change of terms", () => {
  const change = {
    title: "支払期日",
    changes: "第12条を改めます。",
    audience: "high-voltage",
    effectiveOn: "2026/5/1",
    idempotencyKey: "first-click",
  };
  const runDay = (day: string) => announceChangesJob.run(as(undefined, day), {});
  const titles = async () =>
    (await database.db.select().from(notices).orderBy(notices.createdAt)).map(({ title }) => title.ja);

  it("is published ahead, and confirmed to each contract with the facts that the terms require", async () => {
    const { factory, everySite, shopOnly } = await company();
    await addContract(database.db, { lastSupplyDay: "2026-04-30" });
    await expect(publishAnnouncement(as(), { ...change, effectiveOn: "2026-04-01" })).rejects.toThrow(
      "published ahead",
    );
    const { id, customers } = await publishAnnouncement(as(), change);
    expect([customers, (await publishAnnouncement(as(), change)).id]).toEqual([1, id]);
    await runDay("2026-04-30");
    expect(await titles()).toEqual(["約款変更の予定：支払期日"]);
    expect((await listNotices(as(shopOnly.actor), {})).total).toBe(1);

    await runDay("2026-05-03");
    await runDay("2026-05-04");
    const { rows } = await listNotices(as(everySite.actor), {});
    expect(rows.map(({ title }) => title.ja)).toEqual([
      "約款を変更しました：支払期日（第一工場）",
      "約款変更の予定：支払期日",
    ]);
    for (const fact of ["2026年5月1日", "第12条を改めます。", "2023年3月10日", "試験でんき株式会社", "試験町1-1"]) {
      expect(rows[0]?.body.ja).toContain(fact);
    }
    expect(rows[0]?.body.ja.replaceAll("-", "")).toContain(factory.supplyPoint);
    await expect(withdrawAnnouncement(as(undefined, "2026-05-01"), { announcementId: id })).rejects.toThrow(
      "already in force",
    );
  });

  it("can be withdrawn before its day, by an approver", async () => {
    await company();
    const { id: announcementId } = await publishAnnouncement(as(), change);
    const operator = await createUser(as(), { role: "operator" });
    await expect(withdrawAnnouncement(as(operator.actor), { announcementId })).rejects.toThrow(Forbidden);
    await withdrawAnnouncement(as(), { announcementId });
    await runDay("2026-05-01");
    expect(await titles()).toEqual(["約款変更の予定：支払期日", "約款変更の取りやめ：支払期日"]);
  });
});
