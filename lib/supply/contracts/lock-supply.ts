import type { Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { findSupply, type Supply } from "./load-supplies";

/** A contract that the actor may see, as it stands once its customer's lock is held. */
export async function lockSupply(context: Context, contractId: unknown): Promise<Supply> {
  const { customer } = await findSupply(context, contractId);
  await lockCustomers(context.db, [customer.id]);
  return findSupply(context, contractId);
}
