import { anchorOf } from "@/lib/formats/files/terms-text";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { chargeLine } from "@/lib/terms/bill/charge-lines";
import type { Charge } from "@/lib/terms/bill/charges";
import { SECTION_OF, type Line, type LineKind, type LineOf } from "@/lib/terms/bill/lines";
import type { Day } from "@/lib/terms/calendar";
import { editionOn, type Terms } from "@/lib/terms/editions";
import { TAX_RATES, valueOn } from "@/lib/terms/parameters";
import { adjustmentStories } from "./adjustment-stories";
import { chargeStories } from "./charge-stories";
import { qualified, type Explanation, type Stories, type Story } from "./explanation";
import { menuStories } from "./menu-stories";
import { supplyStories } from "./supply-stories";

const STORIES: Stories<LineKind> = { ...supplyStories, ...adjustmentStories, ...menuStories, ...chargeStories };

const storyOf = <Kind extends LineKind>(line: LineOf<Kind>, locale: Locale): Story => STORIES[line.kind](line, locale);

const CUT_AT_YEN: readonly LineKind[] = [
  "surcharge",
  "surchargeReduction",
  "cancellationFee",
  "settlement",
  "withdrawal",
  "deferral",
];

function formulaOf({ kind, formula, amount }: Line, locale: Locale): string {
  const [words, f] = [billFigureMessages[locale], formats[locale]];
  if (formula === amount) return f.yen(amount);
  const working = `${formula.replace(/\d+(\.\d+)?/g, (figure) => f.number(figure))} = ${f.yen(amount)}`;
  const rounding = SECTION_OF[kind] === "electricity" ? words.cutAtSen : CUT_AT_YEN.includes(kind) && words.cutAtYen;
  return qualified(locale, working, rounding);
}

function quantityOf({ quantity, unit }: Line, locale: Locale): string {
  const f = formats[locale];
  if (unit === "item") return "";
  if (unit === "yen") return f.yen(quantity);
  if (unit === "copy") return billFigureMessages[locale].copies(Number(quantity));
  return `${f.number(quantity)}${unit === "10A" ? " × " : " "}${termsMessages[locale].units[unit]}`;
}

/** How a stored line came about, in words that let a reader check it with a calculator. */
export function explainLine(line: Line, locale: Locale): Explanation {
  const f = formats[locale];
  const { label, remark, rule, notes, tables = [] } = storyOf(line, locale);
  return {
    label,
    remark,
    quantity: quantityOf(line, locale),
    unitPrice: line.unitPrice === undefined ? "" : f.yen(line.unitPrice),
    amount: f.yen(line.amount),
    rule,
    formula: formulaOf(line, locale),
    article: termsMessages[locale].article(line.article),
    anchor: anchorOf(line.article),
    notes: notes.filter((note) => typeof note === "string").filter(Boolean),
    tables,
  };
}

/** A charge that is on no bill yet, such as an estimate's fee or the interest so far, as its line will read. */
export const explainCharge = (
  charge: Charge,
  { terms, day }: { terms: Terms; day: Day },
  locale: Locale,
): Explanation => explainLine(chargeLine(charge, editionOn(terms, day), valueOn(TAX_RATES, day)), locale);
