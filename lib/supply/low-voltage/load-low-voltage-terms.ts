import { or } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contractExtras, contractMenus, gasContracts, successions, type ContractMenu } from "@/db/schema/low-voltage";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { Refusal } from "@/lib/i18n/refusal";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadSurchargeReductions } from "@/lib/supply/contracts/load-surcharge-reductions";
import { addDays, dayInMonth, later, type Day, type Month } from "@/lib/terms/calendar";
import type { LowVoltageContract } from "@/lib/terms/low-voltage/contract";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { extrasAsTerms, loadCatalogue, menuOn, withId, type Catalogue } from "./catalogue";

export const coversMonth = (span: { fromMonth: Month; toMonth: Month | null }, billMonth: Month): boolean =>
  span.fromMonth <= billMonth && billMonth <= (span.toMonth ?? billMonth);

/** L9: the day whose prices serve the menu that opens a period. A metering day moved earlier brings none forward. */
export const priceDayIn = ({ dates }: Supply, billMonth: Month, { fromDay }: ContractMenu): Day =>
  later(meteringPeriod(dates, billMonth).firstDay, fromDay);

function menusOf(
  catalogue: Catalogue,
  history: readonly ContractMenu[],
  supply: Supply,
  billMonth: Month,
): Omit<LowVoltageContract, "meteringDay" | "supplyStart"> {
  const termsDay = termsDayOf(supply, billMonth);
  const first = history.findLast((row) => row.fromDay <= termsDay);
  if (!first) throw new Refusal(billingMessages.text((t) => t.noPrices(termsDay)));
  const { lastDay } = meteringPeriod(supply.dates, billMonth);
  // A change dated on the usual metering day belongs to the next period, even where that day was moved later.
  const usualClosingDay = dayInMonth(billMonth, supply.dates.meteringDay);
  const within = history.filter(
    ({ fromDay }) => fromDay > termsDay && fromDay <= lastDay && fromDay !== usualClosingDay,
  );
  const priceDay = priceDayIn(supply, billMonth, first);
  // L9: another size does not bring the same menu's new prices forward.
  const priceDayOf = (row: ContractMenu): Day => (row.menuId === first.menuId ? priceDay : row.fromDay);
  const changes = within.map((row) => ({
    ...menuOn(withId(catalogue.menus, row.menuId), row.size, priceDayOf(row)),
    from: row.fromDay,
  }));
  return {
    ...menuOn(withId(catalogue.menus, first.menuId), first.size, priceDay),
    ...(changes.length > 0 && { changes }),
  };
}

/** Gives each contract as it stands in any bill month, past or future. */
export async function loadLowVoltageTerms(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply, billMonth: Month) => LowVoltageContract> {
  const catalogue = await loadCatalogue(db);
  const historyOf = await loadByContract(db, contractMenus, supplies, { orderBy: contractMenus.fromDay });
  const extrasOf = await loadByContract(db, contractExtras, supplies);
  const gasOf = await loadByContract(db, gasContracts, supplies);
  const reductionOf = await loadSurchargeReductions(db, supplies, false);
  const ids = contractIdsOf(supplies);
  const handovers = await db
    .select()
    .from(successions)
    .where(or(isAnyOf(successions.contractId, ids), isAnyOf(successions.successorId, ids)));

  return (supply, billMonth) => {
    const { lastSupplyDay, supplyStart, ...schedule } = supply.dates;
    const hasGas = gasOf(supply).some((gas) => coversMonth(gas, billMonth));
    const held = extrasOf(supply).filter((row) => coversMonth(row, billMonth));
    const surchargeReduction = reductionOf(supply, billMonth);
    // L3, L8: a change of holder on a metering day neither ends nor starts the supply, so nothing is prorated.
    const goesOn = handovers.some(({ contractId }) => contractId === supply.contract.id);
    const tookOver = handovers.some(({ successorId }) => successorId === supply.contract.id);
    return {
      ...schedule,
      supplyStart: tookOver ? addDays(supplyStart, -1) : supplyStart,
      ...(lastSupplyDay && !goesOn && { cancellationDate: addDays(lastSupplyDay, 1) }),
      ...menusOf(catalogue, historyOf(supply), supply, billMonth),
      ...extrasAsTerms(
        catalogue.extras.filter(({ id, needsGas }) => held.some((row) => row.extraId === id) && (hasGas || !needsGas)),
      ),
      ...(surchargeReduction && { surchargeReduction }),
    };
  };
}
