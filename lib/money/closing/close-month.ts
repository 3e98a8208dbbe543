import { and, eq, lte, min, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { notEndedBefore } from "@/db/not-ended";
import { billDrafts } from "@/db/schema/bill-runs";
import { closedMonths, closedReceivables } from "@/db/schema/closing";
import { contracts } from "@/db/schema/contracts";
import { ledgerEntries } from "@/db/schema/ledger";
import { bankTransfers } from "@/db/schema/payments";
import type { Text } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { withReason } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { countResultsDue } from "@/lib/money/ledger/bank/view-debits";
import { searchCorrectionDrafts } from "@/lib/money/ledger/corrections/view-corrections";
import { lockClosing } from "@/lib/money/ledger/post-entries";
import { ask } from "@/lib/platform/use-case/ask";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { addMonths, eachMonth, earlier, firstDayOf, lastDayOf, type Month, monthOf } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { loadJournalNames } from "./journals";
import { workOutReceivables } from "./receivables";
import { workOutSales } from "./sales";

// C11: once a month is closed, its ledger entries and its figures never change.

const words = closingMessages.text;

/** What staff would want to finish first. None of it stands in the way. */
export async function findLooseEnds(context: Context, month: Month): Promise<Text[]> {
  requireStaff(context);
  const { db } = context;
  const unissued = await db.$count(
    contracts,
    and(
      lte(contracts.supplyStart, firstDayOf(addMonths(month, -1))),
      notEndedBefore(firstDayOf(month)),
      sql`coalesce(${contracts.firstBillMonth}, '') <= ${month}`,
      sql`not exists (select from bills b where b.contract_id = contracts.id and b.bill_month = ${month} and b.kind = 'monthly' and b.superseded_on is null)`,
    ),
  );
  const drafts = await db.$count(billDrafts, lte(billDrafts.billMonth, month));
  const transfers = await db.$count(
    bankTransfers,
    and(eq(bankTransfers.state, "waiting"), lte(bankTransfers.paidOn, lastDayOf(month))),
  );
  const counts = {
    unissued: Math.max(unissued, drafts),
    transfers,
    debits: await countResultsDue(context),
    corrections: (await searchCorrectionDrafts(context, {})).total,
  };
  return (Object.keys(counts) as (keyof typeof counts)[]).flatMap((name) =>
    counts[name] > 0 ? [words((t) => t.loose(name, counts[name]))] : [],
  );
}

/** Closes a month that is over, and every month before it. Gives those that it closed. */
export async function closeMonth(outer: Context, input: RawInput): Promise<{ months: Month[]; looseEnds: Text[] }> {
  requireStaff(outer, "approver");
  const { month } = parseInput(z.object({ month: field.month }), input);
  if (month >= monthOf(outer.today))
    throw new Refusal(
      words((t) => t.notOver(month)),
      "month",
    );
  return inTransaction(outer, async (context) => {
    const { db, today, actor } = context;
    const looseEnds = await findLooseEnds(context, month);
    const lastClosed = await lockClosing(db, "exclusive");
    const [first] = await db.select({ day: min(ledgerEntries.day) }).from(ledgerEntries);
    const months = eachMonth(
      lastClosed ? addMonths(lastClosed, 1) : earlier(month, monthOf(first?.day ?? today)),
      month,
    );
    if (months.length === 0) return { months, looseEnds: [] };
    ask(context, [words((t) => t.closing(known(months[0]), month)), ...looseEnds]);
    const closing = {
      closedOn: today,
      closedByName: actorNameOf(actor),
      journalNames: await loadJournalNames(db, "retailer"),
    };
    for (const each of months) {
      const receivables = await workOutReceivables(db, each);
      await db.insert(closedMonths).values({ month: each, sales: await workOutSales(db, each), ...closing });
      await insertMany(
        db,
        closedReceivables,
        receivables.map((figures) => ({ month: each, customerId: figures.customerId, figures })),
      );
    }
    await recordAudit(context, { action: "month.close", summary: words((t) => t.closed(month)) });
    return { months, looseEnds };
  });
}

export async function reopenMonth(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "administrator");
  const { month, reason } = parseInput(z.object({ month: field.month, reason: field.text() }), input);
  await inTransaction(outer, async (context) => {
    if ((await lockClosing(context.db, "exclusive")) !== month) throw new Refusal(words((t) => t.notLastClosed));
    await context.db.delete(closedMonths).where(eq(closedMonths.month, month));
    await recordAudit(context, {
      action: "undo.close",
      summary: withReason(
        words((t) => t.reopened(month)),
        reason,
      ),
    });
  });
}
