import { eq } from "drizzle-orm";
import { contractPrices, type ContractPrice } from "@/db/schema/contracts";
import type { Context } from "@/lib/platform/use-case/context";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import type { ContractFacts } from "@/lib/service/requests/contract-facts";
import { currentKwOf } from "@/lib/service/requests/current-power";
import { kindsOffered } from "@/lib/service/requests/draft-request";
import type { RequestKind } from "@/lib/service/requests/kind";
import { asCertificate, monthsOf } from "@/lib/service/requests/kinds/certificate";
import { loadDemand, type MonthDemand } from "@/lib/service/requests/load-demand";
import { loadContractFacts } from "@/lib/service/requests/load-contract-facts";
import { searchRequests, type RequestRow } from "@/lib/service/requests/search-requests";
import { type WayOut, waysOutIfKnown } from "@/lib/service/requests/ways-out";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { standingOf, type Standing } from "@/lib/supply/contracts/standing";
import type { Month } from "@/lib/terms/calendar";
import { exact } from "@/lib/terms/money";

export interface OwnContract extends Pick<ContractFacts, "supply" | "edition" | "powers" | "revisions">, Standing {
  /** High voltage, oldest first. */
  prices: ContractPrice[];
  currentKw?: number;
  demand: MonthDemand[];
  reductions: { percent: string; firstMonth: Month; lastMonth: Month }[];
  kinds: RequestKind[];
  waysOut: WayOut[];
  requests: RequestRow[];
}

/** A contract as its customer sees it. */
export async function viewOwnContract(context: Context, contractId: unknown): Promise<OwnContract> {
  requireCustomer(context);
  const { db, today } = context;
  const supply = await findSupply(context, contractId);
  const { id, lastSupplyDay } = supply.contract;
  const file = await loadContractFacts(context, supply);
  const demand = await loadDemand(db, supply);
  const months = await monthsOf(file);
  const prices = await db
    .select()
    .from(contractPrices)
    .where(eq(contractPrices.contractId, id))
    .orderBy(contractPrices.fromDay);
  const takesEffect = ({ fromDay }: { fromDay: string }, index = 1): boolean =>
    index === 0 || fromDay <= (lastSupplyDay ?? fromDay);
  return {
    ...standingOf(supply.contract, today),
    supply,
    edition: file.edition,
    powers: file.powers.filter(takesEffect),
    prices: prices.filter(takesEffect),
    revisions: file.revisions.filter((revision) => revision.fromDay > today && takesEffect(revision)),
    currentKw: currentKwOf(file, demand),
    demand,
    reductions: file.certificates.flatMap((certificate) => {
      const covered = months(asCertificate(certificate));
      return covered ? [{ ...covered, percent: exact(certificate.ratio).times(100).toFixed() }] : [];
    }),
    kinds: kindsOffered(file),
    waysOut: await waysOutIfKnown(file, today),
    requests: (await searchRequests(context, { contractId: id })).rows,
  };
}
