import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { contractPrices } from "@/db/schema/contracts";
import { priceRevisions, revisedPrices } from "@/db/schema/requests";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import type { Day } from "@/lib/terms/calendar";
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

async function putPrices({ db }: Context, supply: Supply, fromDay: Day, prices?: Prices): Promise<ContractChange> {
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

  const rows = await db.select().from(contractPrices).where(eq(contractPrices.contractId, contractId));
  const before = rows.find((row) => row.fromDay === fromDay);
  const after = prices && { contractId, fromDay, ...prices };
  await db
    .delete(contractPrices)
    .where(and(eq(contractPrices.contractId, contractId), eq(contractPrices.fromDay, fromDay)));
  if (after) await db.insert(contractPrices).values(after);
  return {
    action: "prices",
    part: (locale) =>
      rateMessages[locale].qualified(backOfficeMessages[locale].prices, rateFigureMessages[locale].fromDay(fromDay)),
    changes: changesBetween(recordFacts, (t, row) => t.prices(row), { before, after }),
    reaches: monthsServed(supply, fromDay, rows),
  };
}

/** Adds prices from a metering day on, or corrects the row of that day. */
export const savePrices = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    requireHighVoltage(supply);
    const values = parseInput(dated.extend(priceFields), input);
    refuseIfAny([...startProblems(supply, values.fromDay), ...priceProblems(values)]);
    ask(context, textsOf(unusualPrices(values)));
    return putPrices(context, supply, values.fromDay, pricesOf(values));
  });

export const removePrices = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    const { fromDay } = parseInput(dated, input);
    if (fromDay <= supply.contract.supplyStart) throw new Refusal(words((t) => t.firstRowStays));
    return putPrices(context, supply, fromDay);
  });
