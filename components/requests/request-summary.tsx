import type { ReactNode } from "react";
import { Alert, ButtonLink, Columns, DescriptionList, DownloadLink, Link, Note, Section } from "@/components/ui";
import type { RequestEvent } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { RequestView } from "@/lib/service/requests/view-request";
import { EstimateView } from "./estimate-view";

interface ViewProps {
  view: RequestView;
  /** Empty for a customer, `/staff` for staff. */
  root: string;
  locale: Locale;
}

function RequestDetails({ view: { request, supply, facts }, root, locale }: ViewProps): ReactNode {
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

function BillFollows({ view: { bill }, root, locale }: ViewProps): ReactNode {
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

function RequestProgress({ events, locale }: { events: readonly RequestEvent[]; locale: Locale }): ReactNode {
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

/** What was asked for and what has come of it, as both the customer and staff see it. */
export function RequestSummary(props: ViewProps): ReactNode {
  const { view, locale } = props;
  const { outcome, state } = view.request;
  return (
    <>
      <BillFollows {...props} />
      <Columns>
        <RequestDetails {...props} />
        <RequestProgress events={view.events} locale={locale} />
      </Columns>
      {outcome && state === "approved" && (
        <Section title={requestMessages[locale].asApproved}>
          <EstimateView estimate={outcome} locale={locale} />
        </Section>
      )}
    </>
  );
}
