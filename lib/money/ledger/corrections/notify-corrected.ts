import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import { findRefundsDue } from "@/lib/money/ledger/refunds-due";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { known } from "@/lib/terms/known";

/** Tells the difference, and what is left to pay now that payments have carried over (L6). */
export async function notifyCorrected(context: Context, issued: readonly IssuedBill[]): Promise<void> {
  const corrections = issued.filter((bill) => bill.correctsBillId);
  if (corrections.length === 0) return;
  const { db } = context;
  const { id, number, amountDueYen } = bills;
  const rows = await db
    .select({ id, number, amountDueYen })
    .from(bills)
    .where(
      isAnyOf(
        id,
        corrections.flatMap((bill) => bill.correctsBillId ?? []),
      ),
    );
  const open = await loadOpenBills(
    db,
    isAnyOf(
      id,
      corrections.map((bill) => bill.id),
    ),
  );
  const portionsById = new Map(open.map((bill) => [bill.id, bill.portions]));
  const refunds = await findRefundsDue(
    db,
    isAnyOf(
      customers.id,
      corrections.map((bill) => bill.customerId),
    ),
  );
  const byId = new Map<string | null, (typeof rows)[number]>(rows.map((row) => [row.id, row]));
  await notifyAll(
    context,
    corrections.map(
      ({ id, customerId, siteId, billMonth, amountDueYen, correctsBillId, correctionReason, parties }) => {
        const original = known(byId.get(correctsBillId));
        const portions = portionsById.get(id);
        const isRefunded = refunds.some((refund) => refund.customerId === customerId);
        return {
          key: `bill-issued:${id}`,
          kind: "bill",
          customerId,
          siteId,
          title: billingMessages.text((t) => t.correctedTitle(parties.site.name, billMonth)),
          body: correctionMessages.text((t) =>
            [
              t.noticeChange(original.number, original.amountDueYen, amountDueYen, correctionReason ?? ""),
              portions ? t.noticeOwed(portions) : isRefunded ? t.noticeRefunded : t.noticeSettled,
            ].join("\n"),
          ),
          link: `/bills/${id}`,
        };
      },
    ),
  );
}
