import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { orderPaper } from "./order-paper";
import type { OrderInput } from "./review-order";
import { stopPaper } from "./stop-paper";

/** A standing order that came by phone or in writing. */
export async function enterStandingOrder(context: Context, { contractId, idempotencyKey }: OrderInput): Promise<void> {
  requireStaff(context);
  await orderPaper(context, { contractId, idempotencyKey });
}

export async function endStandingOrder(context: Context, input: OrderInput): Promise<void> {
  requireStaff(context);
  await stopPaper(context, input);
}
