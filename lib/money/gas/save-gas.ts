import { and, eq, isNotNull } from "drizzle-orm";
import { z } from "zod";
import { billedUntil } from "@/db/billed-until";
import type { Database } from "@/db/database";
import { debitAccounts } from "@/db/schema/contracts";
import { gasAmounts, gasContracts, type GasContract } from "@/db/schema/low-voltage";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { problemsAmong, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { billContracts } from "@/lib/money/billing/run-chunk";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import {
  changeContract,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
  findIssued,
} from "@/lib/supply/contracts/change-contract";
import { recordNumber } from "@/lib/supply/contracts/contract-fields";
import { lastMonthField } from "@/lib/supply/low-voltage/change-extras";
import { methodField, requireMenus } from "@/lib/supply/low-voltage/contract-fields";
import { coversMonth } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import { addMonths, eachMonth, earlier, type Month } from "@/lib/terms/calendar";
import { GAS_KINDS } from "@/lib/terms/low-voltage/payments";
import { billMonthOf } from "@/lib/terms/metering-period";

const words = gasMessages.text;

const schema = z.object({
  gasNumber: recordNumber,
  kind: field.choice(GAS_KINDS),
  paymentMethod: methodField,
  fromMonth: field.month,
  toMonth: lastMonthField,
});

const changeOf = (states: { before?: GasContract; after?: GasContract }): ContractChange => ({
  action: "gas",
  part: (locale) => gasMessages[locale].title,
  changes: [
    ...changesBetween(
      gasMessages,
      (t, gas) => [
        [t.gasNumber, gas.gasNumber],
        [t.kind, t.kinds[gas.kind]],
      ],
      states,
    ),
    ...changesBetween(recordMessages, (t, gas) => [[t.paymentMethod, t.paymentMethods[gas.paymentMethod]]], states),
    ...changesBetween(lowVoltageMessages, (t, gas) => [[t.months, t.span(gas)]], states),
  ],
});

const hasCarried = async (db: Database, contractId: string): Promise<boolean> =>
  (await db.$count(gasAmounts, and(eq(gasAmounts.contractId, contractId), isNotNull(gasAmounts.billId)))) > 0;

/** A correction keeps a bill's gas as it was, so whether a billed month is combined can never change. */
function changesBilledMonths(before: GasContract | undefined, after: GasContract, lastBilled: Month): boolean {
  const months = eachMonth(earlier(after.fromMonth, before?.fromMonth ?? after.fromMonth), lastBilled);
  return months.some((month) => coversMonth(after, month) !== (before !== undefined && coversMonth(before, month)));
}

/** L6: sets up, changes or ends combined payment. */
export const saveGasContract = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, supply) => {
    requireMenus(supply);
    const contractId = supply.contract.id;
    const after = { contractId, ...parseInput(schema, input) };
    const [before] = await db.select().from(gasContracts).where(eq(gasContracts.contractId, contractId));
    const [namesake] = await db.select().from(gasContracts).where(eq(gasContracts.gasNumber, after.gasNumber));
    const hasAccount = (await db.$count(debitAccounts, eq(debitAccounts.contractId, contractId))) > 0;
    const isKindChanged = before !== undefined && before.kind !== after.kind;
    refuseIfAny(
      problemsAmong(
        [namesake !== undefined && namesake.contractId !== contractId, "gasNumber", words((t) => t.numberTaken)],
        [isKindChanged && (await hasCarried(db, contractId)), "kind", words((t) => t.kindIsFixed)],
        [after.paymentMethod === "debit" && !hasAccount, "paymentMethod", words((t) => t.needsAccount)],
        [
          (after.toMonth ?? after.fromMonth) < after.fromMonth,
          "toMonth",
          lowVoltageMessages.text((t) => t.monthsOutOfOrder),
        ],
      ),
    );
    const lastDay = await billedUntil(db, contractId);
    const lastBilled = lastDay && billMonthOf(supply.dates, lastDay);
    // A combination that has ended may begin again, in a month still to be billed.
    const startsAfresh =
      lastBilled && after.fromMonth > lastBilled && (before?.toMonth ?? after.fromMonth) <= lastBilled;
    if (lastBilled && !startsAfresh && changesBilledMonths(before, after, lastBilled)) {
      throw new Refusal(
        words((t) => t.monthsAreBilled(addMonths(lastBilled, 1))),
        before?.fromMonth === after.fromMonth ? "toMonth" : "fromMonth",
      );
    }
    await db.insert(gasContracts).values(after).onConflictDoUpdate({ target: gasContracts.contractId, set: after });
    return changeOf({ before, after });
  });

/** For one that was entered by mistake. */
export const removeGasContract = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, { contract }) => {
    if (await hasCarried(db, contract.id)) throw new Refusal(words((t) => t.wasBilled));
    await db.delete(gasAmounts).where(eq(gasAmounts.contractId, contract.id));
    const [before] = await db.delete(gasContracts).where(eq(gasContracts.contractId, contract.id)).returning();
    return changeOf({ before });
  });

/** L6: where no more gas will be billed, the bills from this month on go out alone, with their own due date. */
export async function releaseFromGas(outer: Context, input: ContractInput): Promise<void> {
  await changeContract(outer, input, async (context, supply) => {
    const { billMonth } = parseInput(z.object({ billMonth: field.month }), input);
    const contractId = supply.contract.id;
    const isOwn = eq(gasContracts.contractId, contractId);
    const [before] = await context.db.select().from(gasContracts).where(isOwn);
    if (!before || !coversMonth(before, billMonth)) return changeOf({});
    const issued = await findIssued(context.db, contractId, { firstMonth: billMonth });
    if (issued) throw new Refusal(billingMessages.text((t) => t.alreadyIssued));
    const after = { ...before, toMonth: addMonths(billMonth, -1) };
    await context.db.update(gasContracts).set(after).where(isOwn);
    await billContracts(context, { contractIds: [contractId], billMonth, mode: "draft" });
    return changeOf({ before, after });
  });
}
