import { addDays, later, type Day } from "../calendar";
import { meteringDayOnOrAfter, type MeteringSchedule } from "../metering-period";

/** L8: another menu or size starts on the first metering day after the notice, and not before the wished day. */
export const menuChangeDate = (schedule: MeteringSchedule, noticeDate: Day, wishedDate: Day = noticeDate): Day =>
  meteringDayOnOrAfter(schedule, later(addDays(noticeDate, 1), wishedDate));

/** §32 and §40. */
export const SELLER_GROUNDS = ["arrears", "credit", "impossible", "gridStopped", "vacated", "antiSocial"] as const;
export type SellerGround = (typeof SELLER_GROUNDS)[number];

const TOLD_AHEAD: readonly SellerGround[] = ["arrears", "credit", "impossible"];

/** L9: the cancellation date when the retailer acts on `noticeDate`. Only the grid operator can end a supply earlier. */
export function retailerEndDate(ground: SellerGround, chosenDate: Day, noticeDate: Day): Day {
  if (ground === "gridStopped") return chosenDate;
  if (ground === "vacated") return noticeDate;
  return later(chosenDate, TOLD_AHEAD.includes(ground) ? addDays(noticeDate, 1) : noticeDate);
}

export const callsInDebts = (ground: SellerGround): boolean => ground === "antiSocial";
