import type { ReactNode } from "react";
import { Badge, DataTable, Link, Note } from "@/components/ui";
import { explainProblem } from "@/lib/billing/explain-problem";
import type { DraftSummary, DraftView } from "@/lib/billing/search-drafts";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import type { Month } from "@/lib/terms/calendar";
import { billRunMessages } from "@/messages/bill-runs";
import { commonMessages } from "@/messages/common";
import { recordMessages } from "@/messages/contract-records";

interface DraftTableProps {
  billMonth: Month;
  view: DraftView;
  drafts: DraftSummary[];
  locale: Locale;
}

export function DraftTable({ billMonth, view, drafts, locale }: DraftTableProps): ReactNode {
  const [words, common, format] = [billRunMessages[locale], commonMessages[locale], formats[locale]];
  const yen = (amountYen: number | null): string => (amountYen === null ? "—" : format.yen(amountYen));
  const isReady = view === "ready";
  return (
    <DataTable
      caption={`${words.drafts}: ${words.views[view]}`}
      rows={drafts}
      rowKey={(row) => row.contractId}
      empty={words.noneInView}
      columns={[
        {
          header: common.site,
          cell: (row) => (
            <>
              <Link href={`/staff/billing/${billMonth}/${row.contractId}`}>{row.siteName}</Link>{" "}
              {row.state === "changed" && <Badge tone="warning">{words.changed}</Badge>}
              <Note>{row.customerName}</Note>
            </>
          ),
        },
        {
          header: recordMessages[locale].contractNumber,
          nowrap: true,
          hideOnPhone: true,
          cell: (row) => row.contractNumber,
        },
        isReady && { header: words.kwh, numeric: true, cell: (row) => format.kwh(row.kwh ?? 0) },
        isReady && { header: words.monthBefore, numeric: true, cell: (row) => yen(row.monthBeforeYen) },
        isReady && { header: words.amountDue, numeric: true, cell: (row) => <strong>{yen(row.amountDueYen)}</strong> },
        !isReady && {
          header: words.lacks,
          cell: (row) => (
            <ul>
              {row.problems.map((problem, index) => (
                <li key={index}>{explainProblem(problem, locale)}</li>
              ))}
            </ul>
          ),
        },
      ]}
    />
  );
}
