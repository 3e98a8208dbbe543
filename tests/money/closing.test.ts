import { sql } from "drizzle-orm";
import fc from "fast-check";
import iconv from "iconv-lite";
import { beforeEach, expect, it } from "vitest";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { billContracts } from "@/lib/money/billing/run-chunk";
import { closeMonth, reopenMonth } from "@/lib/money/closing/close-month";
import { downloadConfirmation } from "@/lib/money/closing/confirmation-pdf";
import { exportMonth } from "@/lib/money/closing/export-month";
import { exportOwnJournal, JOURNAL_NAMES, loadJournalNames, saveJournalNames } from "@/lib/money/closing/journals";
import { AGE_COLUMNS, loadReceivables, workOutReceivables } from "@/lib/money/closing/receivables";
import { workOutSales } from "@/lib/money/closing/sales";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { findLastClosed } from "@/lib/money/ledger/post-entries";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { writeOff } from "@/lib/money/ledger/write-off";
import { actorOf } from "@/lib/platform/accounts/visit";
import { inTransaction } from "@/lib/platform/use-case/context";
import { voidBill } from "@/lib/service/undo/void-bill";
import { addDays, addMonths, eachMonth, later, monthOf } from "@/lib/terms/calendar";
import { runCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, JUNE_YEN, key, owedOn, pay, spread, waitingCharges } from "../support/ledger";
import { pdfText } from "../support/pdf-text";
import { staffActor } from "../support/requests";
import { createUser } from "../support/users";

const database = useDatabase({ per: "test" });
const on = (day: string, actor?) => database.context(day, actor);
const sum = (figures: number[]) => figures.reduce((a, b) => a + b, 0);
const rowsOf = (journal) =>
  iconv
    .decode(journal, "cp932")
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));

async function billedContract() {
  const contract = await addContract(database.db, { siteName: "第一工場" });
  await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
  await runMonth(on("2025-07-04"), "2025-07");
  return contract;
}

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-12");
});

it("books a late payment on the first open day, and still goes by the day that it was paid", async () => {
  const contract = await billedContract();
  await expect(closeMonth(on("2025-08-31"), { month: "2025-08" })).rejects.toThrow();
  await expect(closeMonth(on("2025-09-02", staffActor("operator")), { month: "2025-08" })).rejects.toThrow();
  expect((await closeMonth(on("2025-09-02"), { month: "2025-08" })).months).toEqual(["2025-07", "2025-08"]);
  await pay(on("2025-09-03"), contract, JUNE_YEN, { paidOn: "2025-08-04" });

  expect(await loadReceivables(database.db, "2025-08")).toMatchObject([{ closing: JUNE_YEN, upTo30: JUNE_YEN }]);
  expect(await loadReceivables(database.db, "2025-09")).toMatchObject([{ opening: JUNE_YEN, closing: 0 }]);
  expect((await viewStatement(on("2025-09-03"), contract.customerId, {})).rows[0]).toMatchObject({ day: "2025-08-04" });
  expect(await waitingCharges(database.db, contract)).toEqual([]);
  await expectSoundBooks(on("2025-09-03"));
});

it("closes from the command line, naming what is still loose, and refuses a month that is not over", async () => {
  await billedContract();
  const close = (month: string) => runCommand(["close", month], { DATABASE_URL: database.url, TODAY: "2025-09-02" });
  expect(await close("2025-09")).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("is not over") });
  expect(await findLastClosed(database.db)).toBeUndefined();
  expect(await close("2025-08")).toMatchObject({
    code: 0,
    stdout: "Bills not yet issued: 1\nThe books are closed through Aug 2025.\n",
  });
  expect(await findLastClosed(database.db)).toBe("2025-08");
});

it("leaves a company's journal names to an administrator of all its sites", async () => {
  const { customerId, siteId } = await addContract(database.db);
  const names = { ...JOURNAL_NAMES.customer, electricity: "電力費" };
  const save = async (siteIds: string[] | null) => {
    const user = await createUser(on("2025-09-02"), { customerId, role: "administrator", siteIds });
    await saveJournalNames(on("2025-09-02", actorOf(user)), names);
  };
  await expect(save([siteId])).rejects.toThrow("all the customer's sites");
  expect(await loadJournalNames(database.db, "customer", customerId)).toEqual(JOURNAL_NAMES.customer);
  await save(null);
  expect(await loadJournalNames(database.db, "customer", customerId)).toEqual(names);
});

it("has the database refuse an entry in a closed month, until an administrator reopens it", async () => {
  await billedContract();
  await closeMonth(on("2025-09-02"), { month: "2025-08" });
  const [entry] = await database.db.select().from(ledgerEntries).limit(1);
  const insert = () => database.db.insert(ledgerEntries).values({ ...entry!, id: undefined, day: "2025-08-31" });
  await expect(insert()).rejects.toMatchObject({ cause: { message: expect.stringContaining("closed month") } });
  const reopen = (month: string, actor?) => reopenMonth(on("2025-09-03", actor), { month, reason: "計上漏れ" });
  await expect(reopen("2025-08", staffActor("approver"))).rejects.toThrow();
  await expect(reopen("2025-07")).rejects.toThrow();
  await reopen("2025-08");
  await insert();
});

it("writes journals of 25 columns whose sides agree, and confirms a balance to its customer", async () => {
  const { customerId } = await billedContract();
  const retailers = rowsOf((await exportMonth(on("2025-08-05"), "2025-07", "journal", "ja")).body);
  expect(retailers.map((row) => [row.length, row[8] === row[14]])).toEqual(retailers.map(() => [25, true]));
  expect([sum(retailers.map((row) => +row[8]!)), sum(retailers.map((row) => +row[15]!))]).toEqual([JUNE_YEN, 395_738]);

  const own = on("2025-08-05", actorOf(await createUser(on("2025-08-05"), { role: "viewer", customerId })));
  const [row, ...others] = rowsOf((await exportOwnJournal(own, "2025-07", "ja")).body);
  expect([row![6], row![8], row![9], others]).toEqual(["第一工場", String(JUNE_YEN), "395738", []]);
  expect(await pdfText((await downloadConfirmation(own, customerId, { month: "2025-07" }, "ja")).body)).toContain(
    "4,353,120",
  );
});

const step = fc.record({
  what: fc.constantFrom(
    "bill",
    "bill",
    "pay",
    "pay",
    "correct",
    "bounce",
    "spread",
    "void",
    "writeOff",
    "close",
    "close",
  ),
  days: fc.integer({ min: 0, max: 15 }),
  pick: fc.nat(1000),
});

it.each([1, 2, 3, 4, 5, 6])(
  "never changes a closed month, and opens each with the last one's balance (seed %i)",
  async (seed) => {
    const { db } = database;
    const contract = await addContract(db);
    await addReadings(db, contract, "2025-06-01", "2025-11-30");
    const [unbilled, paid, exported] = [eachMonth("2025-07", "2025-12"), [], new Map()];
    let [today, spreadMonth] = ["2025-07-02", ""];
    const live = () => db.select().from(bills).where(isLiveMonthlyBill).orderBy(bills.billMonth);
    const exportsOf = async (month: string) => {
      const files = [];
      for (const file of ["receivables", "sales", "journal"])
        files.push(String((await exportMonth(on(today), month, file, "ja")).body));
      const entries = await db.$count(ledgerEntries, sql`to_char(day, 'YYYY-MM') = ${month}`);
      return { files, entries };
    };
    const moves = {
      async bill() {
        const billMonth = unbilled.shift();
        if (!billMonth) return;
        today = later(today, `${billMonth}-02`);
        await inTransaction(on(today), (context) =>
          billContracts(context, { contractIds: [contract.id], billMonth, mode: "draft-and-issue" }),
        );
      },
      pay: async (pick) =>
        paid.push(
          await pay(on(today), contract, (pick + 1) * 7001, {
            paidOn: later("2025-07-02", addDays(today, -(pick % 50))),
          }),
        ),
      async bounce() {
        if (paid.length > 0) await cancelPayment(on(today), { paymentId: paid.shift(), reason: "不着" });
      },
      async correct(pick) {
        await addReadings(db, contract, "2025-06-01", "2025-06-01", { kwh: pick % 200 });
        if ((await previewCorrection(on(today), contract.id)).repricings.length > 0) await correct(on(today), contract);
      },
      async spread() {
        if (!unbilled[0] || unbilled[0] <= spreadMonth) return;
        await spread(on(today), { billMonth: (spreadMonth = unbilled[0]), numbers: contract.number });
      },
      async void() {
        const last = (await live()).at(-1);
        if (!last) return;
        await voidBill(on(today), { billId: last.id, reason: "誤請求", ...key() });
        unbilled.unshift(last.billMonth);
      },
      async writeOff() {
        const [first] = await live();
        const amountYen = first ? await owedOn(db, first) : 0;
        if (amountYen > 0 && first!.dueOn < today)
          await writeOff(on(today), { billId: first!.id, amountYen, reason: "回収不能", ...key() });
      },
      async close() {
        for (const month of (await closeMonth(on(today), { month: addMonths(monthOf(today), -1) })).months)
          exported.set(month, await exportsOf(month));
      },
    };
    await moves.bill();
    for (const { what, days, pick } of fc.sample(step, { seed, numRuns: 24 })) {
      today = addDays(today, days);
      await moves[what](pick);
    }

    expect(exported.size).toBeGreaterThan(0);
    for (const [month, files] of exported) expect(await exportsOf(month)).toEqual(files);
    let closing = 0;
    for (const month of eachMonth("2025-07", monthOf(today))) {
      const [row] = await loadReceivables(db, month);
      const [afresh] = await workOutReceivables(db, month);
      expect([row?.opening ?? 0, afresh?.closing]).toEqual([closing, row?.closing]);
      closing = row?.closing ?? 0;
      if (row)
        expect([
          row.opening + row.billed - row.received + row.adjusted,
          sum(AGE_COLUMNS.map((name) => row[name])),
        ]).toEqual([closing, closing]);

      const sales = await workOutSales(db, month);
      const { rows } =
        await db.execute(sql`select coalesce(sum(amount_yen * ((credit = 'sales')::int - (debit = 'sales')::int)), 0)::float8 as yen
      from ledger_entries where to_char(day, 'YYYY-MM') = ${month}`);
      expect(sum(sales.map(({ salesYen }) => salesYen))).toBe(rows[0]!.yen);
      expect(sum(sales.flatMap(({ items }) => Object.values(items)))).toBeCloseTo(
        sum(sales.map(({ salesYen, taxYen }) => salesYen + taxYen)),
        2,
      );
    }
    await expectSoundBooks(on(today));
  },
);
