import type { ReactNode } from "react";
import { Link, Note } from "@/components/ui";

export interface Task {
  title: string;
  note?: ReactNode;
  /** Without it the task is only named. */
  href?: string;
  status: ReactNode;
}

/** Things to do, each a link with its state at the right. */
export function TaskList({ tasks, numbered }: { tasks: readonly Task[]; numbered?: boolean }): ReactNode {
  return (
    <ol className="divide-y divide-line border-y border-line">
      {tasks.map(({ title, note, href, status }, index) => (
        <li key={index} className="relative flex items-center gap-3 px-1 py-3 has-[a]:hover:bg-key-50">
          {numbered && (
            <span
              aria-hidden
              className="grid size-7 shrink-0 place-items-center rounded-full bg-key-50 text-sm font-bold text-key-900"
            >
              {index + 1}
            </span>
          )}
          <div className="min-w-0 flex-1">
            {href ? (
              <Link href={href} className="link font-medium after:absolute after:inset-0">
                {title}
              </Link>
            ) : (
              <span className="font-medium">{title}</span>
            )}
            {note && <Note>{note}</Note>}
          </div>
          <div className="flex shrink-0 flex-wrap items-center justify-end gap-2">{status}</div>
        </li>
      ))}
    </ol>
  );
}
