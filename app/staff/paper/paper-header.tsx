import type { ReactNode } from "react";
import { PageHeader, Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";

export function PaperHeader({ tab, locale }: { tab: "printing" | "orders"; locale: Locale }): ReactNode {
  const [{ title }, words] = [paperMessages[locale], paperBatchMessages[locale]];
  return (
    <>
      <PageHeader title={title} description={tab === "printing" ? words.lead : words.ordersLead} />
      <Tabs
        label={title}
        tabs={[
          { label: words.tabs.printing, href: "/staff/paper", current: tab === "printing" },
          { label: words.tabs.orders, href: "/staff/paper/orders", current: tab === "orders" },
        ]}
      />
    </>
  );
}
