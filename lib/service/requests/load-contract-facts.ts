import { and, eq, getTableColumns, isNull, max } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, surchargeCertificates as certificates } from "@/db/schema/contracts";
import { successions } from "@/db/schema/low-voltage";
import { priceRevisions, requests, revisedPrices } from "@/db/schema/requests";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadStandbyRows } from "@/lib/supply/standby/load-standby-terms";
import { addMonths, later, type Day, type Month } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { meteringDayOf } from "@/lib/terms/metering-period";
import { isOpenRequest, type ContractFacts } from "./contract-facts";
import { findKind } from "./kinds";

function firstUnbilledDayOf({ contract, dates }: Supply, lastBilled: Month | null | undefined): Day {
  const lastMonth = lastBilled ?? (contract.firstBillMonth && addMonths(contract.firstBillMonth, -1));
  return lastMonth ? later(meteringDayOf(dates, lastMonth), dates.supplyStart) : dates.supplyStart;
}

/** The caller checks the actor. */
export async function loadContractFacts(context: Context, supply: Supply, deciding?: string): Promise<ContractFacts> {
  const { db, today, actor } = context;
  const { id: contractId, terms } = supply.contract;
  const { id, number, kind, channel, details, effectiveOn, endsContract } = requests;
  const open = await db
    .select({ id, number, kind, channel, details, effectiveOn, endsContract })
    .from(requests)
    .where(and(eq(requests.contractId, contractId), isOpenRequest))
    .orderBy(effectiveOn);
  const [billed] = await db
    .select({ month: max(bills.billMonth) })
    .from(bills)
    .where(and(eq(bills.contractId, contractId), isLiveMonthlyBill));
  return {
    context,
    supply,
    edition: editionOn(terms, today),
    firstUnbilledDay: firstUnbilledDayOf(supply, billed?.month),
    isHandedOver: (await db.$count(successions, eq(successions.contractId, contractId))) > 0,
    open: open
      .filter((each) => each.id !== deciding && (each.channel !== "retailer" || actor.kind !== "customer"))
      .map((each) => {
        const { foresee } = findKind(each.kind);
        return { ...each, foresee: foresee && ((outlook) => foresee(outlook, each)) };
      }),
    powers: (await loadByContract(db, contractPowers, [supply], { orderBy: contractPowers.fromDay }))(supply),
    standby: (await loadStandbyRows(db, [supply]))(supply),
    certificates: (await loadByContract(db, certificates, [supply], { orderBy: certificates.notifiedOn }))(supply),
    revisions: await db
      .select({
        ...getTableColumns(revisedPrices),
        reason: priceRevisions.reason,
        announcedOn: priceRevisions.announcedOn,
      })
      .from(revisedPrices)
      .innerJoin(priceRevisions, eq(priceRevisions.id, revisedPrices.revisionId))
      .where(and(eq(revisedPrices.contractId, contractId), isNull(priceRevisions.withdrawnOn)))
      .orderBy(revisedPrices.fromDay),
  };
}
