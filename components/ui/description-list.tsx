"use client";

import type { ReactNode } from "react";
import { classes } from "./classes";
import { keepDatesWhole } from "./whole-dates";

export interface Description {
  label: ReactNode;
  value: ReactNode;
  /** Set in bold, as a total is. */
  strong?: boolean;
}

interface DescriptionListProps {
  /** Anything but a description is left out, so that `condition && { ... }` can be listed. */
  items: readonly (Description | false | null | undefined | "")[];
  columns?: 1 | 2;
  /** Aligns the values to the right, as on a receipt. */
  figures?: boolean;
}

export function DescriptionList({ items, columns = 1, figures }: DescriptionListProps): ReactNode {
  return (
    <dl className={classes("grid grid-cols-1 gap-x-8 text-sm leading-relaxed", columns === 2 && "lg:grid-cols-2")}>
      {items.map(
        (item, index) =>
          item && (
            <div
              key={index}
              className={classes(
                "grid gap-x-4 border-b border-line py-2",
                columns === 1 && "last:border-b-0",
                figures ? "grid-cols-[1fr_auto]" : "grid-cols-[min(38%,13rem)_minmax(0,1fr)]",
                item.strong && "text-base font-bold",
              )}
            >
              <dt className={classes(!item.strong && "text-muted")}>{item.label}</dt>
              <dd className={classes(figures && "text-right")}>{keepDatesWhole(item.value ?? "—")}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
