import { contracts } from "@/db/schema/contracts";
import { findSupply, loadSuppliesWhere, type Supply } from "@/lib/contracts/load-supplies";
import type { Context } from "@/lib/use-case/context";
import { isStaff, requireCustomer, visibleTo } from "@/lib/use-case/guards";

/** In place of a contract's id: every contract that the customer's user may see. */
export const ALL_SITES = "all";

/** Staff may order for a customer, as its administrator may. */
export function requireOrderer(context: Context): void {
  if (!isStaff(context)) requireCustomer(context, "administrator");
}

/** The contracts that a standing order is to start or stop for. */
export async function findOrdered(context: Context, contractId: unknown): Promise<Supply[]> {
  requireOrderer(context);
  return contractId === ALL_SITES && !isStaff(context)
    ? loadSuppliesWhere(context.db, visibleTo(context, contracts))
    : [await findSupply(context, contractId)];
}
