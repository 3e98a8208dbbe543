import { desc, eq, or } from "drizzle-orm";
import { billedUntil } from "@/db/billed-until";
import { contracts } from "@/db/schema/contracts";
import {
  contractExtras,
  gasAmounts,
  gasContracts,
  monthlyMeters,
  monthlyReadings,
  successions,
  type Agency,
  type ContractExtra,
  type ContractMenu,
  type Extra,
  type GasAmount,
  type GasContract,
  type MenuPrice,
  type MonthlyReading,
} from "@/db/schema/low-voltage";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { isStaff } from "@/lib/platform/use-case/guards";
import { findSupply, isOnMenus, termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addMonths, earlier, later, type Day, type Month } from "@/lib/terms/calendar";
import { priceChangeDate } from "@/lib/terms/low-voltage/dates";
import { billMonthOf } from "@/lib/terms/metering-period";
import { loadAgency, loadCatalogue, priceShownOn, withId, type Catalogue, type PricedMenu } from "./catalogue";
import { loadMenuHistory } from "./change-menu";
import { priceDayIn } from "./load-low-voltage-terms";

export type HeldMenu = ContractMenu & { menu: PricedMenu };

export interface LowVoltageView {
  supply: Supply;
  catalogue: Catalogue;
  agency?: Agency;
  /** Today's, or for a contract that is not running, its first or last. */
  current: HeldMenu & { price: MenuPrice };
  pricesAhead: { startsOn: Day; price: MenuPrice }[];
  /** Oldest first. */
  history: HeldMenu[];
  extras: (ContractExtra & { extra: Extra })[];
  isMonthlyMeter: boolean;
  /** The latest, newest first, as are `gasAmounts`. */
  readings: MonthlyReading[];
  gas?: GasContract;
  gasAmounts: GasAmount[];
  nextBillMonth: Month;
  /** For staff: the same supply under its holder before or after. */
  handovers: { id: string; number: string; isSuccessor: boolean }[];
}

const MONTHS_SHOWN = 12;

async function loadHandovers({ db }: Context, contractId: string): Promise<LowVoltageView["handovers"]> {
  const rows = await db
    .select({ id: contracts.id, number: contracts.number, successorId: successions.successorId })
    .from(successions)
    .innerJoin(contracts, or(eq(contracts.id, successions.contractId), eq(contracts.id, successions.successorId)))
    .where(or(eq(successions.contractId, contractId), eq(successions.successorId, contractId)));
  return rows
    .filter(({ id }) => id !== contractId)
    .map(({ id, number, successorId }) => ({ id, number, isSuccessor: id === successorId }));
}

/** For staff or the contract's customer. Nothing under terms without menus. */
export async function viewLowVoltageContract(
  context: Context,
  contractId: unknown,
): Promise<LowVoltageView | undefined> {
  const { db, today } = context;
  const supply = await findSupply(context, contractId);
  if (!isOnMenus(supply)) return undefined;
  const { contract, dates } = supply;
  const catalogue = await loadCatalogue(db);
  const history = (await loadMenuHistory(db, contract.id)).map((row) => ({
    ...row,
    menu: withId(catalogue.menus, row.menuId),
  }));
  const day = later(earlier(today, dates.lastSupplyDay ?? today), dates.supplyStart);
  const held = firstOrNotFound(history.filter((row) => row.fromDay <= day).slice(-1));
  const billMonth = billMonthOf(dates, day);
  const opening = history.findLast((row) => row.fromDay <= termsDayOf(supply, billMonth));
  const priceDay = opening?.menuId === held.menuId ? priceDayIn(supply, billMonth, opening) : held.fromDay;
  const price = priceShownOn(held.menu, priceDay);
  const extras = await db
    .select()
    .from(contractExtras)
    .where(eq(contractExtras.contractId, contract.id))
    .orderBy(desc(contractExtras.fromMonth));
  const lastBilledDay = await billedUntil(db, contract.id);
  return {
    supply,
    catalogue,
    history,
    agency: await loadAgency(db),
    current: { ...held, price },
    pricesAhead: held.menu.prices
      .filter(({ fromDay }) => fromDay > price.fromDay)
      .map((each) => ({ startsOn: priceChangeDate(dates, each.fromDay), price: each }))
      .filter(
        ({ startsOn }) =>
          startsOn <= (dates.lastSupplyDay ?? startsOn) &&
          history.findLast((row) => row.fromDay <= startsOn)?.menuId === held.menuId,
      ),
    extras: extras.map((row) => ({ ...row, extra: withId(catalogue.extras, row.extraId) })),
    isMonthlyMeter: (await db.$count(monthlyMeters, eq(monthlyMeters.contractId, contract.id))) > 0,
    readings: await db
      .select()
      .from(monthlyReadings)
      .where(eq(monthlyReadings.contractId, contract.id))
      .orderBy(desc(monthlyReadings.billMonth))
      .limit(MONTHS_SHOWN),
    gas: (await db.select().from(gasContracts).where(eq(gasContracts.contractId, contract.id)))[0],
    gasAmounts: await db
      .select()
      .from(gasAmounts)
      .where(eq(gasAmounts.contractId, contract.id))
      .orderBy(desc(gasAmounts.month))
      .limit(MONTHS_SHOWN),
    nextBillMonth: lastBilledDay
      ? addMonths(billMonthOf(dates, lastBilledDay), 1)
      : (contract.firstBillMonth ?? billMonthOf(dates, dates.supplyStart)),
    handovers: isStaff(context) ? await loadHandovers(context, contract.id) : [],
  };
}
