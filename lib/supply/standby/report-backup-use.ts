import { and, eq, gt, isNull, lt, ne } from "drizzle-orm";
import { z } from "zod";
import { billedUntil } from "@/db/billed-until";
import { backupWindows, type BackupWindowRow } from "@/db/schema/standby";
import { japaneseClock } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/locale";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireMayChange } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { addDays, HALF_HOURS_PER_DAY, type Day } from "@/lib/terms/calendar";
import { BACKUP_CONDITIONS, type BackupSupply } from "@/lib/terms/high-voltage/contract";
import { requireBackupOn } from "./require-backup";

export type NewWindow = Pick<BackupWindowRow, "startsAt" | "endsAt" | "condition" | "note">;

export interface CheckedWindow {
  supply: Supply;
  backup: BackupSupply;
  window: NewWindow;
}

/** Use is metered by the half hour, so windows start and end on one. */
export const CLOCK_TIMES = Array.from(
  { length: HALF_HOURS_PER_DAY },
  (_, index) => `${String(Math.floor(index / 2)).padStart(2, "0")}:${index % 2 ? "30" : "00"}`,
);

const endInput = z.object({ endDay: field.day, endTime: field.choice(CLOCK_TIMES) });
const windowInput = endInput.extend({
  startDay: field.day,
  startTime: field.choice(CLOCK_TIMES),
  condition: field.choice(BACKUP_CONDITIONS),
  note: field.optional(field.text()),
});
const target = z.object({ contractId: z.unknown(), windowId: z.unknown().optional() });

const words = standbyMessages.text;
const dayOf = (time: string): Day => time.slice(0, 10);
const lastDayOf = (endsAt: string): Day => (endsAt.endsWith("00:00") ? addDays(dayOf(endsAt), -1) : dayOf(endsAt));

/** Staff may change a billed period, and then correct its bill. */
async function requireUnbilled(context: Context, supply: Supply, time: string, fieldName?: string): Promise<void> {
  const until = await billedUntil(context.db, supply.contract.id);
  if (isStaff(context) || until === undefined || dayOf(time) > until) return;
  throw new Refusal(
    words((t) => t.alreadyBilled(until)),
    fieldName,
  );
}

async function requireFree(context: Context, supply: Supply, window: NewWindow & { id?: string }): Promise<void> {
  if (window.endsAt <= window.startsAt)
    throw new Refusal(
      words((t) => t.endAfterStart),
      "endDay",
    );
  await requireBackupOn(context, supply, lastDayOf(window.endsAt), "endDay");
  const [other] = await context.db
    .select()
    .from(backupWindows)
    .where(
      and(
        eq(backupWindows.contractId, supply.contract.id),
        isNull(backupWindows.withdrawnOn),
        lt(backupWindows.startsAt, window.endsAt),
        gt(backupWindows.endsAt, window.startsAt),
        window.id ? ne(backupWindows.id, window.id) : undefined,
      ),
    );
  if (other) throw new Refusal(words((t) => t.overlaps(t.window(other))));
}

function audit(
  context: Context,
  supply: Supply,
  verb: string,
  states: { before?: NewWindow; after?: NewWindow },
): Promise<void> {
  const summary: Text = words((t) => t.auditWindow(supply.contract.number));
  const changes = changesBetween(standbyMessages, (t, window: NewWindow) => [[t.timeOfUse, t.window(window)]], states);
  return recordAudit(context, { action: `standby.${verb}`, customerId: supply.customer.id, summary, changes });
}

/** For the review page; stores nothing. */
export async function checkBackupUse(context: Context, input: unknown): Promise<CheckedWindow> {
  requireMayChange(context);
  const supply = await findSupply(context, parseInput(target, input).contractId);
  const { startDay, startTime, endDay, endTime, condition, note = "" } = parseInput(windowInput, input);
  const window = { startsAt: `${startDay}T${startTime}`, endsAt: `${endDay}T${endTime}`, condition, note };
  const backup = await requireBackupOn(context, supply, startDay, "startDay");
  // Art. 10.4(1): only use that could not be foreseen may be notified afterwards.
  if (condition === "scheduled" && startDay < context.today && !isStaff(context)) {
    throw new Refusal(
      words((t) => t.scheduledInAdvance),
      "startDay",
    );
  }
  await requireUnbilled(context, supply, window.startsAt, "startDay");
  await requireFree(context, supply, window);
  return { supply, backup, window };
}

/** H12: records a window in which backup supply is used. */
export async function reportBackupUse(
  outer: Context,
  input: unknown,
): Promise<{ contractId: string; windowId: string }> {
  requireMayChange(outer);
  const { contractId, idempotencyKey } = parseInput(target.extend({ idempotencyKey: field.idempotencyKey }), input);
  return once(outer, { action: "standby.notify-use", key: idempotencyKey }, async (context) => {
    await lockSupply(context, contractId);
    const { supply, window } = await checkBackupUse(context, input);
    const stored = firstOrNotFound(
      await context.db
        .insert(backupWindows)
        .values({ ...window, contractId: supply.contract.id, notifiedOn: context.today })
        .returning(),
    );
    await audit(context, supply, "notify-use", { after: window });
    return { contractId: stored.contractId, windowId: stored.id };
  });
}

async function changeWindow(
  outer: Context,
  input: unknown,
  change: (context: Context, supply: Supply, window: BackupWindowRow) => Promise<Partial<BackupWindowRow>>,
): Promise<void> {
  requireMayChange(outer);
  const { contractId, windowId } = parseInput(target, input);
  await inTransaction(outer, async (context) => {
    const supply = await lockSupply(context, contractId);
    const isThis = and(eq(backupWindows.id, parseId(windowId)), eq(backupWindows.contractId, supply.contract.id));
    const before = firstOrNotFound(await context.db.select().from(backupWindows).where(isThis));
    if (before.withdrawnOn) throw new Refusal(words((t) => t.alreadyWithdrawn));
    const changes = await change(context, supply, before);
    await context.db.update(backupWindows).set(changes).where(isThis);
    await audit(context, supply, "change-use", {
      before,
      after: changes.withdrawnOn ? undefined : { ...before, ...changes },
    });
  });
}

/** A breakdown's end is seldom known when it is notified. */
export const changeBackupEnd = (outer: Context, input: unknown): Promise<void> =>
  changeWindow(outer, input, async (context, supply, window) => {
    const { endDay, endTime } = parseInput(endInput, input);
    const endsAt = `${endDay}T${endTime}`;
    await requireUnbilled(context, supply, endsAt < window.endsAt ? endsAt : window.endsAt, "endDay");
    await requireFree(context, supply, { ...window, endsAt });
    return { endsAt };
  });

export const hasStarted = ({ today, now }: Context, window: NewWindow): boolean =>
  window.startsAt <= today + japaneseClock(now).slice(10);

export const withdrawBackupUse = (outer: Context, input: unknown): Promise<void> =>
  changeWindow(outer, input, async (context, _, window) => {
    if (hasStarted(context, window) && !isStaff(context)) throw new Refusal(words((t) => t.alreadyStarted));
    return { withdrawnOn: context.today };
  });
