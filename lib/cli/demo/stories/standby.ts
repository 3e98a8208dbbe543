import { randomUUID } from "node:crypto";
import type { Context } from "@/lib/platform/use-case/context";
import { recordCurtailment } from "@/lib/supply/curtailments/record-curtailment";
import { reportBackupUse } from "@/lib/supply/standby/report-backup-use";
import { planInspection } from "@/lib/supply/standby/plan-inspection";
import { saveBackup, saveReserve } from "@/lib/supply/standby/save-standby-terms";
import {
  addDays,
  addMonths,
  dayInMonth,
  eachDay,
  firstDayOf,
  HALF_HOURS_PER_DAY,
  lastDayOf,
  monthOf,
  type Day,
} from "@/lib/terms/calendar";
import { SITES } from "../cast";
import { importRows } from "../import-rows";
import { madeUpReadings, WIDE_HEADER } from "../load-shapes";
import type { Scene, Story } from "../story";

const MONTHS_WITH_STANDBY = 6;
const GENERATOR_KW = 800;

/** The extra-high-voltage plant gains a reserve line and backup for its generator, and comes to need both. */
export const standbyStory: Story = (demo) => {
  const { contract, site } = demo.supplies.largePlant;
  const contractId = contract.id;
  const thisMonth = monthOf(demo.today);
  const monthsAgo = (months: number, dayNumber: number): Day => dayInMonth(addMonths(thisMonth, -months), dayNumber);
  const fromDay = monthsAgo(MONTHS_WITH_STANDBY, 1);
  const [inspection, lineFault] = [{ firstDay: monthsAgo(2, 14), lastDay: monthsAgo(2, 16) }, monthsAgo(1, 9)];
  const usual = (day: Day): string[] => madeUpReadings(site.supplyPoint, SITES.largePlant.load, day);
  const isLineDown = (day: Day, halfHour: number): boolean => day === lineFault && halfHour >= 20 && halfHour < 28;

  function mainReadings(day: Day): string[] {
    const isInspected = day >= inspection.firstDay && day <= inspection.lastDay;
    return usual(day).map((kwh, halfHour) =>
      isLineDown(day, halfHour) ? "0" : (Number(kwh) + (isInspected ? 0.9 * (GENERATOR_KW / 2) : 0)).toFixed(1),
    );
  }

  async function setUp(context: Context): Promise<void> {
    await saveReserve(context, { contractId, fromDay, basicUnit: "82.50" });
    const prices = { basicUnit: "1705.00", idlePercent: 30, scheduledUnit: "15.80", unscheduledUnit: "19.70" };
    await saveBackup(context, { contractId, fromDay, kw: GENERATOR_KW, meter: "main", ...prices });
    for (const days of [inspection, { firstDay: monthsAgo(-3, 10), lastDay: monthsAgo(-3, 12) }]) {
      await planInspection(demo.on(context.today, "customer"), {
        contractId,
        ...days,
        note: "ガスエンジンの定期点検",
        idempotencyKey: randomUUID(),
      });
    }
  }

  const notifyUse = (context: Context): Promise<unknown> =>
    reportBackupUse(demo.on(context.today, "customer"), {
      contractId,
      condition: "scheduled",
      startDay: inspection.firstDay,
      startTime: "00:00",
      endDay: addDays(inspection.lastDay, 1),
      endTime: "00:00",
      note: "ガスエンジンの定期点検",
      idempotencyKey: randomUUID(),
    });

  const importReserve = (monthsBack: number): Scene => {
    const month = addMonths(thisMonth, -monthsBack);
    const rows = eachDay(firstDayOf(month), lastDayOf(month)).map((day) => [
      site.supplyPoint,
      day,
      ...Array.from({ length: HALF_HOURS_PER_DAY }, (_, halfHour) =>
        isLineDown(day, halfHour) ? usual(day)[halfHour] : "0",
      ),
    ]);
    const file = { kind: "meter", name: `予備線_${month}.csv`, options: { meter: "reserve" } };
    return {
      day: demo.runDayOf(addMonths(month, 1)),
      play: (context) => importRows(context, file, [WIDE_HEADER, ...rows]),
    };
  };

  demo.loads.largePlant = mainReadings;
  return [
    { day: addDays(fromDay, -10), play: setUp },
    { day: addDays(inspection.firstDay, -7), play: notifyUse },
    {
      day: addDays(lineFault, 5),
      play: (context) =>
        recordCurtailment(context, {
          contractId,
          month: thisMonth,
          supply: "main",
          days: 1,
          hours: 4,
          note: "送電線の故障",
        }),
    },
    ...Array.from({ length: MONTHS_WITH_STANDBY }, (_, index) => importReserve(index + 1)),
  ];
};
