import { sql } from "drizzle-orm";
import { z } from "zod";
import type { Confirmation } from "@/lib/formats/pdf/confirmation-sheet";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { Refusal } from "@/lib/i18n/refusal";
import { loadCustomer } from "@/lib/money/ledger/find-records";
import { findLastClosed } from "@/lib/money/ledger/post-entries";
import { openAccount } from "@/lib/money/ledger/view-statement";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { Forbidden } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { addMonths, lastDayOf, monthOf } from "@/lib/terms/calendar";
import { balancesOn, loadReceivables } from "./receivables";

/** For staff, or a user who sees all of the company's sites. `month` is any that is over. */
export async function downloadConfirmation(
  context: Context,
  givenId: unknown,
  query: RawInput,
  locale: Locale,
): Promise<{ filename: string; body: Buffer }> {
  const { db, today, now } = context;
  const { customerId, seesCredit } = await openAccount(context, givenId);
  if (!seesCredit) throw new Forbidden("Only for a user of all the customer's sites");
  const { month = addMonths(monthOf(today), -1) } = parseInput(z.object({ month: field.optional(field.month) }), query);
  if (month >= monthOf(today))
    throw new Refusal(
      closingMessages.text((t) => t.notOver(month)),
      "month",
    );
  const day = lastDayOf(month);
  const { rows: open } = await db.execute<Confirmation["open"][number]>(sql`
    select b.number, b.bill_month as "billMonth", owed.yen::float8 as yen,
      case when s.customer_id = b.customer_id then b.parties->'site'->>'name' end as "siteName"
    from ${balancesOn(day, customerId)} owed join bills b on b.id = owed.bill_id join sites s on s.id = b.site_id order by b.number`);
  const [customer, retailer] = [await loadCustomer(db, customerId), await loadRetailer(db)];
  const [figures] = await loadReceivables(db, month, customerId);
  const isClosed = month <= ((await findLastClosed(db)) ?? "");
  const title = closingMessages[locale].confirmation;
  const confirmation = { customer, day, figures, open, isClosed, retailer, locale };
  return {
    filename: `${title}_${day}.pdf`,
    body: await makePdf({ facts: { title, author: retailer.name, locale, createdAt: now }, confirmation }),
  };
}
