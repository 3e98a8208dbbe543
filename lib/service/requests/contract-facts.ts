import { and, eq, inArray, ne } from "drizzle-orm";
import type { Database } from "@/db/database";
import { surchargeCertificates, type ContractPower } from "@/db/schema/contracts";
import { OPEN_STATES, requests, type ContractRequest, type RevisedPrice } from "@/db/schema/requests";
import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { StandbyRows } from "@/lib/supply/standby/load-standby-terms";
import { later, type Day } from "@/lib/terms/calendar";
import type { Edition } from "@/lib/terms/editions";
import type { History } from "./load-history";
import type { Outlook } from "./outlook";

interface OpenRequest extends Pick<
  ContractRequest,
  "id" | "number" | "kind" | "channel" | "effectiveOn" | "endsContract"
> {
  /** Its kind's `foresee`, handed down since the kinds themselves use the outlook. */
  foresee?(outlook: Pick<Outlook, "history" | "periodsUntil">): History;
}

/** What every kind of request needs to know about a contract. */
export interface ContractFacts {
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
  standby: StandbyRows;
  certificates: (typeof surchargeCertificates.$inferSelect)[];
  revisions: (RevisedPrice & { reason: Text; announcedOn: Day })[];
}

export const isOpenRequest = inArray(requests.state, OPEN_STATES);

/** The details of a contract's approved requests of one kind, but for the one that is being taken back. */
export async function loadOtherApproved(
  db: Database,
  { contract }: Supply,
  kind: ContractRequest["kind"],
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
export const endsInBilledDays = ({ supply, firstUnbilledDay }: ContractFacts, lastDay: Day): boolean =>
  firstUnbilledDay > supply.dates.supplyStart && lastDay < firstUnbilledDay;

/** Not ended by that day, nor withdrawn in advance. */
export function isRunning({ supply: { dates } }: Pick<ContractFacts, "supply">, day: Day): boolean {
  return dates.lastSupplyDay === undefined || dates.lastSupplyDay >= later(day, dates.supplyStart);
}

export const isSupplied = (facts: Pick<ContractFacts, "supply">, day: Day): boolean =>
  isRunning(facts, day) && facts.supply.dates.supplyStart <= day;
