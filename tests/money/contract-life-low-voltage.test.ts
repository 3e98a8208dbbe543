import { eq } from "drizzle-orm";
import { beforeEach, describe, expect, it } from "vitest";
import { contracts, surchargeCertificates } from "@/db/schema/contracts";
import { monthlyReadings } from "@/db/schema/low-voltage";
import { retailer } from "@/db/schema/retailer";
import { viewDraft } from "@/lib/money/billing/view-draft";
import { releaseFromGas } from "@/lib/money/gas/save-gas";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { downloadSlipPdf } from "@/lib/service/bills/slip-pdf";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { submitRequest } from "@/lib/service/requests/submit-request";
import { loadSuccessors } from "@/lib/supply/contracts/successors";
import { useDatabase } from "../support/database";
import { runMonth } from "../support/fixtures";
import { expectSoundBooks, key, owedOn, pay, waitingCharges } from "../support/ledger";
import { addShop, importAs, setUpMenus } from "../support/low-voltage";
import { pdfText } from "../support/pdf-text";
import { staffActor } from "../support/requests";

// What follows the monthly bills at low voltage. A shop uses 400 kWh in its first period.
const database = useDatabase({ per: "test" });
const on = (day: string, actor?) => database.context(day, actor);

beforeEach(() => setUpMenus(on("2025-03-01")).then(() => undefined));

async function billShop(changes = {}, day = "2025-05-12") {
  const shop = await addShop(on("2025-03-01"), changes);
  await database.db
    .insert(monthlyReadings)
    .values(["2025-05", "2025-06"].map((billMonth) => ({ contractId: shop.id, billMonth, kwh: "400" })));
  const [bill] = await runMonth(on(day), "2025-05");
  return { shop, bill: bill! };
}

async function approve(day: string, contractId: string, kind: string, form: object) {
  const { id } = await submitRequest(on(day, staffActor("operator")), {
    channel: "post",
    noticeDate: day,
    note: "届出",
    ...form,
    contractId,
    kind,
    ...key(),
  });
  await decideRequest(on(day), { requestId: id, decision: "approved", ...key() });
  return (await database.db.select().from(contracts).where(eq(contracts.id, contractId)))[0]!;
}

async function handOver(shop) {
  await approve("2025-05-16", shop.id, "name", { relation: "successor", name: "後継商店", address: "東京都港区1-1" });
  return (await loadSuccessors(database.db, [shop.id])).get(shop.id)!.contract;
}

async function positionOf({ customerId }) {
  const { owedYen, creditYen } = await viewBalances(on("2025-06-01"), customerId);
  return [owedYen, creditYen];
}
const result = (day: string, bill, more: object) =>
  importAs(on(day), "card-and-slip", {
    billNumber: bill.number,
    method: "slip",
    paidOn: "2025-05-14",
    amountYen: bill.amountDueYen,
    ...more,
  });

it("keeps the surcharge and certificates on their own days, whatever the setting for metering day 1", async () => {
  await database.db.update(retailer).set({ delaysRatesForDayOne: true });
  const { shop, bill } = await billShop({ meteringDay: 1, supplyStart: "2025-04-01" });
  expect(bill.priced.surcharge).toBe(1592);
  await database.db
    .insert(surchargeCertificates)
    .values({ contractId: shop.id, ratio: "0.8", notifiedOn: "2025-03-01" });
  expect((await previewCorrection(on("2025-05-13"), shop.id)).repricings).toMatchObject([
    { draft: { priced: { surcharge: 319 } } },
  ]);
});

describe("a change of holder", () => {
  it("books a slip that was paid before it, and imported after, for the new holder", async () => {
    const { shop, bill } = await billShop();
    const successor = await handOver(shop);
    await result("2025-05-21", bill, {});
    expect([await positionOf(shop), await positionOf(successor)]).toEqual([
      [0, 0],
      [0, 0],
    ]);
    await expectSoundBooks(on("2025-05-21"));
  });

  it("passes on a later failure, with the credit that the payment had left", async () => {
    const { shop, bill } = await billShop({ paymentMethod: "card" });
    await result("2025-05-15", bill, { method: "card", amountYen: bill.amountDueYen + 700 });
    const successor = await handOver(shop);
    expect(await positionOf(successor)).toEqual([0, 700]);
    await result("2025-05-21", bill, { method: "card", result: "failed" });
    expect([await positionOf(shop), await positionOf(successor)]).toEqual([
      [0, 0],
      [bill.amountDueYen, 0],
    ]);
    await expectSoundBooks(on("2025-05-21"));
  });

  it("passes on credit and a certificate", async () => {
    const { shop, bill } = await billShop();
    await database.db
      .insert(surchargeCertificates)
      .values({ contractId: shop.id, ratio: "0.8", notifiedOn: "2025-03-01" });
    await pay(on("2025-05-14"), shop, bill.amountDueYen + 5000);
    const successor = await handOver(shop);
    expect([await positionOf(shop), await positionOf(successor)]).toEqual([
      [0, 0],
      [0, 5000],
    ]);
    expect(await runMonth(on("2025-06-12"), "2025-06")).toMatchObject([
      { contractId: successor.id, priced: { surcharge: 319 } },
    ]);
    await expectSoundBooks(on("2025-06-12"));
  });
});

describe("the cancellation date, which is the day after the last one billed", () => {
  it("moves past the holidays for a move-out that is told on its own day", async () => {
    const shop = await addShop(on("2025-03-01"));
    expect((await approve("2025-05-03", shop.id, "move-out", { wishedDate: "2025-05-03" })).lastSupplyDay).toBe(
      "2025-05-06",
    );
  });

  it.each([
    ["vacated", "2025-05-07"],
    ["gridStopped", "2025-04-14"],
  ])("on the ground %s leaves %s as that day", async (ground, lastDay) => {
    const shop = await addShop(on("2025-03-01"));
    expect(
      (await approve("2025-05-08", shop.id, "seller-end", { channel: "retailer", ground, date: "2025-04-15" }))
        .lastSupplyDay,
    ).toBe(lastDay);
  });
});

it("passes on unlawful use at cost", async () => {
  const shop = await addShop(on("2025-03-01"));
  const { billId } = await issueCharge(on("2025-05-08"), {
    contractId: shop.id,
    kind: "unlawfulUse",
    amountYen: 10_000,
    note: "不正使用",
    ...key(),
  });
  expect(await owedOn(database.db, { id: billId })).toBe(10_000);
});

it("charges a final slip's fee once", async () => {
  const { shop, bill } = await billShop({ lastSupplyDay: "2025-05-09" });
  await result("2025-05-21", bill, { feeYen: 275 });
  const [feeBill] = await runMonth(on("2025-06-12"), "2025-06");
  expect(feeBill!.amountDueYen).toBe(275);
  await result("2025-06-21", feeBill, { feeYen: 275, paidOn: "2025-06-20" });
  expect(await waitingCharges(database.db, shop)).toEqual([]);
});

it("lets staff release a final bill that waits for gas", async () => {
  const { shop, bill } = await billShop({ lastSupplyDay: "2025-05-09", gasNumber: "G1", gasKind: "city" });
  expect([bill, (await viewDraft(on("2025-06-20"), shop.id, "2025-05")).mayAwaitGas]).toEqual([undefined, true]);
  await releaseFromGas(on("2025-06-20"), { contractId: shop.id, billMonth: "2025-05" });
  expect(await runMonth(on("2025-06-20"), "2025-05")).toMatchObject([
    { dueOn: "2025-07-22", priced: { collected: 0 } },
  ]);
});

it("prints a slip for what is left to pay, and none once it is paid", async () => {
  const { shop, bill } = await billShop();
  await pay(on("2025-05-14"), shop, bill.amountDueYen - 1234);
  expect(String(await pdfText((await downloadSlipPdf(on("2025-05-15"), bill.id, "en")).body))).toMatch(/¥1,234/);
  await pay(on("2025-05-16"), shop, 1234);
  await expect(downloadSlipPdf(on("2025-05-17"), bill.id, "en")).rejects.toThrow();
});
