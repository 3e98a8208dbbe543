import { eq } from "drizzle-orm";
import { sessions } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { accountEventMessages } from "@/lib/i18n/messages/account-events";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { actorOf, inVisitTransaction, requireSignedIn, type Visit } from "./visit";

/** Lets this session of a member of staff read a customer's pages. */
export async function startViewing(visit: Visit, input: { customerId?: unknown }): Promise<void> {
  requireStaff(visit);
  const { session } = requireSignedIn(visit);
  await inVisitTransaction(visit, async (inner) => {
    const { id, name } = firstOrNotFound(
      await inner.db
        .select()
        .from(customers)
        .where(eq(customers.id, parseId(input.customerId))),
    );
    await inner.db.update(sessions).set({ viewedCustomerId: id }).where(eq(sessions.id, session.id));
    await recordAudit(inner, {
      action: "viewing.start",
      customerId: id,
      summary: accountEventMessages.text((t) => t.startViewing(name)),
    });
  });
}

/** Gives the id of the customer that was being viewed. */
export async function stopViewing(visit: Visit): Promise<string | null> {
  const { session, user, customerName } = requireSignedIn(visit);
  const asStaff = { ...visit, actor: actorOf(user) };
  requireStaff(asStaff);
  const customerId = session.viewedCustomerId;
  if (!customerId) return null;
  await inVisitTransaction(asStaff, async (inner) => {
    await inner.db.update(sessions).set({ viewedCustomerId: null }).where(eq(sessions.id, session.id));
    await recordAudit(inner, {
      action: "viewing.stop",
      customerId,
      summary: accountEventMessages.text((t) => t.stopViewing(customerName ?? "")),
    });
  });
  return customerId;
}
