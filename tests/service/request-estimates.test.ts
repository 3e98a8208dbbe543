import { randomUUID } from "node:crypto";
import { beforeAll, describe, expect, it } from "vitest";
import { contractPowers, pastPeriods } from "@/db/schema/contracts";
import { reserveSupplies } from "@/db/schema/standby";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { orderInstallments } from "@/lib/money/ledger/installments/order-installments";
import { viewDraftContext } from "@/lib/service/requests/view-draft-context";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { eachMonth } from "@/lib/terms/calendar";
import { useDatabase } from "../support/database";
import { addRates, addReadings, setUpRetailer } from "../support/fixtures";
import { correct } from "../support/ledger";
import { amountsOf, playContract, staffActor } from "../support/requests";

const database = useDatabase();
const leave = { reason: "switch" };
const agree = { agreesToYoung: true, message: "Agreed." };

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-02", "2026-01");
});

// By default a month costs 900,000 yen for 600 kW, and each day 96,000 yen of energy.
describe("where use turns out as forecast, the bill equals the estimate", () => {
  it("for a cancellation in the first year, and nothing is billed after it", async () => {
    const site = await playContract(database);
    await site.bill("2025-02", "2025-04");
    const request = await site.send("2025-04-10", "cancel", leave);
    // 0.2 × (7 × 900,000 + 212 × 96,000), of which January to March is billed.
    expect(request.estimate).toMatchObject({
      effectiveOn: "2025-07-31",
      totalYen: 2_970_000 + 5_330_400,
      charges: [
        { working: { fee: 2_700_000, feeTax: 270_000 } },
        { working: { billed: "2268000.00", forecast: "3062400.00" } },
      ],
    });
    await site.decide("2025-04-12", request);
    const final = await site.bill("2025-05", "2025-08");
    expect(final!.priced.fees).toBe(request.estimate.totalYen);
    expect(await site.bill("2025-09")).toBeUndefined();
    expect((await site.billsOf()).map((bill) => bill.priced.fees)).toEqual([0, 0, 0, 0, 0, 0, 8_300_400]);
  });

  it("with an earlier reduction still open, whose kW are settled once", async () => {
    const site = await playContract(database);
    await site.bill("2025-02", "2025-04");
    const reduction = await site.send("2025-04-05", "power", { newKw: 500 });
    const cancellation = await site.send("2025-04-10", "cancel", leave);
    expect(reduction.estimate).toMatchObject({ effectiveOn: "2025-07-01", totalYen: 759_200 });
    expect(cancellation.estimate.totalYen).toBe(2_970_000 + 4_541_200);
    expect(cancellation.estimate.words.en.notes.join()).toContain(`Request ${reduction.number}`);

    await site.decide("2025-04-11", cancellation);
    await site.decide("2025-04-12", reduction, agree);
    expect((await site.bill("2025-05", "2025-07"))!.contractKw).toBe(600);
    const final = await site.bill("2025-08");
    expect(final!.contractKw).toBe(500);
    expect(amountsOf(final, "settlement")).toEqual([759_200, 4_541_200]);
    expect(amountsOf(final, "cancellationFee")).toEqual([2_970_000]);
    expect((await previewCorrection(database.context("2025-09-10"), site.contract.id)).repricings).toEqual([]);
  });

  it("on an agreed day within a period, which is prorated", async () => {
    const site = await playContract(database);
    await site.bill("2025-02", "2025-04");
    const sent = await site.send("2025-04-10", "cancel", leave);
    const { outcome } = await site.decide("2025-04-12", sent, { agreedLastDay: "2025-07-15", message: "Agreed." });
    const final = await site.bill("2025-05", "2025-08");
    expect(final).toMatchObject({ lastDay: "2025-07-15", priced: { amounts: { basic: "435483.87" } } });
    expect([outcome!.totalYen, final!.priced.fees]).toEqual([7_900_296, 7_900_296]);
  });

  it("with announced prices, a reserve supply, installments and a deposit", async () => {
    const site = await playContract(database, { meteringDay: 15, supplyStart: "2025-01-15" });
    const { id: contractId, number } = site.contract;
    await database.db.insert(reserveSupplies).values({ contractId, fromDay: "2025-01-15", terms: { basicUnit: "80" } });
    await addReadings(database.db, site.contract, "2025-01-01", "2025-12-31", { meter: "reserve", kwh: 0 });
    const staff = (input: object) =>
      [database.context("2025-03-10"), { ...input, idempotencyKey: randomUUID() }] as const;
    await orderInstallments(
      ...staff({
        billMonth: "2025-03",
        numbers: number,
        item: "energy",
        yen: 1_000_000,
        parts: 10,
        reason: "Spike",
        publicNoticeOn: "2025-03-01",
        count: 1,
      }),
    );
    const warnings = async () => (await site.draft("2025-05-10", "cancel", leave)).assessed!.estimate.words.en.warnings;
    await site.bill("2025-02");
    expect((await warnings()).join()).toContain("is to be spread");
    await site.bill("2025-03", "2025-04");
    expect((await warnings()).join()).not.toContain("is to be spread");
    const { requestId } = await askDeposit(
      ...staff({ contractId, amountYen: 500_000, dueOn: "2025-03-31", reason: "Risk" }),
    );
    await receiveDeposit(...staff({ requestId, receivedOn: "2025-03-10", amountYen: 500_000 }));
    await announceRevision(
      ...staff({
        startsOn: "2025-06-01",
        numbers: number,
        basicChange: "33.33",
        energyChange: "0.07",
        reason: "Costs",
      }),
    );

    const request = await site.send("2025-05-10", "cancel", leave);
    const { totalYen, words } = request.estimate;
    await site.decide("2025-05-11", request);
    const final = await site.bill("2025-05", "2025-08");
    expect(final!.lastDay).toBe("2025-08-14");
    expect(amountsOf(final, "installment")).toEqual([500_000]);
    expect(final!.priced.fees + final!.priced.carried).toBe(totalYen);
    expect(words.en.lines[1]!.tables[0]!.rows[0]).toContain("¥48,000.00");
    expect(words.en.totals[3]).toEqual({ label: "Deposit coming back", value: "-¥500,000" });
  });

  it("for an actual-demand contract in its first year", async () => {
    const site = await playContract(database, { sizing: "actual-demand" });
    await site.bill("2025-02", "2025-04");
    const request = await site.send("2025-04-10", "cancel", leave);
    await site.decide("2025-04-12", request);
    // 200 kW: a fee of 990,000, and 0.2 × (7 × 300,000 + 212 × 96,000).
    expect([request.estimate.totalYen, (await site.bill("2025-05", "2025-08"))!.priced.fees]).toEqual([
      5_480_400, 5_480_400,
    ]);
  });
});

it("bills the real use where it differs from the forecast, and follows a correction of that use", async () => {
  const site = await playContract(database);
  await site.bill("2025-02", "2025-04");
  await site.decide("2025-04-12", await site.send("2025-04-10", "cancel", leave));
  await addReadings(database.db, site.contract, "2025-07-01", "2025-07-31", { kwh: 50 });
  expect(amountsOf(await site.bill("2025-05", "2025-08"), "settlement")).toEqual([5_330_400 - 297_600]);

  await addReadings(database.db, site.contract, "2025-03-01", "2025-03-31", { kwh: 50 });
  await correct(database.context("2025-09-10"), site.contract);
  const corrections = (await site.billsOf()).filter((bill) => bill.correctsBillId);
  expect(corrections.map((bill) => [bill.billMonth, bill.priced.fees])).toEqual([
    ["2025-04", 0],
    ["2025-08", 2_970_000 + 5_330_400 - 2 * 297_600],
  ]);
});

describe("a contract that was moved in", () => {
  const movedIn = { supplyStart: "2022-06-01", firstBillMonth: "2025-02" };
  const past = (contractId: string, first: string, last: string, contractKw: number) =>
    database.db.insert(pastPeriods).values(
      eachMonth(first, last).map((billMonth) => ({
        contractId,
        billMonth,
        contractKw,
        basicUnit: "1400",
        basic: String(contractKw * 1400),
        energy: "3000000",
      })),
    );

  it("shows no figure that lacks history, and holds the final bill until it is there", async () => {
    const site = await playContract(database, movedIn);
    await site.bill("2025-02");
    const request = await site.send("2025-02-05", "cancel", leave);
    expect(request.estimate).toMatchObject({ effectiveOn: "2025-05-31", totalYen: null, charges: [] });
    expect(request.estimate.words.en.lines.map((line) => line.amount)).toEqual(["Not known", "¥0"]);
    await site.decide("2025-02-06", request);

    expect(await site.bill("2025-06")).toBeUndefined();
    expect(await site.heldFor("2025-06")).toContain("Issue Mar 2025, Apr 2025, May 2025 first");
    expect(await site.bill("2025-03", "2025-06")).toBeUndefined();
    expect(await site.heldFor("2025-06")).toContain("1 Jul 2024 – 31 Jul 2024");
    await past(site.contract.id, "2024-08", "2024-08", 600);
    expect((await site.bill("2025-06"))!.priced.fees).toBe(2_772_000);
  });

  it("finds an increase in its past periods, and settles it", async () => {
    const site = await playContract(database, movedIn);
    await past(site.contract.id, "2024-02", "2024-11", 500);
    await past(site.contract.id, "2024-12", "2025-01", 600);
    await site.bill("2025-02");
    const { assessed } = await site.draft("2025-02-05", "power", { newKw: "550" });
    expect(assessed!.estimate.charges).toMatchObject([{ working: { young: [{ since: "2024-11-01", kw: 50 }] } }]);
    // 0.2 × 50/600 × (2 × 3,840,000 + 4 × 900,000 + 120 × 96,000).
    expect(assessed!.estimate.totalYen).toBe(380_000);
  });
});

describe("a change of power", () => {
  it("shows the saving, and what past demand would have cost", async () => {
    const site = await playContract(database, { supplyStart: "2023-04-01", firstBillMonth: "2025-02" });
    await addReadings(database.db, site.contract, "2025-02-10", "2025-02-10", { kwh: 270 });
    await site.bill("2025-02", "2025-04");
    const { headlines, notes } = (await site.draft("2025-04-05", "power", { newKw: "５００" })).assessed!.estimate.words
      .en;
    expect(headlines.map(({ value }) => value)).toEqual(["¥360,000 less", "1 Jul 2025", "¥150,000", "¥0", "¥90,000"]);
    expect(notes.join()).toContain("¥360,000 less");
  });

  it("needs an express agreement to remove young power", async () => {
    const site = await playContract(database);
    await site.bill("2025-02");
    const request = await site.send("2025-02-05", "power", { newKw: 500 });
    expect(request.estimate.words.en.warnings.join()).toContain("From 1 Jan 2026 you need neither");
    await expect(site.decide("2025-02-06", request)).rejects.toThrow("express agreement");
    await expect(site.decide("2025-02-06", request, { agreesToYoung: true })).rejects.toThrow("Enter the reason");
    await expect(site.decide("2025-02-06", request, { ...agree, agreedDate: "2025-03-02" })).rejects.toThrow(
      "metering day",
    );
    const { outcome } = await site.decide("2025-02-06", request, { ...agree, agreedDate: "2025-03-01" });
    const first = await site.bill("2025-03", "2025-04");
    expect([first!.contractKw, first!.priced.fees, outcome!.totalYen]).toEqual([500, 248_800, 248_800]);
    expect((await site.bill("2025-05"))!.priced.fees).toBe(0);
  });

  it("follows the equipment of an actual-demand contract", async () => {
    const site = await playContract(database, { sizing: "actual-demand" });
    await site.bill("2025-02");
    await expect(site.send("2025-02-05", "power", { newKw: 260 })).rejects.toThrow("needs an explanation");
    await site.decide("2025-02-06", await site.send("2025-02-05", "power", { newKw: 260, note: "A new line" }));
    const lower = await site.send("2025-02-07", "power", { newKw: 150, wishedDate: "2025-06-01", note: "Sold" });
    const { outcome } = await site.decide("2025-02-08", lower, agree);
    const powers = (await database.db.select().from(contractPowers)).filter(
      (row) => row.contractId === site.contract.id,
    );
    expect(powers).toMatchObject([
      { fromDay: "2025-05-01", kind: "equipment-increase", kw: 60 },
      { fromDay: "2025-07-01", kind: "agreed-reduction", kw: 150 },
    ]);
    await addReadings(database.db, site.contract, "2025-07-01", "2025-07-31", { kwh: 60 });
    const first = await site.bill("2025-03", "2025-08");
    // 0.2 × 50/200 × (2 × 300,000 + 61 × 96,000), for the newest kW alone.
    expect([first!.contractKw, first!.priced.fees, outcome!.totalYen]).toEqual([150, 322_800, 322_800]);
  });

  it("is raised by staff after an excess, or moved to negotiated", async () => {
    const operator = staffActor("operator");
    const site = await playContract(database);
    const raise = { newKw: 640, fromDay: "2025-03-01" };
    await site.bill("2025-02");
    await expect(site.send("2025-03-03", "raise-power", raise, operator)).rejects.toThrow("No month");
    await addReadings(database.db, site.contract, "2025-02-10", "2025-02-10", { kwh: 320 });
    await site.bill("2025-03");
    await expect(site.send("2025-03-03", "raise-power", { ...raise, newKw: 630 }, operator)).rejects.toThrow(
      "at least 640 kW",
    );
    await site.decide("2025-03-04", await site.send("2025-03-03", "raise-power", raise, operator));
    expect((await site.bill("2025-04"))!.contractKw).toBe(640);

    const small = await playContract(database, { sizing: "actual-demand" });
    await small.bill("2025-02");
    await small.decide(
      "2025-02-04",
      await small.send("2025-02-03", "negotiate", { newKw: 520, fromDay: "2025-02-01" }, operator),
    );
    expect((await small.bill("2025-03"))!.contractKw).toBe(520);
  });
});

it("gives each date's cost over two years, the same as that date's own estimate", async () => {
  const site = await playContract(database);
  await site.bill("2025-02", "2025-04");
  const costs = (await viewDraftContext(await site.draft("2025-04-10", "cancel"))).leaving!;
  expect(costs).toHaveLength(21);
  expect(costs[0]).toMatchObject({ lastDay: "2025-07-31", noticeBy: "2025-05-01", costYen: 8_300_400 });
  expect(costs[5]).toMatchObject({ lastDay: "2025-12-31", settlementYen: 0, costYen: 2_970_000 });
  expect(costs.filter((cost) => cost.costYen === 0)).toMatchObject([
    { lastDay: "2027-01-31", route: "non-renewal", noticeBy: "2026-10-31" },
    { lastDay: "2027-02-28", route: "renewal-month", noticeBy: "2026-12-01" },
  ]);
  for (const { lastDay, costYen: totalYen } of [costs[3]!, costs[20]!]) {
    const { assessed } = await site.draft("2025-04-10", "cancel", { wishedLastDay: lastDay });
    expect(assessed!.estimate).toMatchObject({ effectiveOn: lastDay, totalYen });
  }
});
