import { beforeEach, describe, expect, it } from "vitest";
import { contracts } from "@/db/schema/contracts";
import { depositRequests } from "@/db/schema/payments";
import { formats } from "@/lib/i18n/format";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { returnDeposit, setOffDeposit } from "@/lib/money/ledger/deposits/release-deposit";
import { listDepositsDueBack } from "@/lib/money/ledger/deposits/view-deposits";
import { checkOrder } from "@/lib/money/ledger/installments/preview-order";
import { issueChargesBill } from "@/lib/money/ledger/issue-charges";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { listLettersToPost, markLetterPosted } from "@/lib/service/requests/letters";
import { revokeApproval } from "@/lib/service/requests/revoke-approval";
import { announceRevision } from "@/lib/service/revisions/announce-revision";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { reportBackupUse } from "@/lib/supply/standby/report-backup-use";
import { endStandby, saveBackup, saveReserve } from "@/lib/supply/standby/save-standby-terms";
import { eachDay } from "@/lib/terms/calendar";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { expectSoundBooks, JUNE_YEN, key, owedOn, pay, waitingCharges } from "../support/ledger";
import { importAs } from "../support/low-voltage";
import { amountsOf, playContract, staffActor } from "../support/requests";

// What follows the monthly bills. Contracts have 600 kW at 1,500 yen, and use 200 kW steadily.
const database = useDatabase({ per: "test" });
const on = (day: string) => database.context(day);
const BACKUP = {
  fromDay: "2025-01-01",
  kw: 200,
  basicUnit: 1000,
  idlePercent: 30,
  scheduledUnit: 15,
  unscheduledUnit: 25,
  meter: "main",
};

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-01", "2026-06");
});

describe("a backup window that runs on into July", () => {
  async function playBackup(meter: string, [startDay, startTime]: string[]) {
    const play = await playContract(database, { firstBillMonth: "2025-07" });
    const contractId = play.contract.id;
    await saveBackup(on("2025-01-01"), { contractId, ...BACKUP, meter });
    await reportBackupUse(on("2025-06-20"), {
      contractId,
      condition: "scheduled",
      startDay,
      startTime,
      endDay: "2025-07-03",
      endTime: "00:00",
      ...key(),
    });
    return play;
  }

  it.each([
    ["2025-07-02", 60_000],
    ["2025-07-03", 200_000],
  ])("on an own meter with use until %s has a basic charge of %i", async (until, yen) => {
    const play = await playBackup("own", ["2025-06-29", "00:00"]);
    await addReadings(database.db, play.contract, "2025-06-01", "2025-07-31", {
      meter: "backup",
      kwh: (day) => (day >= "2025-06-29" && day <= until ? 50 : 0),
    });
    expect(amountsOf(await play.bill("2025-07", "2025-08"), "backupBasic")).toEqual([yen]);
  });

  it("is a month of use when June was billed idle, and waits for June's bill", async () => {
    const play = await playBackup("main", ["2025-06-30", "23:00"]);
    await addReadings(database.db, play.contract, "2025-07-01", "2025-07-01", { kwh: 380 });
    await play.bill("2025-08");
    expect(await play.heldFor("2025-08")).toMatch(/runs on from the period before/);
    expect(amountsOf(await play.bill("2025-07"), "backupBasic")).toEqual([60_000]);
    expect(amountsOf(await play.bill("2025-08"), "backupBasic")).toEqual([200_000]);
  });
});

it("holds a month whose power factor is given for only one of its days", async () => {
  const contract = await addContract(database.db, { supplyStart: "2025-06-01" });
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30", { powerFactor: null });
  const times = Array.from({ length: 48 }, (_, index) => [formats.ja.halfHour(index), 100]);
  const rowsOf = (days: string[]) =>
    days.map((day) => ({
      供給地点特定番号: contract.supplyPoint,
      年月日: day,
      力率: 100,
      ...Object.fromEntries(times),
    }));
  await importAs(on("2025-07-02"), "meter", ...rowsOf(["2025-06-30"]));
  expect(await runMonth(on("2025-07-03"), "2025-07")).toEqual([]);
  await importAs(on("2025-07-03"), "meter", ...rowsOf(eachDay("2025-06-01", "2025-06-30")));
  expect(await runMonth(on("2025-07-03"), "2025-07")).toMatchObject([{ priced: { powerFactor: 100 } }]);
});

describe("recent power of a reserve or backup", () => {
  const agreed = { agreedDate: "2025-04-01", agreesToYoung: true, message: "合意" };

  it("counts a following reserve with the main supply", async () => {
    const play = await playContract(database);
    await saveReserve(on("2025-01-01"), { contractId: play.contract.id, fromDay: "2025-01-01", basicUnit: 100 });
    await addReadings(database.db, play.contract, "2025-01-01", "2025-04-30", { meter: "reserve", kwh: 0 });
    await play.decide("2025-03-05", await play.send("2025-03-04", "power", { newKw: 500 }), agreed);
    expect(amountsOf(await play.bill("2025-02", "2025-05"), "settlement")).toEqual([384_000]);
  });

  async function endBackup() {
    const play = await playContract(database);
    await saveBackup(on("2025-01-01"), { contractId: play.contract.id, ...BACKUP });
    await play.bill("2025-02");
    const request = await play.decide(
      "2025-03-05",
      await play.send("2025-03-04", "standby", { supply: "backup", newKw: 0 }),
      agreed,
    );
    return { ...play, request };
  }

  it("is settled through a request when a backup ends after three idle months", async () => {
    const play = await endBackup();
    expect(play.request.outcome!.totalYen).toBe(36_000);
    const bill = await play.bill("2025-03", "2025-05");
    expect([amountsOf(bill, "settlement"), amountsOf(bill, "backupBasic")]).toEqual([[36_000], []]);
    await expectSoundBooks(on("2025-06-03"));
  });

  it("is not settled again when the contract is cancelled", async () => {
    const play = await endBackup();
    await play.bill("2025-03", "2025-05");
    await play.decide("2025-05-11", await play.send("2025-05-10", "cancel", { reason: "other" }), {
      message: "合意",
      agreedLastDay: "2025-05-31",
    });
    // 0.2 × (5 × 900,000 + 151 days × 4,800 kWh × 20), and nothing for the backup.
    expect(amountsOf(await play.bill("2025-06"), "settlement")).toEqual([3_799_200]);
  });

  it("comes back when the approval is revoked", async () => {
    const play = await endBackup();
    await revokeApproval(on("2025-03-06"), { requestId: play.request.id, message: "誤り", ...key() });
    const bill = await play.bill("2025-03", "2025-05");
    expect([amountsOf(bill, "settlement"), amountsOf(bill, "backupBasic")]).toEqual([[], [60_000]]);
  });

  it("is settled on its own lines when an older contract is cancelled", async () => {
    const play = await playContract(database, { supplyStart: "2023-04-01", firstBillMonth: "2025-02" });
    await saveBackup(on("2025-01-01"), { contractId: play.contract.id, ...BACKUP });
    await play.bill("2025-02", "2025-03");
    const ask = await play.send("2025-03-10", "standby", { supply: "backup", newKw: 300 });
    await play.decide("2025-03-11", ask, { message: "合意", agreedDate: "2025-04-01" });
    await play.decide("2025-03-13", await play.send("2025-03-12", "cancel", { reason: "other" }), {
      message: "合意",
      agreedLastDay: "2025-04-30",
    });
    expect(amountsOf(await play.bill("2025-04", "2025-05"), "settlement")).toEqual([0.2 * (3 * 60_000 + 90_000)]);
  });

  it("cannot be given up on the contract's page", async () => {
    const { contract } = await playContract(database);
    await saveBackup(on("2025-01-01"), { contractId: contract.id, ...BACKUP });
    await expect(
      endStandby(on("2025-03-04"), { contractId: contract.id, kind: "backup", fromDay: "2025-04-01" }),
    ).rejects.toThrow(/use the request/);
  });
});

describe("termination for cause", () => {
  const dueDates = async () => (await loadOpenBills(database.db, undefined)).map((bill) => bill.dueOn);

  async function terminate() {
    const play = await playContract(database, { firstBillMonth: "2025-07" });
    await playContract(database, { firstBillMonth: "2025-07", customerId: play.contract.customerId });
    await runMonth(on("2025-07-03"), "2025-07");
    const request = await play.send(
      "2025-07-09",
      "retailer-end",
      { ground: "cause", note: "不払い" },
      staffActor("operator"),
    );
    await expect(play.decide("2025-07-10", request)).rejects.toThrow(/letterArrivesOn/);
    return { ...play, request: await play.decide("2025-07-10", request, { letterArrivesOn: "2025-07-14" }) };
  }

  it("counts from the letter, calls in every contract's bills, and makes later ones due on issue", async () => {
    const play = await terminate();
    expect(play.request.effectiveOn).toBe("2025-07-29");
    expect(await dueDates()).toEqual(["2025-07-10", "2025-07-10"]);
    expect((await play.told()).at(-1)!.body).toMatch(/all your high-voltage contracts fall due/);
    const order = await checkOrder(on("2025-07-30"), {
      billMonth: "2025-08",
      item: "energy",
      percent: 50,
      parts: 2,
      reason: "x",
    });
    expect(order.leftOut).toEqual({ terminated: 1 });
    const august = await runMonth(on("2025-08-04"), "2025-08");
    expect(august.map((bill) => [bill.contractId === play.contract.id, bill.dueOn]).sort()).toEqual([
      [false, "2025-09-03"],
      [true, "2025-08-04"],
    ]);
  });

  it("keeps its letter on the list until it is posted", async () => {
    const { request } = await terminate();
    expect(await listLettersToPost(on("2025-07-10"))).toEqual([{ id: request.id, arrivesOn: "2025-07-14" }]);
    await markLetterPosted(on("2025-07-10"), { requestId: request.id });
    expect(await listLettersToPost(on("2025-07-10"))).toEqual([]);
  });

  it("gives every date back when it is revoked", async () => {
    const { request } = await terminate();
    await revokeApproval(on("2025-07-11"), { requestId: request.id, message: "誤り", ...key() });
    expect(await dueDates()).toEqual(["2025-08-04", "2025-08-04"]);
  });
});

it("charges no interest on construction or a withdrawal", async () => {
  const contract = await addContract(database.db);
  await issueCharge(on("2025-07-03"), {
    contractId: contract.id,
    kind: "construction",
    amountYen: 1_100_000,
    note: "工事",
    ...key(),
  });
  await issueChargesBill(on("2025-07-03"), await findSupply(on("2025-07-03"), contract.id), [
    { kind: "withdrawal", contractKw: 600, basicUnit: "1500" },
  ]);
  await pay(on("2025-12-01"), contract, 2_000_000);
  expect(await waitingCharges(database.db, contract)).toEqual([]);
});

describe("a deposit", () => {
  async function holdDeposit() {
    const play = await playContract(database, { supplyStart: "2025-06-01" });
    const contractId = play.contract.id;
    await askDeposit(on("2025-06-01"), {
      contractId,
      expectedMonthlyYen: 4_000_000,
      amountYen: 5_000_000,
      dueOn: "2025-06-20",
      reason: "新規",
      ...key(),
    });
    const [request] = await database.db.select().from(depositRequests);
    await receiveDeposit(on("2025-06-10"), {
      requestId: request!.id,
      receivedOn: "2025-06-10",
      amountYen: 5_000_000,
      ...key(),
    });
    return { ...play, contractId };
  }

  it("goes back only once the final bill is paid or set off", async () => {
    const { contractId } = await holdDeposit();
    await database.db.update(contracts).set({ lastSupplyDay: "2025-06-30" });
    for (const day of ["2025-07-01", "2025-07-03"]) {
      if (day === "2025-07-03") await runMonth(on(day), "2025-07");
      expect(await listDepositsDueBack(on(day))).toEqual([]);
      await expect(returnDeposit(on(day), { contractId, amountYen: 5_000_000 })).rejects.toThrow(/final bill/);
    }
    await setOffDeposit(on("2025-08-05"), { contractId });
    expect(await listDepositsDueBack(on("2025-08-05"))).toMatchObject([{ heldYen: 5_000_000 - JUNE_YEN }]);
    await returnDeposit(on("2025-08-05"), { contractId, amountYen: 5_000_000 - JUNE_YEN });
  });

  it("is set off against electricity bills only", async () => {
    const { contractId } = await holdDeposit();
    const damages = await issueCharge(on("2025-06-11"), {
      contractId,
      kind: "damage",
      amountYen: 300_000,
      note: "損害",
      ...key(),
    });
    const [bill] = await runMonth(on("2025-07-03"), "2025-07");
    await setOffDeposit(on("2025-08-05"), { contractId });
    expect([await owedOn(database.db, bill), await owedOn(database.db, { id: damages.billId })]).toEqual([0, 300_000]);
  });
});

it("revises a band scheme and a backup's idle factor, and tells the customer", async () => {
  const play = await playContract(database, { firstBillMonth: "2025-08" });
  const contractId = play.contract.id;
  await saveBackup(on("2025-01-01"), { contractId, ...BACKUP });
  const prices = { basicUnit: 1500, bands: "seasonal", summer: 22, other: 19, idlePercent: 40 };
  await announceRevision(on("2025-06-01"), {
    contractId,
    startsOn: "2025-07-01",
    reason: "見直し",
    ...prices,
    ...key(),
  });
  expect((await play.told()).at(-1)!.body).toMatch(/Time bands: .*¥20.* → .*¥22[^]*30% → 40%/);
  const bill = await play.bill("2025-08");
  expect([amountsOf(bill, "backupBasic"), amountsOf(bill, "energy")]).toEqual([[80_000], [148_800 * 22]]);
});
