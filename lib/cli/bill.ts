import { Command } from "commander";
import type { DoubtedBill } from "@/db/schema/bill-runs";
import { formats } from "@/lib/i18n/format";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import { searchDrafts, type DraftSummary } from "@/lib/money/billing/search-drafts";
import { draftAndIssueBills, draftBills } from "@/lib/money/billing/start-run";
import {
  listIssuedDoubted,
  type MonthTotals,
  type Tally,
  viewMonthTotals,
  viewRun,
} from "@/lib/money/billing/view-runs";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { JOBS_AT_ONCE } from "@/lib/platform/jobs/run-job";
import type { Page } from "@/lib/platform/use-case/paging";
import type { Doubt } from "@/lib/terms/insight/doubts";
import { runAsSystem } from "./run-as-system";
import { countPrinter, printProgress, printResult, terminalLocale } from "./terminal";

interface Report extends MonthTotals {
  issuedNow: number;
  issuedDoubted: DoubtedBill[];
  readyBills: Page<DraftSummary>;
  heldBills: Page<DraftSummary>;
}

/** More would scroll past unread; `--json` lists all. */
const MOST_PRINTED = 50;
const ALL = Number.MAX_SAFE_INTEGER;

function asText(report: Report): string {
  const locale = terminalLocale();
  const [words, format] = [billRunMessages[locale], formats[locale]];
  const tally = (label: string, { count, amountDueYen }: Tally): string =>
    `${label}: ${words.bills(count)}, ${format.yen(amountDueYen)}`;
  const list = ({
    rows,
    total,
  }: {
    rows: (Omit<DoubtedBill, "amountDueYen"> & Pick<DraftSummary, "amountDueYen"> & Partial<DraftSummary>)[];
    total: number;
  }): string[] => [
    ...rows.flatMap((row) => [
      `  ${row.contractNumber}  ${row.customerName}  ${row.siteName}  ${row.amountDueYen === null ? "" : format.yen(row.amountDueYen)}`.trimEnd(),
      ...(row.problems ?? []).map((problem) => `    - ${explainProblem(problem, locale)}`),
      ...row.doubts.map((doubt) => `    ? ${doubtMessages[locale].explain(doubt)}`),
    ]),
    ...(total > rows.length ? [`  ${words.andMore(total - rows.length)}`] : []),
  ];
  return [
    words.monthTitle(report.billMonth),
    ...(report.issuedNow > 0 ? [words.issuedNow(report.issuedNow)] : []),
    ...(report.issuedDoubted.length > 0
      ? [`${doubtMessages[locale].issuedDespite}:`, ...list({ rows: report.issuedDoubted, total: 0 })]
      : []),
    tally(words.issued, report.issued),
    tally(words.views.ready, report.ready),
    ...list(report.readyBills),
    `${words.views.held}: ${words.bills(report.heldBills.total)}`,
    ...list(report.heldBills),
    `${words.views.early}: ${words.bills(report.drafts.early ?? 0)}`,
    ...(report.ready.count > 0 ? [words.issueHint] : []),
  ].join("\n");
}

const inWords = <Row extends { doubts: Doubt[] }>(rows: readonly Row[]): Row[] =>
  rows.map((row) => ({
    ...row,
    doubts: row.doubts.map((doubt) => ({ ...doubt, text: doubtMessages.text((t) => t.explain(doubt)) })),
  }));

const asJson = ({ readyBills, heldBills, issuedDoubted, ...report }: Report): string =>
  JSON.stringify(
    {
      ...report,
      issuedDoubted: inWords(issuedDoubted),
      readyBills: inWords(readyBills.rows),
      heldBills: heldBills.rows,
    },
    null,
    2,
  );

export const command = new Command("bill")
  .description("draft a month's bills and list the held ones; with --issue, issue those that are ready")
  .argument("<month>", "the bill month, such as 2025-08")
  .option("--issue", "issue every bill that is not held; a repeat issues nothing twice")
  .option("--hold-doubted", "with --issue, leave the bills that look unusual as drafts")
  .option("--json", "print the result as JSON")
  .action((month: string, options: { issue?: boolean; holdDoubted?: boolean; json?: boolean }) =>
    runAsSystem(async (context) => {
      const words = billRunMessages[terminalLocale()];
      const { runId, billMonth } = await (options.issue ? draftAndIssueBills : draftBills)(context, {
        billMonth: month,
        holdsDoubted: options.holdDoubted,
      });
      const show = countPrinter(options.issue ? words.issuing : words.drafting);
      const onProgress = async (): Promise<void> => {
        const { total = 0, waiting = 0 } = (await viewRun(context, runId)) ?? {};
        show(total - waiting, total);
      };
      await drainJobs(context, { onProgress, atOnce: JOBS_AT_ONCE });

      const { issued = 0, failed = 0 } = (await viewRun(context, runId)) ?? {};
      const pageSize = options.json ? ALL : MOST_PRINTED;
      const report: Report = {
        ...(await viewMonthTotals(context, billMonth)),
        issuedNow: issued,
        issuedDoubted: await listIssuedDoubted(context, runId),
        readyBills: await searchDrafts(context, { billMonth, view: "priced", pageSize }),
        heldBills: await searchDrafts(context, { billMonth, view: "held", pageSize }),
      };
      printResult(options.json ? asJson(report) : asText(report));
      if (failed > 0) {
        printProgress(words.runFailed(failed));
        process.exitCode = 1;
      }
    }),
  );
