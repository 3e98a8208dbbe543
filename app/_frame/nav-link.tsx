"use client";

import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";

const HOME_PAGES = ["/", "/staff"];

/** Marks itself as current on its page and on the pages below it. */
export function NavLink({
  href,
  className,
  children,
}: {
  href: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  const pathname = usePathname();
  const isCurrent = pathname === href || (!HOME_PAGES.includes(href) && pathname.startsWith(`${href}/`));
  return (
    <Link href={href} aria-current={isCurrent ? "page" : undefined} className={className}>
      {children}
    </Link>
  );
}
