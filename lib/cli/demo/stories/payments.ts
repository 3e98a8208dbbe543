import { and, eq, lte, not } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { debitItems, debitRequests } from "@/db/schema/payments";
import { fileFromBytes } from "@/lib/formats/files/source";
import { previewDebits, requestDebits } from "@/lib/money/ledger/bank/request-debits";
import { listUnrequested } from "@/lib/money/ledger/bank/view-debits";
import { correctContract, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { findCorrections } from "@/lib/money/ledger/corrections/start-run";
import { askDeposit } from "@/lib/money/ledger/deposits/ask-deposit";
import { receiveDeposit } from "@/lib/money/ledger/deposits/receive-deposit";
import { orderInstallments } from "@/lib/money/ledger/installments/order-installments";
import { checkOrder } from "@/lib/money/ledger/installments/preview-order";
import { awaitsDebitResult, dueOnNow, loadOpenBills, type OpenBill } from "@/lib/money/ledger/open-bills";
import { issueCharge } from "@/lib/money/ledger/other-charges";
import { postPayments } from "@/lib/money/ledger/post-payments";
import { recordPayment } from "@/lib/money/ledger/record-payment";
import { importFile } from "@/lib/platform/imports/import-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { addDays, addMonths, dayInMonth, monthOf, type Day, type Month } from "@/lib/terms/calendar";
import { businessDayFrom } from "@/lib/terms/holidays";
import { sumWhole } from "@/lib/terms/money";
import { debitResultFile, transferFile } from "../bank-files";
import type { SiteKey } from "../cast";
import { importRecords } from "../import-rows";
import type { Demo, Scene, Story } from "../story";

/** A site's bill, by how many months it lies back. */
type BillKey = [site: SiteKey, monthsAgo: number];

const PAID_LATE: BillKey = ["southPlant", 4];
const OVERDUE: BillKey = ["northDepot", 2];
const PAID_UNDER_ANOTHER_NAME: BillKey = ["school", 2];
const PAID_LESS_THE_FEE: BillKey = ["laboratory", 2];
const NOT_PAID_ON_TIME = [PAID_LATE, OVERDUE, PAID_UNDER_ANOTHER_NAME, PAID_LESS_THE_FEE];

const monthAgo = (demo: Demo, months: number): Month => addMonths(monthOf(demo.today), -months);
const dayAgo = (demo: Demo, months: number, dayNumber: number): Day => dayInMonth(monthAgo(demo, months), dayNumber);

async function findOpen({ db }: Context, demo: Demo, [site, months]: BillKey): Promise<OpenBill> {
  const isThis = and(
    eq(bills.contractId, demo.supplies[site].contract.id),
    eq(bills.billMonth, monthAgo(demo, months)),
  );
  return firstOrNotFound(await loadOpenBills(db, isThis));
}

async function importDebitResults(context: Context): Promise<void> {
  const answered = await context.db
    .selectDistinct({ file: debitRequests.file })
    .from(debitRequests)
    .innerJoin(debitItems, eq(debitItems.requestId, debitRequests.id))
    .where(and(eq(debitItems.outcome, "waiting"), lte(debitRequests.debitOn, context.today)));
  for (const { file } of answered) {
    await importFile(context, {
      kind: "debit-results",
      file: fileFromBytes("口座振替結果.txt", debitResultFile(file)),
    });
  }
}

/** Each customer has paid, on the due date and in one sum, what has fallen due. */
async function payOnTime(context: Context, demo: Demo): Promise<void> {
  await importDebitResults(context);
  const due = await loadOpenBills(context.db, and(lte(dueOnNow, context.today), not(awaitsDebitResult)));
  const isExcepted = (bill: OpenBill): boolean =>
    NOT_PAID_ON_TIME.some(
      ([site, months]) =>
        bill.contractId === demo.supplies[site].contract.id && bill.billMonth === monthAgo(demo, months),
    );
  const sums = groupBy(
    due.filter((bill) => !isExcepted(bill)),
    (bill) => [bill.customerId, bill.method, bill.dueOn].join(),
  );
  const paid = [...sums.values()].map((together) => {
    const { customerId, method, dueOn: paidOn } = firstOrNotFound(together);
    return {
      customerId,
      method,
      paidOn,
      amountYen: sumWhole(together.map((bill) => bill.owedYen)),
      billIds: together.map((bill) => bill.id),
    };
  });
  await inTransaction(context, (inner) => postPayments(inner, paid));
}

async function requestNextDebits(context: Context): Promise<void> {
  const next = (await listUnrequested(context)).find(({ dueOn }) => dueOn >= context.today);
  if (!next) return;
  const { debitOn, items, totalYen } = await previewDebits(context, { debitOn: businessDayFrom(next.dueOn) });
  if (items.length > 0)
    await requestDebits(context, { debitOn, count: items.length, totalYen, idempotencyKey: `debits-${debitOn}` });
}

async function spreadTheSpike(context: Context, demo: Demo): Promise<void> {
  const order = {
    billMonth: demo.spikeBillMonth,
    area: "tokyo",
    item: "market",
    percent: 100,
    parts: 6,
    reason: "卸電力市場の価格高騰によるご負担を平準化するため",
  };
  const { supplies } = await checkOrder(context, order);
  await orderInstallments(context, { ...order, count: supplies.length, idempotencyKey: "demo-installments" });
}

async function payLate(context: Context, demo: Demo): Promise<void> {
  const { id, customerId, owedYen } = await findOpen(context, demo, PAID_LATE);
  await recordPayment(context, {
    customerId,
    method: "transfer",
    paidOn: context.today,
    amountYen: owedYen,
    billIds: id,
    idempotencyKey: "demo-late-payment",
  });
}

async function takeDeposit(context: Context, demo: Demo): Promise<void> {
  const dueOn = addDays(context.today, 14);
  const deposit = { amountYen: 3_000_000, idempotencyKey: "demo-deposit" };
  const contractId = demo.supplies.newFactory.contract.id;
  const { requestId } = await askDeposit(context, {
    ...deposit,
    contractId,
    dueOn,
    expectedMonthlyYen: 4_000_000,
    reason: "新規の供給開始にあたって",
  });
  await receiveDeposit(demo.on(dueOn), { ...deposit, requestId, receivedOn: dueOn });
}

const revisePowerFactor = (context: Context, demo: Demo, [site, months]: BillKey): Promise<void> =>
  importRecords(context, { kind: "power-factors", name: "力率_訂正.csv" }, [
    { supplyPoint: demo.supplies[site].site.supplyPoint, billMonth: monthAgo(demo, months), percent: 100 },
  ]);

async function correctABill(context: Context, demo: Demo): Promise<void> {
  await revisePowerFactor(context, demo, ["mainFactory", 8]);
  const contractId = demo.supplies.mainFactory.contract.id;
  const { seen } = await previewCorrection(context, contractId);
  await correctContract(context, { contractId, seen, reason: "送配電事業者から力率の訂正の連絡があったため" });
}

const billConstruction = (context: Context, demo: Demo): Promise<unknown> =>
  issueCharge(context, {
    contractId: demo.supplies.coldStore.contract.id,
    kind: "construction",
    amountYen: 198_000,
    note: "計量器の移設工事",
    idempotencyKey: "demo-construction",
  });

/** Two transfers to resolve and a bill to correct, for a visitor who signs in as staff. */
async function leaveWorkForStaff(context: Context, demo: Demo): Promise<void> {
  const renamed = await findOpen(context, demo, PAID_UNDER_ANOTHER_NAME);
  const short = await findOpen(context, demo, PAID_LESS_THE_FEE);
  const bookedOn = addDays(context.today, -1);
  const file = transferFile(await loadRetailer(context.db), [
    { bookedOn, amountYen: renamed.owedYen, payerName: "ﾋﾅｶﾞﾀｺｳｺｳ ｼﾞﾑｼﾂ" },
    { bookedOn, amountYen: short.owedYen - 660, payerName: demo.supplies.laboratory.customer.nameKana },
  ]);
  await importFile(context, { kind: "transfers", file: fileFromBytes("振込入金通知.txt", file) });
  await revisePowerFactor(context, demo, ["hospital", 3]);
  await findCorrections(context, { fromBillMonth: monthAgo(demo, 3), keyword: demo.supplies.hospital.site.name });
  await drainJobs(context);
}

export const paymentsStory: Story = (demo) => {
  const on = (day: Day, play: (context: Context, demo: Demo) => Promise<unknown>): Scene => ({
    day,
    play: (context) => play(context, demo),
  });
  return [
    ...demo.months.map((month) => on(dayInMonth(month, 8), payOnTime)),
    ...[3, 2, 1].map((months) => on(dayAgo(demo, months, 22), requestNextDebits)),
    on(dayAgo(demo, 10, 12), billConstruction),
    on(dayAgo(demo, 7, 15), correctABill),
    on(dayAgo(demo, 5, 5), takeDeposit),
    on(demo.runDayOf(demo.spikeBillMonth), spreadTheSpike),
    on(dayAgo(demo, 3, 24), payLate),
    on(demo.today, payOnTime),
    on(demo.today, leaveWorkForStaff),
  ];
};
