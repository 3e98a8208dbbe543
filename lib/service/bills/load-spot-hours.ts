import type { Bill } from "@/db/schema/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { Context } from "@/lib/platform/use-case/context";
import { type SpotHours, spotHoursOf } from "@/lib/terms/insight/spot-hours";

/** A market-linked bill's prices and use by the half hour. The caller has found the bill for its actor. */
export async function loadSpotHours(
  { db }: Context,
  { id, priced }: Pick<Bill, "id" | "priced">,
): Promise<SpotHours | undefined> {
  if (priced.amounts.spot === undefined) return undefined;
  const input = (await loadBillInputs(db, [id])).get(id);
  return input?.op === "highVoltageBill" ? spotHoursOf(input) : undefined;
}
