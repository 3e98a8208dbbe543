import { expect, it } from "vitest";
import { decideDraft } from "@/lib/money/billing/decide-draft";
import { fingerprintOfDoubts } from "@/lib/money/billing/load-doubts";
import { searchDrafts } from "@/lib/money/billing/search-drafts";
import { draftAndIssueBills, draftBills, issueDrafts } from "@/lib/money/billing/start-run";
import { viewDraft } from "@/lib/money/billing/view-draft";
import { listIssuedDoubted, viewMonthTotals, viewRun } from "@/lib/money/billing/view-runs";
import { dismissCorrections, previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { moneyToDos } from "@/lib/money/ledger/to-dos";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { savePowerFactor } from "@/lib/supply/contracts/save-month-figures";
import { useDatabase } from "../support/database";
import { addContract, addRates, addReadings, type ReadingOptions, runMonth, setUpRetailer } from "../support/fixtures";

const database = useDatabase({ per: "test" });
const on = (day = "2025-08-03") => database.context(day);
const inView = async (view) => (await searchDrafts(on(), { billMonth: "2025-08", view })).rows;
const varied = (seed: number) => (day: string, halfHour: number) =>
  60 + ((Number(day.slice(8)) * 31 + halfHour * 17 + seed) % 41);

async function twoSites(july: [ReadingOptions["kwh"], ReadingOptions["kwh"]]) {
  await setUpRetailer(database.db);
  await addRates(database.db, "2025-07", "2025-08");
  const both = [];
  for (const [index, kwh] of july.entries()) {
    const contract = await addContract(database.db, { supplyStart: "2025-06-01" });
    await addReadings(database.db, contract, "2025-06-01", "2025-06-30", { kwh: varied(index) });
    await addReadings(database.db, contract, "2025-07-01", "2025-07-31", { kwh });
    both.push(contract);
  }
  await runMonth(on("2025-07-03"), "2025-07");
  await redraft();
  return both;
}
const redraft = () => draftBills(on(), { billMonth: "2025-08" }).then(() => drainJobs(on()));

async function issueFromScreen() {
  await issueDrafts(on(), { billMonth: "2025-08", ...(await viewMonthTotals(on(), "2025-08")).undoubted });
  await drainJobs(on());
}

async function accept({ id: contractId }) {
  const seen = fingerprintOfDoubts((await viewDraft(on(), contractId, "2025-08")).doubts);
  await decideDraft(on(), { contractId, billMonth: "2025-08", decision: "accept", seen, reason: "増産" });
}

it("leaves a doubted draft out until its doubts are accepted as they stand", async () => {
  const [wrong] = await twoSites([1000, 80]);
  await issueFromScreen();
  expect(await inView("doubted")).toMatchObject([
    { contractId: wrong.id, monthBeforeYen: expect.any(Number), doubts: [{ kind: "use" }, { kind: "demand" }] },
  ]);
  await accept(wrong);
  await addReadings(database.db, wrong, "2025-07-01", "2025-07-31", { kwh: 2000 });
  await redraft();
  expect(await inView("doubted")).toHaveLength(1);
  await accept(wrong);
  await issueFromScreen();
  expect((await viewMonthTotals(on(), "2025-08")).issued.count).toBe(2);
});

it("doubts half hours that repeat another month's or another site's", async () => {
  const [first] = await twoSites([varied(0), varied(0)]);
  const repeats = (await inView("doubted")).map((row) => row.doubts[0]);
  expect(repeats).toMatchObject([{ kind: "repeat" }, { kind: "repeat", siteName: first.siteName }]);
});

it.each([
  [false, 2, 1],
  [true, 1, 0],
])("by command, with holdsDoubted %s, issues %i and names %i", async (holdsDoubted, issued, named) => {
  await twoSites([1000, 80]);
  const { runId } = await draftAndIssueBills(on(), { billMonth: "2025-08", holdsDoubted });
  await drainJobs(on());
  expect([(await viewRun(on(), runId))!.issued, (await listIssuedDoubted(on(), runId)).length]).toEqual([
    issued,
    named,
  ]);
});

it("never issues a draft that is held back", async () => {
  const [{ id: contractId }] = await twoSites([80, 80]);
  await decideDraft(on(), { contractId, billMonth: "2025-08", decision: "hold", reason: "確認中" });
  expect(await runMonth(on(), "2025-08")).toHaveLength(1);
  await decideDraft(on(), { contractId, billMonth: "2025-08", decision: "clear" });
  expect(await runMonth(on(), "2025-08")).toHaveLength(2);
});

it("lists a bill whose data has changed until it is corrected or dismissed", async () => {
  const [{ id: contractId }] = await twoSites([80, 80]);
  const change = (percent: number) =>
    savePowerFactor(on(), { contractId, billMonth: "2025-07", percent, willCorrect: true }).then(() => drainJobs(on()));
  const toDo = async () => (await moneyToDos(on()))[0]!.count;
  await change(95);
  expect(await toDo()).toBe(1);
  await dismissCorrections(on(), {
    contractId,
    seen: (await previewCorrection(on(), contractId)).seen,
    reason: "少額",
  });
  expect(await toDo()).toBe(0);
  await change(96);
  expect(await toDo()).toBe(1);
});
