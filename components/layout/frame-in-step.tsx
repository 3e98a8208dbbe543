"use client";

import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect } from "react";

/**
 * A link loads only the page and keeps the frame. After a switch in another tab, the frame would then name one company
 * above the other's figures, so it is loaded again.
 */
export function FrameInStep({ userId }: { userId: string }): null {
  const router = useRouter();
  const address = `${usePathname()}?${useSearchParams().toString()}`;
  useEffect(() => {
    const framed = document.querySelector<HTMLElement>("[data-frame-user]")?.dataset.frameUser;
    if (framed && framed !== userId) router.refresh();
  }, [router, userId, address]);
  return null;
}
