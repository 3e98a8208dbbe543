// An estimate for a period that is not billed yet. Unlike a bill (C7) it guesses, and it lists every guess.
import { schemeOf } from "@/lib/terms/high-voltage/schemes";
import type { Period } from "@/lib/terms/metering-period";
import type { Rates, RateTable, SupplyBillInput } from "../bill/input";
import { priceBill } from "../bill/price-bill";
import { isHeld, type Meter, type Missing, type PricedBill } from "../bill/result";
import { addDays, earlier, HALF_HOURS_PER_DAY, type Day, type Month } from "../calendar";
import { GAP } from "../half-hours";
import { STANDARD_POWER_FACTOR } from "../high-voltage/power-effect";
import { readingsIn } from "../metering";
import { requireBilledPeriod } from "../metering-period";

export type Assumption =
  /** Counted as no use. */
  | { about: "halfHours"; meter: Meter; count: number }
  | { about: "powerFactor"; percent: number; isLastKnown: boolean }
  /** Left out of the contract power. */
  | { about: "pastDemand"; months: Month[] }
  /** The figure of `usedKey` stands in for that of `key`. */
  | { about: "rate"; table: RateTable; key: string; usedKey: string };

export interface BillSoFar {
  priced: PricedBill;
  assumptions: Assumption[];
}

export interface Fallbacks {
  /** Whole tables. */
  rates: Rates;
  lastPowerFactor?: number;
}

const SERIES_OF = { main: "halfHours", reserve: "reserveHalfHours", backup: "backupHalfHours" } as const;

type Guess = { fields: object; assumption: Assumption } | undefined;

function guess(input: SupplyBillInput, missing: Missing, { rates, lastPowerFactor }: Fallbacks): Guess {
  switch (missing.input) {
    case "kwh":
    case "spotPrices":
      return undefined;
    case "halfHours": {
      const { meter, count } = missing;
      const period = requireBilledPeriod(input.contract, input.billMonth);
      const series = input.op === "highVoltageBill" ? input[SERIES_OF[meter]] : input.halfHours;
      const wh = readingsIn(series, period).map((value) => Math.max(0, value));
      return {
        fields: { [SERIES_OF[meter]]: { firstDay: period.firstDay, wh } },
        assumption: { about: "halfHours", meter, count },
      };
    }
    case "powerFactor": {
      const percent = lastPowerFactor ?? STANDARD_POWER_FACTOR;
      return {
        fields: { powerFactor: String(percent) },
        assumption: { about: "powerFactor", percent, isLastKnown: lastPowerFactor !== undefined },
      };
    }
    case "pastDemand": {
      const none = Object.fromEntries(missing.months.map((month) => [month, 0]));
      return {
        fields: { pastDemand: { ...none, ...(input.op === "highVoltageBill" && input.pastDemand) } },
        assumption: { about: "pastDemand", months: missing.months },
      };
    }
    default: {
      const { input: table, key } = missing;
      const usedKey = Object.keys(rates[table] ?? {})
        .sort()
        .findLast((each) => each < key);
      if (usedKey === undefined) return undefined;
      return {
        fields: { rates: { ...input.rates, [table]: { [key]: rates[table]?.[usedKey] } } },
        assumption: { about: "rate", table, key, usedKey },
      };
    }
  }
}

/** The last day whose final half hour has arrived. */
function lastDayRead(input: SupplyBillInput): Day | undefined {
  const period = requireBilledPeriod(input.contract, input.billMonth);
  if (input.op === "lowVoltageBill" && input.kwh !== undefined) return period.lastDay;
  const index = readingsIn(input.halfHours, period).findLastIndex(
    (wh, at) => wh !== GAP && (at + 1) % HALF_HOURS_PER_DAY === 0,
  );
  return index < 0 ? undefined : addDays(period.firstDay, Math.floor(index / HALF_HOURS_PER_DAY));
}

/** A half hour's price is never guessed, so a market-linked bill stops where the prices do. */
function lastDayPriced(input: SupplyBillInput, period: Period): Day {
  const [lacking] =
    input.op === "highVoltageBill" ? (schemeOf(input.contract.adjustment).lacks?.(input, period) ?? []) : [];
  return lacking?.input === "spotPrices" ? addDays(lacking.key, -1) : period.lastDay;
}

const endedOn = (input: SupplyBillInput, day: Day): SupplyBillInput =>
  input.op === "highVoltageBill"
    ? { ...input, contract: { ...input.contract, lastSupplyDay: day } }
    : { ...input, contract: { ...input.contract, cancellationDate: addDays(day, 1) } };

/** The days read so far, priced as a part period (H5, L3); or what it cannot do without. */
export function priceSoFar(
  whole: SupplyBillInput,
  today: Day,
  fallbacks: Fallbacks,
): BillSoFar | { missing: "readings" | "rates" } {
  const period = requireBilledPeriod(whole.contract, whole.billMonth);
  const read = lastDayRead(whole);
  if (read === undefined || today < period.firstDay) return { missing: "readings" };
  const lastDay = [read, today, lastDayPriced(whole, period)].reduce(earlier);
  if (lastDay < period.firstDay) return { missing: "rates" };
  let input = lastDay === period.lastDay ? whole : endedOn(whole, lastDay);
  const assumptions: Assumption[] = [];
  const first = priceBill(input);
  for (const missing of isHeld(first) ? first.missing : []) {
    const guessed = guess(input, missing, fallbacks);
    if (!guessed) continue;
    input = { ...input, ...guessed.fields };
    assumptions.push(guessed.assumption);
  }
  const priced = isHeld(first) ? priceBill(input) : first;
  return isHeld(priced) ? { missing: "rates" } : { priced, assumptions };
}
