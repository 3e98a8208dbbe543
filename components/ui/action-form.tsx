import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import { ClientForm, type FormProps } from "./client-form";

/** A form for a server action. Its key stays the same until the page is made again, so a second click repeats it. */
export function ActionForm({ hidden, ...props }: FormProps): ReactNode {
  return (
    <ClientForm
      {...props}
      hidden={{ ...hidden, idempotencyKey: randomUUID(), formOpenedAt: new Date().toISOString() }}
    />
  );
}

/** A form that is only a button. */
export function ActionButton({ children, variant = "secondary", ...props }: Omit<FormProps, "submit">): ReactNode {
  return <ActionForm {...props} variant={variant} submit={children} />;
}
