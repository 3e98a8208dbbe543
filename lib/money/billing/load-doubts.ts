import { createHash } from "node:crypto";
import { not, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPrices, pastPeriods } from "@/db/schema/contracts";
import { SAMPLE_OF_READINGS } from "@/db/schema/metering";
import { isMarketLinked } from "@/lib/supply/contracts/adjustments";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { PricedBill } from "@/lib/terms/bill/result";
import {
  addDays,
  addMonths,
  countDays,
  type Day,
  dayInMonth,
  type Month,
  monthOf,
  monthsBetween,
} from "@/lib/terms/calendar";
import { type Doubt, doubtsOf, type PastUse, type Prices, type Surroundings } from "@/lib/terms/insight/doubts";
import { medianOf } from "@/lib/terms/insight/usual";
import { known } from "@/lib/terms/known";
import { readingsIn } from "@/lib/terms/metering";
import { billedPeriod, type Period } from "@/lib/terms/metering-period";
import type { Draft, ReadyDraft } from "./price-supplies";

/** Enough other contracts for their middle price to mean something. */
const FEWEST_PEERS = 3;
const PEERS_SAMPLED = 200;
const SAMPLE_DAY = 15;

async function loadUsualPrices(db: Database): Promise<Prices | undefined> {
  // A market-linked contract's own prices are only wheeling and margin.
  // OFFSET makes it one look-up for each row of the sample, where each chunk would otherwise read all prices.
  const isLinked = sql`exists (select from ${contractPrices} where contract_id = sampled.contract_id and ${isMarketLinked} offset 0)`;
  const sampled = alias(contractPrices, "sampled");
  const rows = await db
    .select({ basicUnit: sampled.basicUnit, energyUnits: sampled.energyUnits })
    .from(sampled)
    .where(not(isLinked))
    .limit(PEERS_SAMPLED);
  if (rows.length <= FEWEST_PEERS) return undefined;
  return {
    basicUnit: medianOf(rows.map((row) => Number(row.basicUnit))),
    energyUnit: medianOf(rows.flatMap((row) => Object.values(row.energyUnits).map(Number))),
  };
}

/** The day of the period that `readings_by_sample` indexes. A meter whose own days repeat proves nothing by a match. */
function sampleMonthOf({ input, priced }: ReadyDraft): Month | undefined {
  const day = [priced.firstDay, priced.lastDay]
    .map((each) => dayInMonth(monthOf(each), SAMPLE_DAY))
    .find((each) => priced.firstDay <= each && each <= priced.lastDay);
  if (!day || input.op === "chargesBill" || !input.halfHours) return undefined;
  const { halfHours } = input;
  const dayOf = (each: Day): Int32Array => readingsIn(halfHours, { firstDay: each, lastDay: each });
  const sample = dayOf(day);
  const isLikeAnother = [-7, -1, 1, 7].some((days) =>
    dayOf(addDays(day, days)).every((wh, index) => wh === sample[index]),
  );
  return new Set(sample).size >= 8 && !isLikeAnother ? monthOf(day) : undefined;
}

async function loadTwins(db: Database, drafts: readonly ReadyDraft[]): Promise<Map<string, Surroundings["twin"]>> {
  const asked = drafts.flatMap((draft) => {
    const month = sampleMonthOf(draft);
    return month ? [{ point: draft.supply.site.supplyPoint, month }] : [];
  });
  if (asked.length === 0) return new Map();
  const { rows } = await db.execute<{ point: string; month: Month; name: string | null }>(sql`
    select asked.point, twin.month, case when twin.supply_point <> asked.point
      then (select name from sites where supply_point = twin.supply_point limit 1) end as name
    from json_to_recordset(${JSON.stringify(asked)}) as asked(point text, month text)
    cross join lateral (select ${sql.raw(SAMPLE_OF_READINGS)} as sample from readings
      where supply_point = asked.point and meter = 'main' and month = asked.month) own
    cross join lateral (select supply_point, month from readings
      where ${sql.raw(SAMPLE_OF_READINGS)} = own.sample and meter = 'main'
        and (supply_point <> asked.point and month <= asked.month or month < asked.month) limit 1) twin`);
  return new Map(rows.map(({ point, month, name }) => [point, { month, ...(name && { siteName: name }) }]));
}

interface PastRow {
  month: Month;
  kw: number | null;
  kwh: number | null;
}

type Past = {
  id: string;
  movedIn: PastRow[] | null;
  issued: (PastRow & Period)[] | null;
  lastBill: PricedBill | null;
};

function pastUseOf({ month, kw, kwh }: PastRow, period?: Period): PastUse {
  const days = period ? countDays(period.firstDay, period.lastDay) : 0;
  return {
    billMonth: month,
    maxDemandKw: kw ?? undefined,
    kwhPerDay: kwh !== null && days >= 7 ? kwh / days : undefined,
  };
}

/** One row a contract: a row a month would take longer to receive than to find. */
async function loadPast(
  db: Database,
  supplies: readonly Supply[],
  billMonth: Month,
): Promise<(supply: Supply) => Pick<Surroundings, "past" | "lastBill">> {
  const [since, until] = [addMonths(billMonth, -12), addMonths(billMonth, -1)];
  // One look-up a contract, for the same reason as in `draftMonth`.
  const own = sql`contract_id = asked.id and bill_month between ${since} and ${until}`;
  const figures = sql`bill_month as month, max_demand_kw as kw, kwh`;
  const { rows } = await db.execute<Past>(sql`
    select asked.id,
      (select json_agg(each) from (select ${figures} from ${pastPeriods} where ${own}) each) as "movedIn",
      (select json_agg(each) from (select ${figures}, first_day as "firstDay", last_day as "lastDay"
        from ${bills} where ${own} and ${isLiveMonthlyBill}) each) as issued,
      (select priced from ${bills}
        where contract_id = asked.id and bill_month = ${until} and ${isLiveMonthlyBill}) as "lastBill"
    from unnest(${sql.param(contractIdsOf(supplies))}::uuid[]) as asked(id)`);
  const byContract = new Map(rows.map((row) => [row.id, row]));

  return ({ contract, dates }) => {
    const { movedIn, issued, lastBill } = known(byContract.get(contract.id));
    const past = [
      ...(movedIn ?? []).map((row) => pastUseOf(row, row.kwh === null ? undefined : billedPeriod(dates, row.month))),
      ...(issued ?? []).map((row) => pastUseOf(row, row)),
    ].sort((a, b) => monthsBetween(b.billMonth, a.billMonth));
    return { past, lastBill: lastBill ?? undefined };
  };
}

/** Gives each of these drafts' doubts, in a fixed number of queries. The caller checks the actor. */
export async function loadDoubts(
  db: Database,
  drafts: readonly Draft[],
  billMonth: Month,
): Promise<(draft: Draft) => Doubt[]> {
  const ready = drafts.filter(
    (draft): draft is ReadyDraft => draft.state === "ready" && draft.input.op !== "chargesBill",
  );
  if (ready.length === 0) return () => [];
  const pastOf = await loadPast(
    db,
    ready.map((draft) => draft.supply),
    billMonth,
  );
  const usualPrices = await loadUsualPrices(db);
  const twins = await loadTwins(db, ready);

  return (draft) => {
    if (draft.state !== "ready" || draft.input.op === "chargesBill") return [];
    const { supply, input, priced } = draft;
    return doubtsOf(input, priced, { usualPrices, twin: twins.get(supply.site.supplyPoint), ...pastOf(supply) });
  };
}

/** An acceptance holds for these doubts with these figures, and lapses if the data changes. */
export const fingerprintOfDoubts = (doubts: readonly Doubt[]): string =>
  createHash("sha256").update(JSON.stringify(doubts)).digest("hex");
