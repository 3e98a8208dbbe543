import { addDays, monthOf, type Day } from "../calendar";
import type { Supply } from "../metering-period";
import { cancellationNoticeDeadline, possibleLastDays } from "./cancellation";
import { nonRenewalTerm, termAfter, termOn } from "./term";

/** How a customer can end a contract. A cancellation in the renewal month is named apart, as it has no fee. */
export type EndRoute = "withdrawal" | "price-refusal" | "non-renewal" | "renewal-month" | "cancel";

export interface PossibleEnd {
  route: EndRoute;
  lastDay: Day;
  /** The last day on which notice still gives this end. */
  noticeBy: Day;
}

export interface AnnouncedRevision {
  announcedOn: Day;
  fromDay: Day;
  refuseBy: Day;
}

export const isRefusable = ({ announcedOn, refuseBy }: AnnouncedRevision, day: Day): boolean =>
  announcedOn <= day && day <= refuseBy;

function endsOfSupply(supply: Supply, noticeDate: Day, until: Day): PossibleEnd[] {
  const { supplyStart } = supply;
  const first = nonRenewalTerm(supplyStart, noticeDate);
  // A first term lasts up to 25 months, and its end is the date that matters most.
  const terms = [first];
  for (let term = termAfter(supplyStart, first); term.lastDay <= until; term = termAfter(supplyStart, term))
    terms.push(term);
  return [
    ...terms.map(({ lastDay, noticeDeadline }): PossibleEnd => ({
      route: "non-renewal",
      lastDay,
      noticeBy: noticeDeadline,
    })),
    ...possibleLastDays(supply, noticeDate, until).map((lastDay): PossibleEnd => ({
      route: termOn(supplyStart, lastDay).renewalMonth === monthOf(lastDay) ? "renewal-month" : "cancel",
      lastDay,
      noticeBy: cancellationNoticeDeadline(lastDay),
    })),
  ];
}

/** H18, H20, H22, H23: every end up to `until` that the customer's notice on `noticeDate` can give, earliest first. */
export function possibleEnds(
  supply: Supply,
  revisions: readonly AnnouncedRevision[],
  { noticeDate, until }: { noticeDate: Day; until: Day },
): PossibleEnd[] {
  const eve = addDays(supply.supplyStart, -1);
  const refusals = revisions
    .filter((revision) => isRefusable(revision, noticeDate))
    .map(({ fromDay, refuseBy }): PossibleEnd => ({
      route: "price-refusal",
      lastDay: addDays(fromDay, -1),
      noticeBy: refuseBy,
    }));
  const others: PossibleEnd[] =
    noticeDate <= eve
      ? [{ route: "withdrawal", lastDay: eve, noticeBy: eve }]
      : endsOfSupply(supply, noticeDate, until);
  return [...refusals, ...others]
    .filter(({ lastDay }) => supply.lastSupplyDay === undefined || lastDay < supply.lastSupplyDay)
    .sort((a, b) => a.lastDay.localeCompare(b.lastDay));
}
