import type { ReactNode } from "react";
import { Badge, DataTable, Link, Note } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import type { DraftSummary, DraftView } from "@/lib/money/billing/search-drafts";
import type { Month } from "@/lib/terms/calendar";
import { DoubtList } from "./draft-doubts";

interface DraftTableProps {
  billMonth: Month;
  view: DraftView;
  drafts: DraftSummary[];
  locale: Locale;
}

export function DraftTable({ billMonth, view, drafts, locale }: DraftTableProps): ReactNode {
  const [words, common, format] = [billRunMessages[locale], commonMessages[locale], formats[locale]];
  const yen = (amountYen: number | null): string => (amountYen === null ? "—" : format.yen(amountYen));
  const isReady = view === "ready" || view === "doubted";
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
        view === "doubted" && {
          header: doubtMessages[locale].why,
          cell: (row) => <DoubtList doubts={row.doubts} locale={locale} />,
        },
        !isReady && {
          header: words.missing,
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
