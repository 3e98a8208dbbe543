import type { ReactNode } from "react";
import { Tabs } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import type { Actor } from "@/lib/platform/use-case/context";

interface AccountTabsProps {
  actor: Actor;
  locale: Locale;
  current: "account" | "colleagues" | "connections";
}

/** Only a customer's administrators have more than their own account. */
export function AccountTabs({ actor, locale, current }: AccountTabsProps): ReactNode {
  if (actor.kind !== "customer" || actor.role !== "administrator") return null;
  const words = layoutMessages[locale];
  const colleagues = { label: words.colleagues, href: "/account/colleagues", current: current === "colleagues" };
  return (
    <Tabs
      label={words.account}
      tabs={[
        { label: words.account, href: "/account", current: current === "account" },
        ...(managesColleagues(actor) ? [colleagues] : []),
        { label: connectionMessages[locale].title, href: "/account/connections", current: current === "connections" },
      ]}
    />
  );
}
