import type { ReactNode } from "react";

const PART = /(\d{4}年\d+月\d+日|\d+ [A-Z][a-z]{2} \d{4}|\d+:\d\d[～–]\d+:\d\d)/;

/** Keeps text from wrapping within a date or a half hour. Anything else is left as it is. */
export function keepDatesWhole(text: ReactNode): ReactNode {
  const parts = typeof text === "string" ? text.split(PART) : [];
  if (parts.filter((part) => part !== "").length < 2) return text;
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
