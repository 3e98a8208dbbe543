import { currentKwOf } from "./current-power";
import { type RequestDraft } from "./draft-request";
import { loadDemand, type MonthDemand } from "./load-demand";
import { cheapestByDay, type WayOut, waysOutIfKnown } from "./ways-out";

export interface DraftContext {
  currentKw?: number;
  demand?: MonthDemand[];
  leaving?: WayOut[];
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
  if (kind.formShows === "leaving-costs")
    found.leaving = cheapestByDay(await waysOutIfKnown(facts, assessed?.noticeDate ?? context.today));
  return found;
}
