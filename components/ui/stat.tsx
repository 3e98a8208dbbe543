"use client";

import type { ReactNode } from "react";
import { classes } from "./classes";
import { keepDatesWhole } from "./whole-dates";

const TONES = { neutral: "text-navy", success: "text-green-800", warning: "text-orange-900", danger: "text-error-2" };

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  note?: ReactNode;
  tone?: keyof typeof TONES;
}

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <dl className="flex flex-wrap gap-3">{children}</dl>;
}

/** One headline figure, inside `Stats`. */
export function Stat({ label, value, note, tone = "neutral" }: StatProps): ReactNode {
  return (
    <div className="flex-1 basis-38 rounded-8 border border-line bg-white px-3.5 py-3 sm:px-5 sm:py-4">
      <dt className="text-[0.8125rem] font-medium text-muted">{label}</dt>
      <dd className={classes("text-lg leading-normal font-bold sm:text-2xl", TONES[tone])}>{value}</dd>
      {note && <dd className="mt-0.5 text-[0.8125rem] leading-normal text-muted">{keepDatesWhole(note)}</dd>}
    </div>
  );
}
