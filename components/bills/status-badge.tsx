import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { BillStatus } from "@/lib/service/bills/bill-status";

const TONES: Record<BillStatus, Tone> = {
  unpaid: "info",
  partlyPaid: "warning",
  collecting: "info",
  overdue: "danger",
  paid: "success",
  closed: "neutral",
  superseded: "neutral",
  voided: "neutral",
};

export function StatusBadge({ status, locale }: { status: BillStatus; locale: Locale }): ReactNode {
  return <Badge tone={TONES[status]}>{billMessages[locale].statuses[status]}</Badge>;
}
