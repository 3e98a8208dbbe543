import { max, min, sql } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { billDrafts } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { adjustmentInSql } from "@/lib/supply/contracts/adjustments";
import { loadContractGroups } from "@/lib/supply/contracts/load-schedules";
import type { Area, Voltage } from "@/lib/terms/areas";
import { addMonths, eachMonth, monthOf, type Month } from "@/lib/terms/calendar";
import type { Adjustment } from "@/lib/terms/high-voltage/schemes";
import { meteringPeriod } from "@/lib/terms/metering-period";

export type UnbilledPeriods = {
  billMonth: Month;
  area: Area;
  voltage: Voltage;
  meteringDay: number;
  adjustment: Adjustment | null;
  /** Contracts with no bill yet, and those of them that no run has looked at since the period ended. */
  unbilled: number;
  undrafted: number;
};

const MONTHS_WATCHED = 6;

/** The last half year, unless billing is further behind than that: then the half year from where it stands. */
async function watchedMonths({ db, today }: Context): Promise<Month[]> {
  const [billed] = await db
    .select({ month: max(bills.billMonth) })
    .from(bills)
    .where(isLiveMonthlyBill);
  const [first] = billed?.month ? [billed] : await db.select({ month: min(contracts.firstBillMonth) }).from(contracts);
  const usual = addMonths(monthOf(today), 1 - MONTHS_WATCHED);
  const start = first?.month && first.month < usual ? first.month : usual;
  return eachMonth(start, addMonths(start, MONTHS_WATCHED - 1));
}

/** Metering periods that have ended and are not yet billed, oldest first. */
export async function findUnbilledPeriods(context: Context): Promise<UnbilledPeriods[]> {
  const { db, today } = context;
  const months = await watchedMonths(context);
  const periods = (await loadContractGroups(db)).flatMap(({ area, voltage, schedule }) =>
    months
      .map((month) => ({ area, voltage, month, day: schedule.meteringDay, ...meteringPeriod(schedule, month) }))
      .filter(({ lastDay }) => lastDay < today),
  );
  const ended = [...new Set(periods.map(({ month }) => month))];
  // Staged so that the bills are read in one pass, and not once for every contract and month.
  const { rows } = await db.execute<UnbilledPeriods>(sql`
    with billed as materialized (
      select ${bills.contractId} as contract_id, array_agg(${bills.billMonth}) as months
      from ${bills}
      where ${bills.billMonth} >= ${months[0]} and ${isLiveMonthlyBill}
      group by 1
    ), behind as materialized (
      select ${contracts.id} as contract_id, billed.months
      from ${contracts} left join billed on billed.contract_id = ${contracts.id}
      where not coalesce(billed.months, '{}') @> ${sql.param(ended)}::text[]
    ), owed as materialized (
      select ${contracts.id} as contract_id, month, ${sites.area} as area, ${contracts.voltage} as voltage,
        ${contracts.meteringDay} as day, ${contracts.supplyStart} as since, ${contracts.lastSupplyDay} as until
      from behind
      join ${contracts} on ${contracts.id} = behind.contract_id
      join ${sites} on ${sites.id} = ${contracts.siteId}
      cross join unnest(${sql.param(ended)}::text[]) as month
      where month >= coalesce(${contracts.firstBillMonth}, '') and month <> all (coalesce(behind.months, '{}'))
    )
    select month as "billMonth", area, voltage, day as "meteringDay",
      ${adjustmentInSql(sql`owed.contract_id`, sql`greatest("firstDay", since)`)} as adjustment,
      count(*)::int as unbilled,
      count(*) filter (where ${billDrafts.state} is null or ${billDrafts.state} = 'early')::int as undrafted
    from owed
    join jsonb_to_recordset(${JSON.stringify(periods)}::jsonb)
      as period(area text, voltage text, month text, day int, "firstDay" date, "lastDay" date)
      using (area, voltage, month, day)
    left join ${billDrafts} on ${billDrafts.contractId} = owed.contract_id and ${billDrafts.billMonth} = month
    where greatest("firstDay", since) <= least("lastDay", until)
    group by 1, 2, 3, 4, 5
    order by 1`);
  return rows;
}
