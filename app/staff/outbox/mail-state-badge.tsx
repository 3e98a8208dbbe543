import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { MailState } from "@/db/schema/notices";
import type { Locale } from "@/lib/i18n/locale";
import { mailMessages } from "@/lib/i18n/messages/mail";

const TONES = { waiting: "warning", sent: "success", failed: "danger", dropped: "neutral" } as const;

export function MailStateBadge({ state, locale }: { state: MailState; locale: Locale }): ReactNode {
  return <Badge tone={TONES[state]}>{mailMessages[locale].states[state]}</Badge>;
}
