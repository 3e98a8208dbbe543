import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { type Contract, contracts } from "@/db/schema/contracts";
import { contractMenus } from "@/db/schema/low-voltage";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem, problemsAmong, refuseIfAny } from "@/lib/i18n/refusal";
import { findIssued } from "./change-contract";
import { type CommonValues, dateProblems } from "./contract-fields";
import { DATED_TABLES } from "./dated-rows";
import type { Supply } from "./load-supplies";
import { clashesOf } from "./overlaps";

// What mending a contract's number and dates shares under both terms.

export const amended = (before: Contract, values: CommonValues): Contract => {
  const {
    contractNumber: number,
    meteringDay,
    supplyStart,
    contractDate = supplyStart,
    firstBillMonth = null,
  } = values;
  return { ...before, number, meteringDay, supplyStart, contractDate, firstBillMonth };
};

/** Refuses `problems` together with those of any contract, or stores `after` and moves what began with the supply. */
export async function storeAmended(
  db: Database,
  { contract: before, site }: Supply,
  after: Contract,
  problems: readonly Problem[],
): Promise<void> {
  const issued = await findIssued(db, before.id);
  const skipsBills = issued !== undefined && (after.firstBillMonth ?? "") > issued.firstMonth;
  refuseIfAny([
    // A contract that ended before it began keeps that end, unless its start is moved.
    ...dateProblems(after.supplyStart === before.supplyStart ? { ...after, lastSupplyDay: null } : after),
    ...problems,
    ...problemsAmong([skipsBills, "firstBillMonth", contractCheckMessages.text((t) => t.fixedByBills)]),
    ...(await clashesOf(db, { ...after, supplyPoint: site.supplyPoint }, before)),
  ]);
  const edits = Object.fromEntries(
    Object.entries(after).filter(([name, value]) => value !== before[name as keyof Contract]),
  );
  await db
    .update(contracts)
    .set({ number: after.number, ...edits })
    .where(eq(contracts.id, before.id));
  for (const table of [...DATED_TABLES, contractMenus]) {
    await db
      .update(table)
      .set({ fromDay: after.supplyStart })
      .where(and(eq(table.contractId, before.id), eq(table.fromDay, before.supplyStart)));
  }
}
