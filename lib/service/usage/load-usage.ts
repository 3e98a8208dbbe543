import { pastPeriods } from "@/db/schema/contracts";
import { monthlyMeters, monthlyReadings } from "@/db/schema/low-voltage";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { addMonths, earlier, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import { readingsIn } from "@/lib/terms/metering";
import type { Period } from "@/lib/terms/metering-period";
import { exact } from "@/lib/terms/money";
import { familyOf } from "./bands";
import { loadSpans } from "./load-spans";
import type { Scope } from "./scope";
import { createTally, type Figures, type Tally } from "./tally";

export interface PeriodUsage {
  tally: Tally;
  /** Each contract's own figures. */
  contracts: { contractId: string; siteId: string; figures: Figures }[];
  /** Use that is known only as a period's total, and so is not in the tally. */
  periodTotalWh?: number;
  remarks: Set<Remark>;
}

/** What a page has to say about its figures. */
export type Remark = "lossCorrection" | "sharedMeter" | "monthlyMeter" | "periodTotal";

export interface UsageReader {
  /** With `month`, a contract that has no half hours gives its period's total. */
  read(period: Period, month?: Month): Promise<PeriodUsage>;
}

/** The calendar month that holds most of a bill month's days. */
export const monthOfUse = ({ dates }: Supply, billMonth: Month): Month =>
  addMonths(billMonth, dates.meteringDay <= 15 ? -1 : 0);

/** Reads the scope's use for periods within `range`, one at a time so that memory stays small. */
export async function openReader({ db, today }: Context, scope: Scope, range: Period): Promise<UsageReader> {
  const { supplies, meter } = scope;
  const spansOf = await loadSpans(db, supplies, range, meter);
  const monthlyMeterOf = await loadByContract(db, monthlyMeters, supplies);
  const readingsOf = await loadByContract(db, monthlyReadings, supplies);
  const pastOf = await loadByContract(db, pastPeriods, supplies);
  const inTenths = supplies.every(({ contract }) => contract.terms === "low-voltage");

  function periodTotalOf(supply: Supply, month: Month | undefined): number | undefined {
    if (month === undefined || meter !== "main") return undefined;
    const kwh = [...readingsOf(supply), ...pastOf(supply)].find(
      (row) => row.kwh !== null && monthOfUse(supply, row.billMonth) === month,
    )?.kwh;
    return kwh === undefined || kwh === null ? undefined : exact(kwh).times(1000).toNumber();
  }

  async function read(period: Period, month?: Month): Promise<PeriodUsage> {
    const remarks = new Set<Remark>();
    const usage: PeriodUsage = {
      tally: createTally(period, scope.site ? (band) => band : familyOf, { inTenths }),
      contracts: [],
      remarks,
    };
    const past = { firstDay: period.firstDay, lastDay: earlier(period.lastDay, today) };
    const wanted = supplies
      .map((supply) => ({ supply, spans: spansOf(supply, past), totalWh: periodTotalOf(supply, month) }))
      .filter(({ spans, totalWh }) => spans.length > 0 || totalWh !== undefined);
    const ranges = wanted.map(({ supply }) => ({ supplyPoint: supply.site.supplyPoint, ...period }));
    const series = await loadHalfHours(db, ranges, meter);

    wanted.forEach(({ supply, spans, totalWh }, index) => {
      const halfHours = known(series[index]);
      const isMonthly = monthlyMeterOf(supply).length > 0;
      const isTotalOnly =
        totalWh !== undefined && spans.every((span) => readingsIn(halfHours, span).every((wh) => wh === GAP));
      const figures = usage.tally.add(spans, halfHours, isMonthly || isTotalOnly ? period.firstDay : today);
      if (figures.wh === null && totalWh !== undefined) {
        figures.wh = totalWh;
        usage.periodTotalWh = (usage.periodTotalWh ?? 0) + totalWh;
        remarks.add("periodTotal");
      }
      if (isMonthly) remarks.add("monthlyMeter");
      if (spans.some((span) => span.lossCorrection)) remarks.add("lossCorrection");
      if (spans.some((span) => span.isShared)) remarks.add("sharedMeter");
      usage.contracts.push({ contractId: supply.contract.id, siteId: supply.site.id, figures });
    });
    return usage;
  }
  return { read };
}
