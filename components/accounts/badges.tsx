import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { userMessages } from "@/lib/i18n/messages/users";
import type { Member } from "@/lib/platform/accounts/view-team";

export function SecondFactorBadge({ locale, isOn }: { locale: Locale; isOn: boolean }): ReactNode {
  const words = secondFactorMessages[locale];
  return <Badge tone={isOn ? "success" : "neutral"}>{isOn ? words.on : words.off}</Badge>;
}

const STATUS_TONES: Record<Member["status"], Tone> = {
  active: "success",
  invited: "info",
  lapsed: "warning",
  disabled: "danger",
};

export function MemberStatus({ locale, status }: { locale: Locale; status: Member["status"] }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{userMessages[locale].statuses[status]}</Badge>;
}
