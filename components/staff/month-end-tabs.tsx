import type { ReactNode } from "react";
import { Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { layoutMessages } from "@/lib/i18n/messages/layout";

/** The two pages that share the menu's entry for the month's end. */
export function MonthEndTabs({ current, locale }: { current: "closing" | "exports"; locale: Locale }): ReactNode {
  const { monthEnd, exports } = layoutMessages[locale].staffLinks;
  return (
    <Tabs
      label={monthEnd}
      tabs={[
        { label: closingMessages[locale].link, href: "/staff/payments/month-end", current: current === "closing" },
        { label: exports, href: "/staff/exports", current: current === "exports" },
      ]}
    />
  );
}
