"use client";

import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { classes } from "./classes";

const TONES = {
  info: { Icon: Info, box: "border-key-200 bg-key-50", icon: "text-key-900" },
  success: { Icon: CircleCheck, box: "border-green-200 bg-green-50", icon: "text-green-800" },
  warning: { Icon: TriangleAlert, box: "border-yellow-300 bg-yellow-50", icon: "text-yellow-1000" },
  danger: { Icon: CircleAlert, box: "border-red-200 bg-red-50", icon: "text-error-2" },
};

interface AlertProps {
  tone?: keyof typeof TONES;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Alert({ tone = "info", title, action, children }: AlertProps): ReactNode {
  const { Icon, box, icon } = TONES[tone];
  return (
    <div
      className={classes(
        "flex flex-wrap items-center gap-x-4 gap-y-2 rounded-8 border px-4 py-3 text-left text-sm",
        box,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-56 gap-2.5">
        <Icon aria-hidden className={classes("mt-0.5 size-5 shrink-0", icon)} />
        <div className="min-w-0 flex-1 space-y-1 leading-6">
          {title && <p className="font-bold">{title}</p>}
          {children && <div>{children}</div>}
        </div>
      </div>
      {action}
    </div>
  );
}
