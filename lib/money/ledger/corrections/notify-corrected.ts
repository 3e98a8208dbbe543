import { eq } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { billBalances } from "@/db/schema/ledger";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { known } from "@/lib/terms/known";
import { dueOnNow } from "../open-bills";

/** Tells the difference, and what is left to pay now that payments have carried over (L6). */
export async function notifyCorrected(context: Context, issued: readonly IssuedBill[]): Promise<void> {
  const corrections = issued.filter((bill) => bill.correctsBillId);
  if (corrections.length === 0) return;
  const rows = await context.db
    .select({
      id: bills.id,
      number: bills.number,
      amountDueYen: bills.amountDueYen,
      dueOn: dueOnNow,
      owedYen: billBalances.owedYen,
    })
    .from(bills)
    .leftJoin(billBalances, eq(billBalances.billId, bills.id))
    .where(
      isAnyOf(
        bills.id,
        corrections.flatMap((bill) => [bill.id, bill.correctsBillId]),
      ),
    );
  const byId = new Map<string | null, (typeof rows)[number]>(rows.map((row) => [row.id, row]));
  await notifyAll(
    context,
    corrections.map(
      ({ id, customerId, siteId, billMonth, amountDueYen, correctsBillId, correctionReason, parties }) => {
        const original = known(byId.get(correctsBillId));
        const { owedYen, dueOn } = known(byId.get(id));
        return {
          key: `bill-issued:${id}`,
          kind: "bill",
          customerId,
          siteId,
          title: billingMessages.text((t) => t.correctedTitle(parties.site.name, billMonth)),
          body: correctionMessages.text((t) =>
            [
              t.noticeChange(original.number, original.amountDueYen, amountDueYen, correctionReason ?? ""),
              owedYen ? t.noticeOwed(owedYen, dueOn) : t.noticeSettled,
            ].join("\n"),
          ),
          link: `/bills/${id}`,
        };
      },
    ),
  );
}
