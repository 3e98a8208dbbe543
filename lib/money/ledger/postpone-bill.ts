import { randomUUID } from "node:crypto";
import { eq, getTableColumns } from "drizzle-orm";
import { z } from "zod";
import { type Bill, bills } from "@/db/schema/bills";
import { billCollections } from "@/db/schema/payments";
import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { problemsAmong, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { notify } from "@/lib/platform/notices/notify";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadBankingDayFrom } from "@/lib/supply/rates/load-national-holidays";
import type { DatedBill } from "@/lib/terms/bill/portions";
import { addDays, addMonthsToDay, later } from "@/lib/terms/calendar";
import { applyCredit } from "./apply-credit";
import { datedBillColumns } from "./open-bills";
const words = dueDateMessages.text;
const FURTHEST_MONTHS = 12;
const schema = z.object({ billId: field.id, dueOn: field.optional(field.day), reason: field.text() });

/** C8: only the high-voltage terms let the retailer name a due date. */
export const canBePostponed = (bill: Pick<Bill, "priced" | "supersededOn" | "amountDueYen">): boolean =>
  bill.priced.terms === "high-voltage" && !bill.supersededOn && bill.amountDueYen > 0;

/** Names a later due date, or with none gives the bill its own back. Late interest follows, billed or not. */
export async function postponeBill(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { billId, dueOn: wished, reason } = parseInput(schema, input);
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    const find = async (): Promise<Bill & DatedBill> =>
      firstOrNotFound(
        await db
          .select({ ...getTableColumns(bills), ...datedBillColumns })
          .from(bills)
          .where(eq(bills.id, billId)),
      );
    await lockCustomers(db, [(await find()).customerId]);
    const bill = await find();
    if (!canBePostponed(bill)) throw new Refusal(words((t) => t.notPostponable));
    const [first, last] = [addDays(bill.dueOn, 1), addMonthsToDay(later(today, bill.dueOn), FURTHEST_MONTHS)];
    const isOutside = wished !== undefined && (wished < first || wished > last);
    refuseIfAny(
      problemsAmong(
        [isOutside, "dueOn", words((t) => t.range(first, last))],
        [!wished && !bill.postponedTo, "dueOn", fieldMessages.text((t) => t.required)],
        [bill.calledInOn !== null, "dueOn", words((t) => t.calledIn)],
      ),
    );
    const postponedTo = wished ? await loadBankingDayFrom(db, wished) : null;
    if (postponedTo === bill.postponedTo) return;
    await db
      .insert(billCollections)
      .values({ billId, postponedTo })
      .onConflictDoUpdate({ target: billCollections.billId, set: { postponedTo } });
    const { customerId, siteId, number, billMonth, parties } = bill;
    await applyCredit(context, [customerId], { changedBillIds: [billId] });
    const dueOn = postponedTo ?? bill.dueOn;
    await notify(context, {
      ...{ key: `due-date:${billId}:${randomUUID()}`, kind: "payment", customerId, siteId, link: `/bills/${billId}` },
      title: words((t) => t.noticeTitle(parties.site.name, billMonth)),
      body: words((t) => t.noticeBody(number, dueOn, reason)),
    });
    await recordAudit(context, {
      action: "bill.postpone",
      customerId,
      summary: words((t) => t.audit(number, dueOn, reason)),
    });
  });
}
