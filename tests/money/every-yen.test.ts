import { and, eq, isNull, sql } from "drizzle-orm";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { ledgerEntries } from "@/db/schema/ledger";
import { interestCharges, payments } from "@/db/schema/payments";
import { isRefusal } from "@/lib/i18n/refusal";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { loadAllocations } from "@/lib/money/ledger/allocations";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { queueBalancesJob } from "@/lib/money/ledger/daily-jobs";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { makeDebtsDue } from "@/lib/money/ledger/make-debts-due";
import { datedBillColumns } from "@/lib/money/ledger/open-bills";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { refundCredit } from "@/lib/money/ledger/refund-credit";
import { viewAccountDetails } from "@/lib/money/ledger/view-accounts";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { writeOff } from "@/lib/money/ledger/write-off";
import { inTransaction } from "@/lib/platform/use-case/context";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { portionsOf, sharePayment } from "@/lib/terms/bill/portions";
import { addDays, addMonths, countDays, eachMonth, firstDayOf, lastDayOf } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, key, pay, spread } from "../support/ledger";
import { SEED } from "../terms/inputs";

const database = useDatabase();
const MONTHS = eachMonth("2025-07", "2025-12");

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-12");
});

/** One customer with two sites. `cashYen` is the test's own count of the money that changed hands. */
async function openWorld() {
  const first = await addContract(database.db, { supplyStart: "2025-06-01" });
  const { customerId } = first;
  const sites = [
    first,
    await addContract(database.db, { customerId, supplyStart: "2025-06-01", sizing: "actual-demand" }),
  ];
  for (const site of sites) await addReadings(database.db, site, "2025-06-01", "2025-11-30");
  const billed: string[][] = [[], []];
  return { customerId, sites, billed, day: "2025-12-04", cashYen: 0, paid: [] as { paymentId: string; yen: number }[] };
}
type World = Awaited<ReturnType<typeof openWorld>>;

/** `pick` chooses among records, and `percent` sizes an amount. */
interface Step {
  event: keyof typeof EVENTS;
  site: number;
  pick: number;
  percent: number;
  daysLater: number;
}

const now = (world: World) => database.context(world.day);
const balancesOf = (world: World) => viewBalances(now(world), world.customerId);
const choose = <Item>(items: readonly Item[], pick: number): Item | undefined => items[pick % items.length];
const share = (yen: number, percent: number) => Math.max(1, Math.floor((yen * percent) / 100));
const unbilled = (world: World, site: number) => MONTHS.filter((month) => !world.billed[site]!.includes(month));

async function billMonth(world: World, site: number, month: string) {
  const contractIds = [world.sites[site]!.id];
  await inTransaction(now(world), (context) =>
    billContracts(context, { contractIds, billMonth: month, mode: "draft-and-issue" }),
  );
  world.billed[site]!.push(month);
}

async function payIn(world: World, yen: number, more = {}) {
  world.paid.push({ paymentId: await pay(now(world), world, yen, more), yen });
  world.cashYen += yen;
}

const EVENTS = {
  /** Now and then out of order. */
  async bill(world: World, { site, pick }: Step): Promise<void> {
    const month = unbilled(world, site)[pick % 4 === 3 ? 1 : 0];
    if (month) await billMonth(world, site, month);
  },
  async plan(world: World, { site, pick, percent }: Step): Promise<void> {
    const [month] = unbilled(world, site);
    const order = {
      billMonth: month,
      numbers: world.sites[site]!.number,
      percent: Math.min(100, percent),
      parts: 2 + (pick % 5),
    };
    await spread(now(world), order);
    await billMonth(world, site, month!);
  },
  async pay(world: World, { pick, percent }: Step): Promise<void> {
    const bill = choose((await balancesOf(world)).open, pick);
    await payIn(world, share(bill?.owedYen ?? 1_000_000, percent), { billIds: pick % 2 ? bill?.id : undefined });
  },
  async cancel(world: World, { pick }: Step): Promise<void> {
    const payment = choose(world.paid, pick);
    if (!payment) return;
    await cancelPayment(now(world), { paymentId: payment.paymentId, reason: "組戻し" });
    world.cashYen -= payment.yen;
  },
  async correct(world: World, { site, pick, percent }: Step): Promise<void> {
    const monthOfUse = addMonths(choose(world.billed[site]!, pick) ?? "2025-07", -1);
    await addReadings(database.db, world.sites[site]!, firstDayOf(monthOfUse), lastDayOf(monthOfUse), { kwh: percent });
    await correct(now(world), world.sites[site]!);
  },
  async charge(world: World, { site, percent }: Step): Promise<void> {
    const amountYen = (percent - 75) * 10_001;
    await issueCharge(now(world), {
      contractId: world.sites[site]!.id,
      kind: "construction",
      amountYen,
      note: "工事",
      ...key(),
    });
  },
  async refund(world: World, { percent }: Step): Promise<void> {
    const amountYen = share((await balancesOf(world)).creditYen, percent);
    await refundCredit(now(world), { customerId: world.customerId, amountYen, reason: "返金", ...key() });
    world.cashYen -= amountYen;
  },
  async writeOff(world: World, { pick, percent }: Step): Promise<void> {
    const bill = choose((await balancesOf(world)).open, pick);
    await writeOff(now(world), {
      billId: bill?.id,
      amountYen: share(bill?.owedYen ?? 0, percent),
      reason: "貸倒",
      ...key(),
    });
  },
  async deposit(world: World, { site, percent }: Step): Promise<void> {
    const { day } = world;
    const fields = {
      contractId: world.sites[site]!.id,
      amountYen: percent * 10_000,
      dueOn: day,
      receivedOn: day,
      reason: "遅延",
      ...key(),
    };
    await receiveDeposit(now(world), { ...fields, ...(await askDeposit(now(world), fields)) });
    world.cashYen += fields.amountYen;
    await setOffDeposit(now(world), fields);
  },
  async makeDue(world: World, { site }: Step): Promise<void> {
    await inTransaction(now(world), async (context) =>
      makeDebtsDue(context, await findSupply(context, world.sites[site]!.id)),
    );
  },
};

/** H14 in whole numbers, for years of 365 days at 3%. */
async function expectInterestByHand({ customerId }: World) {
  const { db } = database;
  const live = await db
    .select({ id: bills.id, ...datedBillColumns })
    .from(bills)
    .where(and(eq(bills.customerId, customerId), isLiveBill));
  const allocations = await loadAllocations(db, eq(ledgerEntries.customerId, customerId));
  const standing = await db.select().from(interestCharges).where(isNull(interestCharges.creditedOn));
  for (const { id, ...bill } of live) {
    let beforeYen = 0;
    const byHand = allocations
      .filter((paid) => paid.billId === id)
      .flatMap(({ yen: paidYen, paidOn, bearsInterest }) => {
        const shares = sharePayment(portionsOf(bill), beforeYen, paidYen);
        beforeYen += paidYen;
        return shares
          .filter(({ portion }) => bearsInterest && paidOn > portion.dueOn && portion.interestBaseYen > 0)
          .map(({ portion, yen }) => {
            const dividend =
              BigInt(portion.interestBaseYen) * BigInt(yen) * BigInt(3 * (countDays(portion.dueOn, paidOn) - 1));
            return Number(dividend / BigInt(portion.yen * 100 * 365));
          });
      });
    expect(sumWhole(standing.map((row) => (row.billId === id ? row.interestYen : 0)))).toBe(sumWhole(byHand));
  }
}

/** All that live bills charge is paid, owed, still to be billed, written off or given back, and nothing else. */
async function expectEveryYen(world: World) {
  const { db } = database;
  const { customerId } = world;
  const { owedYen, creditYen, installmentYen, depositYen } = await balancesOf(world);
  const [charged] = await db
    .select({ yen: sql`coalesce(sum(total_yen + (priced->>'untaxed')::bigint), 0)`.mapWith(Number) })
    .from(bills)
    .where(and(eq(bills.customerId, customerId), isLiveBill));
  const givenBack = await db
    .select()
    .from(payments)
    .where(and(eq(payments.customerId, customerId), eq(payments.kind, "interestCredit")));
  const { writeOffs } = await viewAccountDetails(now(world), customerId);
  const reclaimed = await db
    .select()
    .from(ledgerEntries)
    .where(and(eq(ledgerEntries.customerId, customerId), eq(ledgerEntries.event, "refundReclaimed")));
  const forgoneYen = sumWhole([
    ...reclaimed.map((row) => row.amountYen),
    ...writeOffs.map((row) => row.yen),
    ...givenBack.map((row) => row.amountYen),
  ]);
  expect(world.cashYen - depositYen - creditYen + owedYen + installmentYen + forgoneYen).toBe(charged!.yen);
  expect(Math.min(owedYen, creditYen)).toBe(0);
  expect((await viewStatement(now(world), customerId, {})).rows[0]?.balanceYen ?? 0).toBe(owedYen - creditYen);
}

/** Ends both contracts with their last bills, then bills and pays whatever is left. */
async function windUp(world: World) {
  for (const [site, { id }] of world.sites.entries()) {
    const lastMonth = world.billed[site]!.toSorted().at(-1) ?? "2025-06";
    await database.db
      .update(contracts)
      .set({ lastSupplyDay: lastDayOf(addMonths(lastMonth, -1)) })
      .where(eq(contracts.id, id));
  }
  await queueBalancesJob.run(now(world), {});
  for (let round = 0; round < 2; round++) {
    for (const site of [0, 1]) await billMonth(world, site, "2026-01");
    const { owedYen } = await balancesOf(world);
    if (owedYen > 0) await payIn(world, owedYen);
  }
}

const WEIGHTS = {
  bill: 4,
  plan: 3,
  pay: 6,
  correct: 4,
  cancel: 2,
  charge: 1,
  refund: 1,
  writeOff: 1,
  deposit: 1,
  makeDue: 1,
};

const step = fc.record<Step>({
  event: fc.constantFrom(
    ...Object.entries(WEIGHTS).flatMap(([event, weight]) => Array<Step["event"]>(weight).fill(event as Step["event"])),
  ),
  site: fc.nat(1),
  pick: fc.nat(59),
  percent: fc.integer({ min: 1, max: 150 }),
  daysLater: fc.nat(20),
});

it(
  "accounts for every yen after any sequence of bills, plans, payments and corrections",
  { timeout: 600_000 },
  async () => {
    const happened = new Set<string>();
    const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 30 }), async (steps) => {
      const world = await openWorld();
      for (const each of steps) {
        world.day = addDays(world.day, each.daysLater);
        // A refusal, such as of a refund with no credit, must leave the books as they were.
        await EVENTS[each.event](world, each).then(
          () => happened.add(each.event),
          (error: unknown) => (isRefusal(error) ? undefined : Promise.reject(error)),
        );
      }
      await expectEveryYen(world);
      await expectInterestByHand(world);
      await windUp(world);
      await expectEveryYen(world);
      expect(await balancesOf(world)).toMatchObject({ owedYen: 0, installmentYen: 0, interestToBillYen: 0 });
      await expectSoundBooks(now(world));
    });
    await fc.assert(property, {
      ...SEED,
      numRuns: Number(process.env.LEDGER_RUNS ?? 6),
      unbiased: true,
      endOnFailure: true,
    });
    expect([...happened].sort()).toEqual(Object.keys(EVENTS).sort());
  },
);
