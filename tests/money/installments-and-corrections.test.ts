import { eq } from "drizzle-orm";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { powerFactors } from "@/db/schema/metering";
import { capacityUnits } from "@/db/schema/rates";
import { fileFromBytes } from "@/lib/formats/files/source";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { stopCollecting } from "@/lib/money/ledger/bank/stop-debits";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { correctAllFound, findCorrections } from "@/lib/money/ledger/corrections/start-run";
import { searchCorrectionDrafts, totalCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { queueBalancesJob } from "@/lib/money/ledger/daily-jobs";
import { withdrawOrder } from "@/lib/money/ledger/installments/order-installments";
import { previewOrder } from "@/lib/money/ledger/installments/preview-order";
import { searchPlans } from "@/lib/money/ledger/installments/view-plans";
import { makeDebtsDue, restoreDueDates } from "@/lib/money/ledger/make-debts-due";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { importFile } from "@/lib/platform/imports/import-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { calculate } from "@/lib/terms/json/calculate";
import { toCalcJson } from "@/lib/terms/json/codec";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import {
  correct,
  expectSoundBooks,
  JUNE_YEN,
  noticesLike,
  owedOn,
  pay,
  spread,
  waitingCharges,
} from "../support/ledger";
import { addShop, importAs, setUpMenus } from "../support/low-voltage";

const database = useDatabase({ per: "test" });
const on = (day: string) => database.context(day);
const run = async (month: string, day = `${month}-04`) => (await runMonth(on(day), month)).at(-1)!;
const live = () => database.db.select().from(bills).where(isLiveBill).orderBy(bills.billMonth, bills.number);
const plan = async () => (await searchPlans(on("2025-12-01"), {})).rows[0]!;
const endOn = (contract: { id: string }, lastSupplyDay: string) =>
  database.db.update(contracts).set({ lastSupplyDay }).where(eq(contracts.id, contract.id));
const useInJune = (contract: { supplyPoint: string }, kwh: number) =>
  addReadings(database.db, contract, "2025-06-01", "2025-06-30", { kwh });

async function metered(options = {}) {
  const contract = await addContract(database.db, options);
  await addReadings(database.db, contract, "2025-06-01", "2025-10-31");
  return contract;
}

/** Half of June's 2,880,000 yen of energy, in four parts of 360,000. */
async function withPlan() {
  const contract = await metered();
  await spread(on("2025-07-01"), { billMonth: "2025-07", parts: 4 });
  return { contract, july: await run("2025-07") };
}

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-05", "2025-11");
});
afterEach(() => expectSoundBooks(on("2026-01-01")));

describe("installments", () => {
  it("are previewed as they are then billed, for the group alone", async () => {
    const [inside] = [await metered(), await metered({ area: "tohoku" })];
    const order = {
      billMonth: "2025-07",
      area: "tokyo",
      item: "energy",
      yen: "1,000,001",
      percent: "",
      parts: 3,
      reason: "高騰",
    };
    const { rows } = (await previewOrder(on("2025-07-01"), order)).bills;
    await spread(on("2025-07-01"), order);
    const [first, second] = await runMonth(on("2025-07-04"), "2025-07");
    expect(rows.map((row) => row.amounts?.after)).toEqual([first!.priced]);
    expect([first!.amountDueYen, second!.priced.deferred]).toEqual([JUNE_YEN - 666_666, 0]);
    expect(await noticesLike(database.db, "installments:")).toMatchObject([{ siteId: inside.siteId }]);
    await expect(spread(on("2025-07-05"), order)).rejects.toThrow("Bill already issued");
  });

  it("need a public notice under the old edition, and can be withdrawn before the bill", async () => {
    await metered();
    await expect(spread(on("2025-05-01"), { billMonth: "2025-05" })).rejects.toThrow("publicNoticeOn");
    await spread(on("2025-05-01"), { billMonth: "2025-05", publicNoticeOn: "2025-04-20" });
    await withdrawOrder(on("2025-07-02"), await spread(on("2025-07-01"), { billMonth: "2025-07" }));
    expect((await run("2025-07")).amountDueYen).toBe(JUNE_YEN);
  });

  it("ride on later bills in the order of issue, and go whole on the final bill", async () => {
    const { contract, july } = await withPlan();
    await pay(on("2025-07-20"), contract, july.amountDueYen);
    expect((await run("2025-09")).priced.carried).toBe(360_000);
    await endOn(contract, "2025-09-15");
    expect((await run("2025-10")).priced.carried).toBe(720_000);
    expect((await run("2025-08", "2025-10-05")).priced.carried).toBe(0);
    expect(await plan()).toMatchObject({
      paidYen: 360_000,
      unpaidYen: 1_080_000,
      balanceYen: 0,
      parts: [{}, {}, { part: 3, lastPart: 4 }],
    });
  });

  it("get a bill of their own when the end is recorded after the last bill", async () => {
    const { contract } = await withPlan();
    await endOn(contract, "2025-06-30");
    for (const day of ["2025-07-05", "2025-07-06"]) await queueBalancesJob.run(on(day), {});
    expect(await run("2025-08")).toMatchObject({ kind: "charges", totalYen: 0, amountDueYen: 1_080_000 });
    expect((await plan()).balanceYen).toBe(0);
  });
});

describe("corrections", () => {
  it("follow a changed demand into later months' contract power", async () => {
    const contract = await metered({ sizing: "actual-demand", supplyStart: "2025-06-01" });
    await metered();
    for (const month of ["2025-07", "2025-08", "2025-09"]) await run(month);
    await addReadings(database.db, contract, "2025-06-10", "2025-06-10", {
      kwh: (_, halfHour) => (halfHour === 20 ? 150 : 100),
    });
    const context = on("2025-09-10");
    await findCorrections(context, { fromBillMonth: "2025-01" });
    await drainJobs(context);
    // 100 kW more at 1,500 yen, and in the first month 50 kWh more at 23.98.
    expect((await searchCorrectionDrafts(context, {})).rows.map((row) => row.afterYen! - row.beforeYen)).toEqual([
      151_199, 150_000, 150_000,
    ]);

    await correctAllFound(context, { ...(await totalCorrectionDrafts(context)), reason: "計量値の訂正" });
    await drainJobs(context);
    expect((await live()).filter((bill) => bill.correctsBillId).map((bill) => bill.contractKw)).toEqual([
      300, 300, 300,
    ]);
    expect((await previewCorrection(context, contract.id)).repricings).toEqual([]);
    expect((await totalCorrectionDrafts(context)).count).toBe(0);
  });

  it("issue nothing that staff did not see", async () => {
    const contract = await metered();
    await run("2025-07");
    const context = on("2025-07-10");
    await useInJune(contract, 90);
    const { seen } = await previewCorrection(context, contract.id);
    await findCorrections(context, { fromBillMonth: "2025-07" });
    await drainJobs(context);
    const found = await totalCorrectionDrafts(context);
    await database.db.update(capacityUnits).set({ unit: "1" });
    await expect(correctContract(context, { contractId: contract.id, seen, reason: "訂正" })).rejects.toThrow(
      "have changed",
    );
    await correctAllFound(context, { ...found, reason: "訂正" });
    await drainJobs(context);
    expect(await database.db.$count(bills)).toBe(1);
    expect((await totalCorrectionDrafts(context)).differenceYen).toBe(found.differenceYen + 129_600);
  });

  it("list a bill that can no longer be priced, and leave it standing", async () => {
    const contract = await metered();
    await run("2025-07");
    await database.db.delete(powerFactors);
    expect((await previewCorrection(on("2025-07-10"), contract.id)).repricings).toMatchObject([
      { draft: { state: "held" } },
    ]);
    await expect(correct(on("2025-07-10"), contract)).rejects.toThrow("no bill to correct");
  });

  it("downwards keep the due date, carry the payment over and work its interest out again", async () => {
    const contract = await metered();
    const july = await run("2025-07");
    await pay(on("2025-08-24"), contract, JUNE_YEN);
    const august = await run("2025-08", "2025-08-25");
    await useInJune(contract, 50);
    await correct(on("2025-08-26"), contract);
    const [corrected] = await live();
    expect(corrected).toMatchObject({
      correctsBillId: july.id,
      amountDueYen: 2_626_560,
      dueOn: july.dueOn,
      obligationOn: july.obligationOn,
    });
    expect(await owedOn(database.db, august)).toBe(august.amountDueYen - (JUNE_YEN - 2_626_560) - 5648);
    // 2,127,272 × 3% × 20 ÷ 365
    expect(await waitingCharges(database.db, contract)).toMatchObject([{ working: { interest: 3496 } }]);
  });

  it("upwards give the rest a new due date, and leave earlier interest as it is", async () => {
    const contract = await metered();
    await run("2025-07");
    await pay(on("2025-08-24"), contract, JUNE_YEN);
    await useInJune(contract, 110);
    await correct(on("2025-08-26"), contract);
    expect(await viewBalances(on("2025-08-26"), contract.customerId)).toMatchObject({
      interestToBillYen: 5648,
      open: [{ owedYen: 345_312, dueOn: "2025-09-25", isOverdue: false }],
    });
    expect((await noticesLike(database.db, "bill-issued:")).map((notice) => notice.body.en).join()).toContain(
      "¥345,312 is left to pay",
    );
  });

  it.each([
    { was: "transfer", now: "debit", paidYen: 0, kwh: 90, method: "transfer" },
    { was: "debit", now: "transfer", paidYen: 0, kwh: 110, method: "debit" },
    { was: "transfer", now: "debit", paidYen: JUNE_YEN, kwh: 110, method: "debit" },
  ] as const)("of a bill by $was with $paidYen yen paid are collected by $method", async (facts) => {
    const contract = await metered({ paymentMethod: facts.was });
    await run("2025-07");
    if (facts.paidYen) await pay(on("2025-07-08"), contract, facts.paidYen);
    await database.db.update(contracts).set({ paymentMethod: facts.now });
    await useInJune(contract, facts.kwh);
    await correct(on("2025-07-10"), contract);
    expect((await live())[0]!.parties.paymentMethod).toBe(facts.method);
    expect(await loadOpenBills(database.db, undefined)).toMatchObject([{ method: facts.method }]);
  });

  it("print the method that a failed debit fell back to", async () => {
    const contract = await metered({ paymentMethod: "debit" });
    await stopCollecting(on("2025-07-08"), { billId: (await run("2025-07")).id });
    await useInJune(contract, 90);
    await correct(on("2025-07-10"), contract);
    expect((await live())[0]!.parties.paymentMethod).toBe("transfer");
  });

  it("of a debt that was called in get its own due date back with the others", async () => {
    const contract = await metered();
    const july = await run("2025-07");
    const supply = await findSupply(on("2025-07-08"), contract.id);
    await makeDebtsDue(on("2025-07-08"), supply);
    await useInJune(contract, 90);
    await correct(on("2025-07-10"), contract);
    expect(await loadOpenBills(database.db, undefined)).toMatchObject([{ dueOn: "2025-07-08" }]);
    await restoreDueDates(on("2025-07-11"), supply);
    expect(await loadOpenBills(database.db, undefined)).toMatchObject([{ dueOn: july.dueOn }]);
  });

  it("keep a running plan's amount, and give back parts that are no longer owed", async () => {
    const { contract } = await withPlan();
    await run("2025-08");
    await useInJune(contract, 90);
    await correct(on("2025-08-10"), contract);
    expect(await plan()).toMatchObject({ amountYen: 1_440_000, balanceYen: 720_000 });

    await useInJune(contract, 10);
    await correct(on("2025-08-11"), contract);
    // 288,000 of energy is left to spread: 72,000 on the bill itself, and 360,000 were billed since.
    expect(await plan()).toMatchObject({ amountYen: 288_000, balanceYen: 0 });
    const givenBack = (await live()).find((bill) => bill.kind === "charges")!;
    expect([givenBack.priced.carried, (await run("2025-09")).priced.carried]).toEqual([-144_000, 0]);
    const input = (await loadBillInputs(database.db, [givenBack.id])).get(givenBack.id)!;
    expect(calculate(toCalcJson(input))).toMatchObject({ result: { amountDue: -144_000 } });
  });

  it("cancel the electricity of a month after an end that was recorded late", async () => {
    const { contract } = await withPlan();
    await run("2025-08");
    await endOn(contract, "2025-06-30");
    await correct(on("2025-08-10"), contract);
    expect((await live()).at(-1)).toMatchObject({ kind: "charges", totalYen: 0, amountDueYen: 360_000 });
    expect(await waitingCharges(database.db, contract)).toMatchObject([{ isBalance: true, amountYen: 720_000 }]);
  });
});

describe("a low-voltage correction", () => {
  /** Two bills of 300 kWh, due on 20 August and 19 September; then the first reading is put right. */
  async function misread(kwh: number) {
    const context = on("2025-08-25");
    await setUpMenus(context);
    const shop = await addShop(context);
    const read = (billMonth: string, value: number) =>
      importAs(context, "monthly-readings", { supplyPoint: shop.supplyPoint, billMonth, kwh: value });
    for (const month of ["2025-06", "2025-07", "2025-08"]) await read(month, 300);
    const june = await run("2025-06", "2025-06-12");
    await pay(on("2025-06-20"), shop, june.amountDueYen);
    const july = await run("2025-07", "2025-07-12");
    await read("2025-06", kwh);
    return { shop, june, july };
  }

  it("asks for an undercharge in a later month", async () => {
    const { shop } = await misread(310);
    await correct(on("2025-08-25"), shop);
    // 10 kWh × (30 − 1.50 + 3.98)
    expect((await viewBalances(on("2025-08-25"), shop.customerId)).open[0]).toMatchObject({
      owedYen: 324,
      dueOn: "2025-10-20",
    });
  });

  it("keeps an overcharge for a bill that is due in a later month", async () => {
    const { shop, july } = await misread(290);
    await correct(on("2025-09-01"), shop);
    expect(await owedOn(database.db, july)).toBe(july.amountDueYen);
    const august = await run("2025-08", "2025-09-02");
    // 10 kWh × (25 − 1.50 + 3.98), and the rounding.
    expect(await owedOn(database.db, august)).toBe(august.amountDueYen - 275);
  });
});

describe("moving in", () => {
  const importCsv = async (kind: string, csv: string) =>
    (await importFile(on("2025-07-01"), { kind, file: fileFromBytes("x.csv", csv) })).counts;

  it("brings debts, credit, deposits and plans, once", async () => {
    const contract = await metered({ firstBillMonth: "2025-07" });
    const { number, customerId } = contract;
    const files = {
      "open-balances": `契約番号,請求月,支払期日,未収額,延滞利息の対象額\n${number},2025-04,2025/5/20,"1,100,000",1000000\n${number},2025-03,2025/4/21,-100000,`,
      deposits: `契約番号,お預かり額,受入日\n${number},500000,2024-10-01`,
      "installment-plans": `契約番号,対象の請求月,分割する項目,分割総額,分割回数,請求済みの回数\n${number},2025-05,電源調整費,600003,6,2`,
    };
    for (const [kind, csv] of Object.entries(files)) {
      expect((await importCsv(kind, csv)).unchanged).toBe(0);
      expect((await importCsv(kind, csv)).added).toBe(0);
    }
    await expect(importCsv("deposits", files.deposits.replace("500000", "400000"))).rejects.toThrow("another amount");
    await expect(importCsv("deposits", files.deposits.replace(number, "K1"))).rejects.toThrow(
      "No contract has the number K1",
    );
    expect(await viewBalances(on("2025-07-01"), customerId)).toMatchObject({
      overdueYen: 1_000_000,
      depositYen: 500_000,
      installmentYen: 400_000,
    });

    await pay(on("2025-05-30"), contract, 1_000_000);
    // 1,000,000 × 10/11 × (10% × 4 + 3% × 6) ÷ 365, across the change of edition.
    expect((await run("2025-07")).priced).toMatchObject({ carried: 100_000, untaxed: 1444 });
  });
});
