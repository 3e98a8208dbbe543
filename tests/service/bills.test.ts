import { beforeAll, describe, expect, it } from "vitest";
import type { Bill } from "@/db/schema/bills";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { exportStatement } from "@/lib/money/ledger/export-statement";
import { postPayments } from "@/lib/money/ledger/post-payments";
import { ANONYMOUS, inTransaction, type Actor } from "@/lib/platform/use-case/context";
import { Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { downloadBillInputs } from "@/lib/service/bills/download-bill-inputs";
import { downloadBillWorkbook } from "@/lib/service/bills/download-bill-workbook";
import { downloadPaymentsDuePdf } from "@/lib/service/bills/payments-due-pdf";
import { downloadReceiptPdf } from "@/lib/service/bills/receipt-pdf";
import { searchBills } from "@/lib/service/bills/search-bills";
import { viewBill } from "@/lib/service/bills/view-bill";
import { viewHome } from "@/lib/service/bills/view-home";
import { viewPaymentsDue } from "@/lib/service/bills/view-payments-due";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { fromCalcJson } from "@/lib/terms/json/codec";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pdfPages, pdfText, squeezed } from "../support/pdf-text";
import { createUser } from "../support/users";
import { recalculate } from "../support/workbook";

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
    expect(home.due.dates).toMatchObject([
      {
        dueOn: "2025-06-09",
        isPast: true,
        transfer: { yen: overdueYen, items: [{ siteName: "北工場" }] },
        automatic: { yen: 0 },
      },
      {
        dueOn: "2025-07-07",
        isPast: false,
        transfer: { yen: factoryYen },
        automatic: { yen: shopYen, items: [{ siteName: "駅前店" }] },
      },
    ]);
    expect(home.sites.rows.map((row) => [row.siteName, row.bill?.billMonth])).toEqual([
      ["北工場", "2025-06"],
      ["駅前店", "2025-06"],
      ["新倉庫", undefined],
    ]);
  });

  it("counts a bill as overdue only from the day after it was due", async () => {
    expect((await viewHome(database.context("2025-06-09", accountant), {})).due.dates[0]!.isPast).toBe(false);
    expect((await viewHome(database.context("2025-06-10", accountant), {})).due.dates[0]!.isPast).toBe(true);
  });

  it("keeps to the sites that a user may see", async () => {
    const home = await viewHome(as(shopkeeper), {});
    expect(home.due.dates).toMatchObject([
      { transfer: { yen: 0 }, automatic: { yen: billOf(shop, "2025-06").amountDueYen } },
    ]);
    expect(home.sites.total).toBe(1);
  });
});

describe("paying", () => {
  it("asks for a transfer of a debit only once its day has gone by", async () => {
    const on = async (today: string) => (await viewPaymentsDue(database.context(today, shopkeeper))).dates[0]!;
    const { amountDueYen } = billOf(shop, "2025-06");
    expect(await on("2025-07-07")).toMatchObject({ transfer: { yen: 0 }, automatic: { yen: amountDueYen } });
    expect(await on("2025-07-08")).toMatchObject({ transfer: { yen: amountDueYen }, automatic: { yen: 0 } });
  });

  it("gives one summary sheet, followed by the bills to transfer and no others", async () => {
    const { body } = await downloadPaymentsDuePdf(as(accountant), { dueOn: "2025-07-07" }, "ja");
    const [summary, ...rest] = (await pdfPages(new Uint8Array(await new Response(body).arrayBuffer()))).map(squeezed);
    const [transferred, debited] = [billOf(factory, "2025-06"), billOf(shop, "2025-06")];
    expect(summary).toContain(`お振込みいただく金額${transferred.amountDueYen.toLocaleString("en")}円`);
    expect(summary).toMatch(
      new RegExp(`御請求総括表.*1234567.*${transferred.number}.*お振込みは不要です.*${debited.number}`),
    );
    expect(rest.length).toBeGreaterThan(0);
    for (const page of rest) expect(page).toContain(`適格請求書${transferred.number}`);
  });

  it("gives a receipt for a bill that is paid in full, and for no other", async () => {
    const paid = billOf(shop, "2025-05");
    const { body, filename } = await downloadReceiptPdf(as(accountant), paid.id, "ja");
    expect(squeezed(await pdfText(body))).toContain(`領収金額${paid.amountDueYen.toLocaleString("en")}円`);
    expect(filename).toContain("駅前店_領収書");
    await expect(downloadReceiptPdf(as(accountant), billOf(factory, "2025-05").id, "ja")).rejects.toThrow(NotFound);
  });

  it("names in the statement's file the site and bill that each payment paid", async () => {
    const { body } = await exportStatement(as(accountant), factory.customerId, {}, "en");
    expect(body).toContain(`,駅前店,${billOf(shop, "2025-05").number},,${billOf(shop, "2025-05").amountDueYen},`);
    expect(body).toContain(`${billOf(factory, "2025-05").number} 北工場 ¥1,000`);
  });

  it("gives a workbook that comes to the stored amount", async () => {
    const bill = billOf(factory, "2025-06");
    const book = await recalculate((await downloadBillWorkbook(as(accountant), bill.id, "ja")).body);
    expect(book.rows().at(-1)).toEqual({ label: "ご請求額", amount: bill.amountDueYen, issued: bill.amountDueYen });
    await expect(downloadBillWorkbook(as(shopkeeper), bill.id, "ja")).rejects.toThrow(NotFound);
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
    expect(await found({ q: shop.number })).toEqual(["駅前店 2025-06 unpaid", "駅前店 2025-05 paid"]);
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
