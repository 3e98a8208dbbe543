import { explainLine } from "@/lib/formats/explain/explain-line";
import { qualified } from "@/lib/formats/explain/explanation";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import type { LineOf } from "@/lib/terms/bill/lines";
import { FUELS } from "@/lib/terms/high-voltage/fuel-unit";
import { senAsYen, spotPricesIn } from "@/lib/terms/high-voltage/schemes/spot";
import { known } from "@/lib/terms/known";
import { Book } from "./book";
import {
  atPlaces,
  cutAtSen,
  type Formula,
  formulaOf,
  max,
  min,
  rounded,
  roundedShare,
  roundedToSen,
  sum,
  when,
} from "./formula";
import type { LiveMeter } from "./supply-parts";

/** H7, from the import prices. */
function fuelUnitOf(book: Book, { basis }: LineOf<"fuel">): Formula {
  const { words, locale, rates, working } = book;
  const names = adjustmentLineMessages[locale];
  const prices = FUELS.map((fuel) => ({
    fuel,
    yen: rounded(rates.input(names.fuels[fuel], basis.prices[fuel], words.yen)),
  }));
  const coefficient = rates.input(rateFigureMessages[locale].titles.fuelCoefficients, basis.coefficient);
  const units = basis.parts.map((part, index) => {
    const named = (label: string): string => qualified(locale, label, basis.parts.length > 1 && names.fuelParts[index]);
    const weighted = prices.map(({ fuel, yen }) =>
      yen.times(rates.input(named(`${names.fuels[fuel]}: ${words.weight}`), part.weights[fuel])),
    );
    const average = working.step(
      named(words.averagePrice),
      roundedShare(sum(...weighted).over(100)).times(100),
      words.yen,
    );
    const above = average.minus(rates.input(named(words.basePrice), part.basePriceYen, words.yen));
    const unit = above
      .times(rates.input(named(words.baseUnit), part.baseUnit, words.perKwh))
      .times(coefficient)
      .over(1000);
    return working.step(named(`${names.fuel}: ${words.unitPrice}`), roundedToSen(unit), words.perKwh);
  });
  return sum(...units);
}

/** H8, from the month's mean price. */
function marketUnitOf({ words, locale, rates, working }: Book, { basis }: LineOf<"market">): Formula {
  const { fields } = rateFigureMessages[locale];
  const price = working.step(
    words.procurementPrice,
    roundedToSen(rates.input(words.marketMean(basis.month), basis.price, words.perKwh)),
    words.perKwh,
  );
  const refund = rates.input(fields.refund, basis.refundBelow, words.perKwh);
  const charge = rates.input(fields.charge, basis.chargeFrom, words.perKwh);
  // Rounded, since the difference of two close prices keeps few sure digits.
  return atPlaces(when(refund.above(price), price.minus(refund), when(charge.above(price), 0, price.minus(charge))), 6);
}

/** H25: a unit and an amount for each half hour, on the sheet of half hours. */
export function addSpotLine(
  book: Book,
  input: HighVoltageBillInput,
  { meters, taxRate }: { meters: readonly LiveMeter[]; taxRate: Formula },
): void {
  const { adjustment } = input.contract;
  if (adjustment?.scheme !== "spot") return;
  const { halfHours, contract, words } = book;
  const names = schemeMessages[book.locale];
  const loss = contract.input(names.lossPercent, adjustment.lossPercent, "%");
  const floor =
    adjustment.floor === undefined ? undefined : contract.input(names.priceFloor, adjustment.floor, words.perKwh);
  const cap = adjustment.cap === undefined ? undefined : contract.input(names.priceCap, adjustment.cap, words.perKwh);

  const prices = halfHours.addColumn(
    names.price,
    spotPricesIn(input.rates.spotPrices, book.priced).map((sen) => ({ input: senAsYen(sen) })),
  );
  const units = halfHours.addColumn(
    names.unit,
    prices.cells.map((price) => {
      const floored = floor ? max(floor, price) : price;
      return cutAtSen((cap ? min(cap, floored) : floored).times(taxRate.plus(100)).over(formulaOf(100).minus(loss)));
    }),
  );
  const used = halfHours.addColumn(
    `${words.allKwh} (kWh)`,
    prices.cells.map((_, row) => sum(...meters.map(({ kwh, loss: factor }) => known(kwh.cells[row]).times(factor)))),
  );
  const amounts = halfHours.addColumn(
    names.line,
    used.cells.map((kwh, row) => kwh.times(known(units.cells[row]))),
  );
  book.addLine({
    kind: "spot",
    label: names.line,
    quantity: sum(used),
    unit: "kWh",
    amount: () => cutAtSen(sum(amounts)),
  });
}

/** The lines that put one unit price on all kWh. */
export function addAdjustmentLines(book: Book, kwh: Formula): void {
  for (const line of [...book.unplaced]) {
    const label = (): string => explainLine(line, book.locale).label;
    const add = (unitPrice: Formula): unknown =>
      book.addKwhLine({ kind: line.kind, label: label(), quantity: kwh, unitPrice });
    if (line.kind === "fuel") add(fuelUnitOf(book, line));
    if (line.kind === "market") add(marketUnitOf(book, line));
    if (line.kind === "capacity" || line.kind === "adjustment" || line.kind === "relief")
      add(book.rates.input(label(), known(line.unitPrice), book.words.perKwh));
  }
}
