import { and, eq, inArray, lte } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { notEndedBefore } from "@/db/not-ended";
import { contracts, type Contract } from "@/db/schema/contracts";
import { notices } from "@/db/schema/notices";
import { requests } from "@/db/schema/requests";
import type { Retailer } from "@/db/schema/retailer";
import { inEachLocale } from "@/lib/i18n/locale";
import { renewalMessages } from "@/lib/i18n/messages/renewals";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll, type NewNotice } from "@/lib/platform/notices/notify";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { isOpenRequest } from "@/lib/service/requests/contract-facts";
import { aboutContract, statedFacts } from "@/lib/supply/contracts/contract-notices";
import { loadSupplies, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, addMonths, monthOf, type Day } from "@/lib/terms/calendar";
import { editionOn, TERMS } from "@/lib/terms/editions";
import { possibleEnds } from "@/lib/terms/high-voltage/possible-ends";
import { termAfter, termOn, type Term } from "@/lib/terms/high-voltage/term";
import { known } from "@/lib/terms/known";

/** Days before the deadline for non-renewal. */
const AHEAD_DAYS = 60;
const NEAR_DAYS = 14;

type Stage = "ahead" | "near" | "after";
type Running = Pick<Contract, "id" | "supplyStart" | "lastSupplyDay" | "firstBillMonth">;

const eventOf = (stage: Stage, term: Term): string => `renewal-${stage}:${term.lastDay}`;

/** Only the term that holds today has notices, so that a long stop or an old contract brings no flood. */
function stageDue(
  { supplyStart, lastSupplyDay, firstBillMonth }: Running,
  today: Day,
  isLeaving: boolean,
): Stage | undefined {
  const { firstDay, lastDay, noticeDeadline, renewals } = termOn(supplyStart, today);
  // A renewal before the contract was moved in was announced by the system that billed it then.
  const wasRenewedHere = renewals > 0 && addMonths(monthOf(firstDay), 1) >= (firstBillMonth ?? "");
  const willRenew = lastSupplyDay === null || lastSupplyDay > lastDay;
  const isNear = addDays(noticeDeadline, -NEAR_DAYS) <= today && today <= noticeDeadline;
  const isAhead = !isLeaving && addDays(noticeDeadline, -AHEAD_DAYS) <= today;
  if (willRenew && isAhead) return isNear ? "near" : "ahead";
  return wasRenewedHere ? "after" : undefined;
}

function noticeOf(supply: Supply, stage: Stage, today: Day, retailer: Retailer): NewNotice {
  const term = termOn(supply.dates.supplyStart, today);
  const next = termAfter(supply.dates.supplyStart, term);
  const inRenewalMonth = possibleEnds(supply.dates, [], { noticeDate: today, until: next.lastDay }).findLast(
    ({ route }) => route === "renewal-month",
  );
  const body = inEachLocale((locale) => {
    const words = renewalMessages[locale];
    if (stage === "after") return `${words.renewed(term)}\n\n${statedFacts(supply, retailer, locale)}`;
    return [
      words.willRenew(term, next),
      today <= term.noticeDeadline ? words.deadline(term) : words.deadlinePassed,
      inRenewalMonth && words.renewalMonth(inRenewalMonth),
    ]
      .filter(Boolean)
      .join("\n\n");
  });
  const title = renewalMessages.text((t) => t.titles[stage](supply.site.name, term));
  return { ...aboutContract(supply, eventOf(stage, term), "contract"), title, body };
}

/** H18. A term renews by its dates alone; this tells the customer before and after. */
export async function announceRenewals(context: Context): Promise<void> {
  const { db, today } = context;
  const { id, supplyStart, lastSupplyDay, firstBillMonth } = contracts;
  const withTerm = TERMS.filter((terms) => editionOn(terms, today).hasExitCharges);
  const running = await db
    .select({ id, supplyStart, lastSupplyDay, firstBillMonth })
    .from(contracts)
    .where(and(inArray(contracts.terms, withTerm), lte(supplyStart, today), notEndedBefore(today)));
  const leaving = await db
    .select({ id: requests.contractId })
    .from(requests)
    .where(and(isOpenRequest, eq(requests.kind, "non-renewal")));
  const leavingIds = new Set(leaving.map((row) => row.id));

  const due = running.flatMap((contract) => {
    const stage = stageDue(contract, today, leavingIds.has(contract.id));
    return stage
      ? [{ id: contract.id, stage, key: `${eventOf(stage, termOn(contract.supplyStart, today))}:${contract.id}` }]
      : [];
  });
  const sent = await db
    .select({ key: notices.key })
    .from(notices)
    .where(
      isAnyOf(
        notices.key,
        due.map(({ key }) => key),
      ),
    );
  const sentKeys = new Set(sent.map(({ key }) => key));
  const stageOf = new Map(due.filter(({ key }) => !sentKeys.has(key)).map((each) => [each.id, each.stage]));
  if (stageOf.size === 0) return;

  const retailer = await loadRetailer(db);
  const supplies = await loadSupplies(db, [...stageOf.keys()]);
  await notifyAll(
    context,
    supplies.map((supply) => noticeOf(supply, known(stageOf.get(supply.contract.id)), today, retailer)),
  );
}

export const announceRenewalsJob = defineJob({
  name: "contracts.announce-renewals",
  schedule: "daily",
  payload: z.object({}),
  run: announceRenewals,
});
