import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { billInputs, bills, type Bill, type BillParties } from "@/db/schema/bills";
import { requests } from "@/db/schema/requests";
import type { Retailer } from "@/db/schema/retailer";
import { loadAgentParties } from "@/lib/money/gas/combined-gas";
import { billEntries } from "@/lib/money/ledger/bill-entries";
import { postEntries } from "@/lib/money/ledger/post-entries";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { findTerminated } from "@/lib/supply/contracts/terminated";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import type { BillInput } from "@/lib/terms/bill/input";
import type { Increase } from "@/lib/terms/bill/portions";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addDays, type Day } from "@/lib/terms/calendar";
import { editionOn, type DueDateRule } from "@/lib/terms/editions";
import { businessDayFrom } from "@/lib/terms/holidays";
import { withFields } from "@/lib/terms/with-fields";
import { billParties, requireIssuer } from "./bill-parties";
import { markChargesBilled } from "./pending-charges";
import { toStoredInput } from "./stored-inputs";

export interface NewBill {
  supply: Supply;
  input: BillInput;
  priced: PricedBill;
  pendingChargeIds?: readonly string[];
  /** In place of what the terms and the contract give. */
  dueOn?: Day;
  obligationOn?: Day;
  parties?: Partial<BillParties>;
  /** The caller has marked that bill as superseded, and reverses its entries. */
  corrects?: { billId: string; reason: string };
  increases?: Increase[];
}

export type IssuedBill = Omit<Bill, "createdAt"> & { supply: Supply; input: BillInput };

/** Past any due date that a retailer can set. */
const DUE_DATE_REACH_DAYS = 200;

const dueRuleOf = ({ dueRule, dueRuleValue }: Retailer): DueDateRule =>
  dueRule === "daysAfterIssue" ? { daysAfterIssue: dueRuleValue } : { dayOfNextMonth: dueRuleValue };

/** The due date that a bill of one of these contracts gets if it is issued today. */
export async function loadDueDates(
  { db, today }: Context,
  retailer: Retailer,
  contractIds: readonly string[],
): Promise<(contractId: string, priced: PricedBill) => Day> {
  const nationalHolidays = await loadNationalHolidays(db, today, addDays(today, DUE_DATE_REACH_DAYS));
  const facts = { issueDate: today, rule: dueRuleOf(retailer), nationalHolidays };
  const terminated = await findTerminated(db, isAnyOf(requests.contractId, contractIds));
  return (contractId, priced) =>
    terminated.has(contractId)
      ? businessDayFrom(today, nationalHolidays)
      : (priced.dueDate ?? editionOn(priced.terms, today).dueDate(facts));
}

/** Serial numbers for the printed bill numbers. A rolled-back run leaves a gap, never a repeat. */
async function takeSerials(db: Database, count: number): Promise<string[]> {
  const { rows } = await db.execute<{ serial: string }>(
    sql`select nextval('bill_numbers')::text as serial from generate_series(1, ${count})`,
  );
  return rows.map((row) => row.serial.padStart(6, "0"));
}

/**
 * The one way a bill comes to exist: stores it with its inputs and posts it to the ledger. The caller checks the
 * actor, holds the customers' lock, and priced the bills under that lock.
 */
export async function issueBills(context: Context, newBills: readonly NewBill[]): Promise<IssuedBill[]> {
  if (newBills.length === 0) return [];
  const { db, today } = context;
  const retailer = await loadRetailer(db);
  requireIssuer(retailer);
  const dueDateOf = await loadDueDates(context, retailer, contractIdsOf(newBills.map((bill) => bill.supply)));
  const agentPartiesOf = await loadAgentParties(db, newBills);
  const serials = await takeSerials(db, newBills.length);

  const made = newBills.map((given, index) => {
    const { supply, input, priced, corrects } = given;
    const isMonthly = input.op !== "chargesBill";
    const row: Omit<Bill, "createdAt"> = {
      id: randomUUID(),
      number: `${priced.billMonth.replace("-", "")}-${serials[index]}`,
      kind: isMonthly ? "monthly" : "charges",
      customerId: supply.customer.id,
      siteId: supply.site.id,
      contractId: supply.contract.id,
      billMonth: priced.billMonth,
      issuedOn: today,
      obligationOn: given.obligationOn ?? priced.obligationDate ?? today,
      dueOn: given.dueOn ?? dueDateOf(supply.contract.id, priced),
      firstDay: isMonthly ? priced.firstDay : null,
      lastDay: isMonthly ? priced.lastDay : null,
      contractKw: priced.contractKw ?? null,
      maxDemandKw: priced.maxDemandKw ?? null,
      kwh: isMonthly ? priced.kwh : null,
      totalYen: priced.total,
      taxYen: priced.tax,
      amountDueYen: priced.amountDue,
      correctsBillId: corrects?.billId ?? null,
      correctionReason: corrects?.reason ?? null,
      increases: given.increases?.length ? given.increases : null,
      supersededOn: null,
      parties: { ...billParties(retailer, supply), ...agentPartiesOf(given), ...given.parties },
      priced,
    };
    return { row, given };
  });

  const rows = made.map(({ row }) => row);
  await insertMany(db, bills, rows);
  await insertMany(
    db,
    billInputs,
    made.map(({ row, given }) => ({ billId: row.id, ...toStoredInput(given.input) })),
  );
  await markChargesBilled(
    db,
    made.flatMap(({ row, given }) => (given.pendingChargeIds ?? []).map((chargeId) => ({ chargeId, billId: row.id }))),
  );
  await postEntries(db, rows.flatMap(billEntries));

  const issued = made.map(({ row, given }) => withFields(row, { supply: given.supply, input: given.input }));
  for (const follow of context.wiring.billSteps.afterIssue) await follow(context, issued);
  return issued;
}
