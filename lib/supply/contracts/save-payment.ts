import { eq } from "drizzle-orm";
import { z } from "zod";
import { debitAccounts } from "@/db/schema/contracts";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { refuseIfAny } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { changeContract, type ChangedContract, type ContractInput } from "./change-contract";
import { recordFacts } from "./describe-records";
import { accountFields, accountOf, paymentProblems, PAYMENTS_UNDER } from "./payment-fields";
import { replacePayments } from "./store-contracts";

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
