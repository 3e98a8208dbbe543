import { createHash } from "node:crypto";
import { and, between, notInArray, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPrices, pastPeriods } from "@/db/schema/contracts";
import { SAMPLE_OF_READINGS } from "@/db/schema/metering";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isMarketLinked } from "@/lib/supply/contracts/adjustments";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addDays, addMonths, countDays, type Day, dayInMonth, type Month, monthOf } from "@/lib/terms/calendar";
import { type Doubt, doubtsOf, type PastUse, type Prices, type Surroundings } from "@/lib/terms/insight/doubts";
import { medianOf } from "@/lib/terms/insight/usual";
import { readingsIn } from "@/lib/terms/metering";
import { billedPeriod } from "@/lib/terms/metering-period";
import type { Draft, ReadyDraft } from "./price-supplies";

/** Enough other contracts for their middle price to mean something. */
const FEWEST_PEERS = 3;
const PEERS_SAMPLED = 200;
const SAMPLE_DAY = 15;

async function loadUsualPrices(db: Database): Promise<Prices | undefined> {
  // A market-linked contract's own prices are only wheeling and margin.
  const linked = db.select({ id: contractPrices.contractId }).from(contractPrices).where(isMarketLinked);
  const rows = await db
    .select()
    .from(contractPrices)
    .where(notInArray(contractPrices.contractId, linked))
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
  const supplies = ready.map((draft) => draft.supply);
  const [since, until] = [addMonths(billMonth, -12), addMonths(billMonth, -1)];
  const { contractId, firstDay, lastDay, kwh, maxDemandKw } = bills;
  const lastBill = sql<PricedBill | null>`case when bills.bill_month = ${until} then bills.priced end`;
  // One look-up a contract, for the same reason as in `draftMonth`.
  const own = db
    .select({
      contractId,
      billMonth: bills.billMonth,
      firstDay,
      lastDay,
      kwh,
      maxDemandKw,
      lastBill: lastBill.as("last_bill"),
    })
    .from(bills)
    .where(and(sql`${contractId} = asked.id`, between(bills.billMonth, since, until), isLiveMonthlyBill))
    .limit(12)
    .as("own");
  const rows = await db
    .select({
      contractId: own.contractId,
      billMonth: own.billMonth,
      firstDay: own.firstDay,
      lastDay: own.lastDay,
      kwh: own.kwh,
      maxDemandKw: own.maxDemandKw,
      lastBill: own.lastBill,
    })
    .from(sql`unnest(${sql.param(contractIdsOf(supplies))}::uuid[]) as asked(id)`)
    .crossJoinLateral(own);
  const billsOf = groupBy(rows, (row) => row.contractId);
  const movedInOf = await loadByContract(db, pastPeriods, supplies, {
    where: between(pastPeriods.billMonth, since, until),
  });
  const usualPrices = await loadUsualPrices(db);
  const twins = await loadTwins(db, ready);

  return (draft) => {
    if (draft.state !== "ready" || draft.input.op === "chargesBill") return [];
    const { supply, input, priced } = draft;
    const issued = billsOf.get(supply.contract.id) ?? [];
    const past = [
      ...movedInOf(supply).map((row) => ({ ...row, ...billedPeriod(supply.dates, row.billMonth) })),
      ...issued,
    ]
      .map((row): PastUse => {
        const days = row.firstDay && row.lastDay ? countDays(row.firstDay, row.lastDay) : 0;
        return {
          billMonth: row.billMonth,
          maxDemandKw: row.maxDemandKw ?? undefined,
          kwhPerDay: row.kwh !== null && days >= 7 ? row.kwh / days : undefined,
        };
      })
      .sort((a, b) => a.billMonth.localeCompare(b.billMonth));
    const last = issued.find((row) => row.lastBill)?.lastBill ?? undefined;
    return doubtsOf(input, priced, { past, lastBill: last, usualPrices, twin: twins.get(supply.site.supplyPoint) });
  };
}

/** An acceptance holds for these doubts with these figures, and lapses if the data changes. */
export const fingerprintOfDoubts = (doubts: readonly Doubt[]): string =>
  createHash("sha256").update(JSON.stringify(doubts)).digest("hex");
