import type { ReactNode } from "react";
import { BillCell } from "@/components/ledger/cells";
import { Alert, AutoRefresh, ButtonLink, DataTable, Note, Noted, Progress, type Column } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import type { CorrectionDraft, IssuedCorrection, RunView } from "@/lib/money/ledger/corrections/view-corrections";

export function CorrectionRunStatus({ run, locale }: { run: RunView; locale: Locale }): ReactNode {
  const words = correctionMessages[locale];
  if (run.waiting > 0) {
    return (
      <>
        <Progress
          label={run.mode !== "issue" ? words.finding : words.issuing}
          done={run.total - run.waiting}
          total={run.total}
        />
        <AutoRefresh />
      </>
    );
  }
  return (
    <>
      {run.mode !== "issue" ? (
        <Note>{words.lastSearch(run.createdAt, run.fromBillMonth, run.total, run.keyword)}</Note>
      ) : (
        <Note>{`${formats[locale].dateTime(run.createdAt)} ${words.issued(run.issued)}`}</Note>
      )}
      {run.failed > 0 && <Alert tone="danger">{words.runFailed(run.failed)}</Alert>}
    </>
  );
}

function sharedColumns(locale: Locale): Column<CorrectionDraft | IssuedCorrection>[] {
  const [words, f] = [correctionMessages[locale], formats[locale]];
  return [
    {
      header: commonMessages[locale].site,
      cell: (row) => <Noted text={row.siteName} note={row.customerName} />,
    },
    {
      header: statementMessages[locale].bill,
      nowrap: true,
      cell: (row) => <BillCell bill={row} locale={locale} isStaff />,
    },
    { header: words.before, numeric: true, cell: (row) => f.yen(row.beforeYen) },
    {
      header: words.after,
      numeric: true,
      cell: ({ afterYen }) => (afterYen === null ? words.cannotPrice : f.yen(afterYen)),
    },
    {
      header: words.difference,
      numeric: true,
      cell: ({ beforeYen, afterYen }) => afterYen !== null && <strong>{words.signed(afterYen - beforeYen)}</strong>,
    },
  ];
}

export function DraftList({ rows, locale }: { rows: readonly CorrectionDraft[]; locale: Locale }): ReactNode {
  const [words, common] = [correctionMessages[locale], commonMessages[locale]];
  return (
    <DataTable<CorrectionDraft>
      caption={words.tabs.found}
      rows={rows}
      rowKey={(row) => row.id}
      empty={words.nothingFound}
      columns={[
        ...sharedColumns(locale),
        rows.some((row) => row.problems.length > 0) && {
          header: common.reason,
          cell: (row) => row.problems.map((problem) => explainProblem(problem, locale)).join(" "),
        },
        {
          header: common.actions,
          actions: true,
          cell: (row) => (
            <ButtonLink small variant="secondary" href={`/staff/corrections/${row.contractId}`}>
              {words.compare}
            </ButtonLink>
          ),
        },
      ]}
    />
  );
}

export function IssuedCorrectionList({
  rows,
  locale,
}: {
  rows: readonly IssuedCorrection[];
  locale: Locale;
}): ReactNode {
  const words = correctionMessages[locale];
  return (
    <DataTable<IssuedCorrection>
      caption={words.tabs.issued}
      rows={rows}
      rowKey={(row) => row.id}
      empty={words.noneIssued}
      columns={[
        ...sharedColumns(locale),
        {
          header: otherChargeMessages[locale].issuedOn,
          cell: (row) => <Noted text={formats[locale].day(row.issuedOn)} note={row.reason} />,
        },
      ]}
    />
  );
}
