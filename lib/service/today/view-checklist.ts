import { eq, isNotNull, sql, type SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { users } from "@/db/schema/accounts";
import { auditLog } from "@/db/schema/audit";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { readings } from "@/db/schema/metering";
import { capacityUnits, fuelPrices, spotPrices } from "@/db/schema/rates";
import { canIssueInvoices } from "@/lib/money/billing/bill-parties";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { PAYMENT_TERMS_SAVED } from "@/lib/supply/retailer/save-settings";

export type SetUpStep =
  "details" | "bank" | "terms" | "contracts" | "rates" | "spot" | "readings" | "firstBill" | "invitations";

/** The steps of going live, in order, each judged by what is stored. */
export async function viewChecklist(context: Context): Promise<{ step: SetUpStep; isDone: boolean }[]> {
  requireStaff(context);
  const { db } = context;
  const has = async (table: PgTable, condition?: SQL): Promise<boolean> =>
    (
      await db
        .select({ found: sql`1` })
        .from(table)
        .where(condition)
        .limit(1)
    ).length > 0;
  const retailer = await loadRetailer(db);
  // A bill shows that its retailer had all it needed, which under the low-voltage terms is less.
  const firstBill = await has(bills, eq(bills.kind, "monthly"));
  const done: Record<SetUpStep, boolean> = {
    details: canIssueInvoices(retailer),
    bank: retailer.accountNumber !== "",
    terms: firstBill || (await has(auditLog, eq(auditLog.action, PAYMENT_TERMS_SAVED))),
    contracts: await has(contracts),
    rates: firstBill || ((await has(fuelPrices)) && (await has(capacityUnits))),
    spot: firstBill || (await has(spotPrices)),
    readings: firstBill || (await has(readings)),
    firstBill,
    invitations: await has(users, isNotNull(users.customerId)),
  };
  return Object.entries(done).map(([step, isDone]) => ({ step: step as SetUpStep, isDone }));
}
