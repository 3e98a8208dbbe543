"use client";

import NextLink, { useLinkStatus } from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { createPortal } from "react-dom";

/** Pages are sent whole, so that a refusal keeps its HTTP status. This bar is their loading state. */
function LoadingBar(): ReactNode {
  return createPortal(
    <div aria-hidden className="fixed inset-x-0 top-0 z-50 h-1 animate-pulse bg-key-600" />,
    document.body,
  );
}

function Pending(): ReactNode {
  return useLinkStatus().pending && <LoadingBar />;
}

type LinkProps = Omit<ComponentProps<"a">, "href"> & { href: string; scroll?: boolean };

/** A link to a page. It is not prefetched: every page is private and made afresh. */
export function Link({ children, className = "link", ...props }: LinkProps): ReactNode {
  return (
    <NextLink prefetch={false} className={className} {...props}>
      {children}
      <Pending />
    </NextLink>
  );
}
