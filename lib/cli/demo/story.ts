import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Day, Month } from "@/lib/terms/calendar";
import type { DemoActors } from "./accounts";
import type { SiteKey } from "./cast";

export interface Demo {
  today: Day;
  /** The bill months, oldest first; the last is the current month. */
  months: readonly Month[];
  /** The bill month whose market adjustment is several times the usual, for metering day 1. */
  spikeBillMonth: Month;
  /** As they stood when the contracts were imported. */
  supplies: Record<SiteKey, Supply>;
  /** A story can give a site other readings than its usual ones, such as during an outage. */
  loads: Partial<Record<SiteKey, (day: Day) => string[]>>;
  actors: DemoActors;
  /** The day of a month on which staff run it, and run the month before again for later metering days. */
  runDayOf(month: Month): Day;
  /** Acts as somebody on some day; by default as the member of staff. */
  on(day: Day, actor?: keyof DemoActors): Context;
}

export interface Scene {
  day: Day;
  /** `context` is the member of staff on that day. */
  play(context: Context): Promise<unknown>;
}

/**
 * One subject's part of the demo's past, told through the real use cases. All scenes are played in the order of their
 * days, before that day's bill run; those after today are not played. It must hold whatever today's date is.
 */
export type Story = (demo: Demo) => Scene[];
