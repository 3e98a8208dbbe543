import { surchargeUnits } from "@/db/schema/rates";
import type { Actor, Context } from "@/lib/platform/use-case/context";
import { surchargeYearOf } from "@/lib/terms/bill/needs";
import {
  addMonths,
  dayInMonth,
  eachMonth,
  earlier,
  firstDayOf,
  monthOf,
  type Day,
  type Month,
} from "@/lib/terms/calendar";
import { addDemoAccounts } from "./accounts";
import { importDemoContracts } from "./contracts";
import { monthlyRoutine } from "./monthly-routine";
import { setUpDemoRetailer } from "./retailer";
import { STORIES } from "./stories";
import type { Demo } from "./story";
import { tidyPast } from "./tidy-past";

const MONTHS_BILLED = 25;
const RUN_DAY = 3;
const MADE_UP_SURCHARGE = "4.20";

/** Lives through two years of an invented retailer, day by day, with the real imports and use cases. */
export async function fillDemo(system: Context): Promise<void> {
  const { db, today } = system;
  const thisMonth = monthOf(today);
  const firstMonth = addMonths(thisMonth, 1 - MONTHS_BILLED);
  const months = eachMonth(firstMonth, thisMonth);
  // A minute passes with each step, so that the events of one day keep their order.
  const stepsOn = new Map<Day, number>();
  const at = (day: Day, actor: Actor): Context => {
    stepsOn.set(day, (stepsOn.get(day) ?? 0) + 1);
    const time = Date.parse(`${day}T09:00+09:00`) + (stepsOn.get(day) ?? 0) * 60_000;
    return { ...system, actor, today: day, now: new Date(time) };
  };

  await setUpDemoRetailer(db);
  // For years past the published figures.
  const fiscalYears = [...new Set(months.map(surchargeYearOf))];
  await db
    .insert(surchargeUnits)
    .values(fiscalYears.map((fiscalYear) => ({ fiscalYear, unit: MADE_UP_SURCHARGE })))
    .onConflictDoNothing();
  const supplies = await importDemoContracts(
    at(firstDayOf(addMonths(firstMonth, -1)), system.actor),
    firstMonth,
    thisMonth,
  );
  const actors = await addDemoAccounts(system, {
    customerId: supplies.headOffice.customer.id,
    otherCustomerId: supplies.machineWorks.customer.id,
  });
  const demo: Demo = {
    today,
    months,
    spikeBillMonth: addMonths(thisMonth, -3),
    supplies,
    loads: {},
    actors,
    runDayOf: (month: Month) => earlier(dayInMonth(month, RUN_DAY), today),
    on: (day, actor = "staff") => at(day, actors[actor]),
  };

  // The sort is stable, so a day's routine follows its other scenes.
  const scenes = [...STORIES, monthlyRoutine]
    .flatMap((story) => story(demo))
    .sort((a, b) => a.day.localeCompare(b.day));
  for (const scene of scenes) {
    if (scene.day <= today) await scene.play(demo.on(scene.day));
  }
  await tidyPast(system);
}
