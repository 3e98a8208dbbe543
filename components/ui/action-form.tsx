import { randomUUID } from "node:crypto";
import type { ReactNode } from "react";
import { currentVisit } from "@/lib/web/visit";
import { ClientForm, type FormProps } from "./client-form";

/** A form for a server action. Its key stays the same until the page is made again, so a second click repeats it. */
export async function ActionForm({ hidden, ...props }: FormProps): Promise<ReactNode> {
  // It names its user, and starts afresh for another, so that what was typed for one company never reaches the next.
  const formUserId = (await currentVisit()).signedIn?.user.id;
  return (
    <ClientForm
      key={formUserId}
      {...props}
      hidden={{ ...hidden, formUserId, idempotencyKey: randomUUID(), formOpenedAt: new Date().toISOString() }}
    />
  );
}

/** A form that is only a button. */
export function ActionButton({ children, variant = "secondary", ...props }: Omit<FormProps, "submit">): ReactNode {
  return <ActionForm {...props} variant={variant} submit={children} />;
}
