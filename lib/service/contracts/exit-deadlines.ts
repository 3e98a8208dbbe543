import { and, eq, gte, inArray, isNull, ne, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { notEndedBefore } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { priceRevisions, requests, revisedPrices } from "@/db/schema/requests";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isOpenRequest } from "@/lib/service/requests/contract-facts";
import { contractIdsOf, loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, addMonthsToDay } from "@/lib/terms/calendar";
import { termsWhere } from "@/lib/terms/editions";
import { type PossibleEnd, possibleEnds } from "@/lib/terms/high-voltage/possible-ends";

export interface ExitDeadline extends PossibleEnd {
  supply: Supply;
}

/** No deadline lies further than this before the end that it gives. */
const LONGEST_NOTICE_MONTHS = 4;

/**
 * The ends with no cancellation fee whose deadline comes within so many days, soonest first. A contract for which an
 * end has been asked keeps only those that would come no later. The caller checks the actor.
 */
export async function loadExitDeadlines(
  { db, today }: Context,
  among: SQL | undefined,
  days: number,
): Promise<ExitDeadline[]> {
  const withTerm = inArray(
    contracts.terms,
    termsWhere(today, (edition) => edition.hasExitCharges),
  );
  const supplies = await loadSuppliesWhere(db, and(among, withTerm, notEndedBefore(today)));
  const ids = contractIdsOf(supplies);
  const { contractId, fromDay, refuseBy } = revisedPrices;
  const revisions = await db
    .select({ contractId, fromDay, refuseBy, announcedOn: priceRevisions.announcedOn })
    .from(revisedPrices)
    .innerJoin(priceRevisions, eq(priceRevisions.id, revisedPrices.revisionId))
    .where(and(isAnyOf(contractId, ids), gte(refuseBy, today), isNull(priceRevisions.withdrawnOn)));
  const asked = await db
    .select({ contractId: requests.contractId, kind: requests.kind, lastDay: requests.effectiveOn })
    .from(requests)
    .where(
      and(
        isAnyOf(requests.contractId, ids),
        isOpenRequest,
        eq(requests.endsContract, true),
        ne(requests.channel, "retailer"),
      ),
    );
  const [revisionsOf, askedOf] = [groupBy(revisions, (row) => row.contractId), groupBy(asked, (row) => row.contractId)];

  const lastDeadline = addDays(today, days);
  const range = { noticeDate: today, until: addMonthsToDay(lastDeadline, LONGEST_NOTICE_MONTHS) };
  return supplies
    .flatMap((supply) =>
      possibleEnds(supply.dates, revisionsOf.get(supply.contract.id) ?? [], range)
        .filter(({ route, noticeBy }) => route !== "cancel" && route !== "withdrawal" && noticeBy <= lastDeadline)
        .filter(({ route, lastDay }) =>
          (askedOf.get(supply.contract.id) ?? []).every(
            (open) =>
              lastDay < open.lastDay ||
              (lastDay === open.lastDay && open.kind === "cancel" && route !== "renewal-month"),
          ),
        )
        .map((end) => ({ ...end, supply })),
    )
    .sort((a, b) => a.noticeBy.localeCompare(b.noticeBy));
}
