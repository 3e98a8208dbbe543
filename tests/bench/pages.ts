// Pages over HTTP from the built server: on the demo, and on the demo copied until it is a large retailer.
// Argument: the number of sites.
import assert from "node:assert/strict";
import { withClient } from "@/db/connect";
import { createDatabase } from "@/db/databases";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { fillDemo } from "@/lib/cli/demo/fill-demo";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { DEMO_PASSWORD } from "@/lib/platform/accounts/demo-accounts";
import { cloneCustomers, emailInCopy, idInCopy, settle, withoutTriggers } from "../support/clone-customers";
import { startScratchServer } from "../support/scratch-server";
import { median, percentile, rounded, say } from "./support/report";
import { ensureBuilt, signIn, timePage, withWebServer } from "./support/web";

const TODAY = "2026-06-20";
const MONTHS = 24;
const CUSTOMER = "customer@example.com";
const USERS = { customers: 8, staff: 2 };
const ROUNDS = 6;
const ROUND_MS = 4000;
/** So many copies of the demo's first customer become one customer, with some 200 sites. */
const MERGED_COPIES = 19;

const STAFF_PAGES = [
  "",
  "/billing",
  "/bills",
  "/overdue",
  "/contracts",
  "/customers",
  "/payments",
  "/payments/month-end",
].map((page) => `/staff${page}`);
const CUSTOMER_PAGES = ["/", "/bills", "/contracts", "/payments", "/usage"];

interface Visit {
  page: string;
  url: string;
  /** Text that shows it to be the right page. */
  wanted?: string;
}
type User = { cookie: string; visitsOf(turn: number): Visit[] };
type Timing = { page: string; ms: number };
type Portal = { url: string; origin: string };

async function customerUser({ url, origin }: Portal, email: string): Promise<User> {
  const { rows } = await withClient(url, (client) =>
    client.query<{ id: string; number: string; contract: string; isFree: boolean }>(
      `select b.id, b.number, c.id as contract,
         c.sizing is not null and c.last_supply_day is null
           and not exists (select from requests where contract_id = c.id and closed_on is null) as "isFree"
       from users u join bills b using (customer_id) join contracts c on c.id = b.contract_id
       where u.email = $1 order by b.bill_month desc, b.amount_due_yen`,
      [email],
    ),
  );
  const free = rows.filter(({ isFree }) => isFree);
  return {
    cookie: await signIn(origin, email, DEMO_PASSWORD),
    visitsOf(turn) {
      const bill = rows[(turn * 7) % rows.length]!;
      const { contract } = free[turn % free.length]!;
      return [
        { page: "home", url: `${origin}/`, wanted: "/bills/" },
        { page: "billList", url: `${origin}/bills`, wanted: rows[0]!.number },
        { page: "bill", url: `${origin}/bills/${bill.id}`, wanted: bill.number },
        { page: "estimate", url: `${origin}/contracts/${contract}/cancel?reason=switch`, wanted: "/review" },
      ];
    },
  };
}

async function signInAll(portal: Portal, emailOf: (index: number) => string): Promise<User[]> {
  const users: User[] = [];
  while (users.length < USERS.customers) users.push(await customerUser(portal, emailOf(users.length)));
  const queue = { page: "staffQueue", url: `${portal.origin}/staff/requests`, wanted: "/staff/requests/" };
  while (users.length < USERS.customers + USERS.staff) {
    users.push({ cookie: await signIn(portal.origin, "staff@example.com", DEMO_PASSWORD), visitsOf: () => [queue] });
  }
  return users;
}

/** All users at once, each asking for the next page the moment that the last has arrived. */
async function round(users: readonly User[], number: number): Promise<Timing[]> {
  const timings: Timing[] = [];
  const end = performance.now() + ROUND_MS;
  await Promise.all(
    users.map(async ({ cookie, visitsOf }, index) => {
      for (let step = index; performance.now() < end; step++) {
        const visits = visitsOf(number * 31 + index * 5 + (step >> 2));
        const { page, url, wanted } = visits[step % visits.length]!;
        timings.push({ page, ms: await timePage(url, cookie, wanted) });
      }
    }),
  );
  return timings;
}

function p95Of(timings: readonly Timing[]): Record<string, number> & { all: number } {
  const of = (some: readonly Timing[]): number =>
    percentile(
      some.map(({ ms }) => ms),
      95,
    );
  const pages = [...new Set(timings.map(({ page }) => page))].sort();
  return {
    ...Object.fromEntries(pages.map((page) => [page, of(timings.filter((each) => each.page === page))])),
    all: of(timings),
  };
}

/** The median of each page for one user alone. */
async function timeAlone({ origin }: Portal, email: string, paths: string[]): Promise<Record<string, number>> {
  const cookie = await signIn(origin, email, DEMO_PASSWORD);
  const medians: Record<string, number> = {};
  for (const path of paths) {
    const times: number[] = [];
    while (times.length < 5) times.push(await timePage(origin + path, cookie));
    medians[path] = median(times);
  }
  return medians;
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

async function compare(demo: Portal, large: Portal, copies: number): Promise<object> {
  const spread = (index: number): number => copies - Math.floor((index * (copies - MERGED_COPIES)) / USERS.customers);
  const sides = [
    { users: await signInAll(demo, () => CUSTOMER), timings: [] as Timing[] },
    { users: await signInAll(large, (index) => emailInCopy(CUSTOMER, spread(index))), timings: [] as Timing[] },
  ] as const;
  // In turns, so that other load on the machine falls on both alike. Round 0 only warms the servers up.
  for (let number = 0; number <= ROUNDS; number++) {
    for (const { users, timings } of sides) {
      const measured = await round(users, number);
      if (number > 0) timings.push(...measured);
    }
  }
  const [demoP95Ms, largeP95Ms] = [p95Of(sides[0].timings), p95Of(sides[1].timings)];
  return {
    staffAloneMs: await timeAlone(large, "staff@example.com", STAFF_PAGES),
    largestCustomerAloneMs: await timeAlone(large, CUSTOMER, CUSTOMER_PAGES),
    pagesServed: { demo: sides[0].timings.length, large: sides[1].timings.length },
    demoP95Ms,
    largeP95Ms,
    ratio: rounded(largeP95Ms.all / demoP95Ms.all),
  };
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
    assert.ok(copies >= MERGED_COPIES + USERS.customers, "Too few sites to compare");

    say(`Copying its customers ${copies} times`);
    const largeUrl = await createDatabase(server.url, "large", "demo");
    await cloneCustomers(largeUrl, copies);
    await mergeCustomers(largeUrl);
    await settle(largeUrl);
    const large = await sizeOf(largeUrl);

    say("Asking for pages");
    const figures = await withWebServer(demoUrl, TODAY, (demoOrigin) =>
      withWebServer(largeUrl, TODAY, (origin) =>
        compare({ url: demoUrl, origin: demoOrigin }, { url: largeUrl, origin }, copies),
      ),
    );
    return { demo, large, ...figures };
  } finally {
    await server.remove();
  }
}
