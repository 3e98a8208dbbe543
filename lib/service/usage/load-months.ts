// Two years of half hours take seconds to add up for a few hundred sites, and past months seldom change. So a month's
// figures are kept in memory under the versions of all the rows that they came from, which every request reads afresh.
import { createHash } from "node:crypto";
import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import {
  addDays,
  countDays,
  earlier,
  eachMonth,
  HALF_HOURS_PER_DAY,
  lastDayOf,
  type Month,
} from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { periodOfMonths } from "@/lib/terms/metering-period";
import { openReader, type PeriodUsage, type UsageReader } from "./load-usage";
import type { Scope } from "./scope";
import type { Slot } from "./tally";

export interface MonthUsage extends Pick<PeriodUsage, "contracts" | "remarks"> {
  slot: Slot;
}

/** What `openReader` reads beside the readings and the published prices. A test holds these lists to its queries. */
export const SOURCES = {
  ofContracts: [
    "backup_supplies",
    "bills",
    "contract_extras",
    "contract_menus",
    "contract_powers",
    "contract_prices",
    "gas_contracts",
    "monthly_meters",
    "monthly_readings",
    "past_periods",
    "reserve_supplies",
    "revised_prices",
    "surcharge_certificates",
  ],
  shared: ["extras", "grid_holidays", "menu_prices", "menus", "national_holidays", "price_revisions", "successions"],
};

/** In contract-months, of some 300 bytes each. */
const MOST_KEPT = 100_000;

const kept = { months: new Map<string, MonthUsage>(), size: 0 };

function keep(key: string, usage: MonthUsage): void {
  const size = usage.contracts.length + 3;
  if (kept.size + size > MOST_KEPT) {
    kept.months.clear();
    kept.size = 0;
  }
  kept.months.set(key, usage);
  kept.size += size;
}

/** `xmin` numbers the transaction that last wrote a row, so adding, changing or deleting any row changes this. */
const VERSION = "count(*) || '/' || coalesce(sum(xmin::text::bigint), 0)";

const VERSION_OF_SOURCES = sql.raw(
  [
    ...SOURCES.ofContracts.map((table) => `${table} where contract_id = any((select ids from wanted)::uuid[])`),
    ...SOURCES.shared,
  ]
    .map((rows) => `(select ${VERSION} from ${rows})`)
    .join(", "),
);

/** Each month's key. It names the contracts, so nobody is given figures of a site that their scope lacks. */
async function loadKeys(db: Database, scope: Scope, months: readonly Month[], today: string): Promise<string[]> {
  const { supplies, meter, site } = scope;
  const supplyPoints = supplies.map((supply) => supply.site.supplyPoint);
  const { rows } = await db.execute<{ sources: string; readings: Record<Month, string> | null }>(sql`
    with wanted as (select ${sql.param(contractIdsOf(supplies))}::uuid[] as ids)
    select concat_ws(' ', current_database(), pg_postmaster_start_time(), ${VERSION_OF_SOURCES}) as sources,
      (select json_object_agg(month, version) from (select month, ${sql.raw(VERSION)} as version from readings
        where supply_point = any(${sql.param(supplyPoints)}::text[]) and meter = ${meter}
          and month between ${months[0]} and ${months.at(-1)} group by month) each) as readings`);
  const { sources, readings } = known(rows[0]);
  const facts = supplies.map(({ contract, site: { supplyPoint, area }, dates }) => [
    contract,
    supplyPoint,
    area,
    dates,
  ]);
  const common = createHash("sha256")
    .update(JSON.stringify([sources, facts, meter, site?.id, months]))
    .digest("base64");
  return months.map((month) => [common, month, readings?.[month], earlier(today, addDays(lastDayOf(month), 1))].join());
}

async function readMonth(reader: UsageReader, month: Month): Promise<MonthUsage> {
  const days = periodOfMonths(month);
  const { tally, contracts, remarks, periodTotalWh: periodTotal } = await reader.read(days, month);
  const slot = tally.slot(0, countDays(days.firstDay, days.lastDay) * HALF_HOURS_PER_DAY);
  if (periodTotal === undefined) return { slot, contracts, remarks };
  return {
    slot: { ...slot, wh: (slot.wh ?? 0) + periodTotal, bandWh: { ...slot.bandWh, periodTotal } },
    contracts,
    remarks,
  };
}

/** The scope's use in each calendar month from `first` to `last`. Callers must not change what they get. */
export async function loadMonths(context: Context, scope: Scope, first: Month, last: Month): Promise<MonthUsage[]> {
  const { db, today } = context;
  const months = eachMonth(first, last);
  const keys = await loadKeys(db, scope, months, today);
  const found = keys.map((key) => kept.months.get(key));
  if (found.every((usage) => usage !== undefined)) return found;

  const reader = await openReader(context, scope, periodOfMonths(first, last));
  const loaded: MonthUsage[] = [];
  // Two at a time, so that one is added up while the database reads the other.
  for (let at = 0; at < months.length; at += 2) {
    const pair = months.slice(at, at + 2).map(async (month, place) => found[at + place] ?? readMonth(reader, month));
    loaded.push(...(await Promise.all(pair)));
  }
  // A month that changed while it was read belongs to neither version.
  (await loadKeys(db, scope, months, today)).forEach((key, at) => {
    if (key === keys[at] && !found[at]) keep(key, known(loaded[at]));
  });
  return loaded;
}
