import { eq, sql } from "drizzle-orm";
import { beforeEach, describe, expect, it } from "vitest";
import { billDrafts } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import {
  contractPowers,
  contractPrices,
  meteringDayMoves,
  pastPeriods,
  surchargeCertificates,
} from "@/db/schema/contracts";
import { billBalances, ledgerEntries } from "@/db/schema/ledger";
import { agreeValue, removeAgreedValues } from "@/lib/money/billing/agree-value";
import { addPendingCharges } from "@/lib/money/billing/pending-charges";
import { draftAndIssueBills, draftBills, issueDrafts } from "@/lib/money/billing/start-run";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { searchCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { runCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";

const database = useDatabase({ per: "test" });
const today = () => database.context("2025-07-04");
const drafts = () => database.db.select().from(billDrafts);

async function draft(billMonth = "2025-07") {
  await draftBills(today(), { billMonth });
  await drainJobs(today());
  return drafts();
}

async function juneContract(options = {}) {
  const contract = await addContract(database.db, options);
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  return contract;
}

// 600 kW × 1,500 + 144,000 kWh × (20 + 3.98)
const JUNE_YEN = 4_353_120;

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-05", "2025-08");
});

describe("a month's run", () => {
  it("issues a bill that its stored inputs give again, and posts it", async () => {
    await juneContract();
    const [bill] = await runMonth(today(), "2025-07");

    // 30 days on is Sunday 3 August.
    expect(bill).toMatchObject({ totalYen: JUNE_YEN, taxYen: 395_738, kwh: 144_000, dueOn: "2025-08-04" });
    expect(priceBill((await loadBillInputs(database.db, [bill.id])).get(bill.id))).toEqual(bill.priced);
    expect(await database.db.select().from(ledgerEntries).orderBy(ledgerEntries.id)).toMatchObject([
      { debit: "receivable", credit: "sales", amountYen: JUNE_YEN - 395_738 },
      { debit: "receivable", credit: "salesTax", amountYen: 395_738 },
    ]);
    expect(await database.db.select().from(billBalances)).toMatchObject([{ billId: bill.id, owedYen: JUNE_YEN }]);
  });

  it("issues nothing twice, even when two runs go at once", async () => {
    await juneContract();
    await juneContract();
    await draftAndIssueBills(today(), { billMonth: "2025-07" });
    await draftAndIssueBills(today(), { billMonth: "2025-07" });
    await Promise.all([drainJobs(today()), drainJobs(today())]);

    expect(await runMonth(today(), "2025-07")).toHaveLength(2);
    expect(await database.db.$count(ledgerEntries)).toBe(4);
  });

  it("holds only the bill that lacks something, and names all of it", async () => {
    await juneContract();
    const missing = await addContract(database.db);
    const kwh = (day, halfHour) => (day === "2025-06-10" && halfHour === 3 ? null : 100);
    await addReadings(database.db, missing, "2025-06-01", "2025-06-30", { kwh, powerFactor: null });

    expect(await runMonth(today(), "2025-07")).toHaveLength(1);
    expect(await drafts()).toMatchObject([
      {
        contractId: missing.id,
        state: "held",
        problems: [{ missing: { input: "halfHours", count: 1 } }, { missing: { input: "powerFactor" } }],
      },
    ]);
  });

  it("parks a contract whose prices are broken and goes on", async () => {
    await juneContract();
    await juneContract({ prices: { bands: "seasonal" } });
    await juneContract({ prices: { fromDay: "2025-07-01" } });

    expect(await runMonth(today(), "2025-07")).toHaveLength(1);
    expect((await drafts()).map((row) => row.state).sort()).toEqual(["failed", "held"]);
  });

  it("tells a period that has not ended from one that is held", async () => {
    await juneContract({ meteringDay: 15 });
    expect(await draft()).toMatchObject([{ state: "early" }]);
  });

  it("leaves out months before the supply, after it, and before the contract was moved in", async () => {
    await juneContract({ supplyStart: "2025-07-01" });
    await juneContract({ lastSupplyDay: "2025-05-31" });
    await juneContract({ firstBillMonth: "2025-08" });
    expect(await draft()).toEqual([]);
  });

  it("refuses to issue before the retailer is set up", async () => {
    await setUpRetailer(database.db, { registrationNumber: "" });
    await expect(draftAndIssueBills(today(), { billMonth: "2025-07" })).rejects.toThrow(/registration number/);
  });
});

describe("issuing drafts", () => {
  it("refuses totals other than the drafts'", async () => {
    await juneContract();
    await draft();
    await expect(issueDrafts(today(), { billMonth: "2025-07", count: 1, amountDueYen: 1 })).rejects.toThrow(/changed/);
  });

  it("passes over a bill whose amount moved after staff saw it", async () => {
    const steady = await juneContract();
    const moving = await juneContract();
    await draft();
    await addReadings(database.db, moving, "2025-06-01", "2025-06-01", { kwh: 101 });
    await issueDrafts(today(), { billMonth: "2025-07", count: 2, amountDueYen: 2 * JUNE_YEN });
    await drainJobs(today());

    expect(await database.db.select().from(bills)).toMatchObject([{ contractId: steady.id }]);
    expect(await drafts()).toMatchObject([{ state: "changed", amountDueYen: JUNE_YEN + 48 * 20 + 191 }]);
  });
});

describe("dated terms", () => {
  it("bills a period at the prices and power of its first day, though that day was moved earlier", async () => {
    const contract = await addContract(database.db, { meteringDay: 10 });
    const from = { contractId: contract.id, fromDay: "2025-06-10" };
    await database.db
      .insert(contractPrices)
      .values({ ...from, bands: "flat", basicUnit: "1600", energyUnits: { all: "21" } });
    await database.db.insert(contractPowers).values({ ...from, kind: "negotiated", kw: 500 });
    await database.db
      .insert(meteringDayMoves)
      .values({ area: "tokyo", meteringDay: 10, month: "2025-06", movedTo: "2025-06-09" });
    await addReadings(database.db, contract, "2025-05-01", "2025-07-31");

    const [[june], [july]] = [
      await runMonth(today(), "2025-06"),
      await runMonth(database.context("2025-08-04"), "2025-07"),
    ];
    expect(june.priced).toMatchObject({ lastDay: "2025-06-08", amounts: { basic: "900000.00" } });
    expect(july.priced).toMatchObject({ firstDay: "2025-06-09", amounts: { basic: "800000.00" } });
  });

  it("takes a certificate's reduction off from the May bill", async () => {
    const contract = await juneContract();
    await database.db
      .insert(surchargeCertificates)
      .values({ contractId: contract.id, ratio: "0.8", notifiedOn: "2025-02-01" });
    const [bill] = await runMonth(today(), "2025-07");
    expect(bill.priced.surcharge).toBe(573_120 - 458_496);
  });

  it("finds past demand in moved-in figures and in readings not yet billed", async () => {
    const contract = await juneContract({ sizing: "actual-demand", supplyStart: "2025-04-01" });
    expect(await draft()).toMatchObject([{ problems: [{ missing: { months: ["2025-05", "2025-06"] } }] }]);

    await database.db.insert(pastPeriods).values({ contractId: contract.id, billMonth: "2025-05", maxDemandKw: 250 });
    await addReadings(database.db, contract, "2025-05-01", "2025-05-31", { kwh: 140 });
    const [bill] = await runMonth(today(), "2025-07");
    expect((await loadBillInputs(database.db, [bill.id])).get(bill.id)).toMatchObject({
      pastDemand: { "2025-05": 250, "2025-06": 280 },
    });
    expect(bill.contractKw).toBe(280);
  });
});

describe("pending charges", () => {
  const copy = (contract, source) => ({ contractId: contract.id, source, charge: { kind: "paperCopy" as const } });

  it("go on the next bill once, and after the end on a bill of their own", async () => {
    const contract = await juneContract({ lastSupplyDay: "2025-06-30" });
    await addPendingCharges(database.db, [copy(contract, "a"), copy(contract, "a")]);
    expect(await runMonth(today(), "2025-07")).toMatchObject([{ kind: "monthly", totalYen: JUNE_YEN + 220 }]);

    await addPendingCharges(database.db, [copy(contract, "b")]);
    await runMonth(database.context("2025-09-04"), "2025-09");
    expect(await runMonth(database.context("2025-09-05"), "2025-09")).toMatchObject([
      { kind: "charges", totalYen: 220, taxYen: 20 },
    ]);
  });
});

it("the database refuses to change an issued bill or the ledger", async () => {
  await juneContract();
  const [bill] = await runMonth(today(), "2025-07");
  const refusal = (query) => query.then(String, (error) => error.cause.message);

  expect(await refusal(database.db.update(bills).set({ totalYen: 1 }).where(eq(bills.id, bill.id)))).toMatch(
    /cannot change/,
  );
  expect(await refusal(database.db.delete(bills))).toMatch(/append-only/);
  expect(await refusal(database.db.update(ledgerEntries).set({ amountYen: 1 }))).toMatch(/append-only/);
  expect(await refusal(database.db.execute(sql`truncate ledger_entries`))).toMatch(/append-only/);
});

describe("agreed values", () => {
  const agree = (contract, values) =>
    agreeValue(today(), { contractId: contract.id, billMonth: "2025-07", reason: "計量器の故障", ...values });

  async function withGaps() {
    const contract = await addContract(database.db);
    const kwh = (day, halfHour) => (day === "2025-06-10" && halfHour < 2 ? null : 100);
    await addReadings(database.db, contract, "2025-06-01", "2025-06-30", { kwh, powerFactor: null });
    return contract;
  }

  it("free a held bill, which then says so", async () => {
    const contract = await withGaps();
    await agree(contract, { input: "halfHours", key: "main:2", value: "２００" });
    await agree(contract, { input: "powerFactor", value: "85" });
    expect(await drafts()).toMatchObject([{ state: "ready", amountDueYen: JUNE_YEN }]);

    const [bill] = await runMonth(today(), "2025-07");
    expect(bill.priced.agreed).toHaveLength(2);
    expect(bill.priced.agreed).toContainEqual({
      subject: "halfHours",
      firstDay: "2025-06-10",
      lastDay: "2025-06-10",
      reason: "計量器の故障",
    });
    await removeAgreedValues(today(), { contractId: contract.id, billMonth: "2025-07" });
    expect((await searchCorrectionDrafts(today(), {})).rows).toMatchObject([{ id: bill.id, afterYen: null }]);
  });

  it("give way to readings that arrive later", async () => {
    const contract = await withGaps();
    await agree(contract, { input: "halfHours", key: "main:2", value: "999" });
    await addReadings(database.db, contract, "2025-06-10", "2025-06-10");
    const [bill] = await runMonth(today(), "2025-07");
    expect([bill.totalYen, bill.priced.agreed]).toEqual([JUNE_YEN, undefined]);
  });

  it("are refused for what is not missing, and without a reason", async () => {
    await expect(agree(await juneContract(), { input: "powerFactor", value: "100" })).rejects.toThrow(
      /no longer missing/,
    );
    await expect(agree(await withGaps(), { input: "powerFactor", value: "90", reason: " " })).rejects.toThrow(/reason/);
  });
});

it("the command drafts, then issues once", async () => {
  await juneContract();
  await addContract(database.db, { siteName: "欠測ビル" });
  const bill = (...options) =>
    runCommand(["bill", "2025-07", ...options], { DATABASE_URL: database.url, TODAY: "2025-07-04" });

  const drafted = await bill();
  expect(drafted.stdout).toMatch(/Ready: 1 bill, ¥4,353,120[^]*Held: 1 bill[^]*欠測ビル/);
  expect(await database.db.$count(bills)).toBe(0);
  expect(JSON.parse((await bill("--issue", "--json")).stdout)).toMatchObject({ issuedNow: 1, drafts: { held: 1 } });
});
