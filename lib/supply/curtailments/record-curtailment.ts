import { and, desc, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { curtailments } from "@/db/schema/metering";
import { curtailmentMessages } from "@/lib/i18n/messages/curtailments";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { isBillable } from "@/lib/supply/contracts/billable";
import { findSupply, termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { loadStandbyTerms } from "@/lib/supply/standby/load-standby-terms";
import { addMonths, countDays, type Month } from "@/lib/terms/calendar";
import { requireBilledPeriod } from "@/lib/terms/metering-period";

export type CurtailmentRow = typeof curtailments.$inferSelect;

/** Where the discount, or its removal, shows. */
export interface CurtailmentOutcome {
  billMonth: Month;
  needsCorrection: boolean;
}

const words = curtailmentMessages.text;
const keyInput = z.object({ contractId: z.unknown(), month: field.month, supply: field.choice(["main", "reserve"]) });

async function isIssued({ db }: Context, { contract }: Supply, month: Month): Promise<boolean> {
  return (
    (await db.$count(bills, and(eq(bills.contractId, contract.id), eq(bills.billMonth, month), isLiveMonthlyBill))) > 0
  );
}

/** Replaces the row that the input names with what `make` gives, or removes it. */
function replaceCurtailment(
  outer: Context,
  input: unknown,
  make: (
    context: Context,
    supply: Supply,
    key: z.output<typeof keyInput>,
    before?: CurtailmentRow,
  ) => Promise<CurtailmentRow | undefined>,
): Promise<CurtailmentOutcome> {
  requireStaff(outer);
  const key = parseInput(keyInput, input);
  return inTransaction(outer, async (context) => {
    const supply = await lockSupply(context, key.contractId);
    const isThis: SQL | undefined = and(
      eq(curtailments.contractId, supply.contract.id),
      eq(curtailments.month, key.month),
      eq(curtailments.supply, key.supply),
    );
    const [before] = await context.db.delete(curtailments).where(isThis).returning();
    const after = await make(context, supply, key, before);
    if (after) await context.db.insert(curtailments).values(after);
    await recordAudit(context, {
      action: "curtailment.record",
      customerId: supply.customer.id,
      summary: words((t) => t.audit(supply.contract.number, key.month)),
      changes: changesBetween(
        curtailmentMessages,
        (t, row: CurtailmentRow) => [[t.supplies[row.supply], t.count(row)]],
        { before, after },
      ),
    });
    const { billMonth } = after ?? before ?? { billMonth: key.month };
    return { billMonth, needsCorrection: await isIssued(context, supply, billMonth) };
  });
}

/** H13. The discount goes on the month's own bill, or on the next one if that is out already. */
export async function recordCurtailment(outer: Context, input: unknown): Promise<CurtailmentOutcome> {
  return replaceCurtailment(outer, input, async (context, supply, { month, supply: which }, before) => {
    if (supply.contract.sizing === null || !isBillable(supply, month))
      throw new Refusal(
        words((t) => t.notSupplied),
        "month",
      );
    const { reserve } = (await loadStandbyTerms(context.db, [supply]))(supply, termsDayOf(supply, month));
    if (which === "reserve" && !reserve)
      throw new Refusal(
        words((t) => t.noReserve),
        "supply",
      );
    const { firstDay, lastDay } = requireBilledPeriod(supply.dates, month);
    const mostDays = countDays(firstDay, lastDay);
    const {
      days,
      hours,
      note = "",
    } = parseInput(
      z.object({
        days: field.integer({ max: mostDays }),
        hours: field.integer({ max: mostDays * 24 }),
        note: field.optional(field.text()),
      }),
      input,
    );
    const next = addMonths(month, 1);
    const isCarried =
      (await isIssued(context, supply, month)) && isBillable(supply, next) && !(await isIssued(context, supply, next));
    // A discount that a bill already gives stays on that bill, or it would be given twice.
    const isGiven = before !== undefined && (await isIssued(context, supply, before.billMonth));
    const billMonth = isGiven ? before.billMonth : isCarried ? next : month;
    return { contractId: supply.contract.id, month, supply: which, billMonth, days, hours, note };
  });
}

/** One that a bill already gives is set to zero instead, so that its record stays with that bill. */
export const removeCurtailment = async (outer: Context, input: unknown): Promise<CurtailmentOutcome> =>
  replaceCurtailment(outer, input, async (context, supply, _, before) =>
    before && (await isIssued(context, supply, before.billMonth)) ? { ...before, days: 0, hours: 0 } : undefined,
  );

export async function listCurtailments(
  context: Context,
  contractId: unknown,
): Promise<{ supply: Supply; rows: CurtailmentRow[] }> {
  requireStaff(context);
  const supply = await findSupply(context, contractId);
  const rows = await context.db
    .select()
    .from(curtailments)
    .where(eq(curtailments.contractId, supply.contract.id))
    .orderBy(desc(curtailments.month), curtailments.supply);
  return { supply, rows };
}
