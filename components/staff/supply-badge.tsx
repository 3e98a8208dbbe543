import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import type { SupplyState } from "@/lib/supply/contracts/search-contracts";

const TONES: Record<SupplyState, Tone> = {
  upcoming: "info",
  running: "success",
  ending: "warning",
  ended: "neutral",
  withdrawn: "neutral",
};

export function SupplyBadge({ state, locale }: { state: SupplyState; locale: Locale }): ReactNode {
  return <Badge tone={TONES[state]}>{backOfficeMessages[locale].statuses[state]}</Badge>;
}
