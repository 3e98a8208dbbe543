import type { ReactNode } from "react";
import { Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";

export function AccountTabs({ locale, current }: { locale: Locale; current: "account" | "colleagues" }): ReactNode {
  const words = layoutMessages[locale];
  return (
    <Tabs
      label={words.account}
      tabs={[
        { label: words.account, href: "/account", current: current === "account" },
        { label: words.colleagues, href: "/account/colleagues", current: current === "colleagues" },
      ]}
    />
  );
}
