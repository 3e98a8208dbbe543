import { Text } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { postalAddress } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { Estimate } from "@/lib/service/requests/estimate";
import type { RequestView } from "@/lib/service/requests/view-request";
import { EnvelopeHead } from "./bill-head";
import { RuledTitle, ToAndFrom } from "./document-head";
import { EstimateBody } from "./estimate-body";
import { Issuer, Sheet, type Logo } from "./sheet";
import { Facts } from "./table";
import { Heading, Paragraph, SMALL } from "./text";

interface RequestSheetProps {
  view: RequestView;
  estimate: Estimate;
  document: "notice" | "approval" | "own";
  logo: Logo;
  locale: Locale;
}

function Head({ view: { request, title }, estimate, document, logo, locale }: RequestSheetProps): ReactNode {
  const words = requestMessages[locale];
  const { issuer, recipient } = request.parties;
  const isFromCustomer = document === "notice";
  const [from, to] = isFromCustomer ? [recipient, issuer] : [issuer, recipient];
  const day = formats[locale].day(isFromCustomer ? request.noticeDate : estimate.madeOn);
  // The retailer's own notice may go by post, in the same window envelope as a paper bill.
  const isLetter = document === "own";
  return (
    <>
      {isLetter && (
        <EnvelopeHead to={recipient} locale={locale}>
          <Issuer name={from.name} lines={[postalAddress(from, locale)]} logo={logo} />
        </EnvelopeHead>
      )}
      <RuledTitle
        title={document === "own" ? title[locale] : words.documentTitle(title[locale], words.documents[document])}
        gapBelow={isLetter ? 8 : 0}
      >
        <Text style={{ ...SMALL, textAlign: "right" }}>{`${words.number} ${request.number}\n${day}`}</Text>
      </RuledTitle>
      {!isLetter && (
        <ToAndFrom to={words.to(to.name)}>
          <Issuer name={from.name} lines={[postalAddress(from, locale)]} logo={isFromCustomer ? undefined : logo} />
        </ToAndFrom>
      )}
      <Paragraph>{words.documentLeads[document]}</Paragraph>
    </>
  );
}

export function RequestSheet(props: RequestSheetProps): ReactNode {
  const { view, estimate, document, locale } = props;
  const { request, facts, events } = view;
  const [words, record, f] = [requestMessages[locale], recordMessages[locale], formats[locale]];
  const { site } = request.parties;
  const reason = document !== "notice" && events.find((event) => event.kind === "approved")?.message;
  const sender = request.channel === "portal" && events[0]?.byName;
  return (
    <Sheet locale={locale} footer={[`${words.documents[document]} ${request.number}`]}>
      <Head {...props} />
      <Heading>{words.details}</Heading>
      <Facts
        labelWidth={150}
        items={[
          { label: commonMessages[locale].site, value: `${site.name}  ${site.address}` },
          { label: record.contractNumber, value: site.contractNumber },
          { label: record.supplyPoint, value: f.supplyPoint(site.supplyPoint) },
          document !== "own" && {
            label: words.noticeDate,
            value: words.subject(f.day(request.noticeDate), words.channels[request.channel]),
          },
          sender && { label: words.sentBy, value: sender },
          ...facts,
          request.note && { label: words.noteGiven, value: request.note },
          reason && { label: words.fromUsMessage, value: reason },
        ]}
      />
      <EstimateBody
        estimate={estimate}
        title={document === "notice" ? words.asSent : words.asApproved}
        locale={locale}
      />
    </Sheet>
  );
}
