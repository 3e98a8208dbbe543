import type { ReactNode } from "react";
import { Badge } from "@/components/ui";
import type { ImportStatus } from "@/db/schema/imports";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";

const TONES = {
  checking: "info",
  ready: "warning",
  storing: "info",
  stored: "success",
  unchanged: "neutral",
  refused: "danger",
  discarded: "neutral",
  undone: "neutral",
} as const;

export function ImportStatusBadge({ status, locale }: { status: ImportStatus; locale: Locale }): ReactNode {
  return <Badge tone={TONES[status]}>{importMessages[locale].statuses[status]}</Badge>;
}
