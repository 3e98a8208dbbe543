import { describe, expect, it } from "vitest";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { debitAccounts } from "@/db/schema/contracts";
import { monthlyReadings } from "@/db/schema/low-voltage";
import { powerFactors } from "@/db/schema/metering";
import { agreeValue } from "@/lib/money/billing/agree-value";
import { previewDebits } from "@/lib/money/ledger/bank/request-debits";
import { listUnrequested } from "@/lib/money/ledger/bank/view-debits";
import { makeDebtsDue } from "@/lib/money/ledger/make-debts-due";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { postponeBill } from "@/lib/money/ledger/postpone-bill";
import { listRefundsDue } from "@/lib/money/ledger/refunds-due";
import { moneyToDos } from "@/lib/money/ledger/to-dos";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { totalOverdue } from "@/lib/money/ledger/view-overdue";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { viewBill } from "@/lib/service/bills/view-bill";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { sumWhole } from "@/lib/terms/money";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, JUNE_YEN, noticesLike, pay, spread, waitingCharges } from "../support/ledger";
import { addShop, importAs, setUpMenus } from "../support/low-voltage";
import { pdfText } from "../support/pdf-text";

// C8 and C9. A high-voltage bill for June is 4,353,120 yen, issued on 3 July and due on 4 August.
const database = useDatabase({ per: "test" });
const on = (day: string) => database.context(day);

async function billJune(options = {}) {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-12");
  const contract = await addContract(database.db, { supplyStart: "2025-06-01", ...options });
  await addReadings(database.db, contract, "2025-06-01", "2025-07-31");
  return contract;
}
const issue = async (day = "2025-07-03", month = "2025-07") => (await runMonth(on(day), month))[0]!;
const oneMoreKwh = (contract, kwh = 101) =>
  addReadings(database.db, contract, "2025-06-10", "2025-06-10", {
    kwh: (_, halfHour) => (halfHour === 3 ? kwh : 100),
  });
const owing = async () =>
  (await loadOpenBills(database.db, undefined)).flatMap((bill) =>
    bill.portions.map(({ dueOn, owedYen }) => [dueOn, owedYen]),
  );
const interestOf = async (contract) =>
  (await waitingCharges(database.db, contract)).map((charge) => charge.working.interest);
const liveBill = async () =>
  viewBill(on("2025-11-04"), (await database.db.select().from(bills).where(isLiveMonthlyBill))[0]!.id);
const pdfOf = async (bill) => (await pdfText((await downloadBillPdf(on("2025-12-01"), bill.id, "en")).body)).toString();

describe("a bill that is corrected upwards", () => {
  it("moves only the increase, stays overdue, and bears the interest that it bore", async () => {
    const contract = await billJune();
    await issue();
    await oneMoreKwh(contract);
    await correct(on("2025-11-04"), contract);
    expect(await owing()).toEqual([
      ["2025-08-04", JUNE_YEN],
      ["2025-12-04", 23],
    ]);
    expect(await totalOverdue(on("2025-11-04"))).toMatchObject({ count: 1, totalYen: JUNE_YEN, older: JUNE_YEN });
    expect(await pdfOf(await liveBill())).toMatch(/the increase of ¥23 by/);
    await pay(on("2025-11-28"), contract, JUNE_YEN + 23);
    expect(await interestOf(contract)).toEqual([32_763]);
    await expectSoundBooks(on("2025-11-28"));
  });

  it("is no longer overdue once what was owed is paid, and debits each part on its own date", async () => {
    const contract = await billJune({ paymentMethod: "debit" });
    await database.db.insert(debitAccounts).values({
      contractId: contract.id,
      bankCode: "0001",
      branchCode: "001",
      accountType: "ordinary",
      accountNumber: "1234567",
      holderKana: "ｼｹﾝ",
    });
    await issue();
    await oneMoreKwh(contract);
    await correct(on("2025-07-22"), contract);
    expect((await previewDebits(on("2025-07-23"), { debitOn: "2025-08-04" })).totalYen).toBe(JUNE_YEN);
    await pay(on("2025-08-04"), contract, JUNE_YEN);
    expect(await listUnrequested(on("2025-08-05"))).toEqual([{ dueOn: "2025-08-21", count: 1, totalYen: 23 }]);
    expect((await totalOverdue(on("2025-08-21"))).count).toBe(0);
  });

  it("takes a later decrease off the increase first", async () => {
    const contract = await billJune();
    await issue();
    await oneMoreKwh(contract, 200);
    await correct(on("2025-11-04"), contract);
    await oneMoreKwh(contract);
    await correct(on("2025-11-10"), contract);
    expect(await owing()).toEqual([
      ["2025-08-04", JUNE_YEN],
      ["2025-12-04", 23],
    ]);
  });

  it("keeps the date for which it was called in", async () => {
    const contract = await billJune();
    await issue();
    await makeDebtsDue(on("2025-07-10"), await findSupply(on("2025-07-10"), contract.id));
    await oneMoreKwh(contract);
    await correct(on("2025-07-29"), contract);
    expect(await owing()).toEqual([
      ["2025-07-10", JUNE_YEN],
      ["2025-08-28", 23],
    ]);
    expect((await liveBill()).asked[0]!.dueOn).toBe("2025-07-10");
  });

  it("keeps its gas date, and puts the increase with the next gas bill", async () => {
    await setUpMenus(on("2025-03-01"));
    const shop = await addShop(on("2025-03-01"), { supplyStart: "2025-03-10", gasNumber: "G1", gasKind: "city" });
    await importAs(on("2025-04-11"), "monthly-readings", {
      supplyPoint: shop.supplyPoint,
      billMonth: "2025-04",
      kwh: 400,
    });
    await importAs(on("2025-05-08"), "gas", {
      gasNumber: "G1",
      month: "2025-05",
      amountYen: 5000,
      dueOn: "2025-05-27",
    });
    const bill = await issue("2025-05-09", "2025-04");
    await database.db.update(monthlyReadings).set({ kwh: "410" });
    await correct(on("2025-05-20"), shop);
    expect(await owing()).toEqual([
      ["2025-05-27", bill.amountDueYen],
      ["2025-06-27", 319],
    ]);
  });
});

it("gives back at once a part that was billed and is no longer deferred", async () => {
  const contract = await billJune();
  await spread(on("2025-07-02"), { billMonth: "2025-07", numbers: contract.number, percent: 100, parts: 2 });
  await issue();
  await issue("2025-08-03", "2025-08");
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30", { kwh: 30 });
  await correct(on("2025-08-04"), contract);
  const live = await database.db.select().from(bills).where(isLiveMonthlyBill);
  expect(sumWhole((await owing()).map(([, yen]) => yen as number))).toBe(sumWhole(live.map((bill) => bill.totalYen)));
  expect((await viewBalances(on("2025-08-04"), contract.customerId)).installmentYen).toBe(0);
  await expectSoundBooks(on("2025-08-04"));
});

describe("the sum to pay", () => {
  it("is the same on the page, the PDF and the notice when credit meets a bill", async () => {
    const contract = await billJune();
    await pay(on("2025-07-01"), contract, 1_000_000);
    const bill = await issue();
    const [notice] = await noticesLike(database.db, "bill-issued");
    expect(notice!.body.en).toMatch(/Please pay ¥3,353,120 .* ¥4,353,120, less ¥1,000,000/);
    await pay(on("2025-08-01"), contract, 3_353_120);
    expect(await viewBill(on("2025-08-02"), bill.id)).toMatchObject({
      offsetYen: 1_000_000,
      asked: [{ owedYen: 3_353_120 }],
    });
    expect(await pdfOf(bill)).toMatch(/Met from your credit[^]*1,000,000[^]*To pay[^]*3,353,120/);
  });

  it("becomes a refund to make when no bill will follow", async () => {
    const contract = await billJune({ lastSupplyDay: "2025-06-30" });
    await pay(on("2025-07-01"), contract, JUNE_YEN);
    expect(await listRefundsDue(on("2025-07-01"))).toEqual([]);
    await issue();
    await oneMoreKwh(contract, 0);
    await correct(on("2025-08-05"), contract);
    expect(await listRefundsDue(on("2025-08-05"))).toMatchObject([{ customerId: contract.customerId, yen: 2398 }]);
    expect((await moneyToDos(on("2025-08-05"))).find((each) => /^Refund/.test(each.text.en))).toMatchObject({
      count: 1,
    });
    expect((await noticesLike(database.db, "bill-issued")).map((each) => each.body.en).join()).toMatch(
      /we will refund/,
    );
  });
});

describe("a later due date", () => {
  it("takes interest back, follows a correction, and can be undone", async () => {
    const contract = await billJune();
    const bill = await issue();
    await pay(on("2025-08-29"), contract, JUNE_YEN);
    const charged = await interestOf(contract);
    await postponeBill(on("2025-09-01"), { billId: bill.id, dueOn: "2025-08-30", reason: "災害" });
    expect(await interestOf(contract)).toEqual([]);
    await oneMoreKwh(contract);
    await correct(on("2025-09-02"), contract);
    expect(await interestOf(contract)).toEqual([]);
    await postponeBill(on("2025-09-03"), { billId: (await liveBill()).id, reason: "取消し" });
    expect(await interestOf(contract)).toEqual(charged);
  });

  it("is never earlier than the bill's own", async () => {
    await billJune();
    await expect(
      postponeBill(on("2025-07-04"), { billId: (await issue()).id, dueOn: "2025-08-01", reason: "x" }),
    ).rejects.toThrow(/dueOn/);
  });
});

it("takes an agreed value for a correction that cannot be priced", async () => {
  const contract = await billJune();
  await issue();
  await database.db.delete(powerFactors);
  await agreeValue(on("2025-08-01"), {
    contractId: contract.id,
    billMonth: "2025-07",
    input: "powerFactor",
    value: "95",
    reason: "計器の故障",
  });
  await correct(on("2025-08-01"), contract);
  expect(await liveBill()).toMatchObject({
    amountDueYen: JUNE_YEN - 90_000,
    priced: { agreed: [{ reason: "計器の故障" }] },
  });
});
