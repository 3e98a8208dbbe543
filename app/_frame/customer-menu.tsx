"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { useLocale } from "@/components/ui/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { CUSTOMER_NAVIGATION, isAt } from "./navigation";

export function CustomerMenu({ unreadMark }: { unreadMark: ReactNode }): ReactNode {
  const words = layoutMessages[useLocale()];
  const pathname = usePathname();
  return (
    <nav aria-label={words.mainMenu} className="mx-auto max-w-6xl px-2 sm:px-3">
      <ul className="grid grid-cols-4 md:flex">
        {CUSTOMER_NAVIGATION.map(({ name, href, icon: Icon }) => (
          <li key={href}>
            <Link href={href} aria-current={isAt(pathname, href) ? "page" : undefined} className="menu-tab">
              <Icon aria-hidden className="size-4 max-lg:hidden" />
              {words.customerLinks[name]}
              {name === "notices" && unreadMark}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
