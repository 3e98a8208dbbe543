import { z } from "zod";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import { notify } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { sumWhole } from "@/lib/terms/money";
import { loadCredit } from "./apply-credit";
import { loadCustomer } from "./find-records";
import { postEntries, type NewEntry } from "./post-entries";

const words = paymentMessages.text;
const schema = z.object({ amountYen: field.yen(), reason: field.text(), idempotencyKey: field.idempotencyKey });

/** Books money paid back out of a customer's credit, from its newest payments. */
export async function refundCredit(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { id: customerId, name } = await loadCustomer(outer.db, input.customerId);
  const { amountYen, reason, idempotencyKey: key } = parseInput(schema, input);
  await once(outer, { action: "payment.refund", key }, async (context) => {
    await lockCustomers(context.db, [customerId]);
    const credit = await loadCredit(context.db, [customerId]);
    const creditYen = sumWhole(credit.map((payment) => payment.leftYen));
    if (amountYen > creditYen)
      throw new Refusal(
        words((t) => t.atMost(creditYen)),
        "amountYen",
      );
    let restYen = amountYen;
    const entries = credit.toReversed().map(({ id: sourceId, leftYen }): NewEntry => {
      const yen = Math.min(restYen, leftYen);
      restYen -= yen;
      return {
        day: context.today,
        event: "refund",
        debit: "credit",
        credit: "cash",
        amountYen: yen,
        customerId,
        sourceId,
      };
    });
    await postEntries(context.db, entries);
    await notify(context, {
      key: `refund:${customerId}:${key}`,
      kind: "payment",
      customerId,
      title: words((t) => t.refundTitle),
      body: words((t) => t.refundBody(amountYen)),
      link: "/payments",
    });
    await recordAudit(context, {
      action: "payment.refund",
      customerId,
      summary: words((t) => t.auditRefunded(name, amountYen, reason)),
    });
  });
}
