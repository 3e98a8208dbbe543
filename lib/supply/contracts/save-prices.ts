import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { type ContractPrice, contractPrices } from "@/db/schema/contracts";
import { priceRevisions, revisedPrices } from "@/db/schema/requests";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import type { Day } from "@/lib/terms/calendar";
import { type Adjustment, UNDER_THE_TERMS } from "@/lib/terms/high-voltage/schemes";
import { adjustmentFields, adjustmentOf, checkAdjustment } from "./adjustment-fields";
import { adjustmentOn } from "./adjustments";
import {
  changeContract,
  requireHighVoltage,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
} from "./change-contract";
import { monthsServed, startProblems } from "./dated-rows";
import { recordFacts } from "./describe-records";
import type { Supply } from "./load-supplies";
import { priceFields, priceProblems, type Prices, pricesOf } from "./price-fields";
import { textsOf, unusualPrices } from "./unusual-entries";

const words = contractCheckMessages.text;
const dated = z.object({ fromDay: field.day });

const loadPrices = ({ db }: Context, { contract }: Supply): Promise<ContractPrice[]> =>
  db.select().from(contractPrices).where(eq(contractPrices.contractId, contract.id)).orderBy(contractPrices.fromDay);

async function putPrices(context: Context, supply: Supply, fromDay: Day, prices?: Prices): Promise<ContractChange> {
  const { db } = context;
  const contractId = supply.contract.id;
  const announced = await db
    .select({ id: priceRevisions.id })
    .from(revisedPrices)
    .innerJoin(priceRevisions, eq(priceRevisions.id, revisedPrices.revisionId))
    .where(
      and(
        eq(revisedPrices.contractId, contractId),
        eq(revisedPrices.fromDay, fromDay),
        isNull(priceRevisions.withdrawnOn),
      ),
    );
  if (announced.length > 0) throw new Refusal(words((t) => t.setByRevision));

  const rows = await loadPrices(context, supply);
  const before = rows.find((row) => row.fromDay === fromDay);
  const after = prices && { contractId, fromDay, ...prices, adjustment: before?.adjustment ?? null };
  await db
    .delete(contractPrices)
    .where(and(eq(contractPrices.contractId, contractId), eq(contractPrices.fromDay, fromDay)));
  if (after) await db.insert(contractPrices).values(after);
  return {
    action: "prices",
    part: (locale) =>
      rateMessages[locale].qualified(backOfficeMessages[locale].prices, rateFigureMessages[locale].fromDay(fromDay)),
    changes: changesBetween(recordFacts, (t, row) => t.prices(row), { before, after }),
    // A scheme lasts beyond the next prices.
    reaches: monthsServed(supply, fromDay, before?.adjustment && !after ? rows.filter((row) => row.adjustment) : rows),
  };
}

/** Adds prices from a metering day on, or corrects the row of that day. */
export const savePrices = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireHighVoltage(supply);
    const values = parseInput(dated.extend(priceFields), input);
    refuseIfAny([...startProblems(supply, values.fromDay), ...priceProblems(values)]);
    const { scheme } = adjustmentOn(await loadPrices(context, supply), values.fromDay);
    ask(context, textsOf(unusualPrices({ ...values, adjustmentScheme: scheme })));
    return putPrices(context, supply, values.fromDay, pricesOf(values));
  });

/** Puts right the scheme that a contract started with. Any later change is a price revision (H23). */
export const mendAdjustment = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireHighVoltage(supply);
    const values = parseInput(z.object(adjustmentFields), input);
    refuseIfAny(await checkAdjustment(context.db, values));
    ask(context, textsOf(unusualPrices(values)));
    const rows = await loadPrices(context, supply);
    const { contractId, fromDay, adjustment: before } = firstOrNotFound(rows);
    const adjustment = adjustmentOf(values) ?? UNDER_THE_TERMS;
    await context.db
      .update(contractPrices)
      .set({ adjustment })
      .where(and(eq(contractPrices.contractId, contractId), eq(contractPrices.fromDay, fromDay)));
    return {
      action: "prices",
      part: (locale) => schemeMessages[locale].scheme,
      changes: changesBetween(recordFacts, (t, agreed: Adjustment) => t.adjustment(agreed), {
        before: before ?? UNDER_THE_TERMS,
        after: adjustment,
      }),
      reaches: monthsServed(
        supply,
        fromDay,
        rows.filter((row) => row.adjustment),
      ),
    };
  });

export const removePrices = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    const { fromDay } = parseInput(dated, input);
    if (fromDay <= supply.contract.supplyStart) throw new Refusal(words((t) => t.firstRowStays));
    return putPrices(context, supply, fromDay);
  });
