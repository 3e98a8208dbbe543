import { and, eq } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { sites } from "@/db/schema/customers";
import { contractPowerFactors, powerFactors } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import { billedPeriod } from "@/lib/terms/metering-period";

/** Each contract's power factor for a month: its own, or else its supply point's. */
export async function loadPowerFactors(
  db: Database,
  supplies: readonly Supply[],
  billMonth: Month,
): Promise<(supply: Supply) => string | undefined> {
  const supplyPoints = supplies.map(({ site }) => site.supplyPoint);
  const filed = await db
    .select()
    .from(powerFactors)
    .where(and(isAnyOf(powerFactors.supplyPoint, supplyPoints), eq(powerFactors.billMonth, billMonth)));
  const filedAt = new Map(filed.map((row) => [row.supplyPoint, row.percent]));
  const ownOf = await loadByContract(db, contractPowerFactors, supplies, {
    where: eq(contractPowerFactors.billMonth, billMonth),
  });
  return (supply) => ownOf(supply)[0]?.percent ?? filedAt.get(supply.site.supplyPoint);
}

/** Stores a figure for one contract, without changing that of another which has the supply point in the same month. */
export async function storePowerFactor(
  { db, now }: Context,
  { contract, site: { supplyPoint } }: Supply,
  { billMonth, percent }: { billMonth: Month; percent: string },
): Promise<void> {
  const holders = await loadSuppliesWhere(db, eq(sites.supplyPoint, supplyPoint));
  const isOwn = and(eq(contractPowerFactors.contractId, contract.id), eq(contractPowerFactors.billMonth, billMonth));
  await db.delete(contractPowerFactors).where(isOwn);
  if (holders.filter(({ dates }) => billedPeriod(dates, billMonth)).length > 1) {
    await db.insert(contractPowerFactors).values({ contractId: contract.id, billMonth, percent });
    return;
  }
  await db
    .insert(powerFactors)
    .values({ supplyPoint, billMonth, percent, updatedAt: now })
    .onConflictDoUpdate({
      target: [powerFactors.supplyPoint, powerFactors.billMonth],
      set: { percent, updatedAt: now },
    });
}
