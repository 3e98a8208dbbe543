// C10: once a mistake is undone, everything is as if it had never been made.
import { randomUUID } from "node:crypto";
import { and, desc, eq, isNull } from "drizzle-orm";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { isLiveBill } from "@/db/live-bills";
import { unpackIntegers } from "@/db/packed";
import { customers } from "@/db/schema/customers";
import { bills } from "@/db/schema/bills";
import { imports } from "@/db/schema/imports";
import { readings } from "@/db/schema/metering";
import { notices } from "@/db/schema/notices";
import { depositRequests, interestCharges } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { importRows } from "@/lib/cli/demo/import-rows";
import { WIDE_HEADER } from "@/lib/cli/demo/load-shapes";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { viewDraft } from "@/lib/money/billing/view-draft";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { searchCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { viewDeposit } from "@/lib/money/ledger/deposits/view-deposits";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { refundCredit } from "@/lib/money/ledger/refund-credit";
import { listRefundsDue } from "@/lib/money/ledger/refunds-due";
import { listUndoable, undoEntry } from "@/lib/money/ledger/undo-entry";
import { searchAccounts } from "@/lib/money/ledger/view-accounts";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { undoImport } from "@/lib/platform/imports/decide-import";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { inTransaction } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { searchBills } from "@/lib/service/bills/search-bills";
import { viewBill } from "@/lib/service/bills/view-bill";
import { viewHome } from "@/lib/service/bills/view-home";
import { revokeApproval } from "@/lib/service/requests/revoke-approval";
import { announceRevision, withdrawRevision } from "@/lib/service/revisions/announce-revision";
import { mendContract, mendSite } from "@/lib/service/undo/mend-contract";
import { moveSite } from "@/lib/service/undo/move-site";
import { mergeCustomer, removeCustomer } from "@/lib/service/undo/remove-customer";
import { voidBill } from "@/lib/service/undo/void-bill";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { eraseReadings } from "@/lib/supply/metering/replaced-readings";
import { GAP } from "@/lib/terms/half-hours";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { expectSoundBooks, JUNE_YEN, key, pay, spread } from "../support/ledger";
import { importAs } from "../support/low-voltage";
import { playContract, staffActor } from "../support/requests";

const database = useDatabase();
const on = (day = "2025-09-10") => database.context(day);
const reason = "入力の誤り";

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-06", "2025-12");
});

const bill = (contract, day: string, billMonth: string) =>
  inTransaction(on(day), (context) =>
    billContracts(context, { contractIds: [contract.id], billMonth, mode: "draft-and-issue" }),
  );
const liveBills = (contract) =>
  database.db
    .select()
    .from(bills)
    .where(and(eq(bills.contractId, contract.id), isLiveBill))
    .orderBy(bills.billMonth, bills.number);
const numberOf = async (customerId: string) =>
  (await database.db.select().from(customers).where(eq(customers.id, customerId)))[0]!.number;

/** Three bills, one of them spread, a late payment whose interest is billed, and a deposit. */
async function livedContract(paidYen = JUNE_YEN) {
  const contract = await addContract(database.db, { supplyStart: "2025-06-01" });
  const contractId = contract.id;
  await addReadings(database.db, contract, "2025-06-01", "2025-09-30");
  await bill(contract, "2025-07-03", "2025-07");
  await spread(on("2025-08-01"), { billMonth: "2025-08", numbers: contract.number });
  await bill(contract, "2025-08-03", "2025-08");
  await pay(on("2025-08-20"), contract, paidYen);
  await bill(contract, "2025-09-03", "2025-09");
  await askDeposit(on("2025-09-04"), {
    contractId,
    amountYen: 3_000_000,
    dueOn: "2025-09-20",
    reason: "遅延",
    ...key(),
  });
  const [request] = await database.db.select().from(depositRequests).where(eq(depositRequests.contractId, contractId));
  const receive = (amountYen: number) =>
    receiveDeposit(on(), { requestId: request!.id, receivedOn: "2025-09-05", amountYen, ...key() });
  return { ...contract, receive };
}

async function stateOf(customerId: string) {
  const { open, sites: _, ...sums } = await viewBalances(on(), customerId);
  const interest = await database.db
    .select({ yen: sumOrZero(interestCharges.interestYen) })
    .from(interestCharges)
    .innerJoin(bills, eq(bills.id, interestCharges.billId))
    .where(and(eq(bills.customerId, customerId), isNull(interestCharges.creditedOn)));
  // Interest that was taken back and charged afresh waits for the next bill, so it counts with what is owed.
  const netYen = sums.owedYen + sums.interestToBillYen - sums.creditYen;
  return {
    netYen,
    interest,
    installmentYen: sums.installmentYen,
    depositYen: sums.depositYen,
    open: open.map((each) => [each.billMonth, each.dueOn, each.owedYen, each.interestSoFarYen]),
  };
}

async function undoLatest({ customerId }) {
  const [latest] = await listUndoable(on(), customerId);
  await undoEntry(on(), { customerId, entryId: latest!.entries[0].id, reason });
}

const charge = (contract, kind: string, amountYen: number) =>
  issueCharge(on(), { contractId: contract.id, kind, amountYen, note: "試験", ...key() });
const details = (contract) => ({
  contractId: contract.id,
  contractNumber: contract.number,
  voltage: "high",
  sizing: "negotiated",
  contractKw: 600,
  meteringDay: 1,
  supplyStart: "2025-06-01",
  reason,
});

/** Each makes a mistake, and gives the way to undo it. */
const MISTAKES = {
  async payment(contract, yen) {
    const paymentId = await pay(on(), contract, yen);
    return () => cancelPayment(on(), { paymentId, reason });
  },
  async charge(contract, yen) {
    const { billId } = await charge(contract, "taxedAdjustment", yen);
    return () => voidBill(on(), { billId, reason });
  },
  async credit(contract, yen) {
    const { billId } = await charge(contract, "construction", -yen);
    return () => voidBill(on(), { billId, reason });
  },
  async refund(contract, yen) {
    const paymentId = await pay(on(), contract, 30_000_000);
    await refundCredit(on(), { customerId: contract.customerId, amountYen: yen, reason, ...key() });
    return () => undoLatest(contract).then(() => cancelPayment(on(), { paymentId, reason }));
  },
  async deposit(contract, yen) {
    await contract.receive(1 + (yen % 3_000_000));
    const isOverdue = (await viewDeposit(on(), contract.id)).overdueYen > 0;
    if (isOverdue) await setOffDeposit(on(), { contractId: contract.id });
    return async () => {
      if (isOverdue) await undoLatest(contract);
      await undoLatest(contract);
    };
  },
  async opening(contract, yen) {
    const row = {
      contractNumber: contract.number,
      billNumber: `OLD-${contract.number}`,
      billMonth: "2025-03",
      issuedOn: "2025-03-05",
      dueOn: "2025-04-04",
      owedYen: yen % 2 ? yen : -yen,
    };
    await importAs(on(), "open-balances", row);
    return async () =>
      yen % 2 ? voidBill(on(), { billId: (await liveBills(contract))[0]!.id, reason }) : undoLatest(contract);
  },
  async plan(contract, yen) {
    await importAs(on(), "installment-plans", {
      contractNumber: contract.number,
      originMonth: "2025-02",
      item: "market",
      amountYen: yen + 10,
      parts: 6,
      partsBilled: 2,
    });
    return () => undoLatest(contract);
  },
  async bill(contract) {
    await bill(contract, "2025-10-03", "2025-10");
    return async () => voidBill(on(), { billId: (await liveBills(contract)).at(-1)!.id, reason });
  },
  async power(contract) {
    await mendContract(on(), { ...details(contract), contractKw: 650 });
    return () => mendContract(on(), details(contract));
  },
};

it("leaves every balance, due date and interest as it was, whatever was done and undone", async () => {
  for (const [name, make] of Object.entries(MISTAKES)) {
    const undone = fc.asyncProperty(
      fc.integer({ min: 1, max: 9_000_000 }),
      fc.integer({ min: 1000, max: 9_000_000 }),
      async (yen, paidYen) => {
        const contract = await livedContract(paidYen);
        const before = await stateOf(contract.customerId);
        await (
          await make(contract, yen)
        )();
        const after = await stateOf(contract.customerId);
        // Billing again can put interest on another bill than the one that first carried it.
        if (name === "power")
          for (const state of [before, after]) state.open = state.open.map(([month, dueOn]) => [month, dueOn]);
        expect(after, name).toEqual(before);
      },
    );
    await fc.assert(undone, { seed: 20_250_910, numRuns: 3, endOnFailure: true });
  }
  await expectSoundBooks(on());
}, 180_000);

it("reopens the bills that a voided credit had cleared, and bills what was refunded of it", async () => {
  const contract = await livedContract();
  const before = await stateOf(contract.customerId);
  const { billId } = await charge(contract, "construction", -50_000_000);
  await refundCredit(on(), { customerId: contract.customerId, amountYen: 1_000_000, reason, ...key() });
  await voidBill(on(), { billId, reason });
  expect((await stateOf(contract.customerId)).open).toEqual([...before.open, ["2025-09", "2025-10-10", 1_000_000, 0]]);
  expect((await viewBill(on(), billId)).current).toMatchObject({ status: "voided", owedYen: 0 });
  await expectSoundBooks(on());
});

it("lets a payment bounce after part of it was refunded", async () => {
  const contract = await addContract(database.db);
  const paymentId = await pay(on(), contract, 500_000);
  await refundCredit(on(), { customerId: contract.customerId, amountYen: 200_000, reason, ...key() });
  await cancelPayment(on(), { paymentId, reason });
  expect(await viewBalances(on(), contract.customerId)).toMatchObject({ owedYen: 200_000, creditYen: 0 });
  await expectSoundBooks(on());
});

it("keeps credits and undoing from operators", async () => {
  const [contract, operator] = [await livedContract(), database.context("2025-09-10", staffActor("operator"))];
  await expect(
    issueCharge(operator, { contractId: contract.id, kind: "construction", amountYen: -1, note: "x", ...key() }),
  ).rejects.toThrow(/approver/);
  await expect(mendContract(operator, { ...details(contract), meteringDay: 5 })).rejects.toThrow(/approver/);
});

it("moves a site to the right company, and leaves the wrong one its numbers, dates and amounts alone", async () => {
  const [contract, right] = [await livedContract(), await addCustomer(database.db)];
  const { customerId, siteId } = contract;
  const before = await liveBills(contract);
  await moveSite(on(), { siteId, customerNumber: right.number, reason });
  expect((await liveBills(contract)).map((each) => [each.customerId, each.totalYen, each.dueOn])).toEqual(
    before.map((each) => [right.id, each.totalYen, "2025-10-10"]),
  );
  expect(await listRefundsDue(on())).toContainEqual(expect.objectContaining({ customerId, yen: JUNE_YEN }));
  const wrong = database.context("2025-09-10", {
    kind: "customer",
    userId: randomUUID(),
    name: "",
    role: "administrator",
    customerId,
    siteIds: null,
  });
  await expect(viewBill(wrong, before[0]!.id)).rejects.toThrow(NotFound);
  await expect(findSupply(wrong, contract.id)).rejects.toThrow(NotFound);
  const seen = JSON.stringify([
    await viewStatement(wrong, customerId, {}),
    await viewHome(wrong, {}),
    await searchBills(wrong, {}),
    await database.db.select().from(notices).where(eq(notices.customerId, customerId)),
  ]);
  expect([seen.includes(before[0]!.number), seen.includes(contract.siteName), seen.includes(right.name)]).toEqual([
    true,
    false,
    false,
  ]);
  await expectSoundBooks(on());
});

it("merges a duplicate with the same debts and interest, and removes an unused customer", async () => {
  const [contract, kept, unused] = [
    await livedContract(),
    await addCustomer(database.db),
    await addCustomer(database.db),
  ];
  const { netYen, interest, installmentYen } = await stateOf(contract.customerId);
  await expect(removeCustomer(on(), { customerId: contract.customerId, reason })).rejects.toThrow(/merge it/);
  await mergeCustomer(on(), { customerId: contract.customerId, customerNumber: kept.number, reason });
  expect(await stateOf(kept.id)).toMatchObject({ netYen, interest, installmentYen });
  expect((await stateOf(contract.customerId)).netYen).toBe(0);
  await removeCustomer(on(), { customerId: unused.id, reason });
  for (const q of [await numberOf(contract.customerId), unused.number])
    expect((await searchAccounts(on(), { q })).total).toBe(0);
  await expectSoundBooks(on());
});

it("mends a supply point, and holds the bills until its readings are there", async () => {
  const contract = await livedContract();
  const supplyPoint = "06".padEnd(22, "5");
  await addReadings(database.db, { supplyPoint }, "2025-06-01", "2025-07-31");
  await mendSite(on(), { siteId: contract.siteId, name: contract.siteName, supplyPoint, reason });
  expect((await liveBills(contract)).map((each) => [each.parties.site.supplyPoint, each.dueOn])).toEqual([
    [supplyPoint, "2025-08-04"],
    [supplyPoint, "2025-09-02"],
  ]);
  expect((await viewDraft(on(), contract.id, "2025-09")).draft!.state).toBe("held");
  await expectSoundBooks(on());
});

it("takes back an end that has been billed, with its fee", async () => {
  const play = await playContract(database, { supplyStart: "2025-06-01" });
  const end = await play.decide("2025-06-11", await play.send("2025-06-10", "cancel", { reason: "other" }), {
    agreedLastDay: "2025-06-20",
    message: "合意",
  });
  const final = await play.bill("2025-07");
  await revokeApproval(on(), { requestId: end.id, message: reason, ...key() });
  expect(await liveBills(play.contract)).toMatchObject([
    { lastDay: "2025-06-30", totalYen: JUNE_YEN, dueOn: final!.dueOn },
  ]);
});

it("withdraws a revision that has started, and lists its bills for correction", async () => {
  const contract = await addContract(database.db, { supplyStart: "2025-05-01", firstBillMonth: "2025-07" });
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  const { id: revisionId } = await announceRevision(on("2025-05-02"), {
    numbers: contract.number,
    startsOn: "2025-06-01",
    energyChange: 150,
    reason,
    ...key(),
  });
  await bill(contract, "2025-07-03", "2025-07");
  await withdrawRevision(on(), { revisionId, reason });
  await drainJobs(on());
  expect((await searchCorrectionDrafts(on(), { q: contract.number })).rows).toMatchObject([{ afterYen: JUNE_YEN }]);
});

it("undoes a meter file, newest first, or erases its days", async () => {
  const contract = await addContract(database.db, { supplyStart: "2025-06-01" });
  const stored = async () =>
    (await database.db.select().from(readings).where(eq(readings.supplyPoint, contract.supplyPoint))).map(
      (row) => unpackIntegers(row.wh)[0],
    );
  async function importKwh(kwh: number) {
    await importRows(on(), { kind: "meter", name: `${kwh}.csv` }, [
      WIDE_HEADER,
      [contract.supplyPoint, "2025-06-01", ...Array(48).fill(kwh)],
    ]);
    return { id: (await database.db.select().from(imports).orderBy(desc(imports.number)))[0]!.id, reason };
  }
  const [first, second] = [await importKwh(10), await importKwh(99)];
  await expect(undoImport(on(), first)).rejects.toThrow(/later import first/);
  await undoImport(on(), second);
  expect(await stored()).toEqual([10_000]);
  await undoImport(on(), first);
  expect(await stored()).toEqual([]);
  await importKwh(20);
  await eraseReadings(on(), {
    contractId: contract.id,
    meter: "main",
    firstDay: "2025-05-20",
    lastDay: "2025-06-01",
    reason,
  });
  expect(await stored()).toEqual([GAP]);
});
