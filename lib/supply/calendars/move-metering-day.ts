import { and, eq, inArray, or, sql } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { contracts, meteringDayMoves } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { formats } from "@/lib/i18n/format";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { calendarMessages } from "@/lib/i18n/messages/calendars";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { DATED_TABLES } from "@/lib/supply/contracts/dated-rows";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { countIssuedBills } from "@/lib/supply/rates/bills-using";
import { AREAS } from "@/lib/terms/areas";
import { addDays, addMonths, dayInMonth, later, type Day } from "@/lib/terms/calendar";

const words = calendarMessages.text;

/** Under half of February, so that two neighbouring days can never meet. */
const FURTHEST_MOVE_DAYS = 13;

const moveInput = z.object({
  area: field.choice(AREAS),
  meteringDay: field.integer({ min: 1, max: 31 }),
  month: field.month,
  movedTo: field.day,
});

const dayText = (day: Day): Text => inEachLocale((locale) => formats[locale].day(day));

/** C3. Moving it to the usual day undoes a move. */
export async function moveMeteringDay(outer: Context, input: unknown): Promise<void> {
  requireStaff(outer);
  const move = parseInput(moveInput, input);
  const { area, meteringDay, month, movedTo } = move;
  const usual = dayInMonth(month, meteringDay);
  if (movedTo < addDays(usual, -FURTHEST_MOVE_DAYS) || movedTo > addDays(usual, FURTHEST_MOVE_DAYS)) {
    throw new Refusal(
      words((t) => t.tooFar(usual, FURTHEST_MOVE_DAYS)),
      "movedTo",
    );
  }
  const isMove = and(
    eq(meteringDayMoves.area, area),
    eq(meteringDayMoves.meteringDay, meteringDay),
    eq(meteringDayMoves.month, month),
  );
  const isReadThen = and(eq(sites.area, area), eq(contracts.meteringDay, meteringDay));

  await inTransaction(outer, async (context) => {
    const { db } = context;
    await lockRegister(context);
    const [stored] = await db.select().from(meteringDayMoves).where(isMove);
    const before = stored?.movedTo ?? usual;
    if (before === movedTo) return;

    const startsOnIt = DATED_TABLES.map(
      (table) =>
        sql`exists (select from ${table} where ${table.contractId} = ${contracts.id} and ${table.fromDay} = ${before})`,
    );
    const affected = await db
      .select({
        customerId: contracts.customerId,
        isDatedOnIt: sql<boolean>`${contracts.supplyStart} < ${before} and ${or(...startsOnIt)}`,
      })
      .from(contracts)
      .innerJoin(sites, eq(sites.id, contracts.siteId))
      .where(isReadThen);
    await lockCustomers(
      db,
      affected.map((row) => row.customerId),
    );
    const issued = await countIssuedBills(db, and(isReadThen, inArray(bills.billMonth, [month, addMonths(month, 1)])));
    if (issued > 0) throw new Refusal(words((t) => t.alreadyBilled(issued)));
    // A change dated on the old day would now fall inside the period, and be put off by a month.
    if (before > later(usual, movedTo) && affected.some((row) => row.isDatedOnIt))
      throw new Refusal(words((t) => t.datedOnIt(before)));

    await db.delete(meteringDayMoves).where(isMove);
    if (movedTo !== usual) await db.insert(meteringDayMoves).values(move);
    await recordAudit(context, {
      action: "calendars.move",
      summary: words((t) => t.auditMoved(move)),
      changes: [{ label: words((t) => t.movedTo), before: dayText(before), after: dayText(movedTo) }],
    });
  });
}
