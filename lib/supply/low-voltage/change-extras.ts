import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { billedUntil } from "@/db/billed-until";
import { contractExtras, type ContractExtra } from "@/db/schema/low-voltage";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { problemsAmong, refuseIfAny } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import {
  changeContract,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
} from "@/lib/supply/contracts/change-contract";
import { earlier, later } from "@/lib/terms/calendar";
import { billMonthOf } from "@/lib/terms/metering-period";
import { loadCatalogue, withId } from "./catalogue";
import { requireMenus } from "./contract-fields";
import { coversMonth } from "./load-low-voltage-terms";

const words = lowVoltageMessages.text;

const keySchema = z.object({ extraId: field.id, fromMonth: field.month });
export const lastMonthField = field.optional(field.month).transform((month) => month ?? null);

const changeOf = (name: string, states: { before?: ContractExtra; after?: ContractExtra }): ContractChange => ({
  action: "extras",
  part: (locale) => lowVoltageMessages[locale].extra,
  changes: changesBetween(lowVoltageMessages, (t, row) => [[name, t.span(row)]], states),
});

export const addContractExtra = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, supply) => {
    requireMenus(supply);
    const after = {
      contractId: supply.contract.id,
      ...parseInput(keySchema.extend({ toMonth: lastMonthField }), input),
    };
    const { contractId, extraId, fromMonth, toMonth } = after;
    const { name } = withId((await loadCatalogue(db)).extras, extraId);
    const held = await db
      .select()
      .from(contractExtras)
      .where(and(eq(contractExtras.contractId, contractId), eq(contractExtras.extraId, extraId)));
    const overlaps = held.some((row) =>
      [row, after].every((span) => coversMonth(span, later(row.fromMonth, fromMonth))),
    );
    refuseIfAny(
      problemsAmong(
        [(toMonth ?? fromMonth) < fromMonth, "toMonth", words((t) => t.monthsOutOfOrder)],
        [overlaps, "fromMonth", words((t) => t.extraOverlaps)],
      ),
    );
    await db.insert(contractExtras).values(after);
    return { ...changeOf(name, { after }), reaches: { firstMonth: fromMonth, lastMonth: toMonth ?? undefined } };
  });

/** Ends it with the last month billed. One that no bill has had is removed. */
export const endContractExtra = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async ({ db }, { contract, dates }) => {
    const { extraId, fromMonth } = parseInput(keySchema, input);
    const isRow = and(
      eq(contractExtras.contractId, contract.id),
      eq(contractExtras.extraId, extraId),
      eq(contractExtras.fromMonth, fromMonth),
    );
    const before = firstOrNotFound(await db.delete(contractExtras).where(isRow).returning());
    const lastDay = await billedUntil(db, contract.id);
    const lastMonth = lastDay && billMonthOf(dates, lastDay);
    const after =
      lastMonth && lastMonth >= fromMonth
        ? { ...before, toMonth: earlier(lastMonth, before.toMonth ?? lastMonth) }
        : undefined;
    if (after) await db.insert(contractExtras).values(after);
    return changeOf(withId((await loadCatalogue(db)).extras, extraId).name, { before, after });
  });
