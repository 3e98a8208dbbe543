import { and, eq, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Day, Month } from "@/lib/terms/calendar";
import { billedPeriod, billMonthOf, type Period } from "@/lib/terms/metering-period";

export interface MeteredSite {
  name: string;
  billMonthOf(day: Day): Month;
  /** The days billed in the period that holds this day. */
  billedAround(day: Day): Period | undefined;
}

/** The supply points among these that have a contract. One that changed hands goes by its latest name. */
export async function loadMeteredSites(
  db: Database,
  supplyPoints: readonly string[],
): Promise<Map<string, MeteredSite>> {
  const supplies = await loadSuppliesWhere(db, isAnyOf(sites.supplyPoint, supplyPoints));
  supplies.sort((a, b) => b.dates.supplyStart.localeCompare(a.dates.supplyStart));
  const found = new Map<string, MeteredSite>();
  for (const [supplyPoint, history] of groupBy(supplies, ({ site }) => site.supplyPoint)) {
    const [latest] = history;
    if (!latest) continue;
    const datesOn = (day: Day): Supply["dates"] =>
      (history.find(({ dates }) => dates.supplyStart <= day) ?? latest).dates;
    found.set(supplyPoint, {
      name: latest.site.name,
      billMonthOf: (day) => billMonthOf(datesOn(day), day),
      billedAround: (day) => billedPeriod(datesOn(day), billMonthOf(datesOn(day), day)),
    });
  }
  return found;
}

export interface ChangedDays {
  supplyPoint: string;
  firstDay: Day;
  lastDay: Day;
}

/** The numbers of the live bills that were worked out from these days, or with these months' power factors. */
export async function issuedBillsTouchedBy(
  db: Database,
  days: readonly ChangedDays[],
  months: readonly { supplyPoint: string; billMonth: Month }[],
): Promise<string[]> {
  const list = <Row>(rows: readonly Row[], name: keyof Row): SQL =>
    sql`${sql.param(rows.map((row) => row[name]))}::text[]`;
  const liveBills = sql`join ${sites} on ${sites.supplyPoint} = changed.supply_point
    join ${contracts} on ${contracts.siteId} = ${sites.id}
    join ${bills} on ${and(eq(bills.contractId, contracts.id), isLiveMonthlyBill)}`;
  const { rows } = await db.execute<{ number: string }>(sql`
    select ${bills.number}
    from unnest(${list(days, "supplyPoint")}, ${list(days, "firstDay")}, ${list(days, "lastDay")})
      as changed(supply_point, first_day, last_day) ${liveBills}
    where ${bills.billMonth} >= left(changed.first_day, 7)
      and ${bills.firstDay} <= changed.last_day::date and ${bills.lastDay} >= changed.first_day::date
    union
    select ${bills.number}
    from unnest(${list(months, "supplyPoint")}, ${list(months, "billMonth")}) as changed(supply_point, month) ${liveBills}
    where ${bills.billMonth} = changed.month
    order by 1`);
  return rows.map((row) => row.number);
}
