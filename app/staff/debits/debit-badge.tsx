import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { bankMessages } from "@/lib/i18n/messages/bank";
import type { DebitRequestSummary } from "@/lib/money/ledger/bank/view-debits";

export function DebitBadge({ request, locale }: { request: DebitRequestSummary; locale: Locale }): ReactNode {
  const words = bankMessages[locale];
  if (request.withdrawnOn) return <Badge tone="neutral">{words.outcomes.withdrawn}</Badge>;
  if (request.waiting > 0) return <Badge tone="info">{words.outcomes.waiting}</Badge>;
  if (request.failed > 0) return <Badge tone="warning">{words.failedCount(request.failed)}</Badge>;
  return <Badge tone="success">{words.outcomes.collected}</Badge>;
}
