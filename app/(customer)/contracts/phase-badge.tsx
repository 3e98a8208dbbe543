import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { ownContractMessages } from "@/lib/i18n/messages/own-contracts";
import type { Standing } from "@/lib/supply/contracts/standing";

const TONES: Record<Standing["phase"], Tone> = {
  before: "info",
  supplied: "success",
  ending: "warning",
  ended: "neutral",
  withdrawn: "neutral",
};

export function PhaseBadge({ phase, locale }: { phase: Standing["phase"]; locale: Locale }): ReactNode {
  return <Badge tone={TONES[phase]}>{ownContractMessages[locale].phases[phase]}</Badge>;
}
