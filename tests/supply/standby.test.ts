import { randomUUID } from "node:crypto";
import { beforeEach, describe, expect, it } from "vitest";
import { billDrafts } from "@/db/schema/bill-runs";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { savePowerFactor } from "@/lib/supply/contracts/save-month-figures";
import { updateContract } from "@/lib/supply/contracts/update-contract";
import { recordCurtailment, removeCurtailment } from "@/lib/supply/curtailments/record-curtailment";
import { changeBackupEnd, reportBackupUse, withdrawBackupUse } from "@/lib/supply/standby/report-backup-use";
import { planInspection, withdrawInspection } from "@/lib/supply/standby/plan-inspection";
import { endStandby, saveBackup, saveReserve } from "@/lib/supply/standby/save-standby-terms";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";

const database = useDatabase({ per: "test" });
const staff = (day = "2025-07-04") => database.context(day);
let contract, contractId;
const customer = (day, role = "administrator") =>
  database.context(day, {
    kind: "customer",
    userId: randomUUID(),
    name: "担当",
    role,
    customerId: contract.customerId,
    siteIds: null,
  });

const BACKUP = {
  fromDay: "2025-06-01",
  kw: 200,
  basicUnit: 1000,
  idlePercent: 30,
  scheduledUnit: 15,
  unscheduledUnit: 25,
  meter: "main",
};
const WINDOW = {
  condition: "scheduled",
  startDay: "2025-06-10",
  startTime: "09:00",
  endDay: "2025-06-10",
  endTime: "11:00",
};
const notify = (context, changes = {}) =>
  reportBackupUse(context, { contractId, ...WINDOW, idempotencyKey: randomUUID(), ...changes });
const duringWindow = (inside, outside) => (day, halfHour) =>
  day === "2025-06-10" && halfHour >= 18 && halfHour < 22 ? inside : outside;
const june = (options) => addReadings(database.db, contract, "2025-06-01", "2025-06-30", options);
const amountsOf = async (month = "2025-07") => (await runMonth(staff("2025-09-04"), month))[0]?.priced.amounts;

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-09");
  contract = await addContract(database.db);
  contractId = contract.id;
  await addReadings(database.db, contract, "2025-06-01", "2025-08-31");
});

describe("reserve supply", () => {
  it("waits for its own meter, is billed from it, and stops when ended", async () => {
    await saveReserve(staff(), { contractId, fromDay: "2025-06-01", basicUnit: "80" });
    await endStandby(staff(), { contractId, kind: "reserve", fromDay: "2025-07-01" });
    expect(await amountsOf()).toBeUndefined();
    expect(await database.db.select().from(billDrafts)).toMatchObject([
      { problems: [{ missing: { meter: "reserve" } }] },
    ]);

    await june({ meter: "reserve", kwh: duringWindow(50, 0) });
    const [bill] = await runMonth(staff(), "2025-07");
    expect(bill.priced).toMatchObject({
      kwh: 144_200,
      amounts: { reserveBasic: "48000.00", reserveEnergy: "4000.00" },
    });
    expect(priceBill((await loadBillInputs(database.db, [bill.id])).get(bill.id))).toEqual(bill.priced);
    expect(await amountsOf("2025-08")).not.toHaveProperty("reserveBasic");
  });

  it("moves with a supply start that is mended", async () => {
    const late = await addContract(database.db, { supplyStart: "2025-06-05" });
    for (const meter of ["main", "reserve"])
      await addReadings(database.db, late, "2025-06-01", "2025-06-30", { meter });
    await saveReserve(staff(), { contractId: late.id, fromDay: "2025-06-05", basicUnit: "80" });
    const details = {
      voltage: "high",
      sizing: "negotiated",
      contractKw: 600,
      meteringDay: 1,
      supplyStart: "2025-06-01",
    };
    await updateContract(staff(), { ...details, contractId: late.id, contractNumber: late.number });
    const bill = (await runMonth(staff(), "2025-07")).find((each) => each.contractId === late.id);
    expect(bill.priced.amounts.reserveBasic).toBe("48000.00");
  });

  it("is refused off a metering day, with a correction for high voltage, and unasked over issued bills", async () => {
    const save = (changes) => saveReserve(staff(), { contractId, fromDay: "2025-06-01", basicUnit: "80", ...changes });
    await expect(save({ fromDay: "2025-06-02" })).rejects.toThrow(/metering day/);
    await expect(save({ lossCorrection: "on" })).rejects.toThrow(/extra-high/);
    await amountsOf();
    await expect(save({})).rejects.toThrow(/issued bills/);
  });
});

describe("backup supply", () => {
  it("on the main meter takes what passes half the contract power within a window", async () => {
    await saveBackup(staff(), { contractId, ...BACKUP });
    await june({ kwh: duringWindow(380, 100) });
    await notify(customer("2025-06-01"));
    const amounts = await amountsOf();
    // 4 half hours × (380 − 300) kWh × 15 yen; 760 kW less 200 stays within the contract.
    expect(amounts).toMatchObject({ backupBasic: "200000.00", backupEnergy: "4800.00" });
    expect(amounts.excess).toBeUndefined();
    expect(await amountsOf("2025-08")).toMatchObject({ backupBasic: "60000.00" });
  });

  it("counts for nothing once its window is withdrawn", async () => {
    await saveBackup(staff(), { contractId, ...BACKUP });
    await june({ kwh: duringWindow(380, 100) });
    const { windowId } = await notify(customer("2025-06-01"));
    await expect(withdrawBackupUse(customer("2025-06-11"), { contractId, windowId })).rejects.toThrow(/has begun/);
    await withdrawBackupUse(customer("2025-06-09"), { contractId, windowId });
    expect(await amountsOf()).toMatchObject({ backupBasic: "60000.00", excess: "360000.00" });
  });

  it("on its own meter is read directly, with an excess charge of its own", async () => {
    await saveBackup(staff(), { contractId, ...BACKUP, meter: "own" });
    await june({ meter: "backup", kwh: duringWindow(110, 0) });
    const { windowId } = await notify(customer("2025-06-12"), { condition: "unscheduled", endTime: "10:00" });
    await changeBackupEnd(customer("2025-06-12"), { contractId, windowId, endDay: "2025-06-10", endTime: "11:00" });
    expect(await amountsOf()).toMatchObject({ backupEnergy: "11000.00", excess: "30000.00" });
  });

  it("refuses a notice that the terms or the bills rule out, and books a double click once", async () => {
    await expect(notify(customer("2025-06-01"))).rejects.toThrow(/no backup supply/);
    await saveBackup(staff(), { contractId, ...BACKUP });
    await expect(notify(customer("2025-06-01", "viewer"))).rejects.toThrow(/administrator/);
    await expect(notify(customer("2025-06-11"))).rejects.toThrow(/in advance/);
    await expect(notify(customer("2025-06-01"), { endTime: "09:00" })).rejects.toThrow(/after the start/);
    const [context, twice] = [customer("2025-06-01"), { idempotencyKey: randomUUID() }];
    await Promise.all([notify(context, twice), notify(context, twice)]);
    await expect(notify(context, { startTime: "10:30", endTime: "12:00" })).rejects.toThrow(/overlaps/);
    await amountsOf();
    const late = { condition: "unscheduled", startDay: "2025-06-20", endDay: "2025-06-20" };
    await expect(notify(customer("2025-07-05"), late)).rejects.toThrow(/has been billed/);
    expect((await viewStandby(context, contractId)).windows).toHaveLength(1);
  });

  it("has an inspection plan that changes with a month's notice", async () => {
    await saveBackup(staff(), { contractId, ...BACKUP });
    const plan = (today, day) =>
      planInspection(customer(today), { contractId, firstDay: day, lastDay: day, idempotencyKey: randomUUID() });
    await plan("2025-06-01", "2025-06-20");
    await expect(plan("2025-06-05", "2025-07-04")).rejects.toThrow(/on or after 5 Jul 2025/);
    await plan("2025-06-05", "2025-07-05");
    const [july, first] = (await viewStandby(staff(), contractId)).inspections;
    await expect(withdrawInspection(customer("2025-06-05"), { contractId, inspectionId: first.id })).rejects.toThrow(
      /on or after/,
    );
    await withdrawInspection(staff("2025-06-05"), { contractId, inspectionId: first.id });
    expect((await viewStandby(staff(), contractId)).inspections).toEqual([july]);
  });
});

describe("a curtailment", () => {
  const record = (changes = {}) =>
    recordCurtailment(staff(), { contractId, month: "2025-07", supply: "main", days: 2, hours: 5, ...changes });

  it("is discounted on its month's bill, and never again on the next", async () => {
    await record();
    expect(await amountsOf()).toMatchObject({ curtailment: "-9000.00" });
    expect(await record({ hours: 6 })).toEqual({ billMonth: "2025-07", needsCorrection: true });
    await removeCurtailment(staff(), { contractId, month: "2025-07", supply: "main" });
    expect(await record()).toEqual({ billMonth: "2025-07", needsCorrection: true });
    expect(await amountsOf("2025-08")).not.toHaveProperty("curtailment");
  });

  it("counted after the bill goes on the next one, and follows a correction of its own month", async () => {
    await amountsOf();
    expect(await record()).toEqual({ billMonth: "2025-08", needsCorrection: false });
    expect(await amountsOf("2025-08")).toMatchObject({ curtailment: "-9000.00" });

    await savePowerFactor(staff(), { contractId, billMonth: "2025-07", percent: "95", willCorrect: true });
    const { repricings } = await previewCorrection(staff("2025-09-05"), contractId);
    expect(repricings.map(({ draft }) => draft.priced.amounts.curtailment)).toEqual([undefined, "-8100.00"]);
  });

  it("must fit the period and the contract", async () => {
    await expect(record({ days: 31 })).rejects.toThrow(/0 to 30/);
    await expect(record({ supply: "reserve" })).rejects.toThrow(/no reserve/);
  });
});
