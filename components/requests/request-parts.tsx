import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import {
  Alert,
  Badge,
  ButtonLink,
  DataTable,
  DescriptionList,
  DownloadLink,
  Link,
  Note,
  Section,
  type Tone,
} from "@/components/ui";
import type { ContractRequest, RequestEvent, RequestState } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { Fact } from "@/lib/service/requests/estimate";
import { isOpen } from "@/lib/service/requests/find-request";
import type { RequestKind } from "@/lib/service/requests/kind";
import type { RequestRow } from "@/lib/service/requests/search-requests";
import type { RequestView } from "@/lib/service/requests/view-request";
import type { Supply } from "@/lib/supply/contracts/load-supplies";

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

export const contractItems = ({ site, contract }: Supply, locale: Locale): Fact[] => [
  { label: commonMessages[locale].site, value: site.name },
  { label: recordMessages[locale].contractNumber, value: contract.number },
];

interface ViewProps {
  view: RequestView;
  /** Empty for a customer, `/staff` for staff. */
  root: string;
  locale: Locale;
}

export function RequestDetails({ view: { request, supply, facts }, root, locale }: ViewProps): ReactNode {
  const [words, common] = [requestMessages[locale], commonMessages[locale]];
  const { customer, site, contract } = supply;
  return (
    <Section title={words.details}>
      <DescriptionList
        items={[
          { label: words.number, value: request.number },
          root !== "" && {
            label: common.customer,
            value: <Link href={`/staff/customers/${customer.id}`}>{customer.name}</Link>,
          },
          {
            label: common.site,
            value: <Link href={`${root}/contracts/${contract.id}`}>{words.subject(site.name, contract.number)}</Link>,
          },
          { label: words.channel, value: words.channels[request.channel] },
          { label: words.noticeDate, value: formats[locale].day(request.noticeDate) },
          ...facts,
          request.note && {
            label: words.noteGiven,
            value: <span className="whitespace-pre-line">{request.note}</span>,
          },
        ]}
      />
    </Section>
  );
}

export function Documents({ view: { request }, root, locale }: ViewProps): ReactNode {
  const words = requestMessages[locale];
  const href = `${root}/requests/${request.id}/pdf`;
  const isOwn = request.channel === "retailer";
  return (
    <>
      {request.state === "approved" && (
        <DownloadLink href={`${href}?document=approval`}>{isOwn ? words.ownNoticePdf : words.approvalPdf}</DownloadLink>
      )}
      {!isOwn && <DownloadLink href={href}>{words.noticePdf}</DownloadLink>}
    </>
  );
}

export function BillFollows({ view: { bill }, root, locale }: ViewProps): ReactNode {
  const words = requestMessages[locale];
  if (!bill) return null;
  const link = (
    <ButtonLink small variant="secondary" href={`${root}/bills/${bill.id}`}>
      {words.seeBill}
    </ButtonLink>
  );
  return (
    <Alert tone="success" action={link}>
      {words.onTheBill(bill.billMonth)}
    </Alert>
  );
}

export function RequestProgress({ events, locale }: { events: readonly RequestEvent[]; locale: Locale }): ReactNode {
  const words = requestMessages[locale];
  return (
    <Section title={words.progress}>
      <ol className="ml-1.5 space-y-4 border-l-2 border-line text-sm">
        {events.map(({ id, kind, day, byName, message }) => (
          <li key={id} className="relative pl-5">
            <span aria-hidden className="absolute top-1.5 -left-1.5 size-2.5 rounded-full bg-key-900" />
            <span className="font-bold text-navy">{words.events[kind]}</span>
            <Note>{[formats[locale].day(day), byName].filter(Boolean).join(" · ")}</Note>
            {message && kind !== "submitted" && (
              <p className="mt-1 rounded-6 bg-canvas px-3 py-2 whitespace-pre-line">{message}</p>
            )}
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function KindLinks({
  kinds,
  base,
  locale,
}: {
  kinds: readonly RequestKind[];
  base: string;
  locale: Locale;
}): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-3 md:grid-cols-2">
      {kinds.map(({ name, title, lead }) => (
        <li key={name}>
          <Link
            href={`${base}/${name}`}
            className="flex h-full items-center gap-2 rounded-8 border border-line px-4 py-3 hover:border-key-900 hover:bg-key-50"
          >
            <span className="min-w-0 flex-1">
              <span className="font-bold text-key-900">{title[locale]}</span>
              <Note>{lead[locale]}</Note>
            </span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-key-900" />
          </Link>
        </li>
      ))}
    </ul>
  );
}

interface RequestTableProps extends Omit<ViewProps, "view"> {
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
          cell: (row) => (
            <>
              <Link href={`${root}/requests/${row.id}`}>{row.title[locale]}</Link>
              <Note>{row.number}</Note>
            </>
          ),
        },
        !ofOneContract && {
          header: common.site,
          cell: (row) => (
            <>
              {row.siteName}
              {root && <Note>{row.customerName}</Note>}
            </>
          ),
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
