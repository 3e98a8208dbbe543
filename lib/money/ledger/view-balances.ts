import { and, eq, isNull } from "drizzle-orm";
import { bills, pendingCharges } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { installmentPlans } from "@/db/schema/installments";
import { billBalances } from "@/db/schema/ledger";
import { interestCharges } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { sumWhole } from "@/lib/terms/money";
import { loadCredit } from "./apply-credit";
import { loadDepositsHeld } from "./deposits/held";
import { isInterestCharge, loadInterestSoFar } from "./interest";
import { loadOpenBills, type OpenBill, overdueYenOf } from "./open-bills";
import { openAccount } from "./view-statement";

export type OwedBill = OpenBill & { isOverdue: boolean; overdueYen: number; interestSoFarYen: number };

export interface SiteBalance {
  id: string;
  name: string;
  owedYen: number;
  overdueYen: number;
  installmentYen: number;
  depositYen: number;
}

export interface Balances extends Omit<SiteBalance, "id" | "name"> {
  sites: SiteBalance[];
  open: OwedBill[];
  creditYen: number;
  /** Worked out on late payments, and waiting for the next bills. */
  interestToBillYen: number;
}

export async function withInterestSoFar<Bill extends OpenBill>(
  { db, today }: Context,
  open: readonly Bill[],
): Promise<(Bill & OwedBill)[]> {
  const interestOn = open.some((bill) => bill.dueOn < today) ? await loadInterestSoFar(db, today) : undefined;
  return open.map((bill) => ({
    ...bill,
    isOverdue: bill.dueOn < today && !bill.awaitsDebitResult,
    overdueYen: overdueYenOf(bill, today),
    interestSoFarYen: sumWhole((interestOn?.(bill) ?? []).map((each) => each.interest)),
  }));
}

/** Where a customer stands today, by site and in total, over the sites that the actor may see. */
export async function viewBalances(context: Context, givenId: unknown): Promise<Balances> {
  const { db } = context;
  const { customerId, seesCredit } = await openAccount(context, givenId);
  const isTheirs = and(eq(contracts.customerId, customerId), visibleTo(context, contracts));
  const theirContracts = await db
    .select({
      id: contracts.id,
      siteId: sites.id,
      name: sites.name,
      installmentYen: sumOrZero(installmentPlans.balanceYen),
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .leftJoin(installmentPlans, eq(installmentPlans.contractId, contracts.id))
    .where(isTheirs)
    .groupBy(contracts.id, sites.id)
    .orderBy(contracts.number);
  const heldBy = await loadDepositsHeld(
    db,
    theirContracts.map((contract) => contract.id),
  );
  const open = await withInterestSoFar(
    context,
    await loadOpenBills(db, and(eq(billBalances.customerId, customerId), visibleTo(context, bills))),
  );
  const interest = await db
    .select({ yen: sumOrZero(interestCharges.interestYen) })
    .from(pendingCharges)
    .innerJoin(contracts, eq(contracts.id, pendingCharges.contractId))
    .innerJoin(interestCharges, isInterestCharge)
    .where(and(isTheirs, isNull(pendingCharges.billId)));

  const openAt = groupBy(open, (bill) => bill.siteId);
  const bySite = [...groupBy(theirContracts, (contract) => contract.siteId)].map(([id, ofSite]): SiteBalance => {
    const owing = openAt.get(id) ?? [];
    return {
      id,
      name: firstOrNotFound(ofSite).name,
      owedYen: sumWhole(owing.map((bill) => bill.owedYen)),
      overdueYen: sumWhole(owing.map((bill) => bill.overdueYen)),
      installmentYen: sumWhole(ofSite.map((contract) => contract.installmentYen)),
      depositYen: sumWhole(ofSite.map((contract) => heldBy(contract.id))),
    };
  });
  const total = (figure: Exclude<keyof SiteBalance, "id" | "name">): number =>
    sumWhole(bySite.map((site) => site[figure]));
  return {
    sites: bySite,
    open,
    owedYen: total("owedYen"),
    overdueYen: total("overdueYen"),
    installmentYen: total("installmentYen"),
    depositYen: total("depositYen"),
    creditYen: seesCredit ? sumWhole((await loadCredit(db, [customerId])).map((payment) => payment.leftYen)) : 0,
    interestToBillYen: firstOrNotFound(interest).yen,
  };
}
