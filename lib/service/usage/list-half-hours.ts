import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { badCursor, type Slice, sliceOf, type SliceRequest } from "@/lib/platform/use-case/slices";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import type { Meter } from "@/lib/terms/bill/result";
import { addDays, type Day, eachDay, earlier, isDay, later } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import { readingsIn } from "@/lib/terms/metering";
import { openScope, suppliedDays } from "./scope";

export interface DayOfReadings {
  day: Day;
  /** Null where there is no reading. */
  wh: (number | null)[];
}

/** A site's days up to today, as metered. Only the days that were supplied to this customer are its own. */
export async function listHalfHours(
  context: Context,
  { siteId, meter, from, to }: { siteId: unknown; meter: Meter; from?: Day; to?: Day },
  slice: SliceRequest,
): Promise<Slice<DayOfReadings>> {
  const { site, supplies, meters, extent } = await openScope(context, { siteId: parseId(siteId) });
  if (slice.after !== undefined && !isDay(slice.after)) throw badCursor();
  if (from && to && from > to)
    throw new Refusal(
      billListMessages.text((t) => t.datesReversed),
      "to",
    );
  if (!meters.includes(meter)) throw new NotFound("No such meter");

  const firstDay = later(from ?? extent.firstDay, slice.after ? addDays(slice.after, 1) : extent.firstDay);
  const period = { firstDay, lastDay: earlier(to ?? context.today, context.today) };
  const supplied = supplies
    .flatMap((supply) => suppliedDays(supply, period) ?? [])
    .flatMap((days) => eachDay(days.firstDay, days.lastDay));
  const { rows: days, next } = sliceOf(supplied, slice, (day) => day);
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return { rows: [] };

  const [series] = await loadHalfHours(
    context.db,
    [{ supplyPoint: known(site).supplyPoint, firstDay: first, lastDay: last }],
    meter,
  );
  const whOn = (day: Day): DayOfReadings["wh"] =>
    Array.from(readingsIn(series, { firstDay: day, lastDay: day }), (wh) => (wh === GAP ? null : wh));
  return { rows: days.map((day) => ({ day, wh: whOn(day) })), next };
}
