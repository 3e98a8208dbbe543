import { once } from "node:events";
import { connect as connectTo, createServer, type AddressInfo } from "node:net";
import { sql } from "drizzle-orm";
import { expect, it, onTestFinished } from "vitest";
import { connect, poolOf, TIMEOUTS } from "@/db/connect";
import { prepareReads } from "@/db/prepare-reads";
import { useDatabase } from "../support/database";

const database = useDatabase();

function open(...args: Parameters<typeof connect>) {
  const { db, close } = connect(...args);
  onTestFinished(close);
  return db;
}

it("gives back the connection of every transaction that could not begin", async () => {
  const url = new URL(database.url);
  const port = Number(url.port);
  let isCutting = true;
  const relay = createServer((client) => {
    const server = connectTo(port, "127.0.0.1");
    for (const socket of [client, server])
      socket.on("error", () => undefined).on("close", () => [client, server].map((each) => each.destroy()));
    client.on("data", (bytes) => (isCutting && bytes.includes("begin") ? client.destroy() : server.write(bytes)));
    server.pipe(client);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  onTestFinished(() => void relay.close());
  url.port = String((relay.address() as AddressInfo).port);
  const db = open(url.href);

  for (let attempt = 0; attempt < 13; attempt++) {
    await expect(db.transaction(async () => 1)).rejects.toThrow("begin");
    expect(poolOf(db).totalCount).toBe(0);
  }
  isCutting = false;
  expect(await db.transaction(async () => 1)).toBe(1);
  await expect(db.transaction((inner) => inner.execute(sql`select 1 / 0`))).rejects.toThrow();
  expect([poolOf(db).totalCount, poolOf(db).idleCount]).toEqual([1, 1]);
});

it("prepares a bounded number of reads on a connection, and no write", async () => {
  const db = open(database.url);
  poolOf(db).on("connect", prepareReads);
  await db.transaction(async (inner) => {
    await inner.execute(sql`update retailer set name = ${"みほん"}`);
    for (const added of [1, 2]) {
      for (let value = 0; value < 210; value++) {
        const { rows } = await inner.execute(sql`select ${sql.raw(String(value))} + ${added}::int as sum`);
        expect(rows).toEqual([{ sum: value + added }]);
      }
    }
    const { rows } = await inner.execute(
      sql`select left(statement, 6) as verb, count(*)::int from pg_prepared_statements group by 1`,
    );
    expect(rows).toEqual([{ verb: "select", count: 200 }]);
  });
});

it("bounds how long a statement runs, and how long it waits for a lock", async () => {
  const limits = sql`select current_setting('statement_timeout') as statement, current_setting('lock_timeout') as lock`;
  expect((await open(database.url, TIMEOUTS.web).execute(limits)).rows).toEqual([{ statement: "1min", lock: "20s" }]);
  expect((await database.db.execute(limits)).rows).toEqual([{ statement: "30min", lock: "15min" }]);

  const impatient = open(database.url, { ...TIMEOUTS.web, lock_timeout: 1 });
  const lock = sql`select pg_advisory_xact_lock(1)`;
  await database.db.transaction(async (holder) => {
    await holder.execute(lock);
    await expect(impatient.transaction((inner) => inner.execute(lock))).rejects.toMatchObject({
      cause: { code: "55P03" },
    });
  });
});
