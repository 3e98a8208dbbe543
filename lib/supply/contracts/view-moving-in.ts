import { and, eq, gt, isNotNull, notExists, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, contractPrices, contracts, pastPeriods } from "@/db/schema/contracts";
import { imports } from "@/db/schema/imports";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { Month } from "@/lib/terms/calendar";
import { pastDemandMonths } from "@/lib/terms/high-voltage/contract-power";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";
import { loadByContract } from "./load-by-contract";
import { sizingOn } from "./load-high-voltage-terms";
import { contractIdsOf, loadSuppliesWhere, termsDayOf, type Supply } from "./load-supplies";

export interface MovingIn {
  /** How much of each kind is stored. */
  counts: { contracts: number; changes: number; pastDemand: number; pastPeriods: number };
  /** The kinds of import that have stored anything. */
  importedKinds: string[];
  missing: { supply: Supply; months: Month[] }[];
}

/** H3: contracts not yet billed here whose first bill looks back on months with no recorded demand. */
async function findMissingDemand({ db }: Context): Promise<MovingIn["missing"]> {
  const issued = db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, contracts.id), isLiveMonthlyBill));
  const supplies = await loadSuppliesWhere(
    db,
    and(eq(contracts.sizing, "actual-demand"), isNotNull(contracts.firstBillMonth), notExists(issued)),
  );
  const powersOf = await loadByContract(db, contractPowers, supplies, { orderBy: contractPowers.fromDay });
  const rows = await db
    .select({ contractId: pastPeriods.contractId, months: sql<Month[]>`array_agg(${pastPeriods.billMonth})` })
    .from(pastPeriods)
    .where(and(isAnyOf(pastPeriods.contractId, contractIdsOf(supplies)), isNotNull(pastPeriods.maxDemandKw)))
    .groupBy(pastPeriods.contractId);
  const recorded = new Map(rows.map((row) => [row.contractId, row.months]));
  return supplies.flatMap((supply) => {
    const firstBillMonth = known(supply.contract.firstBillMonth ?? undefined);
    const sizing = sizingOn(supply, powersOf(supply), termsDayOf(supply, firstBillMonth));
    const months = pastDemandMonths({ ...supply.dates, ...sizing }, firstBillMonth).filter(
      (month) => !recorded.get(supply.contract.id)?.includes(month),
    );
    return months.length > 0 ? [{ supply, months }] : [];
  });
}

export async function viewMovingIn(context: Context): Promise<MovingIn> {
  requireStaff(context);
  const { db } = context;
  const laterRows = await Promise.all(
    [contractPrices, contractPowers].map((table) =>
      db.$count(
        table,
        gt(
          table.fromDay,
          db.select({ start: contracts.supplyStart }).from(contracts).where(eq(contracts.id, table.contractId)),
        ),
      ),
    ),
  );
  const imported = await db.selectDistinct({ kind: imports.kind }).from(imports).where(eq(imports.status, "stored"));
  return {
    counts: {
      contracts: await db.$count(contracts),
      changes: sumWhole(laterRows),
      pastDemand: await db.$count(pastPeriods, isNotNull(pastPeriods.maxDemandKw)),
      pastPeriods: await db.$count(pastPeriods, isNotNull(pastPeriods.basic)),
    },
    importedKinds: imported.map(({ kind }) => kind),
    missing: await findMissingDemand(context),
  };
}
