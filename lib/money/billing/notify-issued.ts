import { isAnyOf } from "@/db/bulk";
import { billsAsAsked } from "@/db/schema/bills";
import { inEachLocale } from "@/lib/i18n/locale";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { notifyCorrected } from "@/lib/money/ledger/corrections/notify-corrected";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import type { IssuedBill } from "./issue-bills";

export async function notifyIssued(context: Context, bills: readonly IssuedBill[]): Promise<void> {
  await notifyCorrected(context, bills);
  const fresh = bills.filter((bill) => !bill.correctsBillId);
  const offsets = await context.db
    .select()
    .from(billsAsAsked)
    .where(
      isAnyOf(
        billsAsAsked.billId,
        fresh.map((bill) => bill.id),
      ),
    );
  const offsetOf = new Map(offsets.map((row) => [row.billId, row.offsetYen]));
  await notifyAll(
    context,
    fresh.map(({ id, customerId, siteId, billMonth, amountDueYen, dueOn, kind, priced, parties: { site } }) => ({
      key: `bill-issued:${id}`,
      kind: "bill",
      customerId,
      siteId,
      title: billingMessages.text((t) => t.issuedTitle(site.name, billMonth)),
      body: inEachLocale((locale) =>
        [
          billingMessages[locale].issuedBody(amountDueYen, dueOn, offsetOf.get(id)),
          ...(kind === "monthly"
            ? [lowVoltageMessages[locale].result(priced.firstDay, priced.lastDay, priced.kwh)]
            : []),
        ].join("\n"),
      ),
      link: `/bills/${id}`,
    })),
  );
}
