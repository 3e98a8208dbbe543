import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import type { Context } from "@/lib/platform/use-case/context";
import { finalBillMonth, isBillable } from "@/lib/supply/contracts/billable";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Charge } from "@/lib/terms/bill/charges";
import type { Month } from "@/lib/terms/calendar";
import { withFields } from "@/lib/terms/with-fields";
import { openBatch, type InputStep } from "./inputs/batch";
import { loadWaitingCharges } from "./pending-charges";
import { priceSafely, priceSupplies, type Draft } from "./price-supplies";

export type MonthDraft = Draft & { pendingChargeIds: string[] };

async function loadUnbilled(
  db: Database,
  supplies: readonly Supply[],
  billMonth: Month,
): Promise<(supply: Supply, month: Month) => boolean> {
  const asked = supplies.flatMap((supply) =>
    [billMonth, finalBillMonth(supply) ?? []].flat().map((month) => ({ id: supply.contract.id, month })),
  );
  const [ids, months] = [sql.param(asked.map(({ id }) => id)), sql.param(asked.map(({ month }) => month))];
  // One look-up a pair: a join is planned on outdated statistics, and has each chunk read every bill so far.
  const { rows } = await db.execute<{ id: string; month: Month }>(sql`
    select asked.id, asked.month from unnest(${ids}::uuid[], ${months}::text[]) as asked(id, month)
    cross join lateral (
      select from ${bills}
      where ${bills.contractId} = asked.id and ${bills.billMonth} = asked.month and ${isLiveMonthlyBill} limit 1
    ) as issued`);
  const issued = new Set(rows.map((row) => row.id + row.month));
  return (supply, month) => isBillable(supply, month) && !issued.has(supply.contract.id + month);
}

/**
 * The bills that a month still owes these contracts: the monthly one, or, once the final bill is out, one for the
 * charges that were left waiting. Contracts that are owed none are left out. The caller checks the actor.
 */
export async function draftMonth(
  context: Context,
  supplies: readonly Supply[],
  billMonth: Month,
): Promise<MonthDraft[]> {
  const isUnbilled = await loadUnbilled(context.db, supplies, billMonth);
  const waitingFor = await loadWaitingCharges(context.db, supplies, billMonth);
  const chargesOf = (supply: Supply): Charge[] => waitingFor(supply).map((row) => row.charge);
  const addWaitingCharges: InputStep = async () => (input, supply) =>
    withFields(input, { charges: [...(input.charges ?? []), ...chargesOf(supply)] });

  const batch = await openBatch(
    context,
    supplies.filter((supply) => isUnbilled(supply, billMonth)),
    billMonth,
  );
  const monthly = await priceSupplies(context, batch, [addWaitingCharges, ...context.wiring.billSteps.riders]);

  const afterTheEnd = supplies
    .filter((supply) => {
      const finalMonth = finalBillMonth(supply);
      const { supplyStart, lastSupplyDay = supplyStart } = supply.dates;
      const isWithdrawn = lastSupplyDay < supplyStart;
      const isOver =
        isWithdrawn || (finalMonth !== undefined && finalMonth <= billMonth && !isUnbilled(supply, finalMonth));
      return isOver && waitingFor(supply).length > 0;
    })
    .map((supply) =>
      priceSafely(supply, () => ({
        op: "chargesBill",
        terms: supply.contract.terms,
        billMonth,
        date: context.today,
        taxRate: batch.rateBook.taxRate(context.today),
        charges: chargesOf(supply),
      })),
    );

  return [...monthly, ...afterTheEnd].map((draft) =>
    withFields(draft, { pendingChargeIds: waitingFor(draft.supply).map((row) => row.id) }),
  );
}
