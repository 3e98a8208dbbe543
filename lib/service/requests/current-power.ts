import { later } from "@/lib/terms/calendar";
import type { ContractFacts } from "./contract-facts";
import type { MonthDemand } from "./load-demand";

/** The agreed power in force today, or else the one that demand set on the latest bill. */
export function currentKwOf(
  { powers, supply, context }: ContractFacts,
  demand: readonly MonthDemand[],
): number | undefined {
  const day = later(context.today, supply.dates.supplyStart);
  const agreed = powers.findLast(({ kind, fromDay }) => kind === "negotiated" && fromDay <= day);
  return agreed?.kw ?? demand.at(-1)?.contractKw ?? undefined;
}
