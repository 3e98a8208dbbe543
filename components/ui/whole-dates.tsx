import type { ReactNode } from "react";

const PART = /(\d{4}年\d+月\d+日|\d+ [A-Z][a-z]{2} \d{4}|\d+:\d\d[～–]\d+:\d\d)/;

/** Lets a period, or a day with its half hour, wrap between its parts and never within one. Anything else is left as it is. */
export function WholeDates({ children }: { children: ReactNode }): ReactNode {
  const parts = typeof children === "string" ? children.split(PART) : [];
  const found = Math.floor(parts.length / 2);
  if (found < 2) return children;
  return parts.map((part, place) =>
    place % 2 === 0 ? (
      part
    ) : (
      <span key={place} className="whitespace-nowrap">
        {part}
      </span>
    ),
  );
}
