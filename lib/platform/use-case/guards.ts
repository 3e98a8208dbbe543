import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import {
  CUSTOMER_ROLES,
  STAFF_ROLES,
  type Context,
  type CustomerActor,
  type CustomerRole,
  type StaffRole,
} from "./context";
import { Forbidden } from "./errors";

export function isStaff({ actor }: Pick<Context, "actor">, leastRole: StaffRole = "operator"): boolean {
  if (actor.kind === "system") return true;
  return actor.kind === "staff" && STAFF_ROLES.indexOf(actor.role) >= STAFF_ROLES.indexOf(leastRole);
}

export function requireStaff(context: Context, leastRole: StaffRole = "operator"): void {
  if (!isStaff(context, leastRole)) throw new Forbidden(`Only for staff with the role ${leastRole} or above`);
}

/** Anything that changes a customer's data needs its administrator. */
export function requireCustomer({ actor }: Context, leastRole: CustomerRole = "viewer"): CustomerActor {
  if (actor.kind === "customer" && CUSTOMER_ROLES.indexOf(actor.role) >= CUSTOMER_ROLES.indexOf(leastRole)) {
    return actor;
  }
  throw new Forbidden(`Only for a customer's ${leastRole}`);
}

/** A change on a customer's behalf: by its administrator, or by staff who were asked by letter or telephone. */
export function requireMayChange(context: Context): void {
  if (!isStaff(context)) requireCustomer(context, "administrator");
}

/** The condition that keeps a query to the rows the actor may read: all for staff, its own sites for a customer. */
export function visibleTo(context: Context, owner: { customerId: PgColumn; siteId: PgColumn }): SQL | undefined {
  if (isStaff(context)) return undefined;
  const { customerId, siteIds } = requireCustomer(context);
  // C10: a site that proves to be another company's takes all sight of its records with it.
  const isStillTheirs = sql`${owner.siteId} in (select s.id from sites s where s.customer_id = ${customerId})`;
  return and(
    eq(owner.customerId, customerId),
    isStillTheirs,
    siteIds ? inArray(owner.siteId, [...siteIds]) : undefined,
  );
}
