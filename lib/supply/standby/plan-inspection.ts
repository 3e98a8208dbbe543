import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { plannedInspections, type PlannedInspection } from "@/db/schema/standby";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireMayChange } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { issue, parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import type { Day } from "@/lib/terms/calendar";
import { fiscalYearOf, inspectionChangeFrom } from "@/lib/terms/high-voltage/backup";
import { requireBackupOn } from "./require-backup";

type Days = Pick<PlannedInspection, "firstDay" | "lastDay">;

const words = standbyMessages.text;
const target = z.object({ contractId: z.unknown(), inspectionId: z.unknown().optional() });
const planInput = z.object({ firstDay: field.day, lastDay: field.day, note: field.optional(field.text()) }).refine(
  ({ firstDay, lastDay }) => firstDay <= lastDay,
  issue(
    words((t) => t.endAfterStart),
    "lastDay",
  ),
);

function audit(context: Context, supply: Supply, verb: string, states: { before?: Days; after?: Days }): Promise<void> {
  return recordAudit(context, {
    action: `standby.${verb}`,
    customerId: supply.customer.id,
    summary: words((t) => t.auditInspection(supply.contract.number)),
    changes: changesBetween(standbyMessages, (t, days: Days) => [[t.inspectionDays, t.days(days)]], states),
  });
}

/** Staff can agree to a change at shorter notice. */
function requireNotice(context: Context, firstDay: Day, earliest: Day, fieldName?: string): void {
  if (firstDay < earliest && !isStaff(context))
    throw new Refusal(
      words((t) => t.shortNotice(earliest)),
      fieldName,
    );
}

/** Art. 10.3: a year's plan is given ahead, and once given it changes only with a month's notice. */
export async function planInspection(outer: Context, input: unknown): Promise<void> {
  requireMayChange(outer);
  const { contractId, idempotencyKey } = parseInput(target.extend({ idempotencyKey: field.idempotencyKey }), input);
  await once(outer, { action: "standby.plan-inspection", key: idempotencyKey }, async (context) => {
    const { db, today } = context;
    const supply = await lockSupply(context, contractId);
    const { note = "", ...days } = parseInput(planInput, input);
    await requireBackupOn(context, supply, days.firstDay, "firstDay");
    const isOwn = eq(plannedInspections.contractId, supply.contract.id);
    const known = await db.select().from(plannedInspections).where(isOwn);
    const isChange = known.some(
      (row) => fiscalYearOf(row.firstDay) === fiscalYearOf(days.firstDay) && row.notifiedOn < today,
    );
    requireNotice(context, days.firstDay, isChange ? inspectionChangeFrom(today) : today, "firstDay");
    const other = known.find((row) => !row.withdrawnOn && row.firstDay <= days.lastDay && row.lastDay >= days.firstDay);
    if (other) throw new Refusal(words((t) => t.overlaps(t.days(other))));
    await db.insert(plannedInspections).values({ ...days, note, contractId: supply.contract.id, notifiedOn: today });
    await audit(context, supply, "plan-inspection", { after: days });
  });
}

export async function withdrawInspection(outer: Context, input: unknown): Promise<void> {
  requireMayChange(outer);
  const { contractId, inspectionId } = parseInput(target, input);
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    const supply = await lockSupply(context, contractId);
    const isThis = and(
      eq(plannedInspections.id, parseId(inspectionId)),
      eq(plannedInspections.contractId, supply.contract.id),
    );
    const before = firstOrNotFound(await db.select().from(plannedInspections).where(isThis));
    if (before.withdrawnOn) throw new Refusal(words((t) => t.alreadyWithdrawn));
    // A slip can be taken back on the day that it was made.
    if (before.notifiedOn < today) requireNotice(context, before.firstDay, inspectionChangeFrom(today));
    await db.update(plannedInspections).set({ withdrawnOn: today }).where(isThis);
    await audit(context, supply, "withdraw-inspection", { before });
  });
}
