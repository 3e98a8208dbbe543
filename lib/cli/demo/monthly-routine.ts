import { draftAndIssueBills, draftBills } from "@/lib/money/billing/start-run";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import type { Context } from "@/lib/platform/use-case/context";
import { saveRate } from "@/lib/supply/rates/save-rate";
import { addDays, addMonths, eachDay, firstDayOf, later, monthOf, type Day, type Month } from "@/lib/terms/calendar";
import { fiscalYearOf } from "@/lib/terms/high-voltage/backup";
import { billedPeriod } from "@/lib/terms/metering-period";
import { SITES, type SiteKey } from "./cast";
import { importRecords, importRows } from "./import-rows";
import { madeUpReadings, WIDE_HEADER } from "./load-shapes";
import { madeUpCapacityUnit, madeUpEmissionFactors, madeUpFuelPrices, madeUpSpotRows } from "./market";
import { noise } from "./noise";
import type { Demo, Scene } from "./story";

const SITE_KEYS = Object.keys(SITES) as SiteKey[];

/** So that a visitor who signs in as staff finds one bill to issue and one to free. */
const READY_SITE: SiteKey = "school";
const HELD_SITE: SiteKey = "laboratory";

async function importDays(context: Context, demo: Demo, firstDay: Day): Promise<void> {
  const lastDay = addDays(context.today, -1);
  const stamp = context.today.replaceAll("-", "");
  const rows = SITE_KEYS.flatMap((key) => {
    const { site, dates } = demo.supplies[key];
    return eachDay(later(firstDay, dates.supplyStart), lastDay).map((day) => [
      site.supplyPoint,
      day,
      ...(demo.loads[key]?.(day) ?? madeUpReadings(site.supplyPoint, SITES[key].load, day)),
    ]);
  });
  await importRows(context, { kind: "meter", name: `30分電力量_${stamp}.csv` }, [WIDE_HEADER, ...rows]);
  const prices = madeUpSpotRows(eachDay(firstDay, lastDay), addMonths(demo.spikeBillMonth, -1));
  await importRows(context, { kind: "spot", name: `架空のスポット価格_${stamp}.csv` }, prices);
}

function importPowerFactors(
  context: Context,
  demo: Demo,
  months: readonly Month[],
  keys: readonly SiteKey[],
): Promise<void> {
  const records = months.flatMap((billMonth) =>
    keys
      .map((key) => demo.supplies[key])
      .filter(({ dates }) => (billedPeriod(dates, billMonth)?.lastDay ?? context.today) < context.today)
      .map(({ site: { supplyPoint } }) => ({
        supplyPoint,
        billMonth,
        percent: Math.round(91 + 7 * noise(supplyPoint)() + 2 * noise(supplyPoint + billMonth)()),
      })),
  );
  return importRecords(
    context,
    { kind: "power-factors", name: `力率_${context.today.replaceAll("-", "")}.csv` },
    records,
  );
}

async function runMonth(context: Context, demo: Demo, billMonth: Month): Promise<void> {
  const fuelMonth = addMonths(billMonth, -5);
  await saveRate(context, { table: "fuelPrices", firstMonth: fuelMonth, ...madeUpFuelPrices(fuelMonth) });
  await saveRate(context, { table: "capacityUnits", billMonth, unit: madeUpCapacityUnit(billMonth) });
  await saveRate(context, {
    table: "emissionFactors",
    ...madeUpEmissionFactors(fiscalYearOf(firstDayOf(addMonths(billMonth, -1)))),
  });
  const isLatest = billMonth === monthOf(demo.today);
  const monthBefore = demo.months.filter((month) => month === addMonths(billMonth, -1));
  const onTime = SITE_KEYS.filter((key) => !isLatest || (key !== READY_SITE && key !== HELD_SITE));
  await importPowerFactors(context, demo, [...monthBefore, billMonth], onTime);
  // Metering days after the 1st wait for the month's last spot prices, so they are billed a month later.
  for (const month of [...monthBefore, billMonth]) {
    await draftAndIssueBills(context, { billMonth: month });
    await drainJobs(context);
  }
}

/** What staff do each month: import the files, enter the rates, run the bills. The last scene catches up to today. */
export function monthlyRoutine(demo: Demo): Scene[] {
  const thisMonth = monthOf(demo.today);
  const runs = demo.months.map((month, index): Scene => {
    const monthBefore = addMonths(month, -1);
    return {
      day: demo.runDayOf(month),
      async play(context) {
        await importDays(context, demo, index === 0 ? firstDayOf(monthBefore) : demo.runDayOf(monthBefore));
        await runMonth(context, demo, month);
      },
    };
  });
  const catchUp: Scene = {
    day: demo.today,
    async play(context) {
      await importDays(context, demo, demo.runDayOf(thisMonth));
      const arrived = SITE_KEYS.filter((key) => key !== HELD_SITE);
      await importPowerFactors(context, demo, [thisMonth], arrived);
      await draftBills(context, { billMonth: thisMonth });
      await drainJobs(context);
    },
  };
  return [...runs, catchUp];
}
