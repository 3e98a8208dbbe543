import { and, eq, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts, meteringDayMoves, type Contract } from "@/db/schema/contracts";
import { customers, sites, type Customer, type Site } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { addMonths, dayInMonth, later, monthOf, type Day, type Month } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { billMonthOf, meteringPeriod, type MeteringSchedule } from "@/lib/terms/metering-period";

/** A contract with its site and customer, and its days as the engine's period functions take them. */
export interface Supply {
  contract: Contract;
  site: Site;
  customer: Customer;
  dates: MeteringSchedule & { supplyStart: Day; lastSupplyDay?: Day };
}

/** The caller checks the actor. */
export async function loadSuppliesWhere(db: Database, condition: SQL | undefined): Promise<Supply[]> {
  const rows = await db
    .select({ contract: contracts, site: sites, customer: customers })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(condition)
    .orderBy(contracts.number);
  const moves = groupBy(await db.select().from(meteringDayMoves), (move) => `${move.area} ${move.meteringDay}`);
  return rows.map(({ contract, site, customer }) => {
    const { meteringDay, supplyStart, lastSupplyDay } = contract;
    const moved = moves.get(`${site.area} ${meteringDay}`);
    return {
      contract,
      site,
      customer,
      dates: {
        meteringDay,
        supplyStart,
        ...(lastSupplyDay && { lastSupplyDay }),
        ...(moved && { movedMeteringDays: Object.fromEntries(moved.map((move) => [move.month, move.movedTo])) }),
      },
    };
  });
}

export const loadSupplies = (db: Database, contractIds: readonly string[]): Promise<Supply[]> =>
  loadSuppliesWhere(db, isAnyOf(contracts.id, contractIds));

/** One contract that the actor may see. */
export async function findSupply(context: Context, contractId: unknown): Promise<Supply> {
  const condition = and(visibleTo(context, contracts), eq(contracts.id, parseId(contractId)));
  return firstOrNotFound(await loadSuppliesWhere(context.db, condition));
}

/** Priced by a menu, where others have a contract power and unit prices of their own. */
export const isOnMenus = ({ contract }: Pick<Supply, "contract">): boolean =>
  editionOn(contract.terms, contract.supplyStart).hasMenus;

export const contractIdsOf = (supplies: readonly Supply[]): string[] => supplies.map(({ contract }) => contract.id);

/**
 * The day whose dated prices and power serve a bill month: its period's first. Where the grid operator moved that day
 * earlier, the usual one, so that a change agreed for the usual day is not put off by a month. A supply that ends
 * between the two never gets that change: its customer may have refused those very prices.
 */
export function termsDayOf({ dates }: Supply, billMonth: Month): Day {
  const usualDay = dayInMonth(addMonths(billMonth, -1), dates.meteringDay);
  const firstDay = later(meteringPeriod(dates, billMonth).firstDay, dates.supplyStart);
  const { lastSupplyDay = usualDay } = dates;
  return firstDay <= lastSupplyDay && lastSupplyDay < usualDay ? firstDay : later(firstDay, usualDay);
}

/** The first bill month that a row dated `fromDay` serves. */
export function firstBillMonthFrom(supply: Supply, fromDay: Day): Month {
  if (fromDay <= supply.dates.supplyStart) return billMonthOf(supply.dates, supply.dates.supplyStart);
  let month = monthOf(fromDay);
  while (termsDayOf(supply, month) < fromDay) month = addMonths(month, 1);
  return month;
}
