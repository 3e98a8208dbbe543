import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { eq } from "drizzle-orm";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { bills, pendingCharges } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { paperBatchChunks } from "@/db/schema/paper";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import type { Actor } from "@/lib/platform/use-case/context";
import { Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { cancelCopy } from "@/lib/service/paper/cancel-copy";
import { downloadBatch } from "@/lib/service/paper/download-batch";
import { listMailings } from "@/lib/service/paper/list-mailings";
import { markPosted } from "@/lib/service/paper/mark-posted";
import { orderPaper } from "@/lib/service/paper/order-paper";
import { loadPaperFees } from "@/lib/service/paper/paper-fee";
import { printChunkJob } from "@/lib/service/paper/print-chunk";
import { pruneBatchesJob } from "@/lib/service/paper/prune-batches";
import { reviewOrder } from "@/lib/service/paper/review-order";
import { retryBatch, startBatch } from "@/lib/service/paper/start-batch";
import { stopPaper } from "@/lib/service/paper/stop-paper";
import { findBatch } from "@/lib/service/paper/view-batches";
import { searchDeliveries, viewOrder } from "@/lib/service/paper/view-orders";
import { runCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { withJobs } from "../support/jobs";
import { key } from "../support/ledger";
import { pdfPages, squeezed } from "../support/pdf-text";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const as = (actor?: Actor) => database.context("2025-05-20", actor);
const run = (month: string) => runMonth(database.context(`${month}-05`), month);

let factory: Awaited<ReturnType<typeof addContract>>;
let admin: Actor;

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-05", "2025-07");
  factory = await addContract(database.db, { siteName: "北工場" });
  await addReadings(database.db, factory, "2025-04-01", "2025-06-30");
  admin = (await createUser(as(), { role: "administrator", customerId: factory.customerId })).actor;
});

const mailings = async () => (await listMailings(as(admin), 1)).rows;

async function correctApril(kwh: number) {
  await addReadings(database.db, factory, "2025-04-30", "2025-04-30", { kwh });
  const { seen } = await previewCorrection(as(), factory.id);
  await correctContract(as(), { contractId: factory.id, reason: "計量値の訂正", seen });
  return (await database.db.select().from(bills).orderBy(bills.number)).at(-1)!;
}

describe("a standing order", () => {
  it("puts 220 yen on each bill from the next until it is stopped", async () => {
    const [may] = await run("2025-05");
    await orderPaper(as(admin), { contractId: factory.id, ...key() });
    await expect(orderPaper(as(admin), { contractId: factory.id, ...key() })).rejects.toThrow(/already ordered/);
    const [june] = await run("2025-06");
    await stopPaper(as(admin), { contractId: factory.id });
    const [july] = await run("2025-07");
    expect([may, june, july].map((bill) => bill!.priced.paperFee)).toEqual([0, 220, 0]);
    expect(await mailings()).toMatchObject([{ billId: june!.id, feeYen: 220, state: "waiting" }]);
  });

  it("covers, under one reference, all the sites that the user may see and that are still supplied", async () => {
    const { customerId } = factory;
    const shop = await addContract(database.db, { customerId, siteName: "駅前店" });
    await addContract(database.db, { customerId, siteName: "西倉庫" });
    await addContract(database.db, { customerId, lastSupplyDay: "2025-03-31" });
    await addContract(database.db);
    const shopkeeper = (await createUser(as(), { role: "administrator", customerId, siteIds: [shop.siteId] })).actor;
    const { id } = await orderPaper(as(admin), { contractId: "all", ...key() });
    expect(await viewOrder(as(admin), id)).toMatchObject({ reference: "P-000001", totalYen: 660 });
    await stopPaper(as(shopkeeper), { contractId: "all" });
    const { rows } = await searchDeliveries(as(), { ordered: "yes" });
    expect(rows.map((row) => row.siteName)).toEqual(["北工場", "西倉庫"]);
  });

  it("sends a correction in place of an unprinted bill, or after a printed one, with no second fee", async () => {
    await orderPaper(as(), { contractId: factory.id, ...key() });
    await run("2025-05");
    const first = await correctApril(90);
    expect(await mailings()).toMatchObject([{ billId: first.id, feeYen: 220 }]);
    await startBatch(as(), key());
    const second = await correctApril(80);
    expect(second.priced.paperFee).toBe(220);
    expect(await mailings()).toMatchObject([
      { billId: second.id, feeYen: 0, state: "waiting" },
      { billId: first.id, feeYen: 220, state: "printing" },
    ]);
    await expect(orderPaper(as(admin), { billId: first.id, ...key() })).rejects.toThrow(/replaced/);
  });
});

describe("a single copy", () => {
  it("is charged on the next bill once per order, whatever the clicks and downloads", async () => {
    const [may] = await run("2025-05");
    await downloadBillPdf(as(admin), may!.id, "ja");
    expect(await reviewOrder(as(admin), { billId: may!.id })).toMatchObject({ totalYen: 220, isOnItsWay: false });
    expect(await database.db.$count(pendingCharges)).toBe(0);

    const click = { billId: may!.id, ...key() };
    const [first, second] = await Promise.all([orderPaper(as(admin), click), orderPaper(as(admin), click)]);
    expect(second).toEqual(first);
    expect((await reviewOrder(as(admin), { billId: may!.id })).isOnItsWay).toBe(true);
    await orderPaper(as(admin), { billId: may!.id, ...key() });
    expect([...(await run("2025-06")), ...(await run("2025-07"))].map((bill) => bill.priced.paperFee)).toEqual([
      440, 0,
    ]);
    expect(await mailings()).toHaveLength(2);
  });

  it("can be cancelled by its own customer, and is then neither posted nor charged", async () => {
    const [may] = await run("2025-05");
    const { id: orderId } = await orderPaper(as(admin), { billId: may!.id, ...key() });
    await orderPaper(as(admin), { billId: may!.id, ...key() });
    const { customerId } = await addContract(database.db);
    const stranger = (await createUser(as(), { role: "administrator", customerId })).actor;
    await expect(cancelCopy(as(stranger), { orderId })).rejects.toThrow(NotFound);

    await Promise.all([cancelCopy(as(admin), { orderId }), cancelCopy(as(admin), { orderId })]);
    expect(await viewOrder(as(admin), orderId)).toMatchObject({ stoppedOn: "2025-05-20", isCancellable: false });
    expect(await mailings()).toMatchObject([{ reference: "P-000002", isCancellable: true }]);
    expect((await run("2025-06"))[0]!.priced.paperFee).toBe(220);
  });

  it.each([
    ["printed", () => startBatch(as(), key())],
    ["billed", () => run("2025-06")],
  ])("cannot be cancelled once it is %s", async (_, goOn) => {
    const [may] = await run("2025-05");
    const { id: orderId } = await orderPaper(as(admin), { billId: may!.id, ...key() });
    await goOn();
    await expect(cancelCopy(as(admin), { orderId })).rejects.toThrow(/too late/);
    expect(await mailings()).toMatchObject([{ orderId, isCancellable: false }]);
  });

  it("gets a bill of its own after the contract's end", async () => {
    await database.db.update(contracts).set({ lastSupplyDay: "2025-04-30" }).where(eq(contracts.id, factory.id));
    const [last] = await run("2025-05");
    await orderPaper(as(admin), { billId: last!.id, ...key() });
    expect(await run("2025-06")).toMatchObject([{ kind: "charges", totalYen: 220, taxYen: 20 }]);
  });

  it("costs what the edition says", async () => {
    const feeOf = await loadPaperFees(as());
    expect(feeOf("high-voltage")).toEqual({ beforeTaxYen: 200, withTaxYen: 220 });
    expect(feeOf("low-voltage")).toEqual({ beforeTaxYen: 0, withTaxYen: 0 });
  });

  it("needs the customer's administrator, and an address", async () => {
    const order = { billId: (await run("2025-05"))[0]!.id, ...key() };
    const viewer = await createUser(as(), { role: "viewer", customerId: factory.customerId });
    const other = await createUser(as(), {
      role: "administrator",
      customerId: (await addContract(database.db)).customerId,
    });
    await expect(orderPaper(as(viewer.actor), order)).rejects.toThrow(Forbidden);
    await expect(orderPaper(as(other.actor), order)).rejects.toThrow(NotFound);
    await database.db.update(customers).set({ address: "" });
    await expect(orderPaper(as(admin), order)).rejects.toThrow(/no address/);
  });
});

describe("a print batch", () => {
  it("takes each waiting bill once, survives a failed part, and is one PDF to today's address", async () => {
    const [may] = await run("2025-05");
    for (let copy = 0; copy < 11; copy++) await orderPaper(as(admin), { billId: may!.id, ...key() });
    await database.db.update(customers).set({ address: "大阪府移転市9-9" });
    const tries = await Promise.allSettled([startBatch(as(), key()), startBatch(as(), key())]);
    const made = tries.flatMap((each) => (each.status === "fulfilled" ? each.value.id : []));
    expect(made).toHaveLength(1);
    const batchId = made[0]!;

    const failing: typeof printChunkJob = {
      ...printChunkJob,
      run: (context, part) =>
        part.position === 0 ? printChunkJob.run(context, part) : Promise.reject(new Error("Out of memory")),
    };
    await expect(drainJobs(withJobs(as(), [failing]))).rejects.toThrow("Out of memory");
    expect(await findBatch(as(), batchId)).toMatchObject({ state: "failed", drawn: 10, bills: 11 });
    await expect(downloadBatch(as(), batchId, "ja")).rejects.toThrow(/not complete/);
    await expect(markPosted(as(), { batchId })).rejects.toThrow(/not complete/);

    await retryBatch(as(), { batchId });
    await drainJobs(as());
    const { body } = await downloadBatch(as(), batchId, "en");
    const pages = await pdfPages(new Uint8Array(await new Response(body).arrayBuffer()));
    expect(pages.filter((page) => squeezed(page).includes("大阪府移転市9-9"))).toHaveLength(11);
    expect(pages).toHaveLength(22);

    await markPosted(as(), { batchId });
    await markPosted(database.context("2025-05-21"), { batchId });
    expect(new Set((await mailings()).map(({ state, postedOn }) => `${state} ${postedOn}`))).toEqual(
      new Set(["posted 2025-05-20"]),
    );

    await pruneBatchesJob.run(database.context("2025-07-19"), {});
    expect(await findBatch(as(), batchId)).toMatchObject({ isPruned: false });
    await pruneBatchesJob.run(database.context("2025-07-20"), {});
    expect(await database.db.select().from(paperBatchChunks)).toMatchObject([{ pdf: null }, { pdf: null }]);
    await expect(downloadBatch(as(), batchId, "ja")).rejects.toThrow(/deleted 60 days after posting/);
    expect(await mailings()).toHaveLength(11);
  });

  it("can be made and saved by command", async () => {
    const [may] = await run("2025-05");
    await orderPaper(as(admin), { billId: may!.id, ...key() });
    const path = join(await mkdtemp(join(tmpdir(), "batch-")), "batch.pdf");
    onTestFinished(() => rm(dirname(path), { recursive: true }));
    const { stdout, stderr } = await runCommand(["print", path], { DATABASE_URL: database.url, TODAY: "2025-05-20" });
    expect([stdout, stderr]).toEqual([
      `Saved batch 1 (1 to print) as ${path}.\n`,
      expect.stringContaining("Batch 1: 1 / 1"),
    ]);
    expect(squeezed((await pdfPages(new Uint8Array(await readFile(path))))[0])).toContain(may!.number);
  });
});
