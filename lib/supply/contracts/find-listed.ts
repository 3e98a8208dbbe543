import { and, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import type { Findings, Place } from "@/lib/formats/files/findings";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import type { Month } from "@/lib/terms/calendar";
import type { BillMonths } from "./change-contract";
import { contractIdsOf, loadSuppliesWhere, type Supply } from "./load-supplies";

interface Listed {
  values: { contractNumber: string };
  placeOf(column?: "contractNumber"): Place;
}

/** Gives each row of a file its contract, locks their customers, and notes the rows that name none. */
export async function findListed<Row extends Listed>(
  db: Database,
  rows: readonly Row[],
  findings: Findings,
): Promise<{ supplies: Supply[]; placed: (Row & { supply: Supply })[] }> {
  const supplies = await loadSuppliesWhere(
    db,
    isAnyOf(contracts.number, [...new Set(rows.map(({ values }) => values.contractNumber))]),
  );
  await lockCustomers(
    db,
    supplies.map(({ customer }) => customer.id),
  );
  const byNumber = new Map(supplies.map((supply) => [supply.contract.number, supply]));
  const placed = rows.flatMap((row) => {
    const { contractNumber } = row.values;
    const supply = byNumber.get(contractNumber);
    if (!supply)
      findings.problem(
        row.placeOf("contractNumber"),
        contractImportMessages.text((t) => t.unknownContract(contractNumber)),
      );
    return supply ? [{ ...row, supply }] : [];
  });
  return { supplies, placed };
}

/** Tells whether a contract has an issued bill in a range of months. */
export async function loadIsBilled(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply, months: BillMonths | undefined) => boolean> {
  const rows = await db
    .select({ contractId: bills.contractId, months: sql<Month[]>`array_agg(${bills.billMonth})` })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(supplies)), isLiveMonthlyBill))
    .groupBy(bills.contractId);
  const billed = new Map(rows.map((row) => [row.contractId, row.months]));
  return ({ contract }, range) =>
    range !== undefined &&
    (billed.get(contract.id) ?? []).some(
      (month) => month >= (range.firstMonth ?? month) && month <= (range.lastMonth ?? month),
    );
}
