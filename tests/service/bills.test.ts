import { beforeAll, describe, expect, it } from "vitest";
import type { Bill } from "@/db/schema/bills";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { postPayments } from "@/lib/money/ledger/post-payments";
import { ANONYMOUS, inTransaction, type Actor } from "@/lib/platform/use-case/context";
import { Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { downloadBillInputs } from "@/lib/service/bills/download-bill-inputs";
import { searchBills } from "@/lib/service/bills/search-bills";
import { viewBill } from "@/lib/service/bills/view-bill";
import { viewHome } from "@/lib/service/bills/view-home";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { fromCalcJson } from "@/lib/terms/json/codec";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pdfText, squeezed } from "../support/pdf-text";
import { createUser } from "../support/users";

const database = useDatabase();
const TODAY = "2025-06-20";
const as = (actor?: Actor) => database.context(TODAY, actor);

let factory: Awaited<ReturnType<typeof addContract>>;
let shop: typeof factory;
let stranger: typeof factory;
let accountant: Actor;
let shopkeeper: Actor;
let all: Bill[];
const billOf = (contract: typeof factory, month: string) =>
  all.find((bill) => bill.contractId === contract.id && bill.billMonth === month)!;

// May's bills fell due on 9 June: the shop's is paid, and 1,000 yen of the factory's. June's fall due on 7 July.
beforeAll(async () => {
  const { db } = database;
  await setUpRetailer(db);
  await addRates(db, "2025-05", "2025-06");
  factory = await addContract(db, { siteName: "北工場" });
  const { customerId } = factory;
  shop = await addContract(db, { customerId, siteName: "駅前店", contractKw: 100, paymentMethod: "debit" });
  stranger = await addContract(db, { siteName: "他社工場" });
  await addContract(db, { customerId, siteName: "新倉庫", supplyStart: "2025-06-10" });
  for (const contract of [factory, shop, stranger]) {
    await addReadings(db, contract, "2025-04-01", "2025-05-31", { kwh: contract === shop ? 10.125 : 100 });
  }
  all = [
    ...(await runMonth(database.context("2025-05-08"), "2025-05")),
    ...(await runMonth(database.context("2025-06-05"), "2025-06")),
  ];
  const paid = { customerId, method: "transfer", paidOn: "2025-06-02" } as const;
  await inTransaction(as(), (context) =>
    postPayments(context, [
      { ...paid, amountYen: billOf(shop, "2025-05").amountDueYen, billIds: [billOf(shop, "2025-05").id] },
      { ...paid, amountYen: 1000, billIds: [billOf(factory, "2025-05").id] },
    ]),
  );
  accountant = (await createUser(as(), { role: "viewer", customerId })).actor;
  shopkeeper = (await createUser(as(), { role: "viewer", customerId, siteIds: [shop.siteId] })).actor;
});

const found = async (query: Record<string, unknown>, actor = accountant) =>
  (await searchBills(as(actor), query)).rows.map((bill) => `${bill.siteName} ${bill.billMonth} ${bill.status}`);

describe("the home page", () => {
  it("sets what is overdue apart from what is coming", async () => {
    const home = await viewHome(as(accountant), {});
    const [overdueYen, factoryYen, shopYen] = [
      billOf(factory, "2025-05").amountDueYen - 1000,
      billOf(factory, "2025-06").amountDueYen,
      billOf(shop, "2025-06").amountDueYen,
    ];
    expect(home.overdue).toMatchObject({
      count: 1,
      yen: overdueYen,
      oldest: [{ siteName: "北工場", dueOn: "2025-06-09" }],
    });
    expect(home.coming).toEqual([
      { dueOn: "2025-07-07", method: "transfer", count: 1, yen: factoryYen },
      { dueOn: "2025-07-07", method: "debit", count: 1, yen: shopYen },
    ]);
    expect(home.next).toEqual({ dueOn: "2025-07-07", count: 2, yen: factoryYen + shopYen });
    expect(home.owed).toEqual({ count: 3, yen: overdueYen + factoryYen + shopYen });
    expect(home.sites.rows.map((row) => [row.siteName, row.bill?.billMonth])).toEqual([
      ["北工場", "2025-06"],
      ["駅前店", "2025-06"],
      ["新倉庫", undefined],
    ]);
  });

  it("counts a bill as overdue only from the day after it was due", async () => {
    expect((await viewHome(database.context("2025-06-09", accountant), {})).overdue.count).toBe(0);
    expect((await viewHome(database.context("2025-06-10", accountant), {})).overdue.count).toBe(1);
  });

  it("keeps to the sites that a user may see", async () => {
    const home = await viewHome(as(shopkeeper), {});
    expect(home.owed).toEqual({ count: 1, yen: billOf(shop, "2025-06").amountDueYen });
    expect(home.sites.total).toBe(1);
  });
});

describe("searching", () => {
  it("combines date, amount, site and counterparty, with both ends of a range included", async () => {
    const yen = billOf(shop, "2025-05").amountDueYen;
    expect(await found({})).toEqual([
      "北工場 2025-06 unpaid",
      "駅前店 2025-06 unpaid",
      "北工場 2025-05 overdue",
      "駅前店 2025-05 paid",
    ]);
    expect(
      await found({
        from: "2025/5/8",
        to: "2025-05-08",
        minYen: yen.toLocaleString("en"),
        maxYen: yen,
        q: "試験でんき",
      }),
    ).toEqual(["駅前店 2025-05 paid"]);
    expect(await found({ from: "2025-05-09", siteId: factory.siteId })).toEqual(["北工場 2025-06 unpaid"]);
    expect(await found({ status: "overdue" })).toEqual(["北工場 2025-05 overdue"]);
    expect(await found({ status: "settled" })).toEqual(["駅前店 2025-05 paid"]);
    expect(await found({ q: "%" })).toEqual([]);
  });

  it("names the field of a search that cannot be run", async () => {
    const problemsOf = async (query: Record<string, unknown>) =>
      (await searchBills(as(accountant), query)).problems.map(({ field }) => field);
    expect(await problemsOf({ from: "2025-06-01", to: "2025-05-01" })).toEqual(["to"]);
    expect(await problemsOf({ minYen: "much" })).toEqual(["minYen"]);
  });

  it("shows staff every customer, and a customer no other", async () => {
    expect((await searchBills(as(), { month: "2025-05" })).total).toBe(3);
    expect((await searchBills(as(), { q: billOf(stranger, "2025-05").parties.recipient.name })).total).toBe(2);
    expect(await searchBills(as(accountant), { customerId: stranger.customerId })).toMatchObject({
      total: 0,
      sites: [],
      customerName: undefined,
    });
    expect(await found({ month: "2025-06" }, shopkeeper)).toEqual(["駅前店 2025-06 unpaid"]);
    await expect(searchBills(as(ANONYMOUS), {})).rejects.toThrow(Forbidden);
  });
});

describe("one bill", () => {
  it("gives its inputs as a file that prices to the same bill", async () => {
    const bill = billOf(shop, "2025-06");
    const { body } = await downloadBillInputs(as(accountant), bill.id, "ja");
    expect(priceBill(fromCalcJson(JSON.parse(body)))).toEqual(bill.priced);
    expect(body.split("\n").length).toBeLessThan(200);
  });

  it("does not exist for another customer or another site's user", async () => {
    for (const [actor, contract] of [
      [accountant, stranger],
      [shopkeeper, factory],
    ] as const) {
      for (const read of [viewBill, downloadBillPdf, downloadBillInputs]) {
        await expect(read(as(actor), billOf(contract, "2025-06").id, "ja")).rejects.toThrow(NotFound);
      }
    }
  });

  it("names its correction, which names it, and no longer counts in sums", async () => {
    await addReadings(database.db, factory, "2025-05-31", "2025-05-31", { kwh: 90 });
    const { seen } = await previewCorrection(as(), factory.id);
    await correctContract(as(), { contractId: factory.id, reason: "計量値の訂正", seen });
    const original = await viewBill(as(accountant), billOf(factory, "2025-06").id);
    const correction = await viewBill(as(accountant), original.correction?.id);
    expect(original.current).toMatchObject({ status: "superseded", owedYen: 0 });
    expect(correction.original?.number).toBe(original.number);

    const textOf = async ({ id }: Bill) =>
      squeezed(await pdfText((await downloadBillPdf(as(accountant), id, "ja")).body));
    expect(await textOf(correction)).toContain("お支払いが必要なのは残額だけです。");
    expect(await textOf(correction)).toContain(
      `（${original.number}）を訂正し、これに代わるものです。訂正の理由：計量値の訂正`,
    );
    const replaced = await textOf(original);
    expect(replaced).toContain(`この請求書は無効です。2025年6月20日発行の請求書（${correction.number}）`);
    expect(replaced).not.toContain("お振り込みください");
    expect(await searchBills(as(accountant), { siteId: factory.siteId, month: "2025-06" })).toMatchObject({
      total: 2,
      sums: { count: 1, amountDueYen: correction.amountDueYen },
    });
  });
});
