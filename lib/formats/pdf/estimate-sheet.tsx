import type { ReactNode } from "react";
import type { BillParties } from "@/db/schema/bills";
import { siteFacts } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { Estimate } from "@/lib/service/requests/estimate";
import { DocumentHead } from "./document-head";
import { EstimateBody } from "./estimate-body";
import { type Logo, Sheet } from "./sheet";
import { Facts } from "./table";
import { Heading, Paragraph } from "./text";

interface EstimateSheetProps {
  title: string;
  parties: BillParties;
  /** What was asked. */
  facts: readonly { label: string; value: string }[];
  estimate: Estimate;
  logo: Logo;
  locale: Locale;
}

/** An estimate before anything is asked for. */
export function EstimateSheet({ title, parties, facts, estimate, logo, locale }: EstimateSheetProps): ReactNode {
  const words = estimateMessages[locale];
  return (
    <Sheet locale={locale} footer={[title, parties.site.name]}>
      <DocumentHead
        title={title}
        marks={[formats[locale].day(estimate.madeOn)]}
        to={parties.recipient.name}
        issuer={parties.issuer}
        logo={logo}
        locale={locale}
      />
      <Paragraph>{words.documentLead}</Paragraph>
      <Heading>{requestMessages[locale].conditions}</Heading>
      <Facts labelWidth={150} items={[...siteFacts(parties, locale), ...facts]} />
      <EstimateBody estimate={estimate} title={words.heading} locale={locale} />
    </Sheet>
  );
}
