import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { clearingOrders, payerNames } from "@/db/schema/payments";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { OBLIGATION_KINDS } from "@/lib/terms/low-voltage/payments";
import { loadCustomer } from "./find-records";

const words = paymentMessages.text;
const kind = field.choice(OBLIGATION_KINDS);

/** L6: the order that a customer asked for, among obligations of one day. */
export async function setClearingOrder(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const { id: customerId, name } = await loadCustomer(outer.db, input.customerId);
  const { first, second } = parseInput(z.object({ first: kind, second: kind }), input);
  if (first === second)
    throw new Refusal(
      words((t) => t.sameKindTwice),
      "second",
    );
  const kinds = [...new Set([first, second, ...OBLIGATION_KINDS])];
  await inTransaction(outer, async (context) => {
    await lockCustomers(context.db, [customerId]);
    await context.db
      .insert(clearingOrders)
      .values({ customerId, kinds })
      .onConflictDoUpdate({ target: clearingOrders.customerId, set: { kinds } });
    await recordAudit(context, {
      action: "payment.clearing-order",
      customerId,
      summary: words((t) =>
        t.auditClearingOrder(
          name,
          kinds.map((each) => t.obligationKinds[each]),
        ),
      ),
    });
  });
}

export async function forgetPayerName(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const { id: customerId, name } = await loadCustomer(outer.db, input.customerId);
  const { nameKey } = parseInput(z.object({ nameKey: field.text() }), input);
  await inTransaction(outer, async (context) => {
    const [forgotten] = await context.db
      .delete(payerNames)
      .where(and(eq(payerNames.customerId, customerId), eq(payerNames.nameKey, nameKey)))
      .returning();
    if (!forgotten) return;
    const summary = words((t) => t.auditForgotten(name, forgotten.name));
    await recordAudit(context, { action: "payment.forget-payer", customerId, summary });
  });
}
