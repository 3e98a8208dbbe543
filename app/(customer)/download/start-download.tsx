"use client";

import { type ReactNode, useEffect } from "react";

export function StartDownload({ href }: { href: string }): ReactNode {
  useEffect(() => window.location.assign(href), [href]);
  return null;
}
