import { and, between, eq, gte, lt, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import {
  METERS,
  powerFactors,
  readings,
  replacedPowerFactors,
  replacedReadings,
  stagedReadings,
} from "@/db/schema/metering";
import { undoMessages, withReason } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { lockKind } from "@/lib/platform/imports/apply-parsed";
import { ask } from "@/lib/platform/use-case/ask";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { addDays, countDays, type Day, firstDayOf, HALF_HOURS_PER_DAY, monthOf } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import type { PowerFactor } from "./plan-power-factors";
import type { ReadingsStage } from "./stage-readings";

// What a meter file replaced, kept for a while so that the file can be undone.

const words = undoMessages.text;
const UNDO_WITHIN_DAYS = 70;

/** Call it just before the staged months and the power factors are stored. */
export async function keepReplaced(
  { db, today }: Context,
  { stageId, meter }: ReadingsStage,
  factors: readonly PowerFactor[],
): Promise<void> {
  for (const table of [replacedReadings, replacedPowerFactors])
    await db.delete(table).where(lt(table.replacedOn, addDays(today, -UNDO_WITHIN_DAYS)));
  await db.execute(sql`
    insert into ${replacedReadings} (import_id, supply_point, meter, month, wh, stored_md5, replaced_on)
    select s.stage_id, s.supply_point, ${meter}, s.month, r.wh, md5(coalesce(s.merged_wh, s.wh)), ${today}
    from ${stagedReadings} s left join ${readings} r on (r.supply_point, r.meter, r.month) = (s.supply_point, ${meter}, s.month)
    where s.stage_id = ${stageId} and s.added + s.changed > 0`);
  await db.execute(sql`
    insert into ${replacedPowerFactors} (import_id, supply_point, bill_month, percent, replaced_on)
    select ${stageId}, f."supplyPoint", f."billMonth", p.percent, ${today}
    from json_to_recordset(${JSON.stringify(factors)}) as f("supplyPoint" text, "billMonth" text)
    left join ${powerFactors} p on (p.supply_point, p.bill_month) = (f."supplyPoint", f."billMonth")`);
}

export async function restoreReplaced({ db, now }: Context, importId: string): Promise<SQL | undefined> {
  const { supplyPoint, meter, month, storedMd5 } = replacedReadings;
  const isOfImport = eq(replacedReadings.importId, importId);
  const isSameMonth = and(eq(readings.supplyPoint, supplyPoint), eq(readings.meter, meter), eq(readings.month, month));
  const months = await db
    .select({ supplyPoint, month, isAsStored: sql<boolean | null>`md5(${readings.wh}) = ${storedMd5}` })
    .from(replacedReadings)
    .leftJoin(readings, isSameMonth)
    .where(isOfImport);
  const factors = await db.delete(replacedPowerFactors).where(eq(replacedPowerFactors.importId, importId)).returning();
  if (months.length + factors.length === 0) throw new Refusal(words((t) => t.importTooOld(UNDO_WITHIN_DAYS)));
  const overwritten = months.find((each) => !each.isAsStored);
  if (overwritten) throw new Refusal(words((t) => t.importOverwritten(overwritten.supplyPoint, overwritten.month)));
  await db.execute(
    sql`delete from ${readings} using ${replacedReadings} where ${isOfImport} and ${isSameMonth} and ${replacedReadings.wh} is null`,
  );
  await db.execute(
    sql`update ${readings} set wh = ${replacedReadings.wh}, updated_at = ${now.toISOString()} from ${replacedReadings} where ${isOfImport} and ${isSameMonth}`,
  );
  await db.delete(replacedReadings).where(isOfImport);
  await db.execute(sql`delete from ${powerFactors} where (supply_point, bill_month) in
    (select * from json_to_recordset(${JSON.stringify(factors)}) as f("supplyPoint" text, "billMonth" text))`);
  await insertMany(
    db,
    powerFactors,
    factors.flatMap(({ percent, ...row }) => (percent === null ? [] : [{ ...row, percent, updatedAt: now }])),
  );
  const changed = [...months, ...factors.map((each) => ({ ...each, month: each.billMonth }))];
  return and(
    isAnyOf(
      sites.supplyPoint,
      changed.map((each) => each.supplyPoint),
    ),
    gte(bills.billMonth, known(changed.map((each) => each.month).sort()[0])),
  );
}

const schema = z.object({ firstDay: field.day, lastDay: field.day, meter: field.choice(METERS), reason: field.text() });

/** For readings that no file can be undone for: these days become gaps again, as if they had never been imported. */
export async function eraseReadings(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { firstDay, lastDay, meter, reason } = parseInput(schema, input);
  await inTransaction(outer, async (context) => {
    const { db, now } = context;
    await lockKind(context, "meter");
    const { site, customer } = await findSupply(context, input.contractId);
    const isOfMeter = and(eq(readings.supplyPoint, site.supplyPoint), eq(readings.meter, meter));
    let erasedWh = 0;
    let erased = 0;
    for (const row of await db
      .select()
      .from(readings)
      .where(and(isOfMeter, between(readings.month, monthOf(firstDay), monthOf(lastDay))))) {
      const wh = unpackIntegers(row.wh);
      const placeOf = (day: Day): number => Math.max(0, countDays(firstDayOf(row.month), day) - 1) * HALF_HOURS_PER_DAY;
      const days = wh.subarray(placeOf(firstDay), placeOf(addDays(lastDay, 1)));
      for (const value of days.filter((each) => each !== GAP)) [erased, erasedWh] = [erased + 1, erasedWh + value];
      days.fill(GAP);
      await db
        .update(readings)
        .set({ wh: packIntegers(wh), updatedAt: now })
        .where(and(isOfMeter, eq(readings.month, row.month)));
    }
    if (erased === 0)
      throw new Refusal(
        words((t) => t.noReadings),
        "firstDay",
      );
    const what = words((t) => t.erasing(customer.name, site.name, firstDay, lastDay, Math.round(erasedWh / 1000)));
    ask(context, [what]);
    await context.wiring.recheckBills(
      context,
      and(eq(sites.supplyPoint, site.supplyPoint), gte(bills.lastDay, firstDay)),
    );
    await recordAudit(context, { action: "undo.readings", customerId: customer.id, summary: withReason(what, reason) });
  });
}
