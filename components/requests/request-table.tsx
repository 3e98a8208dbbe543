import type { ReactNode } from "react";
import { Badge, DataTable, Noted, type Tone } from "@/components/ui";
import type { ContractRequest, RequestState } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { isOpen } from "@/lib/service/requests/find-request";
import type { RequestRow } from "@/lib/service/requests/search-requests";

const TONES: Record<RequestState, Tone> = {
  submitted: "info",
  asked: "warning",
  approved: "success",
  rejected: "danger",
  withdrawn: "neutral",
  revoked: "neutral",
};

export function StateBadge({
  request,
  locale,
}: {
  request: Pick<ContractRequest, "state" | "channel">;
  locale: Locale;
}): ReactNode {
  const { state, channel } = request;
  const words = requestMessages[locale];
  return (
    <Badge tone={TONES[state]}>
      {channel === "retailer" && state === "approved" ? words.given : words.states[state]}
    </Badge>
  );
}

interface RequestTableProps {
  /** Empty for a customer, `/staff` for staff. */
  root: string;
  locale: Locale;
  rows: readonly RequestRow[];
  empty?: ReactNode;
  /** Leaves out whose they are, on the page of their one contract. */
  ofOneContract?: boolean;
  /** Shows the deadlines, as they stand on that day. */
  today?: string;
}

export function RequestTable({ rows, root, empty, ofOneContract, today, locale }: RequestTableProps): ReactNode {
  const [words, common, f] = [requestMessages[locale], commonMessages[locale], formats[locale]];
  return (
    <DataTable
      caption={words.kind}
      rows={rows}
      rowKey={(row) => row.id}
      empty={empty}
      columns={[
        {
          header: words.kind,
          cell: (row) => <Noted text={row.title[locale]} href={`${root}/requests/${row.id}`} note={row.number} />,
        },
        !ofOneContract && {
          header: common.site,
          cell: (row) => <Noted text={row.siteName} note={root && row.customerName} />,
        },
        { header: common.status, nowrap: true, cell: (row) => <StateBadge request={row} locale={locale} /> },
        today !== undefined && {
          header: words.decideBy,
          nowrap: true,
          cell: ({ decideBy }) => (
            <span className={decideBy < today ? "font-bold text-error-2" : undefined}>
              {f.day(decideBy)}
              {decideBy < today && <span className="block text-[0.8125rem]">{words.late}</span>}
            </span>
          ),
        },
        { header: words.noticeDate, nowrap: true, cell: (row) => f.day(row.noticeDate) },
        {
          header: words.effectiveOn,
          nowrap: true,
          cell: (row) => (isOpen(row) || row.state === "approved" ? f.day(row.effectiveOn) : "—"),
        },
      ]}
    />
  );
}
