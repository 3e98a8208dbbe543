import type { User } from "@/db/schema/accounts";
import type { AuditChange } from "@/db/schema/audit";
import { accountEventMessages, type AccountEvent } from "@/lib/i18n/messages/account-events";
import type { Context } from "@/lib/platform/use-case/context";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { actorOf, type Visit } from "./visit";

export const actionOf = (event: AccountEvent): string =>
  `accounts.${event.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Logs something that the context's actor did to a user's account. */
export function recordAccountEvent(
  context: Context,
  event: AccountEvent,
  user: Pick<User, "email" | "customerId">,
  changes?: AuditChange[],
): Promise<void> {
  return recordAudit(context, {
    action: actionOf(event),
    summary: accountEventMessages.text((t) => t.events[event](user.email)),
    customerId: user.customerId,
    changes,
  });
}

export const addressOf = ({ client }: Visit): AuditChange[] => [
  { label: accountEventMessages.text((t) => t.address), after: client.address },
];

/** Logs something that users did to their own account, and from where. They may not be signed in yet. */
export const recordOwnEvent = (visit: Visit, event: AccountEvent, user: User): Promise<void> =>
  recordAccountEvent({ ...visit, actor: actorOf(user) }, event, user, addressOf(visit));
