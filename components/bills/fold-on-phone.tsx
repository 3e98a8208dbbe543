"use client";

import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { Button } from "@/components/ui/button";

/** On a phone its content waits behind a button, so that what follows is on the first screen. */
export function FoldOnPhone({
  label,
  startsOpen,
  children,
}: {
  label: string;
  startsOpen: boolean;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const id = useId();
  return (
    <div className="space-y-2 md:space-y-0">
      <div className="md:hidden">
        <Button variant="secondary" aria-expanded={isOpen} aria-controls={id} onClick={() => setOpen(!isOpen)}>
          <SlidersHorizontal aria-hidden />
          {label}
        </Button>
      </div>
      <div id={id} className={isOpen ? undefined : "max-md:hidden"}>
        {children}
      </div>
    </div>
  );
}
