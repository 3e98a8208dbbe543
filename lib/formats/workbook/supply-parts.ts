import { qualified } from "@/lib/formats/explain/explanation";
import { billMessages } from "@/lib/i18n/messages/bills";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import type { Meter } from "@/lib/terms/bill/result";
import { bandAt } from "@/lib/terms/day-types";
import { bandLayout, bandsOf } from "@/lib/terms/high-voltage/bands";
import { prorationOf } from "@/lib/terms/high-voltage/basic-lines";
import { EXCESS_FACTOR, POWER_FACTOR_BASE } from "@/lib/terms/high-voltage/parameters";
import { STANDARD_POWER_FACTOR } from "@/lib/terms/high-voltage/power-effect";
import { known } from "@/lib/terms/known";
import { partsPerWh } from "@/lib/terms/metering";
import type { Period } from "@/lib/terms/metering-period";
import { exact } from "@/lib/terms/money";
import { Book } from "./book";
import { cutAtSen, formulaOf, max, rounded, type Formula, type Range } from "./formula";

/** What the lines of the main, reserve and backup supplies have in common. */
export interface Shared {
  book: Book;
  input: HighVoltageBillInput;
  bands: Range;
  /** (185 − power factor) ÷ 100. */
  byPowerFactor: Formula;
  /** H5, for a basic charge. */
  prorate(yen: Formula): Formula;
}

/** A meter's half hours, and what corrects them (H1). */
export interface LiveMeter {
  kwh: Range;
  loss: Formula;
}

export function openShared(book: Book, input: HighVoltageBillInput, period: Period): Shared {
  const { words, locale } = book;
  const { contract, powerFactor } = input;
  const layout = bandLayout(contract, period, input);
  const names = bandsOf(contract.bands).map((band) => termsMessages[locale].bands[band]);
  const bands = book.addClock(period, (index) => ({
    number: bandAt(layout, index) + 1,
    name: known(names[bandAt(layout, index)]),
  }));
  const metered = book.outside.input(
    powerFactor === undefined ? words.noFactor : words.meteredFactor,
    powerFactor ?? STANDARD_POWER_FACTOR,
    "%",
  );
  const percent = book.working.step(billMessages[locale].powerFactor, rounded(metered), "%");
  const proration = prorationOf(contract, input.billMonth, period);
  const share = proration && {
    days: book.contract.input(words.daysBilled, proration.days, words.days),
    of: book.contract.input(words.daysOfPeriod, proration.of, words.days),
  };
  return {
    book,
    input,
    bands,
    byPowerFactor: formulaOf(POWER_FACTOR_BASE).minus(percent).over(100),
    prorate: (yen) => (share ? yen.times(share.days).over(share.of) : yen),
  };
}

export function openMeter({ book }: Shared, meter: Meter, wh: Int32Array, isCorrected?: boolean): LiveMeter {
  const name = termsMessages[book.locale].supplies[meter];
  const factor = exact(partsPerWh(isCorrected)).div(100).toFixed();
  return {
    kwh: book.addMeter(name, wh),
    loss: book.contract.input(qualified(book.locale, book.words.lossFactor, name), factor),
  };
}

export const demandOf = ({ kwh, loss }: LiveMeter): Formula => rounded(max(kwh).times(2).times(loss));

export function addExcessLine(
  { book, byPowerFactor }: Shared,
  supply: "main" | "backup",
  overKw: Formula,
  unitPrice: Formula,
): void {
  const { locale } = book;
  book.addLine({
    kind: "excess",
    label: qualified(
      locale,
      supplyLineMessages[locale].excess,
      supply === "backup" && termsMessages[locale].supplies.backup,
    ),
    matches: (line) => line.kind === "excess" && line.basis.supply === supply,
    quantity: max(0, overKw),
    unit: "kW",
    unitPrice,
    amount: (kw, price) => cutAtSen(kw.times(price).times(byPowerFactor).times(EXCESS_FACTOR)),
  });
}
