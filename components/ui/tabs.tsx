"use client";

import type { ReactNode } from "react";
import { classes } from "./classes";
import { Link } from "./link";

interface TabsProps {
  label: string;
  tabs: readonly { label: string; href: string; current: boolean; count?: number }[];
}

export function Tabs({ label, tabs }: TabsProps): ReactNode {
  return (
    <nav aria-label={label} className="print:hidden">
      <ul className="flex flex-wrap gap-x-1 border-b border-solid-gray-200">
        {tabs.map((tab) => (
          <li key={tab.href}>
            <Link
              href={tab.href}
              scroll={false}
              aria-current={tab.current ? "page" : undefined}
              className={classes(
                "-mb-px flex min-h-10 items-center gap-1.5 border-b-3 px-2 text-sm sm:px-3",
                tab.current
                  ? "border-key-900 font-bold text-key-900"
                  : "border-transparent text-muted hover:border-solid-gray-200 hover:text-ink",
              )}
            >
              {tab.label}
              {tab.count !== undefined && (
                <span className="rounded-full bg-solid-gray-100 px-1.5 text-xs leading-5 font-medium text-ink">
                  {tab.count}
                </span>
              )}
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
