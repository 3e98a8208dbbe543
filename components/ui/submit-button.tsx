"use client";

import { LoaderCircle } from "lucide-react";
import { use, type ComponentProps, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import { FormContext } from "./form-context";

/** With `name` and `value`, one of several ways to send a form. */
export function SubmitButton({ children, ...props }: ButtonLook & ComponentProps<"button">): ReactNode {
  const { pending } = use(FormContext);
  return (
    <Button type="submit" aria-disabled={pending} {...props}>
      {pending && <LoaderCircle aria-hidden className="animate-spin" />}
      {children}
    </Button>
  );
}
