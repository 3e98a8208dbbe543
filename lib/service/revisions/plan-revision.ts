import { and, eq, inArray, or, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { notEndedBefore } from "@/db/not-ended";
import { contractPrices, contracts, type ContractPrice } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import type { UnitPrices } from "@/db/schema/requests";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { adjustmentOf, checkAdjustment, sameAdjustment } from "@/lib/supply/contracts/adjustment-fields";
import { adjustmentOn } from "@/lib/supply/contracts/adjustments";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { samePrices } from "@/lib/supply/contracts/price-fields";
import {
  loadStandbyRows,
  standbyOn,
  type StandbyRows,
  type StandbyTerms,
} from "@/lib/supply/standby/load-standby-terms";
import { sameStandbyPrices, standbyUnitsOf } from "@/lib/supply/standby/standby-prices";
import { addDays, addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { editionOn, TERMS } from "@/lib/terms/editions";
import { BANDS, type Band, type BandScheme } from "@/lib/terms/high-voltage/contract";
import { priceRevisionDates } from "@/lib/terms/high-voltage/other-ends";
import { known } from "@/lib/terms/known";
import { exact, type Digits } from "@/lib/terms/money";
import { CHANGES, revisionSchema, type RevisionInput } from "./revision-fields";

const words = revisionMessages.text;

export interface RevisedContract {
  supply: Supply;
  fromDay: Day;
  refuseBy: Day;
  bands: BandScheme;
  before: UnitPrices;
  after: UnitPrices;
}

export type SkipReason = "not-supplied" | "ending" | "later-prices" | "unchanged" | "negative";

export interface RevisionPlan {
  startsOn: Day;
  revised: RevisedContract[];
  skipped: { supply: Supply; reason: SkipReason }[];
}

const numbersIn = (text = ""): string[] =>
  text
    .split(/[\s,、，]+/)
    .map(plainText)
    .filter(Boolean);

export function scopeOf({ today }: Context, { contractId, area, voltage, numbers }: RevisionInput): SQL | undefined {
  const listed = numbersIn(numbers);
  return and(
    inArray(
      contracts.terms,
      TERMS.filter((terms) => editionOn(terms, today).hasExitCharges),
    ),
    notEndedBefore(today),
    contractId ? eq(contracts.id, contractId) : undefined,
    area && eq(sites.area, area),
    voltage && eq(contracts.voltage, voltage),
    listed.length ? or(inArray(contracts.number, listed), inArray(customers.number, listed)) : undefined,
  );
}

function moved(unit: Digits, by: Digits = "0"): Digits {
  const sum = exact(unit).plus(by);
  return sum.toFixed(Math.max(2, sum.decimalPlaces()));
}

function pricesAfter(before: ContractPrice, bands: BandScheme, input: RevisionInput): UnitPrices {
  const unitOf = (name: Band | "basicUnit", unit: Digits | undefined, by?: Digits): Digits => {
    const given = input.contractId ? input[name] : moved(unit ?? "0", by);
    if (given !== undefined) return given;
    throw new Refusal(
      fieldMessages.text((t) => t.required),
      name,
    );
  };
  return {
    basicUnit: unitOf("basicUnit", before.basicUnit, input.basicChange),
    energyUnits: Object.fromEntries(
      BANDS[bands].map((band) => [band, unitOf(band, before.energyUnits[band], input.energyChange)]),
    ),
  };
}

/** Of the reserve and the backup supply, the prices that change. One contract keeps those that are left blank. */
function standbyChanges(
  { reserve, backup }: StandbyTerms,
  input: RevisionInput,
): Record<"before" | "after", Partial<UnitPrices>> {
  const unitOf = (unit: Digits, outright?: Digits, by?: Digits): Digits =>
    input.contractId ? (outright ?? unit) : moved(unit, by);
  const [before, after]: [Partial<UnitPrices>, Partial<UnitPrices>] = [{}, {}];
  if (reserve) {
    const prices = { basicUnit: unitOf(reserve.basicUnit, input.reserveBasicUnit, input.reserveBasicChange) };
    if (!sameStandbyPrices(reserve, prices))
      [before.reserve, after.reserve] = [{ basicUnit: reserve.basicUnit }, prices];
  }
  if (backup) {
    const { basicUnit, energyUnits, idleFactor } = backup;
    const newFactor = input.contractId && input.idlePercent && exact(input.idlePercent).div(100).toFixed();
    const isFactorNew = Boolean(newFactor) && !exact(idleFactor).eq(newFactor || 0);
    const prices = {
      ...(isFactorNew && { idleFactor: newFactor }),
      basicUnit: unitOf(basicUnit, input.backupBasicUnit, input.backupBasicChange),
      energyUnits: {
        scheduled: unitOf(energyUnits.scheduled, input.scheduledUnit, input.backupEnergyChange),
        unscheduled: unitOf(energyUnits.unscheduled, input.unscheduledUnit, input.backupEnergyChange),
      },
    };
    if (!sameStandbyPrices(backup, prices))
      [before.backup, after.backup] = [{ basicUnit, energyUnits, ...(isFactorNew && { idleFactor }) }, prices];
  }
  return { before, after };
}

function planFor(
  supply: Supply,
  { prices, standby }: { prices: readonly ContractPrice[]; standby: StandbyRows },
  input: RevisionInput,
): RevisedContract | SkipReason {
  const latest = prices.at(-1);
  const { startDate: fromDay, refuseBy } = priceRevisionDates(supply.dates, input.startsOn);
  const { supplyStart, lastSupplyDay = fromDay } = supply.dates;
  if (!latest || fromDay <= supplyStart) return "not-supplied";
  if (lastSupplyDay < fromDay) return "ending";
  const changes = standbyChanges(standbyOn(standby, fromDay), input);
  const [held, wished] = [adjustmentOn(prices, fromDay), adjustmentOf(input)];
  if (wished && !sameAdjustment(held, wished)) [changes.before.adjustment, changes.after.adjustment] = [held, wished];
  const changed = (["reserve", "backup"] as const).filter((kind) => changes.after[kind]);
  const isSetLater = changed.some((kind) => standby[kind].some((row) => row.terms && row.fromDay >= fromDay));
  if (latest.fromDay >= fromDay || isSetLater) return "later-prices";
  const { basicUnit, energyUnits } = latest;
  const bands = (input.contractId && input.bands) || latest.bands;
  const after = { ...pricesAfter(latest, bands, input), ...changes.after };
  const standbyUnits = changed.flatMap((kind) => standbyUnitsOf(known(after[kind])));
  if ([after.basicUnit, ...Object.values(after.energyUnits), ...standbyUnits].some((unit) => exact(unit).isNegative()))
    return "negative";
  if (changed.length === 0 && !after.adjustment && samePrices(latest, { ...after, bands })) return "unchanged";
  return { supply, fromDay, refuseBy, bands, before: { basicUnit, energyUnits, ...changes.before }, after };
}

export async function planEach(db: Database, supplies: readonly Supply[], input: RevisionInput): Promise<RevisionPlan> {
  const pricesOf = await loadByContract(db, contractPrices, supplies, { orderBy: contractPrices.fromDay });
  const standbyOf = await loadStandbyRows(db, supplies);
  const plan: RevisionPlan = { startsOn: input.startsOn, revised: [], skipped: [] };
  for (const supply of supplies) {
    const planned = planFor(supply, { prices: pricesOf(supply), standby: standbyOf(supply) }, input);
    if (typeof planned === "string") plan.skipped.push({ supply, reason: planned });
    else plan.revised.push(planned);
  }
  return plan;
}

/** The first day that leaves every customer a day after today on which to refuse. */
export const earliestStart = (today: Day): Day => addDays(today, 16);

/** H23: whom a revision reaches, when, and at what prices. The caller checks the actor. */
export async function planRevision(context: Context, raw: unknown): Promise<RevisionPlan> {
  const input = parseInput(revisionSchema, raw);
  const { startsOn } = input;
  const [first, last] = [earliestStart(context.today), addMonthsToDay(context.today, 24)];
  if (startsOn < first || startsOn > last) {
    throw new Refusal(
      words((t) => t.startRange(first, last)),
      "startsOn",
    );
  }
  refuseIfAny(await checkAdjustment(context.db, input));
  if (!input.contractId && !input.adjustmentScheme && CHANGES.every((name) => !input[name])) {
    throw new Refusal(
      words((t) => t.noChange),
      "basicChange",
    );
  }

  const supplies = await loadSuppliesWhere(context.db, scopeOf(context, input));
  const found = new Set(supplies.flatMap(({ contract, customer }) => [contract.number, customer.number]));
  const unknown = numbersIn(input.numbers).filter((number) => !found.has(number));
  if (unknown.length) {
    throw new Refusal(
      words((t) => t.unknownNumbers(unknown.slice(0, 10))),
      "numbers",
    );
  }

  return planEach(context.db, supplies, input);
}
