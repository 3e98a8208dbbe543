// Random lives of a contract, held against the auditor after every step.
import { and, eq } from "drizzle-orm";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { monthlyReadings } from "@/db/schema/low-voltage";
import { depositRequests } from "@/db/schema/payments";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { inTransaction } from "@/lib/platform/use-case/context";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { loadSuccessors } from "@/lib/supply/contracts/successors";
import { addDays, addMonths, eachMonth, earlier, lastDayOf, later, monthOf } from "@/lib/terms/calendar";
import { businessDayFrom } from "@/lib/terms/holidays";
import { lowVoltageDueDate } from "@/lib/terms/low-voltage/dates";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings } from "../support/fixtures";
import { correct, expectSoundBooks, key, pay, spread } from "../support/ledger";
import { addShop, setUpMenus } from "../support/low-voltage";
import { staffActor } from "../support/requests";
import { Auditor } from "./auditor";

const database = useDatabase();
const on = (day: string, actor?) => database.context(day, actor);
const MONTHS = eachMonth("2025-07", "2025-11");
const step = fc.record({
  what: fc.constantFrom("bill", "bill", "pay", "pay", "correct", "correct", "bounce", "spread", "setOff", "leave"),
  days: fc.integer({ min: 0, max: 12 }),
  pick: fc.nat(1000),
});

beforeAll(async () => {
  await setUpMenus(on("2025-03-01"));
  await addRates(database.db, "2025-06", "2025-12");
});

async function open(isLow: boolean) {
  if (isLow) {
    const shop = await addShop(on("2025-05-01"), { meteringDay: 1, supplyStart: "2025-06-01" });
    await database.db
      .insert(monthlyReadings)
      .values(MONTHS.map((billMonth) => ({ contractId: shop.id, billMonth, kwh: "400" })));
    return shop;
  }
  const contract = await addContract(database.db, { supplyStart: "2025-06-01" });
  await addReadings(database.db, contract, "2025-06-01", "2025-10-31");
  await askDeposit(on("2025-06-01"), {
    contractId: contract.id,
    expectedMonthlyYen: 4_000_000,
    amountYen: 6_000_000,
    dueOn: "2025-06-20",
    reason: "新規",
    ...key(),
  });
  const [request] = await database.db.select().from(depositRequests).where(eq(depositRequests.contractId, contract.id));
  await receiveDeposit(on("2025-06-10"), {
    requestId: request!.id,
    receivedOn: "2025-06-10",
    amountYen: 6_000_000,
    ...key(),
  });
  return contract;
}

async function live(isLow: boolean, steps) {
  const auditor = new Auditor(isLow);
  const holders = [await open(isLow)];
  const [unbilled, paid] = [[...MONTHS], []];
  let [today, isTerminated, parts] = ["2025-07-02", false, 1];
  auditor.deposit = isLow ? 0 : 6_000_000;
  const contract = () => holders.at(-1)!;
  const liveBills = () =>
    database.db
      .select()
      .from(bills)
      .where(and(eq(bills.contractId, contract().id), isLiveBill))
      .orderBy(bills.number);
  const dueFor = (month: string) =>
    isLow ? lowVoltageDueDate(lastDayOf(month)) : businessDayFrom(addDays(today, isTerminated ? 0 : 30));
  async function approve(kind: string, form: object, agreement = {}) {
    const { id } = await submitRequest(on(today, staffActor("operator")), {
      noticeDate: today,
      note: "届出",
      ...form,
      contractId: contract().id,
      kind,
      ...key(),
    });
    await decideRequest(on(today), { requestId: id, decision: "approved", ...agreement, ...key() });
  }

  const moves = {
    async bill() {
      const month = unbilled.shift();
      if (!month) return;
      today = later(today, `${month}-02`);
      await inTransaction(on(today), (context) =>
        billContracts(context, { contractIds: [contract().id], billMonth: month, mode: "draft-and-issue" }),
      );
      const {
        total: totalYen,
        interestBase: base,
        deferred,
      } = (await liveBills()).find((bill) => bill.billMonth === month && bill.kind === "monthly")!.priced;
      auditor.bill(today, { month, due: dueFor(month), totalYen, base, deferred: isTerminated ? 0 : deferred, parts });
      parts = 1;
    },
    async pay(pick) {
      const yen = (pick + 1) * (isLow ? 23 : 7001);
      paid.push({ id: await pay(on(today), contract(), yen), money: auditor.pay(today, yen) });
    },
    async bounce(pick) {
      const [payment] = paid.splice(pick % (paid.length || 1), 1);
      if (!payment) return;
      await cancelPayment(on(today), { paymentId: payment.id, reason: "不着" });
      auditor.bounce(today, payment.money);
    },
    async correct(pick) {
      const monthly = (await liveBills()).filter((bill) => bill.kind === "monthly");
      const before = monthly[pick % (monthly.length || 1)];
      if (!before) return;
      const isIt = and(eq(monthlyReadings.contractId, contract().id), eq(monthlyReadings.billMonth, before.billMonth));
      if (isLow)
        await database.db
          .update(monthlyReadings)
          .set({ kwh: String(300 + (pick % 200)) })
          .where(isIt);
      else await addReadings(database.db, contract(), before.firstDay!, before.firstDay!, { kwh: pick % 200 });
      if ((await previewCorrection(on(today), contract().id)).repricings.length === 0) return;
      await correct(on(today), contract());
      const after = (await liveBills()).find((bill) => bill.correctsBillId === before.id)!;
      const change = {
        yen: after.totalYen - before.totalYen,
        base: after.priced.interestBase - before.priced.interestBase,
      };
      auditor.correct(today, before.billMonth, {
        ...change,
        due: dueFor(monthOf(today)),
        nextMonth: `${addMonths(monthOf(today), 1)}-01`,
      });
    },
    async spread(pick) {
      if (isLow || isTerminated || parts > 1 || !unbilled[0]) return;
      parts = 2 + (pick % 3);
      await spread(on(today), { billMonth: unbilled[0], numbers: contract().number, parts });
    },
    async setOff() {
      if (auditor.setOff(today) > 0) await setOffDeposit(on(today), { contractId: contract().id });
    },
    async leave() {
      if (isTerminated || holders.length > 1 || unbilled.length === MONTHS.length) return;
      if (isLow) {
        await approve("name", {
          channel: "post",
          relation: "successor",
          name: `後継${contract().number}`,
          address: "東京都港区1-1",
        });
        holders.push((await loadSuccessors(database.db, [contract().id])).get(contract().id)!.contract);
        return auditor.handOver(today);
      }
      await approve(
        "retailer-end",
        { channel: "retailer", ground: "cause", wishedLastDay: "2026-01-31" },
        { letterArrivesOn: today },
      );
      isTerminated = true;
      auditor.callIn(
        today,
        businessDayFrom(today),
        (await liveBills()).find((bill) => bill.kind === "charges")?.priced.interestBase,
      );
      // The balance's own bill arises today, and so is cleared before any later month's.
      for (const debt of auditor.debts)
        debt.order = debt.order.replace(/^9999/, `${auditor.debts.findLast((each) => each.month).month}~`);
    },
  };

  for (const { what, days, pick } of steps) {
    today = earlier(addDays(today, days), "2025-12-26");
    await moves[what](pick);
    for (const [index, { customerId }] of holders.entries()) {
      const balances = await viewBalances(on(today), customerId);
      const owed = {};
      for (const { dueOn, owedYen } of balances.open.flatMap((bill) => bill.portions))
        owed[dueOn] = (owed[dueOn] ?? 0) + owedYen;
      const { creditYen, interestToBillYen, installmentYen, depositYen } = balances;
      expect({ owed, creditYen, interestToBillYen, installmentYen, depositYen }, `${what} on ${today}`).toEqual(
        auditor.positionOf(index),
      );
      // The list of what is overdue works the dates out in SQL.
      expect(balances.open.map((bill) => bill.dueOn)).toEqual(balances.open.map((bill) => bill.portions[0]!.dueOn));
    }
  }
}

it.each([
  ["high", false],
  ["low", true],
])(
  "has the right party owe the right sum on the right day at %s voltage",
  async (_, isLow) => {
    const lives = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 30 }), (steps) => live(isLow, steps));
    await fc.assert(lives, { seed: 20_250_804, numRuns: 12, endOnFailure: true });
    await expectSoundBooks(on("2025-12-26"));
  },
  180_000,
);
