import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import type { BatchState } from "@/lib/service/paper/view-batches";

const TONES: Record<BatchState, Tone> = { making: "info", failed: "danger", ready: "warning", posted: "success" };

export function BatchBadge({ state, locale }: { state: BatchState; locale: Locale }): ReactNode {
  return <Badge tone={TONES[state]}>{paperBatchMessages[locale].states[state]}</Badge>;
}
