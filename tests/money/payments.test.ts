import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { payments } from "@/db/schema/payments";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { remindOverdueJob } from "@/lib/money/reminders/send-reminders";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { returnDeposit, setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { viewDeposit } from "@/lib/money/ledger/deposits/view-deposits";
import { exportStatement } from "@/lib/money/ledger/export-statement";
import { issueChargesBill } from "@/lib/money/ledger/issue-charges";
import { makeDebtsDue } from "@/lib/money/ledger/make-debts-due";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { setClearingOrder } from "@/lib/money/ledger/payer-settings";
import { refundCredit } from "@/lib/money/ledger/refund-credit";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { viewBillMoney } from "@/lib/money/ledger/view-bill-money";
import { searchOverdueBills, searchOverdueCustomers, totalOverdue } from "@/lib/money/ledger/view-overdue";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { undoWriteOff, writeOff } from "@/lib/money/ledger/write-off";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { voidBill } from "@/lib/service/undo/void-bill";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import type { Charge } from "@/lib/terms/bill/charges";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { expectSoundBooks, JUNE_YEN, key, noticesLike, owedOn, pay, waitingCharges } from "../support/ledger";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const on = (day: string) => database.context(day);
const owed = (bill?: { id: string }) => owedOn(database.db, bill);

/** With its July bill, which is due on 4 August. */
async function billedContract(options = {}) {
  const contract = await addContract(database.db, options);
  await addReadings(database.db, contract, "2025-06-01", "2025-08-31");
  const july = (await runMonth(on("2025-07-04"), "2025-07")).at(-1)!;
  return { contract, july, customerId: contract.customerId };
}

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-09");
});
afterEach(() => expectSoundBooks(on("2026-01-01")));

describe("payments", () => {
  it("clear the oldest bill first, and what is left goes to the next bill", async () => {
    const { contract, july, customerId } = await billedContract();
    const [august] = await runMonth(on("2025-08-01"), "2025-08");
    await pay(on("2025-08-02"), contract, JUNE_YEN + 1000);
    expect([await owed(july), await owed(august)]).toEqual([0, august!.amountDueYen - 1000]);
    await pay(on("2025-08-03"), contract, august!.amountDueYen + 4000);
    expect((await viewBalances(on("2025-08-03"), customerId)).creditYen).toBe(5000);
    const [september] = await runMonth(on("2025-09-03"), "2025-09");
    expect(await owed(september)).toBe(september!.amountDueYen - 5000);
  });

  it("are booked once on a double click", async () => {
    const { contract, july } = await billedContract();
    const same = key();
    await Promise.all([1, 2].map(() => pay(on("2025-07-10"), contract, 1000, same)));
    expect(await owed(july)).toBe(JUNE_YEN - 1000);
  });

  it("end the same whether they come before, during or after a bill run", async () => {
    const { contract, july, customerId } = await billedContract();
    await draftAndIssueBills(on("2025-08-01"), { billMonth: "2025-08" });
    await Promise.all([
      drainJobs(on("2025-08-01")),
      ...[1, 2, 3].map(() => pay(on("2025-08-01"), contract, 2_000_000)),
    ]);
    const { open, creditYen } = await viewBalances(on("2025-08-01"), customerId);
    expect([await owed(july), creditYen, open.length]).toEqual([0, 0, 1]);
    expect(open[0]!.owedYen).toBe(JUNE_YEN + open[0]!.amountDueYen - 6_000_000);
  });

  it("can have the retailer bear a bank's fee, but no more than the shortfall", async () => {
    const { contract, july } = await billedContract();
    await expect(pay(on("2025-07-10"), contract, JUNE_YEN - 440, { feeYen: 660 })).rejects.toThrow("shortfall of ¥440");
    await pay(on("2025-07-10"), contract, JUNE_YEN - 440, { feeYen: "４４０" });
    expect(await owed(july)).toBe(0);
  });

  it("cannot name another customer's bill, or a day to come", async () => {
    const [mine, theirs] = [await billedContract(), await billedContract()];
    await expect(pay(on("2025-07-10"), mine, 1000, { billIds: theirs.july.id })).rejects.toThrow("billIds");
    await expect(pay(on("2025-07-10"), mine, 1000, { paidOn: "2025-07-11" })).rejects.toThrow("paidOn");
  });

  it("are refunded only out of credit, and the refund is owed back if they then fail", async () => {
    const { contract, customerId } = await billedContract();
    const paymentId = await pay(on("2025-07-10"), contract, JUNE_YEN + 700);
    const refund = (amountYen: number) =>
      refundCredit(on("2025-07-11"), { customerId, amountYen, reason: "過入金", ...key() });
    await expect(refund(701)).rejects.toThrow("¥700 at most");
    await refund(700);
    await cancelPayment(on("2025-07-12"), { paymentId, reason: "誤り" });
    expect((await viewBalances(on("2025-07-12"), customerId)).owedYen).toBe(JUNE_YEN + 700);
  });

  it("reach a written-off bill once the write-off is undone", async () => {
    const { contract, july } = await billedContract();
    await writeOff(on("2025-07-10"), { billId: july.id, reason: "破産", ...key() });
    await pay(on("2025-07-20"), contract, 1000);
    await undoWriteOff(on("2025-07-21"), { billId: july.id });
    expect(await owed(july)).toBe(JUNE_YEN - 1000);
  });

  it("clear electricity before gas of the same day, unless the customer asks otherwise", async () => {
    const contract = await addContract(database.db, { terms: "low-voltage", voltage: "low", sizing: null });
    const context = on("2025-07-04");
    const bill = async (charge: Charge) => issueChargesBill(context, await findSupply(context, contract.id), [charge]);
    const gas = await bill({ kind: "gas", month: "2025-07", amountYen: 5000 });
    const electricity = await bill({ kind: "construction", amountYen: 8000 });
    await pay(context, contract, 1000);
    expect([await owed(electricity), await owed(gas)]).toEqual([7000, 5000]);
    await setClearingOrder(context, { customerId: contract.customerId, first: "gas", second: "electricity" });
    await pay(on("2025-12-01"), contract, 6000);
    expect([await owed(electricity), await owed(gas)]).toEqual([6000, 0]);
    expect(await waitingCharges(database.db, contract)).toEqual([]);
  });
});

describe("late interest", () => {
  it("is shown so far, goes on the next bill per payment, and bears none itself", async () => {
    const { contract, july } = await billedContract();
    // 3,436,363 × 3% × 20 ÷ 365
    expect((await viewBillMoney(on("2025-08-24"), july.id)).interestSoFar).toMatchObject([{ interest: 5648 }]);
    await pay(on("2025-08-04"), contract, JUNE_YEN / 2);
    await pay(on("2025-08-14"), contract, JUNE_YEN / 4);
    await pay(on("2025-08-24"), contract, JUNE_YEN / 4);
    const [august] = await runMonth(on("2025-08-25"), "2025-08");
    const { lines, untaxed, interestBase, total, tax, surcharge } = august!.priced;
    expect(lines.filter((line) => line.kind === "lateInterest").map((line) => line.amount)).toEqual(["706", "1412"]);
    expect(untaxed).toBe(2118);
    expect(interestBase).toBe(total - tax + Math.floor(surcharge / 11) - surcharge);
  });

  it("is dropped with a cancelled payment, or given back if it was billed", async () => {
    const { contract, july } = await billedContract();
    const cancel = (paymentId: string) => cancelPayment(on("2025-08-26"), { paymentId, reason: "組戻し" });
    await cancel(await pay(on("2025-08-24"), contract, JUNE_YEN));
    expect(await waitingCharges(database.db, contract)).toEqual([]);

    const paymentId = await pay(on("2025-08-24"), contract, JUNE_YEN);
    const [august] = await runMonth(on("2025-08-25"), "2025-08");
    await cancel(paymentId);
    expect([await owed(july), await owed(august)]).toEqual([JUNE_YEN, august!.amountDueYen - 5648]);
  });

  it("runs from the day on which all debts were made due", async () => {
    const { contract, july } = await billedContract();
    await makeDebtsDue(on("2025-07-12"), await findSupply(on("2025-07-12"), contract.id));
    const { interestSoFar } = await viewBillMoney(on("2025-08-03"), july.id);
    expect(interestSoFar).toMatchObject([{ dueDate: "2025-07-14", interest: 5648 }]);
  });

  it("is announced once, and the debt ages", async () => {
    await billedContract();
    for (const [day, count] of [
      ["2025-08-07", 0],
      ["2025-08-08", 1],
      ["2025-08-09", 1],
    ] as const) {
      await remindOverdueJob.run(on(day), {});
      expect(await noticesLike(database.db, "overdue:")).toHaveLength(count);
    }
    expect(await totalOverdue(on("2025-08-04"))).toMatchObject({ totalYen: 0 });
    expect(await totalOverdue(on("2025-09-03"))).toMatchObject({ upTo30: JUNE_YEN, upTo60: 0 });
    expect(await totalOverdue(on("2025-09-04"))).toMatchObject({ upTo30: 0, upTo60: JUNE_YEN });
  });
});

describe("a deposit", () => {
  it("stays within the limit, pays overdue bills, is asked for again and goes back", async () => {
    const { contract, july } = await billedContract();
    const contractId = contract.id;
    const ask = (day: string, amountYen: number) =>
      askDeposit(on(day), { contractId, amountYen, dueOn: day, reason: "遅延", ...key() });
    await expect(ask("2025-07-10", 3 * JUNE_YEN + 1)).rejects.toThrow("The limit is ¥13,059,360");
    const { requestId } = await ask("2025-07-10", 3 * JUNE_YEN);
    await expect(ask("2025-07-10", 1)).rejects.toThrow("¥0 at most");
    await receiveDeposit(on("2025-07-15"), { requestId, receivedOn: "2025-07-15", amountYen: 3 * JUNE_YEN, ...key() });
    await expect(setOffDeposit(on("2025-08-04"), { contractId })).rejects.toThrow("no overdue bill");

    await setOffDeposit(on("2025-08-24"), { contractId });
    expect(await owed(july)).toBe(0);
    expect(await waitingCharges(database.db, contract)).toMatchObject([{ working: { interest: 5648 } }]);
    await ask("2025-08-25", JUNE_YEN);
    await expect(returnDeposit(on("2025-08-26"), { contractId, amountYen: 1 })).rejects.toThrow("is now ¥8,706,240");
    await returnDeposit(on("2025-08-26"), { contractId, amountYen: 2 * JUNE_YEN });
    expect(await viewDeposit(on("2025-08-26"), contractId)).toMatchObject({ heldYen: 0, awaitedYen: 0 });
  });
});

describe("other charges", () => {
  const charge = (contractId: string, fields: object) =>
    issueCharge(on("2025-07-10"), { contractId, note: "内容", ...key(), ...fields });

  it("are bills of their own, and a negative one becomes credit", async () => {
    const { contract, july, customerId } = await billedContract({ paymentMethod: "debit" });
    await charge(contract.id, { kind: "unlawfulUse", amountYen: 10_000, assumedMonths: 6, dueOn: "2025-07-19" });
    await charge(contract.id, { kind: "construction", amountYen: -11_000 });
    expect(await owed(july)).toBe(JUNE_YEN - 11_000);
    expect((await viewBalances(on("2025-07-10"), customerId)).open[1]).toMatchObject({
      owedYen: 30_000,
      dueOn: "2025-07-22",
      method: "transfer",
    });
    await expect(charge(contract.id, { kind: "damage", amountYen: -1 })).rejects.toThrow("amountYen");
    await expect(charge(contract.id, { kind: "unlawfulUse", amountYen: 1, assumedMonths: 7 })).rejects.toThrow(
      "assumedMonths",
    );
  });

  it("can be cancelled, even a credit that was refunded", async () => {
    const { id, customerId } = await addContract(database.db);
    const { billId } = await charge(id, { kind: "construction", amountYen: -11_000 });
    await refundCredit(on("2025-07-11"), { customerId, amountYen: 4000, reason: "精算", ...key() });
    await voidBill(on("2025-07-12"), { billId, reason: "誤り" });
    expect(await viewBalances(on("2025-07-12"), customerId)).toMatchObject({ owedYen: 4000, creditYen: 0 });
    await expect(voidBill(on("2025-07-12"), { billId, reason: "誤り" })).rejects.toThrow(
      "already been replaced or voided",
    );
  });
});

describe("the statement", () => {
  it("runs in total and by site, and hides the company's money from a user of one site", async () => {
    const { contract, customerId } = await billedContract();
    const second = (await billedContract({ customerId })).contract;
    await pay(on("2025-07-20"), contract, 2 * JUNE_YEN + 500);
    const balances = async (context: ReturnType<typeof on>, query = {}) =>
      (await viewStatement(context, customerId, query)).rows.map((row) => row.balanceYen);
    const today = on("2025-07-21");
    expect(await balances(today)).toEqual([-500, 2 * JUNE_YEN, JUNE_YEN]);
    expect(await balances(today, { from: "2025-07-20" })).toEqual([-500]);
    expect(await balances(today, { siteId: second.siteId })).toEqual([0, JUNE_YEN]);
    expect((await exportStatement(today, customerId, {}, "en")).body).toContain(
      "8706740,-500,,2025-07-20,Bank transfer",
    );

    const { actor } = await createUser(today, { role: "viewer", customerId, siteIds: [second.siteId] });
    const limited = { ...today, actor };
    expect(await balances(limited)).toEqual([0, JUNE_YEN]);
    expect(await viewBalances(limited, customerId)).toMatchObject({ creditYen: 0, sites: [{ id: second.siteId }] });
    await expect(balances(limited, { siteId: contract.siteId })).rejects.toThrow("No such record");
    expect(await database.db.$count(payments)).toBe(1);
  });
});

describe("lists in pages", () => {
  it("gives a statement the same rows and balances whatever its pages and dates", async () => {
    const { contract, customerId } = await billedContract();
    await billedContract({ customerId });
    await runMonth(on("2025-08-04"), "2025-08");
    for (const yen of [1000, 2000, 3000]) await pay(on("2025-08-04"), contract, yen);
    await pay(on("2025-08-06"), contract, 4000);
    const read = (query: object, size?: number) => viewStatement(on("2025-08-10"), customerId, query, size);
    const figures = (rows) => rows.map(({ day, yen, balanceYen }) => ({ day, yen, balanceYen }));

    const all = figures((await read({})).rows);
    expect(all).toHaveLength(8);
    expect(all.map((row) => row.balanceYen - row.yen)).toEqual([...all.slice(1).map((row) => row.balanceYen), 0]);
    for (const range of [{}, { from: "2025-08-01" }, { to: "2025-08-05" }, { from: "2025-08-04", to: "2025-08-04" }]) {
      const wanted = all.filter(({ day }) => day >= (range.from ?? "") && day <= (range.to ?? "9"));
      for (const size of [1, 3]) {
        const pages = Math.ceil(wanted.length / size);
        for (let page = 1; page <= pages + 1; page++) {
          const found = await read({ ...range, page }, size);
          const shown = Math.min(page, pages);
          expect(found).toMatchObject({ page: shown, total: wanted.length });
          expect(figures(found.rows)).toEqual(wanted.slice((shown - 1) * size, shown * size));
        }
      }
    }
    expect(await read({ from: "2025-09-01", page: 2 })).toMatchObject({ rows: [], page: 1, total: 0 });
  });

  it("gives overdue customers and bills with the totals of them all", async () => {
    const [{ contract }] = [await billedContract(), await billedContract()];
    await pay(on("2025-08-01"), contract, 1000);
    const totals = { totalYen: 2 * JUNE_YEN - 1000, upTo30: 2 * JUNE_YEN - 1000, older: 0, count: 2, customers: 2 };
    for (const search of [searchOverdueCustomers, searchOverdueBills]) {
      expect(await search(on("2025-08-05"), { page: 7 })).toMatchObject({ page: 1, total: 2, rows: [{}, {}], totals });
      expect(await search(on("2025-08-04"), {})).toMatchObject({ rows: [], totals: { totalYen: 0, customers: 0 } });
    }
  });
});
