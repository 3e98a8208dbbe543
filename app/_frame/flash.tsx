"use client";

import { usePathname } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import type { FlashMessage } from "@/lib/web/flash";
import { FLASH_COOKIE } from "@/lib/web/names";

/** A form's success message, which stays until the reader moves to another page or sends another form. */
export function Flash({ message }: { message: FlashMessage | undefined }): ReactNode {
  const pathname = usePathname();
  const banner = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState({ message, pathname, isOver: false });
  if (message && message.id !== shown.message?.id) setShown({ message, pathname, isOver: false });
  else if (pathname !== shown.pathname && !shown.isOver) setShown({ ...shown, isOver: true });

  useEffect(() => {
    if (!shown.message) return;
    document.cookie = `${FLASH_COOKIE}=; path=/; max-age=0`;
    banner.current?.focus();
    const dismiss = (): void => setShown((last) => ({ ...last, isOver: true }));
    document.addEventListener("submit", dismiss);
    return () => document.removeEventListener("submit", dismiss);
  }, [shown.message]);

  if (!shown.message || shown.isOver) return null;
  return (
    <div ref={banner} role="status" tabIndex={-1} className="scroll-mt-40">
      <Alert tone="success" title={shown.message.text} />
    </div>
  );
}
