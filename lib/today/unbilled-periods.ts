import { sql } from "drizzle-orm";
import { billDrafts } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { isLiveMonthlyBill } from "@/lib/billing/live-bills";
import { loadContractGroups } from "@/lib/contracts/load-schedules";
import type { Area, Voltage } from "@/lib/terms/areas";
import { addMonths, eachMonth, monthOf, type Month } from "@/lib/terms/calendar";
import { meteringPeriod } from "@/lib/terms/metering-period";
import type { Context } from "@/lib/use-case/context";

export type UnbilledPeriods = {
  billMonth: Month;
  area: Area;
  voltage: Voltage;
  meteringDay: number;
  /** Contracts with no bill yet, and those of them that no run has looked at since the period ended. */
  unbilled: number;
  undrafted: number;
};

const MONTHS_WATCHED = 6;

/** Metering periods of the last half year that have ended and are not yet billed, oldest first. */
export async function findUnbilledPeriods({ db, today }: Context): Promise<UnbilledPeriods[]> {
  const months = eachMonth(addMonths(monthOf(today), 1 - MONTHS_WATCHED), monthOf(today));
  const periods = (await loadContractGroups(db)).flatMap(({ area, voltage, schedule }) =>
    months
      .map((month) => ({ area, voltage, month, day: schedule.meteringDay, ...meteringPeriod(schedule, month) }))
      .filter(({ lastDay }) => lastDay < today),
  );
  const { rows } = await db.execute<UnbilledPeriods>(sql`
    select period.month as "billMonth", period.area, period.voltage, period.day as "meteringDay",
      count(*)::int as unbilled,
      count(*) filter (where ${billDrafts.state} is null or ${billDrafts.state} = 'early')::int as undrafted
    from ${contracts}
    join ${sites} on ${sites.id} = ${contracts.siteId}
    join jsonb_to_recordset(${JSON.stringify(periods)}::jsonb)
      as period(area text, voltage text, month text, day int, "firstDay" date, "lastDay" date)
      on (period.area, period.voltage, period.day) = (${sites.area}, ${contracts.voltage}, ${contracts.meteringDay})
    left join ${billDrafts} on ${billDrafts.contractId} = ${contracts.id} and ${billDrafts.billMonth} = period.month
    where greatest(period."firstDay", ${contracts.supplyStart}) <= least(period."lastDay", ${contracts.lastSupplyDay})
      and period.month >= coalesce(${contracts.firstBillMonth}, '')
      and not exists (
        select from ${bills}
        where ${bills.contractId} = ${contracts.id} and ${bills.billMonth} = period.month
          and ${bills.billMonth} >= ${months[0]} and ${isLiveMonthlyBill}
      )
    group by 1, 2, 3, 4
    order by 1`);
  return rows;
}
