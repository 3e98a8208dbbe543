"use client";

import { useState, type ReactNode } from "react";
import { commonMessages } from "@/lib/i18n/messages/common";
import { Alert } from "./alert";
import { Button } from "./button";
import { useLocale } from "./locale";

const focus = (element: HTMLElement | null): void => element?.focus();

/** A secret that the portal does not keep, to be copied now. */
export function ShownOnce({ secret }: { secret: string }): ReactNode {
  const words = commonMessages[useLocale()];
  const [isCopied, setCopied] = useState(false);
  // Without HTTPS there is no clipboard, and the text is still selected by one click.
  const copy = (): void =>
    void navigator.clipboard?.writeText(secret).then(
      () => setCopied(true),
      () => undefined,
    );
  return (
    <div ref={focus} tabIndex={-1}>
      <Alert tone="success" title={words.shownOnce}>
        <code className="my-2 block rounded-6 bg-white px-3 py-2 font-mono break-all select-all">{secret}</code>
        <Button small variant="secondary" onClick={copy}>
          {isCopied ? words.copied : words.copy}
        </Button>
      </Alert>
    </div>
  );
}
