import { eq } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { ACCOUNT_TYPES, retailer, type Retailer } from "@/db/schema/retailer";
import { settingsMessages } from "@/lib/i18n/messages/settings";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { registrationNumber } from "@/lib/platform/settings/registration-number";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { issue, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { bankKana } from "@/lib/supply/contracts/payment-fields";
import { countIssuedBills } from "@/lib/supply/rates/bills-using";

type Words = (typeof settingsMessages)["ja"];
type Part = "details" | "bank" | "terms" | "timing";

const words = settingsMessages.text;

export const PAYMENT_TERMS_SAVED = "settings.terms";

const detailsInput = z.object({
  name: field.text(60),
  registrationNumber,
  postalCode: field.postalCode,
  address: field.text(),
  phone: field.text(30),
  email: field.email,
});

const bankInput = z.object({
  bankCode: field.digits(4),
  bankName: field.text(30),
  bankNameKana: field.orBlank(bankKana(15)),
  branchCode: field.digits(3),
  branchName: field.text(30),
  branchNameKana: field.orBlank(bankKana(15)),
  accountType: field.choice(ACCOUNT_TYPES),
  accountNumber: field.digits(7),
  accountHolderKana: bankKana(40),
  consignorCode: field.orBlank(field.digits(10)),
});

const termsInput = z
  .object({ dueRule: field.choice(retailer.dueRule.enumValues), dueRuleValue: field.integer({ min: 1, max: 120 }) })
  .refine(
    ({ dueRule, dueRuleValue }) => dueRule === "daysAfterIssue" || dueRuleValue <= 31,
    issue(
      words((t) => t.dayOfMonth),
      "dueRuleValue",
    ),
  );

function describe(t: Words, state: Retailer): [string, string][] {
  const texts = { ...state, accountType: t.accountTypes[state.accountType] };
  const names = [...detailsInput.keyof().options, ...bankInput.keyof().options];
  return [
    ...names.map((name): [string, string] => [t.fields[name], texts[name]]),
    [t.terms, t.dueRuleOf(state.dueRule, state.dueRuleValue)],
    [t.timing, state.delaysRatesForDayOne ? t.timings.yes : t.timings.no],
  ];
}

function change(outer: Context, part: Part, values: Partial<Retailer>): Promise<void> {
  return inTransaction(outer, async (context) => {
    const before = firstOrNotFound(await context.db.select().from(retailer).for("update"));
    await context.db.update(retailer).set(values);
    await recordAudit(context, {
      action: `settings.${part}`,
      summary: words((t) => t.auditChanged(t[part])),
      changes: changesBetween(settingsMessages, describe, { before, after: { ...before, ...values } }),
    });
  });
}

export async function saveRetailerDetails(context: Context, input: unknown): Promise<void> {
  requireStaff(context, "administrator");
  await change(context, "details", parseInput(detailsInput, input));
}

export async function saveBankAccount(context: Context, input: unknown): Promise<void> {
  requireStaff(context, "administrator");
  await change(context, "bank", parseInput(bankInput, input));
}

export async function savePaymentTerms(context: Context, input: unknown): Promise<void> {
  requireStaff(context, "administrator");
  await change(context, "terms", parseInput(termsInput, input));
}

const countDayOneBills = ({ db }: Context): Promise<number> => countIssuedBills(db, eq(contracts.meteringDay, 1));

/** C3. Once it has been billed by, a change repeats or skips a month of rates, so it must be meant. */
export async function saveRateTiming(context: Context, input: unknown): Promise<void> {
  requireStaff(context, "administrator");
  const { delaysRatesForDayOne, isMeant } = parseInput(
    z.object({ delaysRatesForDayOne: field.flag, isMeant: field.flag }),
    input,
  );
  const isChange = delaysRatesForDayOne !== (await loadRetailer(context.db)).delaysRatesForDayOne;
  if (isChange && !isMeant && (await countDayOneBills(context)) > 0) {
    throw new Refusal(
      words((t) => t.timingNotMeant),
      "isMeant",
    );
  }
  await change(context, "timing", { delaysRatesForDayOne });
}

export async function viewSettings(context: Context): Promise<{ settings: Retailer; dayOneBills: number }> {
  requireStaff(context, "administrator");
  return { settings: await loadRetailer(context.db), dayOneBills: await countDayOneBills(context) };
}
