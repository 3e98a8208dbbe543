import { contracts } from "@/db/schema/contracts";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff, requireMayChange, visibleTo } from "@/lib/platform/use-case/guards";
import { findSupply, loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";

/** In place of a contract's id: every contract that the customer's user may see. */
export const ALL_SITES = "all";

/** The contracts that a standing order is to start or stop for. */
export async function findOrdered(context: Context, contractId: unknown): Promise<Supply[]> {
  requireMayChange(context);
  return contractId === ALL_SITES && !isStaff(context)
    ? loadSuppliesWhere(context.db, visibleTo(context, contracts))
    : [await findSupply(context, contractId)];
}
