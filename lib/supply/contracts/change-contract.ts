// What every edit of a stored contract shares: the lock, the guard over issued bills, and the audit row.
import { and, count, eq, gte, lte, min } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import type { AuditChange } from "@/db/schema/audit";
import { bills } from "@/db/schema/bills";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import type { Month } from "@/lib/terms/calendar";
import { findSupply, isOnMenus, type Supply } from "./load-supplies";
import { lockRegister } from "./overlaps";

export type ContractInput = Readonly<Record<string, unknown>>;

export interface BillMonths {
  firstMonth?: Month;
  lastMonth?: Month;
}

export interface ContractChange {
  action: string;
  /** Names what changed. */
  part(locale: Locale): string;
  changes: AuditChange[];
  /** The bill months that are priced differently from now on. */
  reaches?: BillMonths;
}

export interface ChangedContract {
  contractId: string;
  /** Those that now need checking for a correction. */
  issuedBills: number;
}

export function requireHighVoltage(supply: Supply): void {
  if (isOnMenus(supply)) throw new Refusal(contractCheckMessages.text((t) => t.highVoltageOnly));
}

export async function findIssued(
  db: Database,
  contractId: string,
  { firstMonth, lastMonth }: BillMonths = {},
): Promise<{ count: number; firstMonth: Month } | undefined> {
  const [found] = await db
    .select({ count: count(), firstMonth: min(bills.billMonth) })
    .from(bills)
    .where(
      and(
        eq(bills.contractId, contractId),
        isLiveMonthlyBill,
        firstMonth ? gte(bills.billMonth, firstMonth) : undefined,
        lastMonth ? lte(bills.billMonth, lastMonth) : undefined,
      ),
    );
  return found?.firstMonth ? { count: found.count, firstMonth: found.firstMonth } : undefined;
}

/**
 * Runs `work` on the contract as it stands under the lock. If what it changed reaches issued bills, all of it is
 * rolled back, unless the input says `willCorrect`.
 */
export async function changeContract(
  outer: Context,
  input: ContractInput,
  work: (context: Context, supply: Supply) => Promise<ContractChange>,
): Promise<ChangedContract> {
  requireStaff(outer);
  const { id: contractId, customerId } = (await findSupply(outer, input.contractId)).contract;
  return inTransaction(outer, async (context) => {
    await lockRegister(context);
    await lockCustomers(context.db, [customerId]);
    const supply = await findSupply(context, contractId);
    const { action, part, changes, reaches } = await work(context, supply);
    if (changes.length === 0) return { contractId, issuedBills: 0 };

    const issued = reaches && (await findIssued(context.db, contractId, reaches));
    if (issued && !field.flag.safeParse(input.willCorrect).data) {
      throw new Refusal(
        contractCheckMessages.text((t) => t.touchesBills(issued.count, issued.firstMonth)),
        "willCorrect",
      );
    }
    if (issued)
      await context.wiring.recheckBills(
        context,
        and(eq(bills.contractId, contractId), gte(bills.billMonth, issued.firstMonth)),
      );
    const summary = inEachLocale((locale) =>
      backOfficeMessages[locale].auditChanged(supply.contract.number, part(locale)),
    );
    await recordAudit(context, { action: `contracts.${action}`, summary, customerId, changes });
    return { contractId, issuedBills: issued?.count ?? 0 };
  });
}
