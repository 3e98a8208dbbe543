import type { Database } from "@/db/database";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { loadKwByMonth, type KwByContract } from "@/lib/supply/contracts/load-kw-by-month";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import { pastDemandMonths } from "@/lib/terms/bill/needs";
import { addMonths, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { LONGEST_LOOK_BACK, peakOf } from "@/lib/terms/high-voltage/contract-power";
import { DEMAND_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { withFields } from "@/lib/terms/with-fields";
import type { InputStep } from "./batch";

/** For months with no record, such as one whose own bill is still held, where every half hour is there. */
async function meteredDemand(db: Database, wanted: readonly { supply: Supply; month: Month }[]): Promise<KwByContract> {
  const demand: KwByContract = new Map();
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

/** H3: adds the earlier demand that an actual-demand contract looks back to. */
export const addPastDemand: InputStep = async ({ db }, { supplies, billMonth, revised }) => {
  const sized = supplies.filter(({ contract }) => contract.sizing === "actual-demand");
  if (sized.length === 0) return (input) => input;
  const wanted = sized.map((supply) => ({
    supply,
    months: pastDemandMonths({ sizing: "actual-demand", ...supply.dates }, billMonth),
  }));
  const recorded: KwByContract = new Map();
  // Only a new supply looks back further than a year.
  for (const [isNew, group] of groupBy(wanted, ({ months }) => months.length > DEMAND_MONTHS.lookBack)) {
    const from = addMonths(billMonth, -(isNew ? LONGEST_LOOK_BACK : DEMAND_MONTHS.lookBack));
    const own = group.map(({ supply }) => supply);
    const found = await loadKwByMonth(db, own, "maxDemandKw", { from, to: addMonths(billMonth, -1) });
    for (const [id, kw] of found) recorded.set(id, kw);
  }
  const metered = await meteredDemand(
    db,
    wanted.flatMap(({ supply, months }) =>
      months
        .filter((month) => recorded.get(supply.contract.id)?.[month] === undefined)
        .map((month) => ({ supply, month })),
    ),
  );

  return (input, { contract: { id } }) => {
    if (input.op !== "highVoltageBill" || input.contract.sizing === "negotiated") return input;
    // A meter that also carries backup use does not show the main supply's demand.
    const isMeterShared = input.contract.backup !== undefined && !input.contract.backup.ownMeter;
    const [recordedKw, meteredKw] = [recorded.get(id), isMeterShared ? undefined : metered.get(id)];
    const pastDemand: Record<Month, number> = {};
    for (const month of pastDemandMonths(input.contract, billMonth)) {
      const kw =
        revised?.get(id)?.find((bill) => bill.billMonth === month)?.maxDemandKw ??
        recordedKw?.[month] ??
        meteredKw?.[month];
      if (kw !== undefined) pastDemand[month] = kw;
    }
    return withFields(input, { pastDemand });
  };
};
