import type { PaymentMethod } from "@/db/schema/contracts";
import type { Day } from "@/lib/terms/calendar";

/**
 * Whether the retailer collects a bill by itself, so that a payment by hand would pay it twice. A debit whose day has
 * gone by, with no result awaited, is the customer's to pay. A card's result always comes, and a failed one changes
 * the bill's method.
 */
export function isCollectedByUs(
  { method, awaitsDebitResult, dueOn }: { method: PaymentMethod; awaitsDebitResult: boolean; dueOn: Day },
  today: Day,
): boolean {
  return awaitsDebitResult || method === "card" || (method === "debit" && dueOn >= today);
}
