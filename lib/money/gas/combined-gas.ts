// L6: how gas amounts join a bill.
import { gte, isNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import type { BillParties } from "@/db/schema/bills";
import { gasAmounts, gasContracts, type GasAmount } from "@/db/schema/low-voltage";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { Refusal } from "@/lib/i18n/refusal";
import type { InputStep } from "@/lib/money/billing/inputs/batch";
import type { IssuedBill, NewBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadAgency } from "@/lib/supply/low-voltage/catalogue";
import { coversMonth } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import type { Charge } from "@/lib/terms/bill/charges";
import { addMonths, type Day, dayInMonth, lastDayOf, type Month, monthOf } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { businessDayFrom } from "@/lib/terms/holidays";
import { known } from "@/lib/terms/known";
import { obligationDateOfBill } from "@/lib/terms/low-voltage/dates";
import { combinedGasMonth, firstMonthToSettle } from "@/lib/terms/low-voltage/payments";

const MONTHS_LOOKED_BACK = 3;

const chargesOf = ({ month, amountYen, lateSurchargeYen }: GasAmount): Charge[] => [
  { kind: "gas", month, amountYen },
  ...(lateSurchargeYen > 0 ? [{ kind: "gasLateSurcharge" as const, month, amountYen: lateSurchargeYen }] : []),
];

/**
 * A late reading day can pass over a month's gas, and a final bill can fall in the month of the one before. So a bill
 * takes its own month's gas unless another has, and any that was passed over since the combination began.
 */
function stillToCarry(amounts: readonly GasAmount[], ownMonth: Month): GasAmount[] {
  const begun = amounts.find(({ billId }) => billId)?.month ?? ownMonth;
  return amounts.filter(({ billId, month }) => !billId && (month === ownMonth || (month > begun && month < ownMonth)));
}

/** Holds a combined bill until its gas amount is there, then gives it that amount and the gas bill's due date. */
export const addGas: InputStep = async ({ db, today }, { supplies, billMonth }) => {
  const gasOf = await loadByContract(db, gasContracts, supplies);
  const amountsOf = await loadByContract(db, gasAmounts, supplies, {
    where: gte(gasAmounts.month, addMonths(billMonth, -MONTHS_LOOKED_BACK)),
    orderBy: gasAmounts.month,
  });
  return (input, supply) => {
    const gas = gasOf(supply).find((each) => coversMonth(each, billMonth));
    if (!gas || input.op !== "lowVoltageBill") return input;
    const month = combinedGasMonth(obligationDateOfBill(input), gas.kind);
    const own = amountsOf(supply).find((amount) => amount.month === month);
    if (!own) throw new Refusal(gasMessages.text((t) => t.waitsForGas(month, gas.gasNumber)));
    return {
      ...input,
      charges: [...(input.charges ?? []), ...stillToCarry(amountsOf(supply), month).flatMap(chargesOf)],
      ...((!own.billId || own.dueOn >= today) && { gasDueDate: own.dueOn }),
    };
  };
};

/** For a correction: gives a bill's charges with its months of gas at the amounts that are now on record. */
export async function loadGasNow(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply, charges: readonly Charge[]) => Charge[]> {
  const amountsOf = await loadByContract(db, gasAmounts, supplies);
  return (supply, charges) =>
    charges.flatMap((charge) => {
      if (charge.kind === "gasLateSurcharge") return [];
      if (charge.kind !== "gas") return [charge];
      return chargesOf(known(amountsOf(supply).find(({ month }) => month === charge.month)));
    });
}

export async function markGasCarried({ db }: Context, issued: readonly IssuedBill[]): Promise<void> {
  const carried = issued.flatMap(({ id, contractId, input }) =>
    (input.charges ?? []).flatMap((charge) => (charge.kind === "gas" ? [{ id, contractId, month: charge.month }] : [])),
  );
  if (carried.length === 0) return;
  await db.execute(sql`
    update ${gasAmounts} set bill_id = carried.id
    from json_to_recordset(${JSON.stringify(carried)}) as carried(id uuid, "contractId" uuid, month text)
    where contract_id = carried."contractId" and ${gasAmounts.month} = carried.month and ${isNull(gasAmounts.billId)}`);
}

/** What a bill sold as an agent adds to its parties: the retailer, and when combined the gas contract's method. */
export async function loadAgentParties(
  db: Database,
  newBills: readonly NewBill[],
): Promise<(bill: NewBill) => Partial<BillParties>> {
  const isAsAgent = ({ priced }: NewBill): boolean => editionOn(priced.terms, priced.lastDay).soldAsAgent;
  const contractIds = newBills.filter(isAsAgent).map(({ supply }) => supply.contract.id);
  if (contractIds.length === 0) return () => ({});
  const agentFor = await loadAgency(db);
  const combined = await db.select().from(gasContracts).where(isAnyOf(gasContracts.contractId, contractIds));
  const gasOf = new Map(combined.map((gas) => [gas.contractId, gas]));
  return (bill) => {
    if (!isAsAgent(bill)) return {};
    const gas = gasOf.get(bill.supply.contract.id);
    const isCombined = gas && bill.input.op !== "chargesBill" && coversMonth(gas, bill.input.billMonth);
    return { agentFor, ...(isCombined && { paymentMethod: gas.paymentMethod }) };
  };
}

/**
 * C8: for a contract that is still combined, the due date of its first gas bill from next month on. Until that bill is
 * imported, the latest one's day of the month stands for it.
 */
export async function loadNextGasDueDates(
  { db, today }: Context,
  supplies: readonly Supply[],
): Promise<(supply: Supply) => Day | undefined> {
  const gasOf = await loadByContract(db, gasContracts, supplies);
  const amountsOf = await loadByContract(db, gasAmounts, supplies, { orderBy: gasAmounts.dueOn });
  const month = firstMonthToSettle(today);
  const holidays = await loadNationalHolidays(db, today, lastDayOf(addMonths(month, 1)));
  return (supply) => {
    const [amounts, isRunning] = [amountsOf(supply), supply.contract.lastSupplyDay === null];
    const imported = amounts.find(({ dueOn }) => monthOf(dueOn) >= month);
    const latest = amounts.at(-1);
    if (imported || !latest || !isRunning || !gasOf(supply).some((gas) => coversMonth(gas, month)))
      return imported?.dueOn;
    return businessDayFrom(dayInMonth(month, Number(latest.dueOn.slice(8))), holidays);
  };
}
