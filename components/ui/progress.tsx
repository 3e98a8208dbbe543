"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition, type ReactNode } from "react";
import { formats } from "@/lib/i18n/format";
import { useLocale } from "./locale";

/** Reads the page again and again for as long as it is shown. */
export function AutoRefresh({ everyMs = 1000 }: { everyMs?: number }): ReactNode {
  const router = useRouter();
  const [isRefreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (isRefreshing) return;
    const timer = setInterval(() => startRefresh(() => router.refresh()), everyMs);
    return () => clearInterval(timer);
  }, [router, everyMs, isRefreshing]);
  return null;
}

/** Without a `total`, the bar only shows that work is going on. */
export function Progress({ label, done = 0, total }: { label: string; done?: number; total?: number }): ReactNode {
  const format = formats[useLocale()];
  return (
    <div className="space-y-1.5">
      <div className="flex justify-between gap-4 text-sm">
        <span className="font-medium">{label}</span>
        {total ? <span className="text-muted">{`${format.number(done)} / ${format.number(total)}`}</span> : null}
      </div>
      <div
        role="progressbar"
        aria-label={label}
        aria-valuenow={total ? done : undefined}
        aria-valuemax={total || undefined}
        className="h-2 overflow-hidden rounded-full bg-key-100"
      >
        {total ? (
          <div className="h-full bg-key-800 transition-[width]" style={{ width: `${(100 * done) / total}%` }} />
        ) : (
          <div className="h-full bg-key-400 motion-safe:animate-pulse" />
        )}
      </div>
    </div>
  );
}
