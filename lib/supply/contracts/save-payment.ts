import { eq } from "drizzle-orm";
import { z } from "zod";
import { debitAccounts, type PaymentMethod } from "@/db/schema/contracts";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import type { Terms } from "@/lib/terms/editions";
import { changeContract, refuseIfAny, type ChangedContract, type ContractInput } from "./change-contract";
import { accountFields, accountOf, HIGH_VOLTAGE_PAYMENTS, paymentProblems } from "./contract-fields";
import { recordFacts } from "./describe-records";
import { replacePayments } from "./store-contracts";

/** H14 and L6. */
export const PAYMENTS_UNDER: Record<Terms, readonly PaymentMethod[]> = {
  "high-voltage": HIGH_VOLTAGE_PAYMENTS,
  "low-voltage": ["slip", "debit", "card"],
};

/** How bills issued from now on are paid. */
export const savePayment = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, { contract }) => {
    const values = parseInput(
      z.object({ paymentMethod: field.choice(PAYMENTS_UNDER[contract.terms]), ...accountFields }),
      input,
    );
    refuseIfAny(paymentProblems(values));
    const [account] = await db.select().from(debitAccounts).where(eq(debitAccounts.contractId, contract.id));
    const after = { paymentMethod: values.paymentMethod, account: accountOf(values) };
    await replacePayments(db, [{ contractId: contract.id, ...after }]);
    return {
      action: "payment",
      part: (locale) => recordMessages[locale].paymentMethod,
      changes: changesBetween(recordFacts, (t, state: typeof after) => t.payment(state), {
        before: { paymentMethod: contract.paymentMethod, account },
        after,
      }),
    };
  });
