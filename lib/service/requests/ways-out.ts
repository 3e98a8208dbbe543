import { isRefusal } from "@/lib/i18n/refusal";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { addMonthsToDay, type Day, later } from "@/lib/terms/calendar";
import { withdrawalYen } from "@/lib/terms/high-voltage/other-ends";
import { type PossibleEnd, possibleEnds } from "@/lib/terms/high-voltage/possible-ends";
import { billMonthOf } from "@/lib/terms/metering-period";
import { sumWhole } from "@/lib/terms/money";
import { type ContractFacts, isRunning } from "./contract-facts";
import { loadOutlook } from "./outlook";
import { priceEnd } from "./price-change";
import { contractIn } from "./timeline";

export interface WayOut extends PossibleEnd {
  /** With tax; for a withdrawal, its charge. Null, like the settlement and the cost, where it cannot be worked out. */
  feeYen: number | null;
  settlementYen: number | null;
  /** What is paid only because of leaving. */
  costYen: number | null;
  /** Installments that are owed anyway, and now fall due sooner. */
  broughtForwardYen: number;
}

const MONTHS_AHEAD = 24;
const GROUND_OF = {
  "price-refusal": "price-revision",
  "non-renewal": "non-renewal",
  "renewal-month": "customer",
  cancel: "customer",
} as const;

async function priceWaysOut(facts: ContractFacts, noticeDate: Day, horizon: Day): Promise<WayOut[]> {
  if (!facts.edition.hasExitCharges || !isRunning(facts, noticeDate)) return [];
  const { dates } = facts.supply;
  const ends = possibleEnds(dates, facts.revisions, { noticeDate, until: horizon });
  const { history, periodsUntil, installmentsAt } = await loadOutlook(facts);
  // Each cancellation ends with a whole period, so one forecast serves them all.
  const lastCancelled = ends.findLast(({ route }) => route === "cancel" || route === "renewal-month");
  const periods = lastCancelled ? periodsUntil(lastCancelled.lastDay) : [];

  function chargesOf({ route, lastDay }: PossibleEnd): Pick<WayOut, "feeYen" | "settlementYen"> {
    if (route === "withdrawal") {
      const { basicUnit, contractKw } = contractIn(history, billMonthOf(dates, dates.supplyStart));
      return { feeYen: contractKw === undefined ? null : withdrawalYen({ contractKw, basicUnit }), settlementYen: 0 };
    }
    const priced = priceEnd(history, periods, { lastDay, ground: GROUND_OF[route] });
    return {
      feeYen: priced.feeMissing.length ? null : priced.fee + priced.feeTax,
      settlementYen: priced.settlementMissing.length ? null : priced.settlement,
    };
  }
  return ends.map((end) => {
    const { feeYen, settlementYen } = chargesOf(end);
    return {
      ...end,
      feeYen,
      settlementYen,
      costYen: feeYen === null || settlementYen === null ? null : feeYen + settlementYen,
      broughtForwardYen: sumWhole(installmentsAt(end.lastDay).map((charge) => charge.amountYen)),
    };
  });
}

// An estimate and the chart beside it ask the same question.
const lastAsked = new WeakMap<ContractFacts, { question: string; ways: Promise<WayOut[]> }>();

/** Every way in which a notice on that day can end the contract within two years, or by `until`, earliest first. */
export function listWaysOut(facts: ContractFacts, noticeDate: Day, until: Day = noticeDate): Promise<WayOut[]> {
  const horizon = later(until, addMonthsToDay(facts.context.today, MONTHS_AHEAD));
  const question = `${noticeDate} ${horizon}`;
  const last = lastAsked.get(facts);
  const ways = last?.question === question ? last.ways : priceWaysOut(facts, noticeDate, horizon);
  lastAsked.set(facts, { question, ways });
  return ways;
}

/** The same for a page that has other things to show: a contract that cannot be priced has none. */
export async function waysOutIfKnown(facts: ContractFacts, noticeDate: Day): Promise<WayOut[]> {
  try {
    return await listWaysOut(facts, noticeDate);
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

const costOrMost = ({ costYen }: Pick<WayOut, "costYen">): number => costYen ?? Number.MAX_SAFE_INTEGER;

export const firstFree = (ways: readonly WayOut[]): WayOut | undefined => ways.find((way) => way.costYen === 0);

/** The cheapest way that is no later than the chosen one, if it costs less. Of equals, the nearest to the chosen day. */
export function cheaperWay(ways: readonly WayOut[], chosen: Pick<WayOut, "lastDay" | "costYen">): WayOut | undefined {
  // Against a cost that is not known, only a free way is sure to be no dearer.
  const limitYen = chosen.costYen ?? 1;
  return ways
    .filter((way) => way.lastDay <= chosen.lastDay && costOrMost(way) < limitYen)
    .toSorted((a, b) => costOrMost(a) - costOrMost(b) || b.lastDay.localeCompare(a.lastDay))[0];
}

/** Of the ways that share a last day, the cheapest. */
export const cheapestByDay = (ways: readonly WayOut[]): WayOut[] =>
  [...groupBy(ways, (way) => way.lastDay).values()].flatMap((same) =>
    same.toSorted((a, b) => costOrMost(a) - costOrMost(b)).slice(0, 1),
  );

/** The earliest way, and the first of each route that has no fee. */
export const mainWays = (ways: readonly WayOut[]): WayOut[] =>
  cheapestByDay(ways).filter(
    (way, index, all) =>
      index === 0 ||
      (way.feeYen === 0 && !all.slice(0, index).some((each) => each.feeYen === 0 && each.route === way.route)),
  );
