import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { backupSupplies, reserveSupplies } from "@/db/schema/standby";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { problemsAmong, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import {
  changeContract,
  requireHighVoltage,
  type ChangedContract,
  type ContractChange,
  type ContractInput,
} from "@/lib/supply/contracts/change-contract";
import { kwField } from "@/lib/supply/contracts/contract-fields";
import { monthsServed, startProblems } from "@/lib/supply/contracts/dated-rows";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { priceFields } from "@/lib/supply/contracts/price-fields";
import { addDays, type Day } from "@/lib/terms/calendar";
import type { BackupSupply, ReserveSupply, StandbyKind } from "@/lib/terms/high-voltage/contract";
import { settleStandby } from "@/lib/terms/high-voltage/standby-settlement";
import { known } from "@/lib/terms/known";
import { exact } from "@/lib/terms/money";
import { loadStandbyTerms, stepsOf } from "./load-standby-terms";
import { backupEnergyUnit, sameStandbyPrices } from "./standby-prices";

export const STANDBY_TABLES = { reserve: reserveSupplies, backup: backupSupplies };

const dated = z.object({ fromDay: field.day });
const reserveInput = dated.extend({
  kw: field.optional(kwField),
  basicUnit: priceFields.basicUnit,
  lossCorrection: field.flag,
});
const backupInput = dated.extend({
  kw: kwField,
  basicUnit: priceFields.basicUnit,
  idlePercent: field.decimal({ max: 100 }),
  scheduledUnit: backupEnergyUnit,
  unscheduledUnit: backupEnergyUnit,
  meter: field.choice(["main", "own"]),
});

async function putTerms(
  { db }: Context,
  supply: Supply,
  kind: StandbyKind,
  after: { fromDay: Day; terms: ReserveSupply | BackupSupply | null },
): Promise<ContractChange> {
  const { fromDay } = after;
  requireHighVoltage(supply);
  refuseIfAny(startProblems(supply, fromDay));
  const [table, contractId] = [STANDBY_TABLES[kind], supply.contract.id];
  const rows = await db.select().from(table).where(eq(table.contractId, contractId)).orderBy(table.fromDay);
  const termsNow = async (): Promise<ReserveSupply | BackupSupply | undefined> =>
    (await loadStandbyTerms(db, [supply]))(supply, fromDay)[kind];
  const before = await termsNow();
  // H19, H21: giving up recent kW costs money, which takes a request with its estimate and approval.
  const { settlement } = settleStandby(
    {
      supply: kind,
      cause: "reduction",
      steps: stepsOf(supply, rows),
      lastDay: addDays(fromDay, -1),
      newKw: after.terms?.kw ?? 0,
    },
    [],
  );
  const isAsStored = rows.some((row) => row.fromDay === fromDay && (row.terms?.kw ?? 0) === (after.terms?.kw ?? 0));
  if (settlement && !isAsStored) throw new Refusal(standbyMessages.text((t) => t.needsRequest));
  await db.delete(table).where(and(eq(table.contractId, contractId), eq(table.fromDay, fromDay)));
  // An end with nothing before it only takes back that day's row.
  if (after.terms || rows.findLast((row) => row.fromDay < fromDay)?.terms)
    await db.insert(table).values({ contractId, ...after });
  // A revision of the same day would silently win.
  if (after.terms && !sameStandbyPrices(after.terms, known(await termsNow())))
    throw new Refusal(contractCheckMessages.text((t) => t.setByRevision));
  return {
    action: kind,
    part: (locale) => standbyMessages[locale].supplyFrom(kind, fromDay),
    changes: changesBetween(standbyMessages, (t, terms: ReserveSupply | BackupSupply) => t.facts(terms), {
      before,
      after: after.terms ?? undefined,
    }),
    reaches: monthsServed(supply, fromDay, rows),
  };
}

export const saveReserve = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    const { fromDay, ...terms } = parseInput(reserveInput, input);
    const isMisplaced = terms.lossCorrection && supply.contract.voltage !== "extra-high";
    refuseIfAny(problemsAmong([isMisplaced, "lossCorrection", standbyMessages.text((t) => t.onlyExtraHigh)]));
    return putTerms(context, supply, "reserve", { fromDay, terms });
  });

export const saveBackup = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    const { fromDay, kw, basicUnit, idlePercent, scheduledUnit, unscheduledUnit, meter } = parseInput(
      backupInput,
      input,
    );
    const idleFactor = exact(idlePercent).div(100).toFixed();
    const energyUnits = { scheduled: scheduledUnit, unscheduled: unscheduledUnit };
    return putTerms(context, supply, "backup", {
      fromDay,
      terms: { kw, basicUnit, idleFactor, energyUnits, ownMeter: meter === "own" },
    });
  });

export const endStandby = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, (context, supply) => {
    const { kind, fromDay } = parseInput(dated.extend({ kind: field.choice(["reserve", "backup"]) }), input);
    return putTerms(context, supply, kind, { fromDay, terms: null });
  });
