import type { ReactNode } from "react";
import { PageHeader, Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { statementMessages } from "@/lib/i18n/messages/statement";

/** The top of the customer's pages under Payments. */
export function PaymentsHeader({ path, locale }: { path: string; locale: Locale }): ReactNode {
  const words = statementMessages[locale];
  const title = layoutMessages[locale].customerLinks.payments;
  const tabs = [
    { label: payingMessages[locale].title, href: "/payments/due" },
    { label: words.title, href: "/payments" },
    { label: words.bySite, href: "/payments/sites" },
    { label: installmentMessages[locale].plans, href: "/payments/installments" },
    { label: depositMessages[locale].deposit, href: "/payments/deposits" },
  ];
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      <Tabs label={title} tabs={tabs.map((tab) => ({ ...tab, current: tab.href === path }))} />
    </>
  );
}
