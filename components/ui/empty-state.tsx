import { Inbox } from "lucide-react";
import type { ReactNode } from "react";

export function EmptyState({
  title,
  children,
  action,
}: {
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}): ReactNode {
  return (
    <div className="flex flex-col items-center gap-1.5 rounded-8 border border-dashed border-solid-gray-200 bg-white px-4 py-8 text-center">
      <Inbox aria-hidden strokeWidth={1.5} className="size-7 text-solid-gray-420" />
      <p className="font-medium">{title}</p>
      {children && <div className="max-w-lg text-sm text-muted">{children}</div>}
      {action && <div className="mt-2">{action}</div>}
    </div>
  );
}
