import { and, eq, getTableColumns, inArray, isNull, max, ne } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, surchargeCertificates, type ContractPower } from "@/db/schema/contracts";
import { successions } from "@/db/schema/low-voltage";
import {
  OPEN_STATES,
  priceRevisions,
  requests,
  revisedPrices,
  type ContractRequest,
  type RevisedPrice,
} from "@/db/schema/requests";
import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { addMonths, later, type Day, type Month } from "@/lib/terms/calendar";
import { editionOn, type Edition } from "@/lib/terms/editions";
import { meteringDayOf } from "@/lib/terms/metering-period";

export type OpenRequest = Pick<
  ContractRequest,
  "id" | "number" | "kind" | "channel" | "details" | "effectiveOn" | "endsContract"
>;

/** What every kind of request needs to know about a contract. */
export interface ContractFile {
  context: Context;
  supply: Supply;
  edition: Edition;
  /** The first day that no bill covers, issued here or before the contract was moved in. */
  firstUnbilledDay: Day;
  /** L8: it has gone on under a new holder. */
  isHandedOver: boolean;
  /** The earliest to take effect first. The request that is being decided is left out. */
  open: OpenRequest[];
  /** Oldest first, future ones included. */
  powers: ContractPower[];
  certificates: (typeof surchargeCertificates.$inferSelect)[];
  revisions: (RevisedPrice & { reason: Text; announcedOn: Day })[];
}

export const isOpenRequest = inArray(requests.state, OPEN_STATES);

function firstUnbilledDayOf({ contract, dates }: Supply, lastBilled: Month | null | undefined): Day {
  const lastMonth = lastBilled ?? (contract.firstBillMonth && addMonths(contract.firstBillMonth, -1));
  return lastMonth ? later(meteringDayOf(dates, lastMonth), dates.supplyStart) : dates.supplyStart;
}

/** The caller checks the actor. */
export async function openContractFile(context: Context, supply: Supply, deciding?: string): Promise<ContractFile> {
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
    open: open.filter((each) => each.id !== deciding && (each.channel !== "retailer" || actor.kind !== "customer")),
    powers: await db
      .select()
      .from(contractPowers)
      .where(eq(contractPowers.contractId, contractId))
      .orderBy(contractPowers.fromDay),
    certificates: await db
      .select()
      .from(surchargeCertificates)
      .where(eq(surchargeCertificates.contractId, contractId))
      .orderBy(surchargeCertificates.notifiedOn),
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

/** The details of a contract's approved requests of one kind, but for the one that is being taken back. */
export async function loadOtherApproved(
  db: Database,
  { contract }: Supply,
  kind: string,
  exceptId: string,
): Promise<unknown[]> {
  const isOfKind = and(eq(requests.contractId, contract.id), eq(requests.kind, kind));
  const rows = await db
    .select({ details: requests.details })
    .from(requests)
    .where(and(isOfKind, eq(requests.state, "approved"), ne(requests.id, exceptId)));
  return rows.map((row) => row.details);
}

/** Whether an end on that day would change a bill that is out. */
export const endsInBilledDays = ({ supply, firstUnbilledDay }: ContractFile, lastDay: Day): boolean =>
  firstUnbilledDay > supply.dates.supplyStart && lastDay < firstUnbilledDay;

/** Not ended by that day, nor withdrawn in advance. */
export function isRunning({ supply: { dates } }: Pick<ContractFile, "supply">, day: Day): boolean {
  return dates.lastSupplyDay === undefined || dates.lastSupplyDay >= later(day, dates.supplyStart);
}

export const isSupplied = (file: Pick<ContractFile, "supply">, day: Day): boolean =>
  isRunning(file, day) && file.supply.dates.supplyStart <= day;
