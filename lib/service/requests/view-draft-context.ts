import { currentKwOf } from "./current-power";
import { problemsFrom, type RequestDraft } from "./draft-request";
import { leavingCosts, type LeavingCost } from "./leaving-costs";
import { loadDemand, type MonthDemand } from "./load-demand";

export interface DraftContext {
  currentKw?: number;
  demand?: MonthDemand[];
  leaving?: LeavingCost[];
}

/** What helps in choosing a form's values: demand for a change of power, and each date's cost for leaving. */
export async function viewDraftContext({ facts, kind, assessed }: RequestDraft): Promise<DraftContext> {
  const { context, supply, edition } = facts;
  if (!edition.hasExitCharges) return {};
  const demand = await loadDemand(context.db, supply);
  const found: DraftContext = {
    currentKw: currentKwOf(facts, demand),
    demand: kind.formShows === "demand" ? demand : undefined,
  };
  if (kind.formShows === "leaving-costs") {
    // A contract that cannot be priced has that said by the estimate itself.
    await problemsFrom(async () => {
      found.leaving = await leavingCosts(facts, assessed?.noticeDate ?? context.today);
    });
  }
  return found;
}
