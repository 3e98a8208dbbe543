// Pages over HTTP from the built server: on the demo, and on the demo copied until it is a large retailer.
// Argument: the number of sites.
import assert from "node:assert/strict";
import { createDatabase } from "@/db/databases";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { fillDemo } from "@/lib/cli/demo/fill-demo";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { DEMO_PASSWORD } from "@/lib/platform/accounts/demo-accounts";
import { addMonths, monthOf } from "@/lib/terms/calendar";
import { cloneCustomers, emailInCopy, idInCopy, settle, withoutTriggers } from "../support/clone-customers";
import { startScratchServer } from "../support/scratch-server";
import { serveInTurns, signInCrowd, USERS } from "./support/crowd";
import { median, rounded, say } from "./support/report";
import { CUSTOMER, ensureBuilt, signIn, timePage, TODAY, withWebServer } from "./support/web";

const MONTHS = 24;
/** So many copies of the demo's first customer become one customer, with over 200 sites. */
const MERGED_COPIES = 19;
const VISITS = 15;

const PAGES_OF = {
  "staff@example.com": ["", "/billing", "/bills", "/overdue", "/contracts", "/payments", "/payments/month-end"].map(
    (page) => `/staff${page}`,
  ),
  [CUSTOMER]: ["/", "/bills", "/contracts", "/payments", "/usage"],
};

type Pair = { demoMs: number; largeMs: number; ratio: number };

/** The median for one user alone, on each database in turn. */
async function timeAlone(origins: readonly string[], email: string, paths: readonly string[]): Promise<Pair> {
  const sides = await Promise.all(
    origins.map(async (origin) => ({ origin, cookie: await signIn(origin, email, DEMO_PASSWORD), ms: [] as number[] })),
  );
  for (const path of paths) {
    for (const { origin, cookie, ms } of sides) ms.push(await timePage(origin + path, cookie));
  }
  const [demoMs = 0, largeMs = 0] = sides.map(({ ms }) => median(ms));
  return { demoMs, largeMs, ratio: rounded(largeMs / demoMs) };
}

async function mergeCustomers(url: string): Promise<void> {
  const owner = `(select customer_id from users where email = '${CUSTOMER}')`;
  const copies = `array(select ${idInCopy(owner)} from generate_series(1, ${MERGED_COPIES}) copy)`;
  const tables = "sites contracts bills ledger_entries bill_balances payments credit_balances requests paper_orders";
  for (const table of tables.split(" ")) {
    await withoutTriggers(url, `update ${table} set customer_id = ${owner} where customer_id = any(${copies})`);
  }
}

const sizeOf = (url: string): Promise<{ sites: number; bills: number }> =>
  runAsSystemOn(url, async ({ db }) => ({ sites: await db.$count(contracts), bills: await db.$count(bills) }));

async function compare(origins: [demo: string, large: string], copies: number): Promise<object> {
  const spread = (index: number): number => copies - Math.floor((index * (copies - MERGED_COPIES)) / USERS);
  const [onDemo, onLarge] = await serveInTurns([
    await signInCrowd(origins[0], () => CUSTOMER),
    await signInCrowd(origins[1], (index) => emailInCopy(CUSTOMER, spread(index))),
  ]);
  const alone: Record<string, Pair> = {};
  for (const [email, paths] of Object.entries(PAGES_OF)) {
    for (const path of paths) alone[path] = await timeAlone(origins, email, Array<string>(VISITS).fill(path));
  }
  // A span of months that nobody has asked for is in no process's memory.
  const unseen = [-2, -1, 1].map((months) => `/usage?month=${addMonths(monthOf(TODAY), months)}`);
  alone["/usage, first time"] = await timeAlone(origins, CUSTOMER, unseen);
  return { alone, onDemo, onLarge, ratio: rounded(onLarge!.p95Ms / onDemo!.p95Ms) };
}

export async function run([sites = "10000"]: string[]): Promise<object> {
  ensureBuilt();
  const server = await startScratchServer();
  try {
    say("Filling the demo");
    const demoUrl = await createDatabase(server.url, "demo");
    await runAsSystemOn(demoUrl, (context) => fillDemo({ ...context, today: TODAY }));
    await settle(demoUrl);
    const demo = await sizeOf(demoUrl);
    const copies = Math.ceil(Number(sites) / Math.min(demo.sites, demo.bills / MONTHS)) - 1;
    assert.ok(copies >= MERGED_COPIES + USERS, "Too few sites to compare");

    say(`Copying its customers ${copies} times`);
    const largeUrl = await createDatabase(server.url, "large", "demo");
    await cloneCustomers(largeUrl, copies);
    await mergeCustomers(largeUrl);
    await settle(largeUrl);
    const large = await sizeOf(largeUrl);

    say("Asking for pages");
    const figures = await withWebServer(demoUrl, TODAY, (demoOrigin) =>
      withWebServer(largeUrl, TODAY, (origin) => compare([demoOrigin, origin], copies)),
    );
    return { demo, large, ...figures };
  } finally {
    await server.remove();
  }
}
