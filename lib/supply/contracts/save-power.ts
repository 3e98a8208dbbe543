import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contractPowers, type ContractPower } from "@/db/schema/contracts";
import { POWER_KINDS, requests } from "@/db/schema/requests";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { questionMessages } from "@/lib/i18n/messages/questions";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import type { Day } from "@/lib/terms/calendar";
import { isFarFrom } from "@/lib/terms/insight/usual";
import {
  changeContract,
  requireHighVoltage,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
} from "./change-contract";
import { kwField } from "./contract-fields";
import { monthsPowered, powerProblems } from "./dated-rows";
import { recordFacts } from "./describe-records";
import type { Supply } from "./load-supplies";
import { textsOf, unusualPower } from "./unusual-entries";

const words = contractCheckMessages.text;
const dated = z.object({ fromDay: field.day });
const powerInput = dated.extend({
  kind: field.choice(contractPowers.kind.enumValues),
  kw: kwField,
  reason: field.text(),
});

/** The customer holds the approval as a document, and a settlement is worked out from it. */
async function requireNotRequested(db: Database, { contractId, fromDay }: ContractPower): Promise<void> {
  const madeIt = and(
    eq(requests.contractId, contractId),
    eq(requests.state, "approved"),
    inArray(requests.kind, POWER_KINDS),
    eq(requests.effectiveOn, fromDay),
  );
  if ((await db.$count(requests, madeIt)) > 0) throw new Refusal(words((t) => t.setByRequest));
}

async function putPower(
  context: Context,
  supply: Supply,
  fromDay: Day,
  after?: ContractPower,
): Promise<ContractChange> {
  const { db } = context;
  const isOwn = eq(contractPowers.contractId, supply.contract.id);
  const rows = await db.select().from(contractPowers).where(isOwn);
  if (after) refuseIfAny(powerProblems(supply, after, rows));
  const before = rows.find((row) => row.fromDay === fromDay);
  const isSamePower = before?.kind === after?.kind && before?.kw === after?.kw;
  const lastKw = rows.findLast((row) => row.kind === "negotiated" && row.fromDay < fromDay)?.kw;
  if (after?.kind === "negotiated" && !isSamePower) {
    const isJump = lastKw !== undefined && isFarFrom(after.kw, lastKw, 2.5);
    ask(context, [
      ...textsOf(unusualPower(supply.contract.voltage, after.kw)),
      isJump && questionMessages.text((t) => t.power(after.kw, lastKw)),
    ]);
  }
  if (before && !isSamePower) await requireNotRequested(db, before);
  await db.delete(contractPowers).where(and(isOwn, eq(contractPowers.fromDay, fromDay)));
  if (after) await db.insert(contractPowers).values(after);
  return {
    action: "power",
    part: (locale) =>
      rateMessages[locale].qualified(recordMessages[locale].contractKw, rateFigureMessages[locale].fromDay(fromDay)),
    changes: changesBetween(recordFacts, (t, row) => t.power(row), { before, after }),
    reaches: isSamePower ? undefined : monthsPowered(supply, [before ?? [], after ?? []].flat(), rows),
  };
}

/** Records or corrects a contract power. It settles nothing: a change that the customer asks for is a request. */
export const savePower = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    requireHighVoltage(supply);
    const values = parseInput(powerInput, input);
    return putPower(context, supply, values.fromDay, { ...values, contractId: supply.contract.id });
  });

export const removePower = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const { fromDay } = parseInput(dated, input);
    if (fromDay <= supply.contract.supplyStart) throw new Refusal(words((t) => t.firstRowStays));
    return putPower(context, supply, fromDay);
  });
