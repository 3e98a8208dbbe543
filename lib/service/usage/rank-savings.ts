import { and } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers } from "@/db/schema/contracts";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { isRunning } from "@/lib/service/requests/contract-facts";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, isOnMenus, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { monthsBetween } from "@/lib/terms/calendar";
import { powerOptions, worthOfPowerFactor, worthOfShifting } from "@/lib/terms/insight/what-if";
import { known } from "@/lib/terms/known";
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

type Savings = Record<SavingWay, number>;

/** Issued bills never change, so what was worked out from them at one contract power holds for good. */
const remembered = new Map<string, Savings>();
const MOST_REMEMBERED = 5000;

function workOut(inputs: readonly HighVoltageBillInput[], agreedKw: number | undefined): Savings {
  return {
    power: agreedKw === undefined ? 0 : powerOptions(inputs, agreedKw).cheapest.savingYen,
    powerFactor: worthOfPowerFactor(inputs)?.perfectYen ?? 0,
    shift: Math.max(0, worthOfShifting(inputs)?.savingYen ?? 0),
  };
}

/** By site. */
async function savingsOf({ db, today }: Context, supplies: readonly Supply[]): Promise<Map<string, Savings>> {
  const rows = await db
    .select({ id: bills.id, contractId: bills.contractId, billMonth: bills.billMonth })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(supplies)), isLiveMonthlyBill))
    .orderBy(bills.billMonth);
  const billsOf = groupBy(rows, (row) => row.contractId);
  const powersOf = await loadByContract(db, contractPowers, supplies, { orderBy: contractPowers.fromDay });

  const found = new Map<string, Savings>();
  for (const supply of supplies) {
    const own = billsOf.get(supply.contract.id) ?? [];
    const ids = own
      .filter(({ billMonth }) => monthsBetween(billMonth, known(own.at(-1)).billMonth) < FULL_HISTORY)
      .map(({ id }) => id);
    if (ids.length === 0) continue;
    const agreedKw = powersOf(supply).findLast(({ kind, fromDay }) => kind === "negotiated" && fromDay <= today)?.kw;
    const key = [agreedKw, ...ids].join();
    if (!remembered.has(key)) {
      // One site at a time, which bounds the half hours held and lets other requests in between.
      const stored = await loadBillInputs(db, ids);
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      remembered.set(
        key,
        workOut(
          ids.map((id) => stored.get(id)).filter((input) => input?.op === "highVoltageBill"),
          agreedKw,
        ),
      );
    }
    found.set(supply.site.id, known(remembered.get(key)));
  }
  return found;
}

/** The scope's sites, the one with most to save first. A site that is no longer supplied can save nothing. */
export async function rankSavings(context: Context, scope: Scope): Promise<SiteSaving[]> {
  const supplies = [...groupBy(scope.supplies, ({ site }) => site.id).values()]
    .flatMap((ofSite) => latestBegun(ofSite, context.today) ?? [])
    .filter((supply) => !isOnMenus(supply) && isRunning({ supply }, context.today));
  const found = await savingsOf(context, supplies);
  return scope.sites
    .map((site) => ({
      ...site,
      savings: found.get(site.id),
      bestYen: Math.max(0, ...Object.values(found.get(site.id) ?? {})),
    }))
    .sort((a, b) => b.bestYen - a.bestYen);
}
