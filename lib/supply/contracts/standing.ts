import type { Contract } from "@/db/schema/contracts";
import { earlier, later, type Day } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { nonRenewalTerm, termOn, type Term } from "@/lib/terms/high-voltage/term";

export interface Standing {
  phase: "before" | "supplied" | "ending" | "ended" | "withdrawn";
  /** Absent under terms that have none. */
  term?: Term;
  /** While the contract goes on: the first term that a notice can still end. */
  renewal?: { endable: Term };
}

function phaseOf(supplyStart: Day, lastSupplyDay: Day | null, today: Day): Standing["phase"] {
  if (!lastSupplyDay) return today < supplyStart ? "before" : "supplied";
  if (lastSupplyDay < supplyStart) return "withdrawn";
  return lastSupplyDay < today ? "ended" : "ending";
}

/** Where a contract stands in its life and its term (H18). */
export function standingOf(
  { terms, supplyStart, lastSupplyDay }: Pick<Contract, "terms" | "supplyStart" | "lastSupplyDay">,
  today: Day,
): Standing {
  const phase = phaseOf(supplyStart, lastSupplyDay, today);
  if (!editionOn(terms, today).hasExitCharges || phase === "withdrawn") return { phase };
  const day = later(supplyStart, earlier(today, lastSupplyDay ?? today));
  const term = termOn(supplyStart, day);
  if (lastSupplyDay) return { phase, term };
  return {
    phase,
    term,
    renewal: { endable: nonRenewalTerm(supplyStart, day) },
  };
}
