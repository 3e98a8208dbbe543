import { and, between, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import { contractIdsOf, type Supply } from "@/lib/contracts/load-supplies";
import { loadBilledHalfHours } from "@/lib/metering/load-billed-half-hours";
import { pastDemandMonths } from "@/lib/terms/bill/needs";
import { addMonths, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { peakOf } from "@/lib/terms/high-voltage/contract-power";
import { groupBy } from "@/lib/use-case/group-by";
import { isLiveMonthlyBill } from "../live-bills";
import type { InputStep } from "./batch";

type DemandByContract = Map<string, Record<Month, number>>;

/** A new supply looks back for two years. */
const LONGEST_LOOK_BACK = 25;

async function recordedDemand(db: Database, supplies: readonly Supply[], billMonth: Month): Promise<DemandByContract> {
  const demand: DemandByContract = new Map();
  // Issued bills come last, so that they win over figures that were moved in.
  for (const table of [pastPeriods, bills]) {
    const rows = await db
      .select({
        contractId: table.contractId,
        kw: sql<Record<Month, number>>`json_strip_nulls(json_object_agg(${table.billMonth}, ${table.maxDemandKw}))`,
      })
      .from(table)
      .where(
        and(
          isAnyOf(table.contractId, contractIdsOf(supplies)),
          between(table.billMonth, addMonths(billMonth, -LONGEST_LOOK_BACK), addMonths(billMonth, -1)),
          table === bills ? isLiveMonthlyBill : undefined,
        ),
      )
      .groupBy(table.contractId);
    for (const { contractId, kw } of rows) demand.set(contractId, { ...demand.get(contractId), ...kw });
  }
  return demand;
}

/** For months with no record, such as one whose own bill is still held, where every half hour is there. */
async function meteredDemand(
  db: Database,
  wanted: readonly { supply: Supply; month: Month }[],
): Promise<DemandByContract> {
  const demand: DemandByContract = new Map();
  for (const [month, group] of groupBy(wanted, (each) => each.month)) {
    const supplies = group.map((each) => each.supply);
    const halfHoursOf = await loadBilledHalfHours(db, supplies, month);
    for (const supply of supplies) {
      const { wh, firstDay } = halfHoursOf(supply);
      if (wh.includes(GAP)) continue;
      const { id, lossCorrection } = supply.contract;
      demand.set(id, { ...demand.get(id), [month]: peakOf(wh, firstDay, lossCorrection).demandKw });
    }
  }
  return demand;
}

/** H3 */
export const addPastDemand: InputStep = async ({ db }, { supplies, billMonth, revised }) => {
  const sized = supplies.filter(({ contract }) => contract.sizing === "actual-demand");
  if (sized.length === 0) return (input) => input;
  const recorded = await recordedDemand(db, sized, billMonth);
  const metered = await meteredDemand(
    db,
    sized.flatMap((supply) =>
      pastDemandMonths({ ...supply.dates, sizing: "actual-demand" }, billMonth)
        .filter((month) => recorded.get(supply.contract.id)?.[month] === undefined)
        .map((month) => ({ supply, month })),
    ),
  );

  return (input, { contract: { id } }) => {
    if (input.op !== "highVoltageBill" || input.contract.sizing === "negotiated") return input;
    // A meter that also carries backup use does not show the main supply's demand.
    const isMeterShared = input.contract.backup !== undefined && !input.contract.backup.ownMeter;
    const known = { ...(isMeterShared ? {} : metered.get(id)), ...recorded.get(id) };
    const pastDemand: Record<Month, number> = {};
    for (const month of pastDemandMonths(input.contract, billMonth)) {
      const kw = revised?.get(id)?.find((bill) => bill.billMonth === month)?.maxDemandKw ?? known[month];
      if (kw !== undefined) pastDemand[month] = kw;
    }
    return { ...input, pastDemand };
  };
};
