import { and, eq, ne, or } from "drizzle-orm";
import { z } from "zod";
import { customers, type Customer } from "@/db/schema/customers";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { questionMessages } from "@/lib/i18n/messages/questions";
import { problemsAmong, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { lockRegister } from "@/lib/supply/contracts/overlaps";
import { findNamesakes, nameKey } from "@/lib/supply/contracts/plan-parties";
import { optionalCorporateNumber } from "./corporate-number";

const customerInput = z.object({
  number: recordNumber,
  name: field.text(100),
  nameKana: field.orBlank(field.text()),
  postalCode: field.orBlank(field.postalCode),
  address: field.orBlank(field.text()),
  attention: field.orBlank(field.text()),
  phone: field.orBlank(field.text(30)),
  payerCode: field.optional(field.digits(10)).transform((code) => code ?? null),
  corporateNumber: optionalCorporateNumber,
});

export async function findCustomer(context: Context, customerId: unknown): Promise<Customer> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select()
      .from(customers)
      .where(eq(customers.id, parseId(customerId))),
  );
}

async function store(
  context: Context,
  after: z.output<typeof customerInput>,
  id?: string,
): Promise<{ customerId: string }> {
  const { db } = context;
  const { number, payerCode } = after;
  await lockRegister(context);
  const before = id ? await findCustomer(context, id) : undefined;
  const others = await db
    .select()
    .from(customers)
    .where(
      and(
        id ? ne(customers.id, id) : undefined,
        or(eq(customers.number, number), eq(customers.payerCode, payerCode ?? "")),
      ),
    );
  refuseIfAny(
    problemsAmong(
      [
        others.some((other) => other.number === number),
        "number",
        contractCheckMessages.text((t) => t.numberTaken(number)),
      ],
      [
        others.some((other) => payerCode && other.payerCode === payerCode),
        "payerCode",
        contractCheckMessages.text((t) => t.numberTaken(payerCode ?? "")),
      ],
    ),
  );
  const [namesake] =
    before && nameKey(before.name) === nameKey(after.name) ? [] : (await findNamesakes(db, [after.name])).values();
  ask(context, [namesake !== undefined && questionMessages.text((t) => t.namesake(after.name, namesake))]);
  const { id: customerId } = firstOrNotFound(
    await (id
      ? db.update(customers).set(after).where(eq(customers.id, id)).returning()
      : db.insert(customers).values(after).returning()),
  );
  await recordAudit(context, {
    action: id ? "customers.update" : "customers.create",
    summary: backOfficeMessages.text((t) => t.auditCustomer(!id, after.name)),
    customerId,
    changes: changesBetween(recordFacts, (t, state: typeof after) => t.customer(state), { before, after }),
  });
  return { customerId };
}

export async function createCustomer(outer: Context, input: unknown): Promise<{ customerId: string }> {
  requireStaff(outer);
  const { idempotencyKey: key, ...values } = parseInput(
    customerInput.extend({ idempotencyKey: field.idempotencyKey }),
    input,
  );
  return once(outer, { action: "customers.create", key }, (context) => store(context, values));
}

/** Issued bills keep the name and address that they were issued with. */
export async function updateCustomer(
  outer: Context,
  input: Readonly<Record<string, unknown>>,
): Promise<{ customerId: string }> {
  const { id } = await findCustomer(outer, input.customerId);
  const values = parseInput(customerInput, input);
  return inTransaction(outer, (context) => store(context, values, id));
}
