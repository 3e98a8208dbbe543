import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui";

interface Step {
  label: string;
  /** Absent at the end of what there is. */
  href?: string;
}

export function PeriodNav(props: { title: string; label: string; previous: Step; next: Step }): ReactNode {
  const { title, label, previous, next } = props;
  return (
    <div className="flex flex-wrap items-center justify-between gap-2">
      <h2 className="text-lg font-bold text-navy">{title}</h2>
      <nav aria-label={label} className="flex gap-2">
        {previous.href && (
          <ButtonLink small variant="secondary" rel="prev" href={previous.href}>
            <ChevronLeft aria-hidden />
            {previous.label}
          </ButtonLink>
        )}
        {next.href && (
          <ButtonLink small variant="secondary" rel="next" href={next.href}>
            {next.label}
            <ChevronRight aria-hidden />
          </ButtonLink>
        )}
      </nav>
    </div>
  );
}
