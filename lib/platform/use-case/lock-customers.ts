import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { customers } from "@/db/schema/customers";

/**
 * The one lock on a customer's money and contracts, held to the end of the transaction. Take it before reading what
 * you will change, and for all customers at once: the fixed order is what rules out a deadlock.
 */
export async function lockCustomers(db: Database, customerIds: readonly string[]): Promise<void> {
  await db
    .select({ id: customers.id })
    .from(customers)
    .where(isAnyOf(customers.id, [...new Set(customerIds)]))
    .orderBy(customers.id)
    .for("no key update");
}
