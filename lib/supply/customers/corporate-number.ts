import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { type Customer, customers } from "@/db/schema/customers";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { eInvoiceMessages } from "@/lib/i18n/messages/e-invoice";
import { plainText } from "@/lib/i18n/typed-text";
import { requireManagerOf } from "@/lib/platform/accounts/user-rights";
import { checkDigitOf } from "@/lib/platform/settings/registration-number";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field, typed } from "@/lib/platform/use-case/fields";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { recordFacts } from "@/lib/supply/contracts/describe-records";

/** 法人番号, or a registration number with its T. Both have the same check digit. */
export const corporateNumber = typed<string>((text) => {
  const value = plainText(text).replace(/[\s-]/g, "").toUpperCase();
  if (!/^T?\d{13}$/.test(value)) return { problem: eInvoiceMessages.text((t) => t.numberForm) };
  return Number(value.at(-13)) === checkDigitOf(value.slice(-12))
    ? { value }
    : { problem: eInvoiceMessages.text((t) => t.numberCheck) };
});

export const optionalCorporateNumber = field.optional(corporateNumber).transform((number) => number ?? null);

export async function loadCorporateNumber(db: Database, customerId: string): Promise<string | null> {
  return firstOrNotFound(await db.select().from(customers).where(eq(customers.id, customerId))).corporateNumber;
}

/** The one detail of its record that a customer keeps itself. Blank removes it. */
export async function saveOwnCorporateNumber(outer: Context, input: unknown): Promise<void> {
  const { customerId } = requireCustomer(outer, "administrator");
  requireManagerOf(outer, customerId);
  const values = parseInput(z.object({ corporateNumber: optionalCorporateNumber }), input);
  await inTransaction(outer, async (context) => {
    const isOwn = eq(customers.id, customerId);
    const before = firstOrNotFound(await context.db.select().from(customers).where(isOwn).for("no key update"));
    if (before.corporateNumber === values.corporateNumber) return;
    await context.db.update(customers).set(values).where(isOwn);
    await recordAudit(context, {
      action: "customers.update",
      summary: backOfficeMessages.text((t) => t.auditCustomer(false, before.name)),
      customerId,
      changes: changesBetween(recordFacts, (t, state: Customer) => t.customer(state), {
        before,
        after: { ...before, ...values },
      }),
    });
  });
}
