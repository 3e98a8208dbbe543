import type { ReactNode } from "react";
import { ButtonLink, Note, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import type { RequestRow } from "@/lib/requests/search-requests";
import type { Page } from "@/lib/use-case/paging";
import { layoutMessages } from "@/messages/layout";
import { requestMessages } from "@/messages/requests";
import { RequestTable } from "./request-parts";

interface ContractRequestsProps {
  contractId: string;
  found: Page<RequestRow>;
  /** Offers a price revision too. */
  mayRevise: boolean;
  locale: Locale;
}

/** On staff's page of a contract. */
export function ContractRequests({ contractId, found, mayRevise, locale }: ContractRequestsProps): ReactNode {
  const words = requestMessages[locale];
  const { staffLinks } = layoutMessages[locale];
  const actions = mayRevise && (
    <ButtonLink small variant="secondary" href={`/staff/revisions/new?contractId=${contractId}`}>
      {words.revisePrices}
    </ButtonLink>
  );
  return (
    <Section title={staffLinks.requests} actions={actions}>
      {found.rows.length === 0 ? (
        <Note>{words.none}</Note>
      ) : (
        <RequestTable rows={found.rows} root="/staff" empty={words.none} ofOneContract locale={locale} />
      )}
    </Section>
  );
}
