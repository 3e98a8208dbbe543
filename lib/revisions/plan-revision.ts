import { and, eq, inArray, or, type SQL } from "drizzle-orm";
import { z } from "zod";
import { contractPrices, contracts, type ContractPrice } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import type { UnitPrices } from "@/db/schema/requests";
import { ALL_BANDS, HIGH_VOLTAGES, priceFields, samePrices } from "@/lib/contracts/contract-fields";
import { loadByContract } from "@/lib/contracts/load-by-contract";
import { loadSuppliesWhere, type Supply } from "@/lib/contracts/load-supplies";
import { notEndedBefore } from "@/lib/contracts/not-ended";
import { Refusal } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { AREAS } from "@/lib/terms/areas";
import { addDays, addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { editionOn, TERMS } from "@/lib/terms/editions";
import { BANDS, type Band, type BandScheme } from "@/lib/terms/high-voltage/contract";
import { priceRevisionDates } from "@/lib/terms/high-voltage/other-ends";
import { exact, type Digits } from "@/lib/terms/money";
import type { Context } from "@/lib/use-case/context";
import { field, type Field } from "@/lib/use-case/fields";
import { parseInput } from "@/lib/use-case/parse-input";
import { fieldMessages } from "@/messages/fields";
import { revisionMessages } from "@/messages/revisions";

const words = revisionMessages.text;
const change = field.optional(field.decimal({ min: -9999, max: 9999, places: 4 }));

/** One contract is given its new prices outright; a group, an amount by which each of its own prices moves. */
const inputSchema = z.object({
  startsOn: field.day,
  contractId: field.optional(field.id),
  basicUnit: field.optional(priceFields.basicUnit),
  ...(Object.fromEntries(ALL_BANDS.map((band) => [band, priceFields[band]])) as Record<
    Band,
    z.ZodOptional<Field<string | undefined>>
  >),
  area: field.optional(field.choice(AREAS)),
  voltage: field.optional(field.choice(HIGH_VOLTAGES)),
  numbers: field.optional(field.paragraph(3000)),
  basicChange: change,
  energyChange: change,
});
type Input = z.output<typeof inputSchema>;

export interface RevisedContract {
  supply: Supply;
  fromDay: Day;
  refuseBy: Day;
  bands: BandScheme;
  before: UnitPrices;
  after: UnitPrices;
}

export type SkipReason = "not-supplied" | "later-prices" | "unchanged" | "negative";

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

function scopeOf({ today }: Context, { contractId, area, voltage, numbers }: Input): SQL | undefined {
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

function pricesAfter(before: ContractPrice, input: Input): UnitPrices {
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
      BANDS[before.bands].map((band) => [band, unitOf(band, before.energyUnits[band], input.energyChange)]),
    ),
  };
}

function planFor(supply: Supply, latest: ContractPrice | undefined, input: Input): RevisedContract | SkipReason {
  const { startDate: fromDay, refuseBy } = priceRevisionDates(supply.dates, input.startsOn);
  const { supplyStart, lastSupplyDay = fromDay } = supply.dates;
  if (!latest || fromDay <= supplyStart || lastSupplyDay < fromDay) return "not-supplied";
  if (latest.fromDay >= fromDay) return "later-prices";
  const { bands, basicUnit, energyUnits } = latest;
  const after = pricesAfter(latest, input);
  if ([after.basicUnit, ...Object.values(after.energyUnits)].some((unit) => exact(unit).isNegative()))
    return "negative";
  if (samePrices(latest, { ...after, bands })) return "unchanged";
  return { supply, fromDay, refuseBy, bands, before: { basicUnit, energyUnits }, after };
}

/** The first day that leaves every customer a day after today on which to refuse. */
export const earliestStart = (today: Day): Day => addDays(today, 16);

/** H23: whom a revision reaches, when, and at what prices. The caller checks the actor. */
export async function planRevision(context: Context, raw: unknown): Promise<RevisionPlan> {
  const input = parseInput(inputSchema, raw);
  const { startsOn } = input;
  const [first, last] = [earliestStart(context.today), addMonthsToDay(context.today, 24)];
  if (startsOn < first || startsOn > last) {
    throw new Refusal(
      words((t) => t.startRange(first, last)),
      "startsOn",
    );
  }
  if (!input.contractId && !input.basicChange && !input.energyChange) {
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

  const pricesOf = await loadByContract(context.db, contractPrices, supplies, { orderBy: contractPrices.fromDay });
  const plan: RevisionPlan = { startsOn, revised: [], skipped: [] };
  for (const supply of supplies) {
    const planned = planFor(supply, pricesOf(supply).at(-1), input);
    if (typeof planned === "string") plan.skipped.push({ supply, reason: planned });
    else plan.revised.push(planned);
  }
  return plan;
}
