import { and, desc, eq, gt, inArray, like, or } from "drizzle-orm";
import { auditLog } from "@/db/schema/audit";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";

const WATCHED = [
  "charge.credit",
  "payment.refund",
  "payment.write-off",
  "payment.cancel",
  "bill.postpone",
  "correction.dismiss",
  "request.revoked",
  "revision.withdraw",
  "contracts.payment",
  "settings.bank",
];
const DAYS_SHOWN = 14;
const MOST_SHOWN = 15;

export type WatchedEntry = Pick<typeof auditLog.$inferSelect, "id" | "at" | "actorName" | "summary"> & {
  customerName: string | null;
};

/** What gave money away, undid a record or changed where money goes, for a second pair of eyes. Newest first. */
export function listWatched(context: Context): Promise<WatchedEntry[]> {
  requireStaff(context, "administrator");
  const { id, at, actorName, summary, action } = auditLog;
  return context.db
    .select({ id, at, actorName, summary, customerName: customers.name })
    .from(auditLog)
    .leftJoin(customers, eq(customers.id, auditLog.customerId))
    .where(
      and(
        gt(at, new Date(context.now.getTime() - DAYS_SHOWN * 86_400_000)),
        or(like(action, "undo.%"), inArray(action, WATCHED)),
      ),
    )
    .orderBy(desc(id))
    .limit(MOST_SHOWN);
}
