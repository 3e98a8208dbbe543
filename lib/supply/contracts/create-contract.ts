import { z } from "zod";
import type { Database } from "@/db/database";
import type { Text } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { type Problem, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { findSite } from "@/lib/supply/customers/save-site";
import { known } from "@/lib/terms/known";
import { adjustmentFields, checkAdjustment } from "./adjustment-fields";
import type { ContractInput } from "./change-contract";
import { commonFields, type CommonValues, dateProblems, sizingProblems, supplyFields } from "./contract-fields";
import { recordFacts } from "./describe-records";
import { highVoltagePart } from "./high-voltage-part";
import { clashesOf, lockRegister } from "./overlaps";
import { accountFields, accountOf, HIGH_VOLTAGE_PAYMENTS, paymentProblems, type PaymentValues } from "./payment-fields";
import { priceFields, priceProblems } from "./price-fields";
import { insertContracts, type TermsPart } from "./store-contracts";
import { textsOf, unusualPower, unusualPrices } from "./unusual-entries";

/** Stores a contract on a stored site. `check` reads the form, and names what is wrong with it under its terms. */
export async function createUnderTerms<Values>(
  outer: Context,
  input: ContractInput,
  part: TermsPart<Values>,
  check: (
    db: Database,
  ) => Promise<{ values: Values & CommonValues & PaymentValues; problems: Problem[]; questions?: Text[] }>,
): Promise<{ contractId: string }> {
  requireStaff(outer);
  const { id: siteId } = await findSite(outer, input.siteId);
  const { idempotencyKey: key } = parseInput(z.object({ idempotencyKey: field.idempotencyKey }), input);
  return once(outer, { action: "contracts.create", key }, async (context) => {
    await lockRegister(context);
    const { customerId, supplyPoint } = await findSite(context, siteId);
    const { values, problems, questions = [] } = await check(context.db);
    const { contractNumber: number, supplyStart } = values;
    const clashes = await clashesOf(context.db, { number, supplyPoint, supplyStart });
    refuseIfAny([...problems, ...dateProblems(values), ...paymentProblems(values), ...clashes]);
    ask(context, questions);
    const placed = { ...values, customerId, siteId };
    const [row] = await insertContracts(context, part, [placed]);
    const after = { ...known(row), account: accountOf(values) };
    await recordAudit(context, {
      action: "contracts.create",
      summary: backOfficeMessages.text((t) => t.auditContract(number)),
      customerId,
      changes: [
        ...changesBetween(recordFacts, (t) => [...t.contract(after), ...t.payment(after)], { after }),
        ...part.describe(placed),
      ],
    });
    return { contractId: after.id };
  });
}

const paymentMethod = field.choice(HIGH_VOLTAGE_PAYMENTS);
const schema = z.object({
  ...commonFields,
  ...supplyFields,
  ...priceFields,
  ...adjustmentFields,
  paymentMethod,
  ...accountFields,
});

/** A high-voltage contract. */
export const createContract = (context: Context, input: ContractInput): Promise<{ contractId: string }> =>
  createUnderTerms(context, input, highVoltagePart, async (db) => {
    const values = parseInput(schema, input);
    const questions = textsOf([...unusualPower(values.voltage, values.contractKw), ...unusualPrices(values)]);
    return {
      values,
      questions,
      problems: [...sizingProblems(values), ...priceProblems(values), ...(await checkAdjustment(db, values))],
    };
  });
