import { chmodSync, rmSync } from "node:fs";
import path from "node:path";
import { afterAll, expect, it, vi } from "vitest";
import { withClient } from "@/db/connect";
import { folderOf, readCluster } from "@/db/embedded/cluster";
import { holdEmbeddedServer, serverPid } from "@/db/embedded/server";
import { makeScratchFolder, removeDataFolder } from "../support/scratch-server";

// Closed to other users, like /root: as root, the database's files then have to live elsewhere.
const closedFolder = makeScratchFolder();
chmodSync(closedFolder, 0o700);
const dataDir = path.join(closedFolder, "data");

const ask = async (url: string, statement: string): Promise<unknown[]> =>
  (await withClient(url, (client) => client.query(statement))).rows;

afterAll(() => {
  removeDataFolder(dataDir);
  rmSync(closedFolder, { recursive: true });
});

it("is shared by all who open its folder at once, and stopped by the last to leave", async () => {
  const [first, second] = await Promise.all([holdEmbeddedServer(dataDir), holdEmbeddedServer(dataDir)]);
  expect(second.url).toBe(first.url);
  await ask(first.url, "create table kept as select '𠮷野家' as name, date '2026-04-01' as day");

  await first.release();
  expect(await ask(second.url, "select *, length(name) from kept")).toEqual([
    { name: "𠮷野家", day: "2026-04-01", length: 3 },
  ]);
  await expect(ask(second.url.replace(/:\w+@/, ":wrong@"), "select")).rejects.toThrow("password authentication failed");
  await second.release();
  expect(serverPid(dataDir)).toBeUndefined();
});

it("comes back at the same address after kill -9, with what was committed", async () => {
  const server = await holdEmbeddedServer(dataDir);
  await ask(server.url, "insert into kept values ('last', '2026-04-02')");
  const killed = serverPid(dataDir)!;
  process.kill(killed, "SIGKILL");
  await vi.waitUntil(() => (serverPid(dataDir) ?? killed) !== killed, 50_000);
  expect(await vi.waitFor(() => ask(server.url, "select name from kept"), 50_000)).toHaveLength(2);
  await server.release();
  expect(serverPid(dataDir)).toBeUndefined();
});

it("does not start empty when its files have gone", async () => {
  rmSync(folderOf(dataDir, readCluster(dataDir)!), { recursive: true });
  await expect(holdEmbeddedServer(dataDir)).rejects.toThrow("The database's files are gone");
});
