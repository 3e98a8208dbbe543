import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { debitAccounts } from "@/db/schema/contracts";
import { payments } from "@/db/schema/payments";
import { debitResultFile, transferFile, type MadeUpTransfer } from "@/lib/cli/demo/bank-files";
import { fileFromBytes } from "@/lib/formats/files/source";
import { leaveOutOverDebits, listOverDebits, overDebitsToDo } from "@/lib/money/ledger/bank/over-debits";
import { previewDebits, requestDebits } from "@/lib/money/ledger/bank/request-debits";
import { bookTransfer, bookTransferAsDeposit, dismissTransfer } from "@/lib/money/ledger/bank/resolve-transfer";
import { withdrawDebitRequest } from "@/lib/money/ledger/bank/stop-debits";
import { loadDebitFile } from "@/lib/money/ledger/bank/view-debits";
import { searchTransfers } from "@/lib/money/ledger/bank/view-transfers";
import { cancelPayment } from "@/lib/money/ledger/cancel-payment";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { importFile } from "@/lib/platform/imports/import-file";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { correct, expectSoundBooks, JUNE_YEN, key, noticesLike, owedOn, pay, waitingCharges } from "../support/ledger";

const database = useDatabase({ per: "test" });
const on = (day: string) => database.context(day);
const today = () => on("2025-08-25");
const owed = (bill?: { id: string }) => owedOn(database.db, bill);
const waiting = async () => (await searchTransfers(today(), "waiting", {})).rows;
const NAME = "ｶ)ﾐﾎﾝｾｲｻｸｼﾖ";

/** One company with two sites, whose July bills are JUNE_YEN and 150,000 more. */
async function company(options = {}) {
  const { id: customerId } = await addCustomer(database.db, {
    nameKana: "カブシキガイシャ ミホンセイサクショ",
    payerCode: "0000000042",
  });
  const contracts = [];
  for (const contractKw of [600, 700]) {
    const contract = await addContract(database.db, { customerId, contractKw, ...options });
    await addReadings(database.db, contract, "2025-06-01", "2025-06-30");
    contracts.push(contract);
  }
  const [small, large] = await runMonth(on("2025-07-04"), "2025-07");
  return { customerId, contracts, small: small!, large: large! };
}

async function importTransfers(...given: (Partial<MadeUpTransfer> & { amountYen: number })[]) {
  const transfers = given.map((each) => ({ bookedOn: "2025-08-01", payerName: NAME, ...each }));
  const bytes = transferFile({ bankCode: "0999", branchCode: "001", accountNumber: "1234567" }, transfers);
  return (await importFile(today(), { kind: "transfers", file: fileFromBytes("transfers.txt", bytes) })).counts;
}

beforeEach(async () => {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-07");
});
afterEach(() => expectSoundBooks(today()));

describe("incoming transfers", () => {
  it("pay several sites at once by name and amount, and the same file twice books nothing more", async () => {
    const { small, large } = await company();
    const transfer = { amountYen: 2 * JUNE_YEN + 150_000 };
    expect(await importTransfers(transfer)).toMatchObject({ added: 1 });
    expect(await importTransfers(transfer)).toMatchObject({ added: 0, unchanged: 1 });
    expect([await owed(small), await owed(large), await database.db.$count(payments)]).toEqual([0, 0, 1]);
  });

  it("are booked once though both a notice and a statement list them", async () => {
    await company();
    const entry = (reference: number): string => `2,${reference},070801,070801,1,11,1000,0,,,,,,42,${NAME},,,,,`;
    const statement = [
      "1,03,0,070801,070801,070801,0999,,001,,000,1,0001234567,",
      entry(1),
      entry(2),
      "8,2,2000,0,0",
      "9",
    ];
    const importStatement = () =>
      importFile(today(), { kind: "transfers", file: fileFromBytes("a.csv", statement.join("\n")) });
    const twin = { amountYen: 1000, payerCode: "42" };
    await importTransfers(twin);
    expect(await importStatement()).toMatchObject({
      counts: { added: 1 },
      warnings: [{ en: expect.stringContaining("other type") }],
    });
    expect((await importStatement()).counts.added + (await importTransfers(twin, twin)).added).toBe(0);
    expect(await database.db.$count(payments)).toBe(2);
  });

  it("go to the bill whose amount they are, not the oldest", async () => {
    const { small, large } = await company();
    await importTransfers({ amountYen: JUNE_YEN + 150_000 });
    expect([await owed(small), await owed(large)]).toEqual([JUNE_YEN, 0]);
  });

  it("are part payments or overpayments under a payer code, twins included", async () => {
    const { customerId, small } = await company();
    const twin = { amountYen: 1_000_000, payerCode: "42", payerName: "ｹｲﾘﾌﾞ", reference: "0" };
    await importTransfers(twin, twin);
    expect(await owed(small)).toBe(JUNE_YEN - 2_000_000);
    await importTransfers({ amountYen: 9_000_000, payerName: "0000000042 ｹｲﾘﾌﾞ" });
    expect((await viewBalances(today(), customerId)).creditYen).toBe(11_000_000 - 2 * JUNE_YEN - 150_000);
  });

  it("wait for staff when in doubt", async () => {
    const { customerId, contracts } = await company();
    await pay(on("2025-08-02"), { customerId }, 5000, { billIds: [] });
    const deposit = await askDeposit(today(), {
      contractId: contracts[0]!.id,
      amountYen: 77_000,
      dueOn: "2025-09-01",
      reason: "遅延",
      ...key(),
    });
    await importTransfers(
      { amountYen: JUNE_YEN + 150_000, payerName: "ﾀﾞﾚｶ" },
      { amountYen: JUNE_YEN + 150_000 - 660 },
      { amountYen: 123 },
      { amountYen: 5000 },
      { amountYen: 77_000 },
      { amountYen: 9, isCancelled: true },
    );
    const rows = (await waiting()).toSorted((a, b) => a.reference.localeCompare(b.reference));
    expect(rows.map((row) => row.doubt)).toEqual([
      "unknownPayer",
      "shortByFee",
      "amountDiffers",
      "maybeRecorded",
      "maybeDeposit",
      "nothingToCancel",
    ]);
    expect(rows[0]!.customerId).toBe(customerId);

    await bookTransferAsDeposit(today(), { transferId: rows[4]!.id, ...deposit });
    await expect(bookTransfer(today(), { transferId: rows[5]!.id, customerId })).rejects.toThrow(
      "cancelled a transfer",
    );
    await dismissTransfer(today(), { transferId: rows[3]!.id, reason: "登録済み" });
    expect(await waiting()).toHaveLength(4);
    expect(await viewBalances(today(), customerId)).toMatchObject({
      depositYen: 77_000,
      owedYen: 2 * JUNE_YEN + 145_000,
    });
  });

  it("remember a confirmed name until its payment is cancelled, and are resolved once", async () => {
    const { customerId, small } = await company();
    await importTransfers({ amountYen: 1000, payerName: "ﾐﾎﾝﾎ-ﾙﾃﾞｲﾝｸﾞｽ" });
    const resolution = { transferId: (await waiting())[0]!.id, customerId, remembers: "on" };
    const outcomes = await Promise.allSettled([1, 2].map(() => bookTransfer(today(), resolution)));
    expect(outcomes.map((outcome) => outcome.status).sort()).toEqual(["fulfilled", "rejected"]);
    await importTransfers({ amountYen: 2000, payerName: "ﾐﾎﾝﾎ-ﾙﾃﾞｲﾝｸﾞｽ(ｶ" });
    expect(await owed(small)).toBe(JUNE_YEN - 3000);

    const [first] = await database.db.select().from(payments).orderBy(payments.serial);
    await cancelPayment(today(), { paymentId: first!.id, reason: "別のお客さま" });
    await importTransfers({ amountYen: 4000, payerName: "ﾐﾎﾝﾎ-ﾙﾃﾞｲﾝｸﾞｽ" });
    expect((await waiting()).map((row) => row.doubt).sort()).toEqual(["unknownPayer", "unmatched"]);
  });

  it("reopen their bills when the bank cancels them, in a later file or the same", async () => {
    const { contracts, small, large } = await company();
    const late = { amountYen: JUNE_YEN, bookedOn: "2025-08-24" };
    await importTransfers(late);
    expect(await waitingCharges(database.db, contracts[0]!)).toHaveLength(1);
    const other = { amountYen: JUNE_YEN + 150_000 };
    await importTransfers({ ...late, isCancelled: true }, other, { ...other, isCancelled: true });
    expect([await owed(small), await owed(large)]).toEqual([JUNE_YEN, JUNE_YEN + 150_000]);
    expect([await waitingCharges(database.db, contracts[0]!), await waiting()]).toEqual([[], []]);
  });
});

describe("direct debits", () => {
  async function debitedCompany() {
    const made = await company({ paymentMethod: "debit" });
    const account = {
      bankCode: "0005",
      branchCode: "123",
      accountType: "ordinary",
      accountNumber: "0004321",
      holderKana: NAME,
    } as const;
    await database.db.insert(debitAccounts).values(made.contracts.map(({ id }) => ({ ...account, contractId: id })));
    return made;
  }

  async function request(debitOn: string) {
    const { items, totalYen } = await previewDebits(on("2025-07-25"), { debitOn });
    const { requestId } = await requestDebits(on("2025-07-25"), { debitOn, count: items.length, totalYen, ...key() });
    return { requestId, file: (await loadDebitFile(today(), requestId)).body };
  }

  const importResult = (bytes: Buffer, context = today()) =>
    importFile(context, { kind: "debit-results", file: fileFromBytes("result.txt", bytes) });

  it("warn of a bill that was paid meanwhile, which can be left out of the file", async () => {
    const { contracts, small, large } = await debitedCompany();
    const { requestId } = await request("2025-08-04");
    const day = on("2025-07-28");
    expect(await listOverDebits(day, requestId)).toEqual([]);
    await pay(day, contracts[0]!, JUNE_YEN);
    expect(await listOverDebits(day, requestId)).toMatchObject([
      { billNumber: small.number, amountYen: JUNE_YEN, owedYen: 0 },
    ]);
    expect(await overDebitsToDo(day)).toMatchObject([{ count: 1, isUrgent: true }]);
    await expect(leaveOutOverDebits(on("2025-08-04"), { requestId })).rejects.toThrow();

    await leaveOutOverDebits(day, { requestId });
    const file = (await loadDebitFile(day, requestId)).body;
    expect(file.length).toBe(4 * 122);
    expect(file.toString("latin1", 2 * 122, 2 * 122 + 19)).toBe(
      `8000001${String(large.amountDueYen).padStart(12, "0")}`,
    );
    expect(await overDebitsToDo(day)).toMatchObject([{ count: 0 }]);
  });

  it("request a bill once, even through a correction, unless the request is withdrawn", async () => {
    const { contracts } = await debitedCompany();
    await expect(request("2025-08-03")).rejects.toThrow("Banks are closed");
    const { requestId, file } = await request("2025-08-04");
    expect(file.length).toBe(5 * 122);
    await addReadings(database.db, contracts[0]!, "2025-06-01", "2025-06-01", { kwh: 50 });
    await correct(on("2025-07-25"), contracts[0]!);
    await expect(request("2025-08-05")).rejects.toThrow("no bills to debit");
    await withdrawDebitRequest(on("2025-07-25"), { requestId });
    expect((await previewDebits(on("2025-07-25"), { debitOn: "2025-08-05" })).items).toHaveLength(2);
  });

  it("list a bill whose contract has no account", async () => {
    await company({ paymentMethod: "debit" });
    expect(await previewDebits(on("2025-07-25"), { debitOn: "2025-08-04" })).toMatchObject({
      items: [],
      blocked: [{}, {}],
    });
  });

  it("book what was collected with no interest, and turn a failure into a transfer", async () => {
    const { customerId, contracts, small, large } = await debitedCompany();
    const { file } = await request("2025-08-12");
    await expect(importResult(debitResultFile(file), on("2025-08-11"))).rejects.toThrow("before the debit day");
    expect((await viewBalances(today(), customerId)).overdueYen).toBe(0);
    await importResult(debitResultFile(file, [1]));
    expect((await importResult(debitResultFile(file, [1]))).counts).toEqual({ added: 0, changed: 0, unchanged: 2 });
    expect([await owed(small), await waitingCharges(database.db, contracts[0]!)]).toEqual([0, []]);
    expect((await viewBalances(today(), customerId)).open).toMatchObject([{ id: large.id, method: "transfer" }]);
    expect(await noticesLike(database.db, "payment-failed:")).toHaveLength(1);

    await importResult(debitResultFile(file, [0, 1]));
    expect(await owed(small)).toBe(JUNE_YEN);
  });
});
