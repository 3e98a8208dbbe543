"use client";

import { ChevronDown } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { useLocale } from "@/components/ui/locale";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { STAFF_NAVIGATION, staffLinkAt, type StaffGroup, type StaffLink } from "./navigation";

const ROW =
  "flex min-h-10 items-center gap-2.5 rounded-6 px-2.5 text-sm text-solid-gray-800 hover:bg-canvas lg:min-h-8.5";

export function StaffMenu({ isAdministrator }: { isAdministrator: boolean }): ReactNode {
  const words = layoutMessages[useLocale()];
  const current = staffLinkAt(usePathname());

  const link = ({ name, href, icon: Icon }: StaffLink): ReactNode => (
    <li key={href}>
      <Link
        href={href}
        aria-current={href === current?.href ? "page" : undefined}
        className={`${ROW} aria-[current]:bg-key-50 aria-[current]:font-bold aria-[current]:text-key-900`}
      >
        {Icon && <Icon aria-hidden className="size-4 shrink-0 opacity-70" />}
        {words.staffLinks[name]}
      </Link>
    </li>
  );
  const fold = ({ group, icon: Icon, links }: StaffGroup): ReactNode => (
    <li key={group}>
      <details open={links.some((each) => each === current)} className="group/fold">
        <summary className={`${ROW} list-none`}>
          <Icon aria-hidden className="size-4 shrink-0 opacity-70" />
          <span className="flex-1">{words.staffGroups[group]}</span>
          <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open/fold:rotate-180" />
        </summary>
        <ul className="mb-1 ml-4.5 border-l border-line pl-2">{links.map(link)}</ul>
      </details>
    </li>
  );
  return (
    <nav aria-label={words.mainMenu}>
      <ul className="space-y-0.5">
        {STAFF_NAVIGATION.map((entry) =>
          "links" in entry ? (isAdministrator || !entry.isForAdministrators) && fold(entry) : link(entry),
        )}
      </ul>
    </nav>
  );
}
