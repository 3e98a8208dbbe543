import type { ReactNode } from "react";
import { ButtonRow } from "./button";

interface SectionProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  id?: string;
  children: ReactNode;
}

/** A white card with a heading. */
export function Section({ title, description, actions, id, children }: SectionProps): ReactNode {
  return (
    <section id={id} className="min-w-0 space-y-4 rounded-8 border border-line bg-white p-4 sm:p-5">
      {title && (
        <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
          <div className="min-w-0 flex-1 basis-48">
            <h2 className="text-[1.0625rem] font-bold text-navy">{title}</h2>
            {description && <div className="mt-0.5 max-w-3xl text-sm leading-relaxed text-muted">{description}</div>}
          </div>
          {actions && <ButtonRow>{actions}</ButtonRow>}
        </div>
      )}
      {children}
    </section>
  );
}

/** Two sections side by side, one above the other on a narrow screen. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-1 gap-5 *:only:col-span-full lg:grid-cols-2">{children}</div>;
}

export function Subheading({ children }: { children: ReactNode }): ReactNode {
  return <h3 className="font-bold text-navy">{children}</h3>;
}

/** Small print, or a table cell's second line. */
export function Note({ children }: { children: ReactNode }): ReactNode {
  return <span className="note">{children}</span>;
}
