import { and, eq, sql } from "drizzle-orm";
import { beforeAll, describe, expect, it } from "vitest";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { notices } from "@/db/schema/notices";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { viewDraft } from "@/lib/money/billing/view-draft";
import { saveGasContract } from "@/lib/money/gas/save-gas";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { loadCorrectionDrafts } from "@/lib/money/ledger/corrections/issue-corrections";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { verifyBooks } from "@/lib/money/ledger/verify/verify-books";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { inTransaction } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { draftRequest } from "@/lib/service/requests/draft-request";
import { revokeApproval } from "@/lib/service/requests/revoke-approval";
import { searchRequests } from "@/lib/service/requests/search-requests";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { moveMeteringDay } from "@/lib/supply/calendars/move-metering-day";
import { findSupply, loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { removeContract } from "@/lib/supply/contracts/update-contract";
import { loadCatalogue } from "@/lib/supply/low-voltage/catalogue";
import { addContractExtra, endContractExtra } from "@/lib/supply/low-voltage/change-extras";
import { saveContractMenu } from "@/lib/supply/low-voltage/change-menu";
import { confirmPricesJob } from "@/lib/supply/low-voltage/confirm-prices";
import { saveReading } from "@/lib/supply/low-voltage/monthly-readings";
import { energyFields, parsePrices } from "@/lib/supply/low-voltage/price-fields";
import { revisePrices, withdrawPrices } from "@/lib/supply/low-voltage/revise-prices";
import { createExtra } from "@/lib/supply/low-voltage/save-extra";
import { createMenu } from "@/lib/supply/low-voltage/save-menu";
import { notifyOfStarts } from "@/lib/supply/low-voltage/notify-of-starts";
import { updateLowVoltageContract } from "@/lib/supply/low-voltage/update-contract";
import { viewLowVoltageContract } from "@/lib/supply/low-voltage/view-contract";
import { saveRate } from "@/lib/supply/rates/save-rate";
import { useDatabase } from "../support/database";
import { addContract, addReadings } from "../support/fixtures";
import { correct, key, pay } from "../support/ledger";
import { addShop, importAs, NIGHT, setUpMenus, TIERS } from "../support/low-voltage";
import { createUser } from "../support/users";

const database = useDatabase();
const on = (day: string) => database.context(day);
type Shop = { id: string; customerId: string };
let menus: Awaited<ReturnType<typeof setUpMenus>>;

beforeAll(async () => {
  menus = await setUpMenus(on("2025-04-01"));
  await createExtra(on("2025-04-01"), { name: "セット割", kind: "percentOff", amount: "10", needsGas: true, ...key() });
  await createExtra(on("2025-04-01"), { name: "サポート", kind: "option", amount: "330", ...key() });
});

const shop = (changes = {}) => addShop(on("2025-04-01"), changes);

/** Enters the reading, if one is given, and issues the month's bill. */
async function bill({ id }: Shop, billMonth: string, reading?: object, day = `${billMonth}-12`) {
  if (reading) await saveReading(on(day), { contractId: id, billMonth, ...reading });
  await inTransaction(on(day), (context) =>
    billContracts(context, { contractIds: [id], billMonth, mode: "draft-and-issue" }),
  );
  const [issued] = await database.db
    .select()
    .from(bills)
    .where(and(eq(bills.contractId, id), eq(bills.billMonth, billMonth), isLiveMonthlyBill));
  return issued!;
}

async function whyHeld({ id }: Shop, billMonth: string) {
  const { draft } = await viewDraft(on(`${billMonth}-12`), id, billMonth);
  return draft?.state === "held" ? draft.problems.map((problem) => explainProblem(problem, "en")).join() : draft?.state;
}

const told = async ({ customerId }: Shop) =>
  (await database.db.select().from(notices).where(eq(notices.customerId, customerId)))
    .map(({ body }) => body.en)
    .join("\n");
const openBills = ({ customerId }: Shop) => loadOpenBills(database.db, eq(bills.customerId, customerId));

async function approved(day: string, { id }: Shop, fields: object, agreement = {}) {
  const { id: requestId } = await submitRequest(on(day), { contractId: id, ...fields, ...key() });
  await decideRequest(on(day), { requestId, decision: "approved", ...agreement, ...key() });
  return (await findSupply(on(day), id)).contract;
}

describe("a bill", () => {
  it("waits for its reading, names the retailer acted for, and counts its due date from the reading day", async () => {
    const own = await shop({ meteringDay: 28, supplyStart: "2025-03-28", firstBillMonth: "2025-05" });
    expect(await whyHeld(own, "2025-05")).toMatch(/28 Apr 2025.*27 May 2025/);
    const issued = await bill(
      own,
      "2025-05",
      { kwh: "399.5", readingDay: "2025-06-02", agreedReason: "故障" },
      "2025-06-03",
    );
    // 1,200 + 120 × 20 + 180 × 25 + 100 × 30 − 400 × 1.5, and 400 × 3.98
    expect(issued).toMatchObject({ kwh: 400, totalYen: 12_092, obligationOn: "2025-06-30", dueOn: "2025-08-19" });
    expect(issued.parties).toMatchObject({
      paymentMethod: "slip",
      agentFor: { name: "試験エナジー株式会社", licenceNumber: "A0123" },
    });
    expect(issued.priced.agreed).toEqual([{ subject: "kwh", reason: "故障" }]);
    expect(await told(own)).toContain("You used 400 kWh over 28 Apr 2025 – 27 May 2025.");
  });

  it("prices time bands from half hours, and takes no monthly figure in their place", async () => {
    const own = await shop({ menuName: "夜間", isMonthlyMeter: "no" });
    await addReadings(database.db, own, "2025-04-10", "2025-05-09", {
      kwh: (_, at) => (at < 16 ? 1 : 0.25),
      powerFactor: null,
    });
    await expect(saveReading(on("2025-05-12"), { contractId: own.id, billMonth: "2025-05", kwh: 1 })).rejects.toThrow(
      /billed from half hours/,
    );
    // Night: 30 × (16 + 1) kWh × 10. Day: 30 × 7 kWh × 40.
    expect((await bill(own, "2025-05")).priced.amounts).toMatchObject({ basic: "1200.00", energy: "13500.00" });
  });

  it("splits a reading by days × size around a change within the period", async () => {
    const own = await shop({ size: 20 });
    await saveContractMenu(on("2025-04-20"), {
      contractId: own.id,
      fromDay: "2025-04-20",
      menuId: menus.tiered,
      size: 40,
      reason: "増設",
    });
    const { lines } = (await bill(own, "2025-05", { kwh: 100 })).priced;
    // 10 days × 20 A to 20 days × 40 A
    expect(lines.slice(0, 4).map((line) => line.amount)).toEqual(["200.00", "400.00", "800.00", "1600.00"]);
  });

  it("gives add-ons and options their months, and a gas discount only with gas", async () => {
    const own = await shop({ extraNames: "セット割" });
    const option = {
      contractId: own.id,
      extraId: (await loadCatalogue(database.db)).extras[1]!.id,
      fromMonth: "2025-05",
    };
    await addContractExtra(on("2025-05-01"), option);
    await expect(addContractExtra(on("2025-05-01"), { ...option, fromMonth: "2025-08" })).rejects.toThrow(
      /already has it/,
    );
    expect((await bill(own, "2025-05", { kwh: 400 })).totalYen).toBe(12_092 + 330);
    await endContractExtra(on("2025-05-20"), option);
    expect((await bill(own, "2025-06", { kwh: 400 })).totalYen).toBe(12_092);
  });

  it("is corrected when its reading changes", async () => {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 500 });
    const mended = { contractId: own.id, billMonth: "2025-05", kwh: 400 };
    await expect(saveReading(on("2025-05-20"), mended)).rejects.toThrow(/willCorrect/);
    await saveReading(on("2025-05-20"), { ...mended, willCorrect: true });
    const { seen } = await previewCorrection(on("2025-05-20"), own.id);
    await correctContract(on("2025-05-20"), { contractId: own.id, seen, reason: "誤検針", ...key() });
    expect(await openBills(own)).toMatchObject([{ owedYen: 12_092, dueOn: "2025-07-22" }]);
  });
});

describe("menus", () => {
  it("start new prices on each contract's next metering day, and say so", async () => {
    const prices = { ...energyFields(TIERS), basicUnit: "300", fromDay: "2025-01-01" };
    const { id: menuId } = await createMenu(on("2025-04-01"), { ...prices, name: "改定", sizeUnit: "A", ...key() });
    const [early, late] = [
      await shop({ menuName: "改定" }),
      await shop({ menuName: "改定", meteringDay: 5, supplyStart: "2025-04-05" }),
    ];
    const change = { ...prices, menuId, basicUnit: "400", fromDay: "2025-05-08", reason: "託送料金" };
    await expect(revisePrices(on("2025-05-08"), change)).rejects.toThrow(/announced ahead/);
    expect(await revisePrices(on("2025-04-20"), change)).toEqual({ told: 2, isCorrection: false });
    expect(await told(early)).toContain("from 10 May 2025");
    expect(await told(late)).toContain("from 5 Jun 2025");
    await expect(withdrawPrices(on("2025-05-08"), change)).rejects.toThrow(/cannot be withdrawn/);
    expect((await viewLowVoltageContract(on("2025-05-20"), late.id))?.pricesAhead).toMatchObject([
      { startsOn: "2025-06-05" },
    ]);
    for (const day of ["2025-05-10", "2025-05-11"]) await confirmPricesJob.run(on(day), {});
    expect((await told(early)).match(/Supply point/g)).toHaveLength(1);
    expect(await told(late)).not.toContain("Supply point");
    const basicOf = async (own: Shop, month: string) => (await bill(own, month, { kwh: 0 })).priced.amounts.basic;
    expect([await basicOf(early, "2025-06"), await basicOf(late, "2025-06"), await basicOf(late, "2025-07")]).toEqual([
      "1600.00",
      "1200.00",
      "1600.00",
    ]);
  });

  it("never charge new prices before their date, though the metering day is moved ahead of it", async () => {
    const prices = { ...energyFields(TIERS), basicUnit: "300", fromDay: "2025-01-01" };
    const { id: menuId } = await createMenu(on("2025-04-01"), { ...prices, name: "繰上", sizeUnit: "A", ...key() });
    const own = await shop({ menuName: "繰上", meteringDay: 2, supplyStart: "2025-04-02" });
    await moveMeteringDay(on("2025-04-10"), { area: "tokyo", meteringDay: 2, month: "2025-05", movedTo: "2025-04-30" });
    await revisePrices(on("2025-04-20"), {
      ...prices,
      menuId,
      basicUnit: "400",
      fromDay: "2025-05-01",
      reason: "改定",
    });
    expect(await told(own)).toContain("from 2 Jun 2025");
    expect((await viewLowVoltageContract(on("2025-05-20"), own.id))?.current.price.basicUnit).toBe("300.00");
    expect((await bill(own, "2025-06", { kwh: 0 })).priced.amounts.basic).toBe("1200.00");
    expect((await bill(own, "2025-07", { kwh: 0 })).priced.amounts.basic).toBe("1600.00");
  });

  it.each([
    [{ tiers: [{ upTo: 120, unit: "20" }] }, /tiers1-upTo: Leave the last/],
    [
      { tiers: [{ upTo: 120, unit: "20" }, { upTo: 120, unit: "25" }, { unit: "30" }] },
      /tiers2-upTo: Give a limit above/,
    ],
    [{ timeBands: NIGHT.timeBands.toReversed() }, /timeBands1-from: Give this band hours/],
    [
      {
        timeBands: [
          { name: "朝", unit: "1", from: 4 },
          { name: "他", unit: "2" },
        ],
      },
      /timeBands1-to: Give both/,
    ],
  ])("refuse prices that leave some use unpriced or doubly priced", (energy, problem) => {
    expect(() => parsePrices({ ...energyFields(energy), basicUnit: "300", fromDay: "2025-01-01" })).toThrow(problem);
  });
});

describe("a new contract", () => {
  it("is told its supply start on the day, once", async () => {
    const own = await shop();
    expect(await told(own)).toBe("");
    await notifyOfStarts(on("2025-04-10"));
    await notifyOfStarts(on("2025-04-11"));
    expect((await told(own)).match(/supplied you since 10 Apr 2025/g)).toHaveLength(1);
  });

  it("is checked against its menu, and can be removed until it is billed", async () => {
    await expect(shop({ size: 42 })).rejects.toThrow(/steps of 5/);
    await expect(shop({ menuName: "なし" })).rejects.toThrow(/is not defined/);
    await expect(shop({ supplyStart: "2023-12-10" })).rejects.toThrow(/no prices for 10 Dec 2023/);
    const own = await shop({ extraNames: "サポート", gasNumber: "G0", gasKind: "city" });
    await removeContract(on("2025-04-02"), { contractId: own.id });
    expect(await database.db.$count(contracts, eq(contracts.id, own.id))).toBe(0);
  });
});

describe("mistyped dates", () => {
  const mend = ({ id, number }: Shop & { number: string }, changes: object) =>
    updateLowVoltageContract(on("2025-05-20"), {
      ...{ contractId: id, contractNumber: number, meteringDay: 10, supplyStart: "2025-04-10" },
      ...changes,
    });

  it("are mended before the first bill, and the menu and options move with the start", async () => {
    const own = await shop({ supplyStart: "2025-06-10", extraNames: "サポート" });
    await mend(own, {});
    expect((await bill(own, "2025-05", { kwh: 0 })).totalYen).toBe(1200 + 330);
  });

  it("are mended after it through a correcting bill", async () => {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 0 });
    await expect(mend(own, { supplyStart: "2025-04-25" })).rejects.toThrow(/willCorrect/);
    await expect(mend(own, { firstBillMonth: "2025-06" })).rejects.toThrow(/contradict bills/);
    await mend(own, { supplyStart: "2025-04-25", meteringDay: 11, willCorrect: true });
    await correct(on("2025-05-20"), own);
    // 16 days of 30.
    expect(await openBills(own)).toMatchObject([{ owedYen: 640, lastDay: "2025-05-10" }]);
  });

  it("stay where a change of menu or of holder rests on them", async () => {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 0 });
    await approved("2025-05-15", own, { kind: "menu", menu: "夜間", size: 30 });
    await expect(mend(own, { meteringDay: 11, willCorrect: true })).rejects.toThrow(/change of menu/);
    await approved("2025-05-16", own, { kind: "name", relation: "successor", name: "次", address: "市", note: "譲渡" });
    await expect(mend(own, { supplyStart: "2025-04-11", willCorrect: true })).rejects.toThrow(/holder before or after/);
  });

  it("of a move-out are taken back, and the customer hears of the prices that it will now pay", async () => {
    const prices = { ...energyFields(TIERS), basicUnit: "300", fromDay: "2025-01-01" };
    const { id: menuId } = await createMenu(on("2025-04-01"), { ...prices, name: "継続", sizeUnit: "A", ...key() });
    const own = await shop({ menuName: "継続" });
    await approved("2025-04-15", own, { kind: "move-out", wishedDate: "2025-04-25" });
    await revisePrices(on("2025-04-16"), {
      ...prices,
      menuId,
      basicUnit: "400",
      fromDay: "2025-05-01",
      reason: "改定",
    });
    const [end] = (await searchRequests(on("2025-04-17"), { contractId: own.id })).rows;
    await revokeApproval(on("2025-04-17"), { requestId: end!.id, message: "入力の誤り", ...key() });
    expect(await told(own)).toContain("from 10 May 2025");
    expect((await bill(own, "2025-05", { kwh: 0 })).lastDay).toBe("2025-05-09");
  });
});

describe("combined payment", () => {
  const gas = (day: string, gasNumber: string, month: string, more = {}) =>
    importAs(on(day), "gas", { gasNumber, month, amountYen: 5000, dueOn: `${month}-27`, ...more });

  it("holds a bill for the next month's city gas, then takes that bill's method and date", async () => {
    const own = await shop({ extraNames: "セット割" });
    const combination = {
      contractId: own.id,
      gasNumber: "G1",
      kind: "city",
      paymentMethod: "card",
      fromMonth: "2025-05",
    };
    await saveGasContract(on("2025-05-01"), combination);
    await saveReading(on("2025-05-12"), { contractId: own.id, billMonth: "2025-05", kwh: 400 });
    expect(await whyHeld(own, "2025-05")).toMatch(/gas amount of Jun 2025/);
    await gas("2025-06-05", "G1", "2025-06", { lateSurchargeYen: 150 });
    const issued = await bill(own, "2025-05", undefined, "2025-06-05");
    expect(issued).toMatchObject({
      totalYen: 12_092 - 1110,
      amountDueYen: 10_982 + 5150,
      dueOn: "2025-06-27",
      parties: { paymentMethod: "card" },
    });
    await expect(gas("2025-06-06", "G1", "2025-06", { dueOn: "2025-06-30" })).rejects.toThrow(/already billed/);
    await expect(saveGasContract(on("2025-06-06"), { ...combination, fromMonth: "2025-06" })).rejects.toThrow(
      /stay as they were/,
    );
  });

  it("corrects gas that was billed, on that bill and on no other", async () => {
    const own = await shop({ gasNumber: "G4", gasKind: "other" });
    await gas("2025-05-12", "G4", "2025-05", { lateSurchargeYen: 150 });
    await bill(own, "2025-05", { kwh: 400 });
    await gas("2025-05-14", "G4", "2025-05", { amountYen: 4000 });
    expect((await loadCorrectionDrafts(database.db, [own.id])).map((each) => each.amountDueYen)).toEqual([
      12_092 + 4000,
    ]);
    await correct(on("2025-05-14"), own);
    expect(await openBills(own)).toMatchObject([{ owedYen: 16_092, gasYen: 4000, dueOn: "2025-05-27" }]);
    await gas("2025-06-12", "G4", "2025-06");
    expect((await bill(own, "2025-06", { kwh: 400 })).priced.collected).toBe(5000);
  });

  it("charges a month's gas once when the final bill falls in the same month", async () => {
    const own = await shop({ gasNumber: "G2", gasKind: "other" });
    await gas("2025-05-12", "G2", "2025-05");
    expect((await bill(own, "2025-05", { kwh: 400 })).priced.collected).toBe(5000);
    await approved("2025-05-13", own, { kind: "move-out", wishedDate: "2025-05-25" });
    const final = await bill(own, "2025-06", { kwh: 0 }, "2025-05-26");
    // 15 days of 30: the cancellation date is not billed.
    expect(final).toMatchObject({ lastDay: "2025-05-24", amountDueYen: 600, obligationOn: "2025-05-31" });
  });

  it("picks up the gas of a month that a late reading day passed over", async () => {
    const own = await shop({ gasNumber: "G3", gasKind: "other", meteringDay: 28, supplyStart: "2025-03-28" });
    for (const month of ["2025-04", "2025-05", "2025-06"]) await gas("2025-04-29", "G3", month);
    expect((await bill(own, "2025-04", { kwh: 1 }, "2025-04-29")).priced.collected).toBe(5000);
    expect((await bill(own, "2025-05", { kwh: 1, readingDay: "2025-06-01" }, "2025-06-02")).priced.collected).toBe(
      10_000,
    );
    expect((await bill(own, "2025-06", { kwh: 1 }, "2025-06-29")).priced.collected).toBe(0);
  });
});

describe("card and slip payments", () => {
  it("are booked once, fall back to the slip when a card fails, and pass the agency's fee on", async () => {
    const own = await shop({ paymentMethod: "card" });
    const { number: billNumber } = await bill(own, "2025-05", { kwh: 400 });
    const results = (...rows: object[]) =>
      importAs(on("2025-06-11"), "card-and-slip", ...rows.map((row) => ({ billNumber, ...row })));
    const card = { method: "card", paidOn: "2025-05-20", amountYen: 12_092 };
    await results(card);
    await results(card);
    expect(await openBills(own)).toEqual([]);
    await expect(results({ ...card, amountYen: 1 })).rejects.toThrow(/another amount/);

    const failure = { method: "card", paidOn: "2025-05-30", result: "failed" };
    await results(failure);
    await results(card, failure);
    expect(await openBills(own)).toMatchObject([{ owedYen: 12_092, method: "slip" }]);

    const slip = { method: "slip", paidOn: "2025-06-10", amountYen: 12_092, feeYen: 275 };
    await results(slip);
    await results(slip);
    expect(await openBills(own)).toEqual([]);
    expect((await bill(own, "2025-06", { kwh: 400 })).amountDueYen).toBe(12_092 + 275);
  });
});

describe("requests", () => {
  it("compare last year's bills under each menu, and change it from the next metering day", async () => {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 480 });
    const { actor } = await createUser(on("2025-05-15"), { role: "administrator", customerId: own.customerId });
    const query = { menu: "夜間", size: "30" };
    const { assessed } = await draftRequest(database.context("2025-05-15", actor), {
      contractId: own.id,
      kind: "menu",
      query,
      locale: "en",
    });
    // Spread evenly, 200 kWh are night and 280 day: 900 + 2,000 + 11,200 against 1,200 + 12,300.
    expect(assessed?.estimate.effectiveOn).toBe("2025-06-10");
    expect(assessed?.estimate.words.en.tables[0]?.rows.slice(0, 3)).toEqual([
      ["段階, 40 A (now)", "¥14,690", "¥0"],
      ["夜間, 30 A (chosen)", "¥15,290", "+¥600"],
      ["段階, 30 A", "¥14,390", "-¥300"],
    ]);
    await approved("2025-05-15", own, { kind: "menu", ...query });
    expect((await bill(own, "2025-06", { kwh: 480 })).totalYen).toBe(14_690);
    expect((await bill(own, "2025-07", { kwh: 480 })).totalYen).toBe(15_290);
  });

  it.each([
    ["a move-out told afterwards, on a Saturday", { kind: "move-out", wishedDate: "2025-05-12" }, "2025-05-18"],
    ["a switch", { kind: "switch", newSupplyStart: "2025-06-10", channel: "occto" }, "2025-06-09"],
    [
      "arrears, which need notice",
      { kind: "seller-end", ground: "arrears", date: "2025-05-01", note: "未払い" },
      "2025-05-17",
    ],
    [
      "an unreported move-out",
      { kind: "seller-end", ground: "vacated", date: "2025-05-01", note: "転出" },
      "2025-05-16",
    ],
  ])("end the contract for %s", async (_, fields, lastDay) => {
    expect((await approved("2025-05-17", await shop(), fields)).lastSupplyDay).toBe(lastDay);
  });

  it("end a contract within billed days when staff hear late, and list the bills to correct", async () => {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 0 });
    await bill(own, "2025-06", { kwh: 0 });
    const late = { kind: "switch", newSupplyStart: "2025-04-25" };
    const { actor } = await createUser(on("2025-06-15"), { role: "administrator", customerId: own.customerId });
    await expect(
      submitRequest(database.context("2025-06-15", actor), { contractId: own.id, ...late, ...key() }),
    ).rejects.toThrow("10 Jun 2025 or later");
    await approved("2025-06-15", own, late);
    expect((await loadCorrectionDrafts(database.db, [own.id])).map((each) => each.amountDueYen)).toEqual([600, 0]);
    await correct(on("2025-06-15"), own);
    expect(await openBills(own)).toMatchObject([{ owedYen: 600, lastDay: "2025-04-24" }]);
  });

  it("are not offered under the high-voltage terms", async () => {
    await expect(
      approved("2025-05-17", await addContract(database.db), { kind: "move-out", wishedDate: "2025-06-01" }),
    ).rejects.toThrow(/not open to this contract/);
  });

  it("rename a holder on later bills only", async () => {
    const own = await shop();
    const before = await bill(own, "2025-05", { kwh: 1 });
    await approved("2025-05-17", own, { kind: "name", relation: "renamed", name: "新社名株式会社" });
    expect(before.parties.recipient.name).toMatch(/^試験商店/);
    expect((await bill(own, "2025-06", { kwh: 1 })).parties.recipient.name).toBe("新社名株式会社");
  });

  it("let only an administrator of all sites rename the company", async () => {
    const { id: contractId, customerId } = await shop();
    const { site } = await findSupply(on("2025-05-17"), contractId);
    const rename = async (siteIds: string[] | null) => {
      const { actor } = await createUser(on("2025-05-17"), { role: "administrator", customerId, siteIds });
      const fields = { contractId, kind: "name", relation: "renamed", name: "新社名株式会社", ...key() };
      return submitRequest(database.context("2025-05-17", actor), fields);
    };
    await expect(rename([site.id])).rejects.toThrow(/administrator of all your sites/);
    expect((await rename(null)).number).toMatch(/^R2025-/);
  });

  it("hand a contract to a new holder with its debts, prorating nothing and showing neither the other's bills", async () => {
    const own = await shop({ supplyStart: "2025-01-10", firstBillMonth: "2025-02", extraNames: "サポート" });
    await importAs(on("2025-02-12"), "monthly-readings", {
      supplyPoint: own.supplyPoint,
      billMonth: "2025-02",
      kwh: 0,
    });
    await saveRate(on("2025-02-12"), { table: "adjustmentUnits", billMonth: "2025-02", unit: "0" });
    const { dueOn } = await bill(own, "2025-02");
    const stranger = (await findSupply(on("2025-02-15"), (await shop()).id)).customer;
    const fields = { kind: "name", relation: "successor", name: "後継商事", address: "試験市2-2", note: "事業譲渡" };
    const { id: requestId } = await submitRequest(on("2025-02-15"), { contractId: own.id, ...fields, ...key() });
    const approve = (more = {}) =>
      decideRequest(on("2025-02-15"), { requestId, decision: "approved", ...more, ...key() });
    await expect(approve({ customerNumber: stranger.number, message: "確認済み" })).rejects.toThrow(/customerNumber/);
    await approve();

    const { contract: heir } = (await loadSuppliesWhere(database.db, eq(customers.name, "後継商事")))[0]!;
    expect(heir).toMatchObject({ number: `${own.number}-2`, supplyStart: "2025-02-10" });
    expect(await openBills(own)).toEqual([]);
    expect(await openBills(heir)).toMatchObject([{ owedYen: 1530, dueOn }]);
    // 28 days, which a new supply would pay 28 ÷ 30 for.
    expect((await bill(heir, "2025-03", { kwh: 0 })).totalYen).toBe(1530);
    expect(await bill(own, "2025-03")).toBeUndefined();
    const { actor } = await createUser(on("2025-03-15"), { role: "administrator", customerId: own.customerId });
    await expect(viewLowVoltageContract(database.context("2025-03-15", actor), heir.id)).rejects.toThrow(
      "No such record",
    );
  });
});

describe("after a change of holder", () => {
  const successor = (name: string) => ({
    kind: "name",
    relation: "successor",
    name,
    address: "試験市2-2",
    note: "譲渡",
  });
  const heirOf = async ({ number }: { number: string }) =>
    (await loadSuppliesWhere(database.db, eq(contracts.number, `${number}-2`)))[0]!.contract;
  const standing = async ({ customerId }: Shop) => {
    const { owedYen, creditYen } = await viewBalances(on("2025-05-25"), customerId);
    return owedYen - creditYen;
  };
  async function reread(own: Shop, kwh: number) {
    await saveReading(on("2025-05-25"), { contractId: own.id, billMonth: "2025-05", kwh, willCorrect: true });
    await correct(on("2025-05-25"), own);
  }

  /** A bill of 12,092 yen, which 300 kWh would make 8,844 and 500 kWh 15,340. */
  async function handedOver(paidYen = 0) {
    const own = await shop();
    await bill(own, "2025-05", { kwh: 400 });
    if (paidYen) await pay(on("2025-05-14"), own, paidYen);
    await approved("2025-05-15", own, successor("承継商事"));
    return { own, heir: await heirOf(own) };
  }

  it.each([
    { paidYen: 0, kwh: 300, oldYen: 0, newYen: 8844 },
    { paidYen: 10_000, kwh: 300, oldYen: -1156, newYen: 0 },
    { paidYen: 12_092, kwh: 300, oldYen: -3248, newYen: 0 },
    { paidYen: 12_092, kwh: 500, oldYen: 0, newYen: 3248 },
    { paidYen: 0, kwh: 500, oldYen: 0, newYen: 15_340 },
  ])("a correction to $kwh kWh gives the old holder back only its own $paidYen yen", async (facts) => {
    const { own, heir } = await handedOver(facts.paidYen);
    await reread(own, facts.kwh);
    expect([await standing(own), await standing(heir)]).toEqual([facts.oldYen, facts.newYen]);
  });

  it("the holder who paid the debt is credited and told, and a second correction takes that back", async () => {
    const { own, heir } = await handedOver();
    await pay(on("2025-05-20"), heir, 12_092);
    await reread(own, 300);
    expect([await standing(own), await standing(heir)]).toEqual([0, -3248]);
    expect(await told(heir)).toContain("¥3,248 less");
    await reread(own, 400);
    expect([await standing(own), await standing(heir), await openBills(heir)]).toEqual([0, 0, []]);
  });

  it("a correction reaches the present holder through two changes", async () => {
    const { own, heir } = await handedOver();
    await bill(heir, "2025-06", { kwh: 0 });
    await approved("2025-06-15", heir, successor("再承継商事"));
    await reread(own, 300);
    expect([await standing(own), await standing(heir), await standing(await heirOf(heir))]).toEqual([
      0,
      0,
      8844 + 1200,
    ]);
  });

  it("both holders are locked in the order that a bill run takes", async () => {
    const [first, second] = [await shop(), await shop()].sort((a, b) => a.customerId.localeCompare(b.customerId));
    const { customer } = await findSupply(on("2025-05-15"), first!.id);
    const agreement = { customerNumber: customer.number, message: "確認済み" };
    const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    let handing;
    await inTransaction(on("2025-05-15"), async ({ db }) => {
      await lockCustomers(db, [first!.customerId]);
      handing = approved("2025-05-15", second!, successor(customer.name), agreement);
      await expect.poll(async () => (await database.db.execute(waiting)).rowCount, { timeout: 10_000 }).toBe(1);
      await lockCustomers(db, [second!.customerId]);
    });
    await handing;
    expect((await heirOf(second!)).customerId).toBe(customer.id);
  });
});

it("bills construction ahead and trues it up", async () => {
  const own = await shop();
  const charge = (amountYen: number) =>
    issueCharge(on("2025-04-02"), { contractId: own.id, kind: "construction", amountYen, note: "引込工事", ...key() });
  await charge(55_000);
  await charge(-11_000);
  expect(await openBills(own)).toMatchObject([{ owedYen: 44_000, dueOn: "2025-06-19" }]);
});

it("leaves the books in order", async () => {
  expect((await verifyBooks(on("2025-12-31"))).faults).toEqual([]);
});
