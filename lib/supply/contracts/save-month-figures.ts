import { eq } from "drizzle-orm";
import { z } from "zod";
import { pastPeriods } from "@/db/schema/contracts";
import { parsePercent } from "@/lib/formats/files/cells";
import { formats } from "@/lib/i18n/format";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field, typed } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { loadPowerFactors, storePowerFactor } from "@/lib/supply/metering/power-factors";
import { billedPeriod } from "@/lib/terms/metering-period";
import { changeContract, requireHighVoltage, type ChangedContract, type ContractInput } from "./change-contract";
import { recordFacts } from "./describe-records";
import { monthsLookingBackOn, pastMonthProblems } from "./past-months";
import { unusualDemand } from "./unusual-entries";

export const demandField = field.integer({ max: 1_000_000 });

const percentField = typed<string>((text) => {
  const value = parsePercent(text);
  return value === undefined ? { problem: meterImportMessages.text((t) => t.percentHint) } : { value };
});

/** A power factor that the grid operator gave outside its files. */
export const savePowerFactor = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireHighVoltage(supply);
    const { billMonth, percent } = parseInput(z.object({ billMonth: field.month, percent: percentField }), input);
    if (!billedPeriod(supply.dates, billMonth))
      throw new Refusal(
        contractCheckMessages.text((t) => t.monthOutsideSupply),
        "billMonth",
      );
    const before = (await loadPowerFactors(context.db, [supply], billMonth))(supply);
    await storePowerFactor(context, supply, { billMonth, percent });
    return {
      action: "power-factor",
      part: (locale) =>
        rateMessages[locale].qualified(recordMessages[locale].powerFactor, formats[locale].billMonth(billMonth)),
      changes: changesBetween(recordFacts, (t, value) => t.powerFactor(value), { before, after: percent }),
      reaches: { firstMonth: billMonth, lastMonth: billMonth },
    };
  });

export const savePastDemand = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const { db } = context;
    const { billMonth, maxDemandKw } = parseInput(
      z.object({ billMonth: field.month, maxDemandKw: demandField }),
      input,
    );
    refuseIfAny(pastMonthProblems(supply, billMonth));
    const contractId = supply.contract.id;
    const stored = await db.select().from(pastPeriods).where(eq(pastPeriods.contractId, contractId));
    const before = stored.find((row) => row.billMonth === billMonth);
    ask(context, [
      unusualDemand(
        maxDemandKw,
        stored.flatMap((row) => (row !== before && row.maxDemandKw) || []),
      ),
    ]);
    await db
      .insert(pastPeriods)
      .values({ contractId, billMonth, maxDemandKw })
      .onConflictDoUpdate({ target: [pastPeriods.contractId, pastPeriods.billMonth], set: { maxDemandKw } });
    return {
      action: "past-demand",
      part: (locale) =>
        rateMessages[locale].qualified(recordMessages[locale].maxDemandKw, formats[locale].billMonth(billMonth)),
      changes: changesBetween(recordFacts, (t, kw) => t.demand(kw), {
        before: before?.maxDemandKw ?? undefined,
        after: maxDemandKw,
      }),
      reaches: monthsLookingBackOn(supply, billMonth),
    };
  });
