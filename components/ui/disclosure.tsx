"use client";

import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

interface DisclosureProps {
  summary: ReactNode;
  /** Shown at the right of the summary: an amount, say. */
  aside?: ReactNode;
  open?: boolean;
  children: ReactNode;
}

export function Disclosure({ summary, aside, open, children }: DisclosureProps): ReactNode {
  return (
    <details open={open} className="rounded-8 border border-line bg-white [&[open]>summary>svg]:rotate-90">
      <summary className="flex list-none items-center gap-2 rounded-8 px-3 py-2.5 text-sm hover:bg-key-50">
        <ChevronRight aria-hidden className="size-4 shrink-0 text-key-900 transition-transform" />
        <span className="min-w-0 flex-1 font-medium text-key-900">{summary}</span>
        {aside && <span className="text-right">{aside}</span>}
      </summary>
      <div className="space-y-3 border-t border-line p-4">{children}</div>
    </details>
  );
}
