import type { ReactNode } from "react";
import { RequestTable } from "@/components/requests/request-table";
import { ButtonLink, Note, Section } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import type { Page } from "@/lib/platform/use-case/paging";
import type { RequestRow } from "@/lib/service/requests/search-requests";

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
