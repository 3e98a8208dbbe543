"use client";

import { useEffect, useRef, type ReactNode } from "react";

interface DropdownProps {
  summary: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A `details` element that closes on Escape, when a link in it is followed, and when the reader moves elsewhere. */
export function Dropdown({ summary, className, children }: DropdownProps): ReactNode {
  const details = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const menu = details.current;
    if (!menu) return;
    const listening = new AbortController();
    const closeOnLeaving = ({ target, type }: Event): void => {
      if (!(target instanceof Element)) return;
      if (!menu.contains(target) || (type === "click" && target.closest("a"))) menu.open = false;
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape" || !menu.open) return;
      menu.open = false;
      menu.querySelector("summary")?.focus();
    };
    document.addEventListener("click", closeOnLeaving, listening);
    document.addEventListener("focusin", closeOnLeaving, listening);
    document.addEventListener("keydown", closeOnEscape, listening);
    return () => listening.abort();
  }, []);
  return (
    <details ref={details} className={className}>
      <summary className="flex min-h-10 min-w-10 list-none items-center justify-center gap-1.5 rounded-6 px-2 text-sm hover:bg-canvas">
        {summary}
      </summary>
      {children}
    </details>
  );
}
