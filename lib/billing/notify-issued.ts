import { notifyCorrected } from "@/lib/ledger/corrections/notify-corrected";
import { notifyAll } from "@/lib/notices/notify";
import type { Context } from "@/lib/use-case/context";
import { billingMessages } from "@/messages/billing";
import type { IssuedBill } from "./issue-bills";

export async function notifyIssued(context: Context, bills: readonly IssuedBill[]): Promise<void> {
  await notifyCorrected(context, bills);
  await notifyAll(
    context,
    bills
      .filter((bill) => !bill.correctsBillId)
      .map(({ id, customerId, siteId, billMonth, amountDueYen, dueOn, parties: { site } }) => ({
        key: `bill-issued:${id}`,
        kind: "bill",
        customerId,
        siteId,
        title: billingMessages.text((t) => t.issuedTitle(site.name, billMonth)),
        body: billingMessages.text((t) => t.issuedBody(amountDueYen, dueOn)),
        link: `/bills/${id}`,
      })),
  );
}
