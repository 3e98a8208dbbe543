import { qualified } from "@/lib/formats/explain/explanation";
import { type Part, partsOf } from "@/lib/terms/low-voltage/price-bill";
import { formats } from "@/lib/i18n/format";
import { billMessages } from "@/lib/i18n/messages/bills";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { menuLineMessages } from "@/lib/i18n/messages/menu-lines";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { LowVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf } from "@/lib/terms/bill/lines";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { bandAt, type BandLayout, countByBand } from "@/lib/terms/day-types";
import { known } from "@/lib/terms/known";
import type { AddOn } from "@/lib/terms/low-voltage/contract";
import { LEAST_KW, type MenuFacts, timeBandLayout } from "@/lib/terms/low-voltage/menu-lines";
import { readingsIn } from "@/lib/terms/metering";
import { sumWhole } from "@/lib/terms/money";
import { Book } from "./book";
import {
  cutAtSen,
  formulaOf,
  inSen,
  max,
  min,
  rounded,
  roundedShare,
  sum,
  sumIf,
  when,
  type Formula,
  type Range,
} from "./formula";

const BAND_FIELDS = ["name", "from", "to", "days", "season"] as const;

/** As `apportion`: each share is the rounded running total, less the one before. */
function shareOf(total: Formula, weights: readonly Formula[], index: number): Formula {
  if (weights.length === 1) return total;
  const whole = sum(...weights);
  const through = (count: number): Formula => roundedShare(total.times(sum(...weights.slice(0, count))).over(whole));
  return when(
    whole.above(0),
    index === 0 ? through(1) : through(index + 1).minus(through(index)),
    index === 0 ? total : 0,
  );
}

/** The days under one menu, with its cells. */
interface LivePart extends Part {
  /** Adds the part's days to a label, where there are several. */
  named(label: string, ...details: (string | false)[]): string;
  daysBilled: Formula;
  size: Formula;
  layout?: BandLayout;
  /** That of its first band, on the sheet of half hours. */
  firstNumber: number;
}

function openParts(book: Book, input: LowVoltageBillInput): LivePart[] {
  const { words, locale } = book;
  const parts = partsOf(input.contract, book.priced);
  return parts.map((part, index) => {
    const { menu, period } = part;
    const named: LivePart["named"] = (label, ...details) =>
      qualified(locale, label, ...details, parts.length > 1 && formats[locale].period(period.firstDay, period.lastDay));
    const given = book.contract.input(
      named(termsMessages[locale].sizeUnits[menu.sizeUnit], menu.menuName ?? false),
      menu.size,
      menu.sizeUnit,
    );
    const sizes = { A: given.over(10), kVA: rounded(given), kW: when(given.above(LEAST_KW), rounded(given), LEAST_KW) };
    return {
      ...part,
      named,
      daysBilled: book.contract.input(named(words.daysBilled), part.days, words.days),
      size: sizes[menu.sizeUnit],
      layout: menu.timeBands?.length ? timeBandLayout(menu.timeBands, period, input.nationalHolidays) : undefined,
      firstNumber: 1 + sumWhole(parts.slice(0, index).map((each) => each.menu.timeBands?.length || 1)),
    };
  });
}

/** L7: the month's kWh, what each part's share goes by, and the half hours where there are any. */
function openUse(
  book: Book,
  input: LowVoltageBillInput,
  parts: readonly LivePart[],
): { total: Formula; weights: Formula[]; metered?: { bands: Range; kwh: Range } } {
  const { words, locale, priced } = book;
  const weigh = (weightOf: (part: LivePart) => Formula): Formula[] =>
    parts.map((part) =>
      parts.length > 1 ? book.working.step(part.named(words.weightOfPart), weightOf(part)) : weightOf(part),
    );
  if (input.kwh !== undefined)
    return {
      total: rounded(book.outside.input(words.reading, input.kwh, "kWh")),
      weights: weigh((part) => part.size.times(part.daysBilled)),
    };

  const slots = parts.flatMap(({ menu, layout, days, firstNumber, named }) =>
    Array.from({ length: days * HALF_HOURS_PER_DAY }, (_, index) => {
      const band = layout ? bandAt(layout, index) : 0;
      return {
        number: firstNumber + band,
        name: (layout && menu.timeBands?.[band]?.name) ?? named(termsMessages[locale].bands.all),
      };
    }),
  );
  const bands = book.addClock(priced, (index) => known(slots[index]));
  const kwh = book.addMeter(billMessages[locale].kwh, readingsIn(input.halfHours, priced));
  const ofPart = ({ menu, firstNumber }: LivePart): Formula =>
    sum(...Array.from({ length: menu.timeBands?.length || 1 }, (_, band) => sumIf(bands, firstNumber + band, kwh)));
  return { total: rounded(sum(kwh)), weights: weigh(ofPart), metered: { bands, kwh } };
}

/** L1 to L4, L7: the basic and energy lines. Gives all kWh. */
export function addLowVoltageLines(book: Book, input: LowVoltageBillInput): Formula {
  const { words, locale } = book;
  const { basic, energy } = supplyLineMessages[locale];
  const parts = openParts(book, input);
  const { total, weights, metered } = openUse(book, input, parts);
  const days = parts.map((part) => part.daysBilled);

  parts.forEach(({ menu, period, named, size, daysBilled, layout, firstNumber }, index) => {
    const isOwn = ({ part }: MenuFacts): boolean => (part ?? period).firstDay === period.firstDay;
    const proration = linesOf(book.priced.lines, "menuBasic")[index]?.basis.proration;
    const of = proration && book.contract.input(named(words.daysOfPeriod), proration.of, words.days);
    book.addLine({
      kind: "menuBasic",
      label: named(basic),
      quantity: size,
      unit: termsMessages[locale].units[menu.sizeUnit === "A" ? "10A" : menu.sizeUnit],
      unitPrice: book.contract.input(named(recordMessages[locale].basicUnit), menu.basicUnit, words.yen),
      amount: (quantity, price) =>
        cutAtSen(of ? quantity.times(price).times(daysBilled).over(of) : quantity.times(price)),
    });
    const partKwh = (): Formula =>
      book.working.step(named(billMessages[locale].kwh), shareOf(total, weights, index), "kWh");

    if (layout) {
      const bands = known(menu.timeBands);
      const counts = metered
        ? []
        : countByBand(layout, bands.length).map((count, at) =>
            book.contract.input(`${named(known(bands[at]).name)}: ${words.halfHourCount}`, count),
          );
      const spread = metered ?? partKwh();
      bands.forEach(({ unit, ...band }, at) => {
        const label = named(energy, band.name);
        book.addKwhLine({
          kind: "timeBand",
          label,
          matches: (line) =>
            line.kind === "timeBand" &&
            isOwn(line.basis) &&
            BAND_FIELDS.every((name) => line.basis.band[name] === band[name]),
          quantity:
            "bands" in spread
              ? rounded(sumIf(spread.bands, firstNumber + at, spread.kwh))
              : shareOf(spread, counts, at),
          unitPrice: book.contract.input(label, unit, words.perKwh),
        });
      });
      return;
    }
    const kwh = partKwh();
    let above = formulaOf(0);
    known(menu.tiers).forEach(({ upTo, unit }, at, tiers) => {
      const label = named(energy, tiers.length > 1 && menuLineMessages[locale].tier(at + 1));
      const agreed = upTo === undefined ? undefined : book.contract.input(`${label}: ${words.upTo}`, upTo, "kWh");
      const limit =
        agreed &&
        (parts.length > 1 ? book.working.step(`${label}: ${words.upTo}`, shareOf(agreed, days, index), "kWh") : agreed);
      book.addKwhLine({
        kind: "tier",
        label,
        matches: (line) => line.kind === "tier" && isOwn(line.basis) && line.basis.tier === at + 1,
        quantity: max(0, (limit ? min(kwh, limit) : kwh).minus(above)),
        unitPrice: book.contract.input(label, unit, words.perKwh),
      });
      above = limit ?? above;
    });
  });
  return book.addKwh();
}

/** L4: each takes off no more than is left of the charge. */
export function addAddOnLines(book: Book, addOns: readonly AddOn[]): void {
  const { words, locale } = book;
  const menu = sum(...book.amountsOf((kind) => kind === "menuBasic" || kind === "tier" || kind === "timeBand"));
  for (const addOn of addOns) {
    const label = qualified(locale, menuLineMessages[locale].addOn, addOn.name);
    const room = book.working.step(
      `${label}: ${words.roomForAddOn}`,
      inSen(sum(...book.amountsOf(() => true))),
      words.yen,
    );
    const wished =
      "percent" in addOn
        ? cutAtSen(menu.times(book.contract.input(label, addOn.percent, "%")).over(100))
        : book.contract.input(label, addOn.yen, words.yen);
    book.addLine({ kind: "addOn", label, amount: () => max(0, min(wished, room)).negated() });
  }
}
