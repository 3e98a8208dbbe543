import { inEachLocale } from "@/lib/i18n/locale";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { notifyCorrected } from "@/lib/money/ledger/corrections/notify-corrected";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import type { IssuedBill } from "./issue-bills";

export async function notifyIssued(context: Context, bills: readonly IssuedBill[]): Promise<void> {
  await notifyCorrected(context, bills);
  await notifyAll(
    context,
    bills
      .filter((bill) => !bill.correctsBillId)
      .map(({ id, customerId, siteId, billMonth, amountDueYen, dueOn, kind, priced, parties: { site } }) => ({
        key: `bill-issued:${id}`,
        kind: "bill",
        customerId,
        siteId,
        title: billingMessages.text((t) => t.issuedTitle(site.name, billMonth)),
        body: inEachLocale((locale) =>
          [
            billingMessages[locale].issuedBody(amountDueYen, dueOn),
            ...(kind === "monthly"
              ? [lowVoltageMessages[locale].result(priced.firstDay, priced.lastDay, priced.kwh)]
              : []),
          ].join("\n"),
        ),
        link: `/bills/${id}`,
      })),
  );
}
