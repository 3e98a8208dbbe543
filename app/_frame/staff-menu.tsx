import type { ReactNode } from "react";
import { STAFF_NAVIGATION } from "@/components/layout/navigation";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { isStaff } from "@/lib/platform/use-case/guards";
import { currentLocale } from "@/lib/web/locale";
import { currentVisit } from "@/lib/web/visit";
import { NavLink } from "./nav-link";

export async function StaffMenu(): Promise<ReactNode> {
  const [visit, locale] = await Promise.all([currentVisit(), currentLocale()]);
  const words = layoutMessages[locale];
  return (
    <nav aria-label={words.mainMenu} className="space-y-3">
      {STAFF_NAVIGATION.map(({ group, links }) => (
        <div key={group ?? "top"}>
          {group && <p className="px-2.5 pb-1 text-xs font-bold text-muted">{words.staffGroups[group]}</p>}
          <ul aria-label={group && words.staffGroups[group]} className="grid grid-cols-2 sm:grid-cols-4 lg:grid-cols-1">
            {links
              .filter(({ leastRole }) => isStaff(visit, leastRole))
              .map(({ name, href, icon: Icon }) => (
                <li key={href}>
                  <NavLink
                    href={href}
                    className="flex min-h-10 items-center gap-2.5 rounded-6 px-2.5 text-sm text-solid-gray-800 hover:bg-canvas aria-[current]:bg-key-50 aria-[current]:font-bold aria-[current]:text-key-900 lg:min-h-7.5"
                  >
                    <Icon aria-hidden className="size-4 shrink-0 opacity-70" />
                    {words.staffLinks[name]}
                  </NavLink>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </nav>
  );
}
