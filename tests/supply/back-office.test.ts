import { randomUUID } from "node:crypto";
import { desc } from "drizzle-orm";
import { beforeAll, describe, expect, test } from "vitest";
import { auditLog } from "@/db/schema/audit";
import { listToDos } from "@/lib/service/today/list-to-dos";
import { moveMeteringDay } from "@/lib/supply/calendars/move-metering-day";
import { createContract } from "@/lib/supply/contracts/create-contract";
import { viewContractRecord } from "@/lib/supply/contracts/view-contract-record";
import { addCertificate, removeCertificate, revokeCertificate } from "@/lib/supply/contracts/save-certificate";
import { savePastDemand, savePowerFactor } from "@/lib/supply/contracts/save-month-figures";
import { savePayment } from "@/lib/supply/contracts/save-payment";
import { removePower, savePower } from "@/lib/supply/contracts/save-power";
import { removePrices, savePrices } from "@/lib/supply/contracts/save-prices";
import { searchContracts } from "@/lib/supply/contracts/search-contracts";
import { removeContract, updateContract } from "@/lib/supply/contracts/update-contract";
import { searchCustomers } from "@/lib/supply/customers/view-customers";
import { createCustomer, updateCustomer } from "@/lib/supply/customers/save-customer";
import { createSite, removeSite, updateSite } from "@/lib/supply/customers/save-site";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer, type ContractOptions } from "../support/fixtures";

const database = useDatabase();
const context = () => database.context("2025-06-20");
const fresh = () => ({ idempotencyKey: randomUUID() });
const PRICES = { bands: "flat", basicUnit: "1600", all: "21" };
const DETAILS = { voltage: "high", sizing: "negotiated", contractKw: 600, meteringDay: 1, supplyStart: "2023-04-01" };

/** A contract whose June bill, for May's use, is issued. */
async function billedContract(options: ContractOptions = {}, kwh = 100) {
  const contract = await addContract(database.db, { firstBillMonth: "2025-06", ...options });
  await addReadings(database.db, contract, "2025-05-01", "2025-05-31", { kwh });
  await runMonth(context(), "2025-06");
  return { ...contract, contractId: contract.id };
}

beforeAll(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-06", "2025-07");
});

describe("records entered by hand", () => {
  test("a customer, site and contract are made once, found, mended and deleted", async () => {
    const customer = {
      number: "ｃ-1",
      name: "手入力商会",
      nameKana: "テニュウリョク",
      payerCode: "0000000001",
      ...fresh(),
    };
    const [{ customerId }, repeat] = await Promise.all([
      createCustomer(context(), customer),
      createCustomer(context(), customer),
    ]);
    expect(repeat.customerId).toBe(customerId);
    await expect(createCustomer(context(), { ...customer, ...fresh() })).rejects.toThrow(
      /number: c-1 is already in use[^]*payerCode/,
    );
    await updateCustomer(context(), { ...customer, customerId, name: "手入力商店" });
    const [entry] = await database.db.select().from(auditLog).orderBy(desc(auditLog.id));
    expect(entry?.changes).toMatchObject([{ before: { ja: "手入力商会" }, after: { ja: "手入力商店" } }]);

    const site = { customerId, name: "倉庫", supplyPoint: "09-1234-5678-0000-0000-0001" };
    const { siteId } = await createSite(context(), { ...site, ...fresh() });
    await expect(createSite(context(), { ...site, ...fresh() })).rejects.toThrow(/already registered/);
    const terms = { siteId, contractNumber: "H1", ...DETAILS, ...PRICES, paymentMethod: "transfer" };
    const { contractId } = await createContract(context(), { ...terms, ...fresh() });
    await expect(createContract(context(), { ...terms, contractNumber: "H2", ...fresh() })).rejects.toThrow(
      /H1 supplies/,
    );

    expect((await searchCustomers(context(), { q: "ﾃﾆｭｳ" })).rows).toMatchObject([{ siteCount: 1, userCount: 0 }]);
    expect((await searchContracts(context(), { q: "1234-5678", area: "kyushu" })).rows).toMatchObject([
      { state: "running", negotiatedKw: 600 },
    ]);

    await updateContract(context(), {
      ...terms,
      contractId,
      contractNumber: "H3",
      supplyStart: "2026-01-10",
      contractKw: 650,
    });
    expect(await viewContractRecord(context(), contractId)).toMatchObject({
      state: "upcoming",
      prices: [{ fromDay: "2026-01-10" }],
      powers: [{ fromDay: "2026-01-10", kw: 650 }],
    });
    await expect(removeSite(context(), { siteId })).rejects.toThrow(/cannot be deleted/);
    await removeContract(context(), { contractId });
    await removeSite(context(), { siteId });
    expect((await searchCustomers(context(), { q: "c-1" })).rows).toMatchObject([{ siteCount: 0 }]);
  });

  test("two contracts entered at once cannot share a supply point", async () => {
    const attempts = ["R1", "R2"].map(async (number) => {
      const { customerId } = await createCustomer(context(), { number, name: number, ...fresh() });
      const { siteId } = await createSite(context(), {
        customerId,
        name: "店",
        supplyPoint: "08".padEnd(22, "7"),
        ...fresh(),
      });
      return createContract(context(), {
        siteId,
        contractNumber: number,
        ...DETAILS,
        supplyStart: "2026-01-01",
        ...PRICES,
        paymentMethod: "transfer",
        ...fresh(),
      });
    });
    expect((await Promise.allSettled(attempts)).map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  });

  test("direct debit needs a whole account, and high voltage takes no card", async () => {
    const { id: contractId } = await addContract(database.db, { supplyStart: "2026-01-01" });
    const account = { bankCode: "0001", branchCode: "002", accountNumber: "0000003" };
    await expect(savePayment(context(), { contractId, paymentMethod: "card" })).rejects.toThrow(/paymentMethod/);
    await expect(
      savePayment(context(), { contractId, paymentMethod: "debit", ...account, holderKana: "試験" }),
    ).rejects.toThrow(/Banks cannot/);
    await savePayment(context(), { contractId, paymentMethod: "debit", ...account, holderKana: "シケン" });
    expect((await viewContractRecord(context(), contractId)).account).toMatchObject({ ...account, holderKana: "ｼｹﾝ" });
  });
});

describe("what issued bills rest on", () => {
  test("prices start on a metering day, and reach a billed month only when that is meant", async () => {
    const { contractId } = await billedContract();
    const save = (fromDay: string, more = {}) => savePrices(context(), { contractId, fromDay, ...PRICES, ...more });
    await expect(save("2025-06-02")).rejects.toThrow(/next metering day is 1 Jul 2025/);
    await expect(save("2025-05-01")).rejects.toThrow(/willCorrect: .*\(1, from Jun 2025\)/);
    expect((await viewContractRecord(context(), contractId)).prices).toHaveLength(1);
    expect(await save("2025-06-01")).toMatchObject({ issuedBills: 0 });
    expect(await save("2025-05-01", { willCorrect: "on" })).toMatchObject({ issuedBills: 1 });
    // This row now ends before the billed period.
    expect(await save("2023-04-01")).toMatchObject({ issuedBills: 0 });
    await expect(removePrices(context(), { contractId, fromDay: "2025-05-01" })).rejects.toThrow(/willCorrect/);
    await expect(removePrices(context(), { contractId, fromDay: "2023-04-01" })).rejects.toThrow(/cannot be deleted/);
    await removePrices(context(), { contractId, fromDay: "2025-06-01" });
  });

  test("the periods, the supply point and the contract itself stay", async () => {
    const { contractId, siteId, number: contractNumber } = await billedContract();
    const update = (change: object) =>
      updateContract(context(), { contractId, contractNumber, ...DETAILS, firstBillMonth: "2025-06", ...change });
    for (const change of [
      { meteringDay: 2 },
      { supplyStart: "2023-05-01" },
      { contractKw: 601 },
      { firstBillMonth: "2025-07" },
    ]) {
      await expect(update({ ...change, willCorrect: "on" })).rejects.toThrow(/contradict/);
    }
    await expect(update({ lossCorrection: "on" })).rejects.toThrow(/willCorrect/);
    expect(await update({ contractDate: "2023-03-01" })).toMatchObject({ issuedBills: 0 });
    await expect(updateSite(context(), { siteId, name: "新館", supplyPoint: "03".padEnd(22, "5") })).rejects.toThrow(
      /cannot change/,
    );
    await expect(removeContract(context(), { contractId })).rejects.toThrow(/cannot be deleted/);
    expect((await viewContractRecord(context(), contractId)).prices).toHaveLength(1);
    await expect(savePowerFactor(context(), { contractId, billMonth: "2025-06", percent: "97%" })).rejects.toThrow(
      /willCorrect/,
    );
    await savePowerFactor(context(), { contractId, billMonth: "2025-07", percent: "97%" });
    await savePastDemand(context(), { contractId, billMonth: "2025-05", maxDemandKw: "410" });
    expect((await viewContractRecord(context(), contractId)).months).toMatchObject([
      { powerFactor: "97" },
      { maxDemandKw: 200 },
      { maxDemandKw: 410 },
    ]);
  });

  test("a certificate is guarded only in the months that it gains or loses", async () => {
    const { contractId } = await billedContract();
    const certificate = { contractId, ratio: "0.8", notifiedOn: "2025-03-10" };
    await expect(addCertificate(context(), certificate)).rejects.toThrow(/willCorrect/);
    await addCertificate(context(), { ...certificate, willCorrect: "on" });
    await expect(addCertificate(context(), { ...certificate, willCorrect: "on" })).rejects.toThrow(/already recorded/);
    const certificateId = (await viewContractRecord(context(), contractId)).certificates[0]?.id;
    expect(await revokeCertificate(context(), { contractId, certificateId, revokedOn: "2025-06-10" })).toMatchObject({
      issuedBills: 0,
    });
    expect((await viewContractRecord(context(), contractId)).certificates[0]?.months).toEqual([
      "2025-05",
      "2025-06",
      "2025-07",
    ]);
    await expect(removeCertificate(context(), { contractId, certificateId })).rejects.toThrow(/willCorrect/);
  });

  test("an actual-demand contract at 500 kW is a to-do until its power is negotiated", async () => {
    const { contractId } = await billedContract({ sizing: "actual-demand", supplyStart: "2025-05-01" }, 250);
    const outgrown = async () => (await listToDos(context())).find(({ href }) => href.endsWith("outgrown"))?.count;
    expect(await outgrown()).toBe(1);
    expect((await searchContracts(context(), { status: "outgrown" })).rows.map((row) => row.contract.id)).toEqual([
      contractId,
    ]);
    await savePower(context(), { contractId, fromDay: "2025-07-01", kind: "negotiated", kw: 520, reason: "協議" });
    expect(await outgrown()).toBeUndefined();
    await expect(
      savePower(context(), { contractId, fromDay: "2025-08-01", kind: "agreed-reduction", kw: 400, reason: "撤去" }),
    ).rejects.toThrow(/actual demand/);
    await removePower(context(), { contractId, fromDay: "2025-07-01" });
    expect(await outgrown()).toBe(1);
  });

  test("two contracts that share a supply point's month can each have their own power factor", async () => {
    const first = await addContract(database.db, { firstBillMonth: "2025-06", lastSupplyDay: "2025-05-15" });
    const second = await addContract(database.db, { supplyPoint: first.supplyPoint, supplyStart: "2025-05-16" });
    await addReadings(database.db, first, "2025-05-01", "2025-05-31");
    await savePowerFactor(context(), { contractId: second.id, billMonth: "2025-06", percent: "99" });
    const issued = await runMonth(context(), "2025-06");
    const factorOf = ({ id }: { id: string }) => issued.find((bill) => bill.contractId === id)?.priced.powerFactor;
    expect([factorOf(first), factorOf(second)]).toEqual([85, 99]);
  });

  test("a metering day moves until a bill starts or ends on it", async () => {
    const contract = await addContract(database.db, { area: "kansai", meteringDay: 10, firstBillMonth: "2025-06" });
    const move = (month: string, movedTo: string) =>
      moveMeteringDay(context(), { area: "kansai", meteringDay: 10, month, movedTo });
    await expect(move("2025-06", "2025-07-01")).rejects.toThrow(/within 13 days/);
    await move("2025-06", "2025-06-12");
    await addReadings(database.db, contract, "2025-05-10", "2025-06-11");
    const issued = (await runMonth(context(), "2025-06")).find((bill) => bill.contractId === contract.id);
    expect(issued).toMatchObject({ firstDay: "2025-05-10", lastDay: "2025-06-11" });
    await expect(move("2025-06", "2025-06-10")).rejects.toThrow(/overlap or leave a gap/);
    await expect(move("2025-05", "2025-05-09")).rejects.toThrow(/overlap or leave a gap/);

    await move("2025-07", "2025-07-12");
    await savePrices(context(), { contractId: contract.id, fromDay: "2025-07-12", ...PRICES });
    await expect(move("2025-07", "2025-07-10")).rejects.toThrow(/start on 12 Jul 2025/);
  });
});
