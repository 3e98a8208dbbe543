import type { ReactNode } from "react";
import { Badge, DataTable, Link, Note } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import type { RevisedRow, Revision } from "@/lib/service/revisions/view-revisions";
import { priceChanges } from "@/lib/service/revisions/revision-notices";
import type { Day } from "@/lib/terms/calendar";

const TONES = { ahead: "info", started: "success", withdrawn: "neutral" } as const;

export function RevisionBadge({
  revision,
  today,
  locale,
}: {
  revision: Revision;
  today: Day;
  locale: Locale;
}): ReactNode {
  const state = revision.withdrawnOn ? "withdrawn" : revision.startsOn <= today ? "started" : "ahead";
  return <Badge tone={TONES[state]}>{revisionMessages[locale].states[state]}</Badge>;
}

export function RevisedTable({
  rows,
  locale,
}: {
  rows: readonly Omit<RevisedRow, "revisionId" | "isConfirmed">[];
  locale: Locale;
}): ReactNode {
  const [words, f] = [revisionMessages[locale], formats[locale]];
  return (
    <DataTable
      caption={words.contracts}
      rows={rows}
      rowKey={(row) => row.contractId}
      columns={[
        {
          header: commonMessages[locale].site,
          cell: (row) => (
            <>
              <Link href={`/staff/contracts/${row.contractId}`}>{row.siteName}</Link>
              <Note>{`${row.number} · ${row.customerName}`}</Note>
              {row.refusalId && <Link href={`/staff/requests/${row.refusalId}`}>{words.refused}</Link>}
            </>
          ),
        },
        { header: words.startsOn, nowrap: true, cell: (row) => f.day(row.fromDay) },
        { header: words.refuseBy, nowrap: true, cell: (row) => f.day(row.refuseBy) },
        {
          header: words.prices,
          cell: (row) => <span className="whitespace-pre-line">{priceChanges(row, locale).join("\n")}</span>,
        },
      ]}
    />
  );
}
