import type { PaymentMethod } from "@/db/schema/contracts";
import type { Context } from "@/lib/platform/use-case/context";
import { addCredit, type NewCredit } from "./add-credit";
import { applyCredit } from "./apply-credit";

export interface NewPayment extends Omit<NewCredit, "kind" | "from"> {
  method: PaymentMethod;
  /** The bills that the payer meant. What is left goes to the oldest obligation, then stays as credit. */
  billIds?: readonly string[];
}

/** Books money received, and gives the payments' ids in order. The caller checks the actor and holds the lock. */
export async function postPayments(context: Context, given: readonly NewPayment[]): Promise<string[]> {
  if (given.length === 0) return [];
  const made = await addCredit(
    context.db,
    given.map((payment) => ({ ...payment, kind: payment.method })),
  );
  const fresh = new Map(made.map(({ id, billIds = [] }) => [id, billIds]));
  await applyCredit(
    context,
    made.map((payment) => payment.customerId),
    { fresh },
  );
  return made.map((payment) => payment.id);
}
