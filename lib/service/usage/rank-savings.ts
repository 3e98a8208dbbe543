import { and, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers } from "@/db/schema/contracts";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isRunning } from "@/lib/service/requests/contract-facts";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, isOnMenus, type Supply } from "@/lib/supply/contracts/load-supplies";
import { type Month, monthsBetween } from "@/lib/terms/calendar";
import { powerOptions, worthOfPowerFactor, worthOfShifting } from "@/lib/terms/insight/what-if";
import type { Scope, SiteName } from "./scope";
import { FULL_HISTORY, latestBegun } from "./view-savings";

export const SAVING_WAYS = ["power", "powerFactor", "shift"] as const;
export type SavingWay = (typeof SAVING_WAYS)[number];

export interface SiteSaving extends SiteName {
  /** Over the last twelve bills. Absent where there is nothing to work from. */
  savings?: Record<SavingWay, number>;
  /** The largest of them: they overlap, so they are not added up. */
  bestYen: number;
}

/** Bounds the half hours that are held at once. */
const SITES_AT_ONCE = 20;

async function savingsOf(
  { db, today }: Context,
  supplies: readonly Supply[],
): Promise<Map<string, Record<SavingWay, number>>> {
  const latest = sql`(select max(b.bill_month) from bills b where b.contract_id = bills.contract_id and b.kind = 'monthly')`;
  const rows = await db
    .select({ id: bills.id, contractId: bills.contractId, billMonth: bills.billMonth, latest: sql<Month>`${latest}` })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(supplies)), isLiveMonthlyBill))
    .orderBy(bills.billMonth);
  const recent = rows.filter((row) => monthsBetween(row.billMonth, row.latest) < FULL_HISTORY);
  const stored = await loadBillInputs(
    db,
    recent.map(({ id }) => id),
  );
  const powersOf = await loadByContract(db, contractPowers, supplies, { orderBy: contractPowers.fromDay });
  const billsOf = groupBy(recent, (row) => row.contractId);

  return new Map(
    supplies.flatMap((supply) => {
      const inputs = (billsOf.get(supply.contract.id) ?? [])
        .map(({ id }) => stored.get(id))
        .filter((input) => input?.op === "highVoltageBill");
      if (inputs.length === 0) return [];
      const agreed = powersOf(supply).findLast(({ kind, fromDay }) => kind === "negotiated" && fromDay <= today);
      const power = agreed ? powerOptions(inputs, agreed.kw).cheapest.savingYen : 0;
      return [
        [
          supply.site.id,
          {
            power,
            powerFactor: worthOfPowerFactor(inputs)?.perfectYen ?? 0,
            shift: Math.max(0, worthOfShifting(inputs)?.savingYen ?? 0),
          },
        ] as const,
      ];
    }),
  );
}

/** The scope's sites, the one with most to save first. A site that is no longer supplied can save nothing. */
export async function rankSavings(context: Context, scope: Scope): Promise<SiteSaving[]> {
  const supplies = [...groupBy(scope.supplies, ({ site }) => site.id).values()]
    .flatMap((ofSite) => latestBegun(ofSite, context.today) ?? [])
    .filter((supply) => !isOnMenus(supply) && isRunning({ supply }, context.today));
  const found = new Map<string, Record<SavingWay, number>>();
  for (const some of chunksOf(supplies, SITES_AT_ONCE))
    for (const [siteId, savings] of await savingsOf(context, some)) found.set(siteId, savings);
  return scope.sites
    .map((site) => ({
      ...site,
      savings: found.get(site.id),
      bestYen: Math.max(0, ...Object.values(found.get(site.id) ?? {})),
    }))
    .sort((a, b) => b.bestYen - a.bestYen);
}
