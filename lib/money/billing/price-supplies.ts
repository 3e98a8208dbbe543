import type { DraftProblem } from "@/db/schema/bill-runs";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { isRefusal } from "@/lib/i18n/refusal";
import { log } from "@/lib/platform/runtime/log";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { BillInput } from "@/lib/terms/bill/input";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld, type PricedBill } from "@/lib/terms/bill/result";
import type { Terms } from "@/lib/terms/editions";
import { known } from "@/lib/terms/known";
import type { Batch, InputSource, InputStep } from "./inputs/batch";

export interface ReadyDraft {
  state: "ready";
  supply: Supply;
  input: BillInput;
  priced: PricedBill;
}

export interface StoppedDraft {
  state: "held" | "failed";
  supply: Supply;
  /** Absent where not even that could be made. */
  input?: BillInput;
  problems: DraftProblem[];
}

export type Draft = ReadyDraft | StoppedDraft;

/** One contract's trouble stops its own bill, never the batch. */
export function priceSafely(supply: Supply, makeInput: () => BillInput): Draft {
  try {
    const input = makeInput();
    const result = priceBill(input);
    if (isHeld(result))
      return { state: "held", supply, input, problems: result.missing.map((missing) => ({ missing })) };
    return { state: "ready", supply, input, priced: result };
  } catch (error) {
    if (isRefusal(error)) return { state: "held", supply, problems: error.problems.map(({ text }) => ({ text })) };
    log.error({ error, contract: supply.contract.number }, "A bill could not be priced");
    const cause = error instanceof Error ? error.message : String(error);
    return { state: "failed", supply, problems: [{ text: billingMessages.text((t) => t.couldNotPrice(cause)) }] };
  }
}

/**
 * Prices a batch from today's contracts, readings and rates, and stores nothing. `moreSteps` add what is not part of
 * the supply itself. The caller checks the actor.
 */
export async function priceSupplies(
  context: Context,
  batch: Batch,
  moreSteps: readonly InputStep[] = [],
): Promise<Draft[]> {
  const { billSteps } = context.wiring;
  const sources = new Map<Terms, Awaited<ReturnType<InputSource>>>();
  for (const [terms, supplies] of groupBy(batch.supplies, ({ contract }) => contract.terms)) {
    sources.set(terms, await billSteps.sources[terms](context, { ...batch, supplies }));
  }
  const steps: Awaited<ReturnType<InputStep>>[] = [];
  for (const step of [...billSteps.supply, ...moreSteps]) steps.push(await step(context, batch));

  return batch.supplies.map((supply) =>
    priceSafely(supply, () => {
      const source = known(sources.get(supply.contract.terms));
      return steps.reduce((input, step) => step(input, supply), source(supply));
    }),
  );
}
