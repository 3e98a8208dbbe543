import { issueBills, type IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import type { Charge } from "@/lib/terms/bill/charges";
import type { ChargesBillInput } from "@/lib/terms/bill/input";
import { priceChargesBill } from "@/lib/terms/bill/price-bill";
import { monthOf, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";

export async function chargesInput(
  { db, today }: Context,
  { contract }: Supply,
  charges: Charge[],
): Promise<ChargesBillInput> {
  const taxRate = (await loadRateBook(db)).taxRate(today);
  return { op: "chargesBill", terms: contract.terms, billMonth: monthOf(today), date: today, taxRate, charges };
}

/** H24: a bill of their own, paid by transfer. The caller checks the actor and holds the lock. */
export async function issueChargesBill(
  context: Context,
  supply: Supply,
  charges: Charge[],
  dueOn?: Day,
): Promise<IssuedBill> {
  const input = await chargesInput(context, supply, charges);
  const parties = { paymentMethod: "transfer" } as const;
  return known((await issueBills(context, [{ supply, input, priced: priceChargesBill(input), dueOn, parties }]))[0]);
}
