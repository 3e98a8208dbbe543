import type { Offset } from "@/lib/formats/explain/bill-rows";
import { explainLine } from "@/lib/formats/explain/explain-line";
import { qualified } from "@/lib/formats/explain/explanation";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { BillInput, Deferral } from "@/lib/terms/bill/input";
import { type Line, type LineKind, linesOf, type Section, SECTION_OF } from "@/lib/terms/bill/lines";
import { SPREAD_ITEMS } from "@/lib/terms/high-voltage/installments";
import { known } from "@/lib/terms/known";
import { Book } from "./book";
import { cutAtYen, flooredSum, formulaOf, max, min, sum, when, type Formula } from "./formula";

const sectionSum = (book: Book, section: Section): Formula =>
  sum(...book.amountsOf((kind) => SECTION_OF[kind] === section));

/** C4. */
function addSurchargeLines(book: Book, kwh: Formula): void {
  const { words, locale, priced } = book;
  const names = adjustmentLineMessages[locale];
  const unitPrice = book.rates.input(
    names.surcharge,
    known(linesOf(priced.lines, "surcharge")[0]?.unitPrice),
    words.perKwh,
  );
  const yen = book.addLine({
    kind: "surcharge",
    label: names.surcharge,
    quantity: kwh,
    unit: "kWh",
    unitPrice,
    amount: (all, price) => cutAtYen(all.times(price)),
  });
  for (const { basis } of linesOf(priced.lines, "surchargeReduction")) {
    const ratio = book.contract.input(words.reductionRatio, basis.ratio);
    book.addLine({
      kind: "surchargeReduction",
      label: names.reduction,
      amount: () => cutAtYen(yen.times(ratio)).negated(),
    });
  }
}

/** What rides on the bill from outside the month is an input. The first part of this bill's own plan is not. */
function addCharges(book: Book, section: Section, taxRate: Formula): void {
  const { words, locale, priced } = book;
  const isOwnPart = (line: Line): boolean =>
    line.kind === "deferral" || (priced.plan !== undefined && line === priced.lines.at(-1));
  for (const line of book.unplaced.filter((each) => SECTION_OF[each.kind] === section && !isOwnPart(each))) {
    const { label } = explainLine(line, locale);
    const fee =
      line.kind === "paperBill" &&
      book.contract.input(qualified(locale, label, words.beforeTax), line.basis.feeYen, words.yen);
    const amount = fee
      ? fee.plus(cutAtYen(fee.times(taxRate).over(100)))
      : book.outside.input(label, line.amount, words.yen);
    book.addLine({ kind: line.kind, label, matches: (each) => each === line, amount: () => amount });
  }
}

/** H15: what this bill spreads, and the first part, which it carries itself. */
function addPlanLines(book: Book, deferral: Deferral, electricity: Formula): void {
  const { words, locale, working, outside } = book;
  const items = sum(...book.amountsOf((kind) => SPREAD_ITEMS[deferral.item].some((key) => key === kind)));
  const most = working.step(words.spreadable, max(0, min(electricity, cutAtYen(items))), words.yen);
  const wished =
    "yen" in deferral
      ? outside.input(words.spreadAsked, deferral.yen, words.yen)
      : cutAtYen(most.times(outside.input(words.spreadAsked, deferral.percent, "%")).over(100));
  const parts = outside.input(words.spreadParts, deferral.parts);
  const spread = working.step(
    billMessages[locale].deferred,
    when(parts.above(min(most, wished)), 0, min(most, wished)),
    words.yen,
  );
  book.addLine({ kind: "deferral", label: billMessages[locale].deferred, amount: () => spread.negated() });
  book.addLine({
    kind: "installment",
    label: words.firstPart,
    amount: () => spread.minus(cutAtYen(spread.over(parts)).times(parts.minus(1))),
  });
}

/** C2, C4, C5: from the electricity charge's lines down to the amount due. `kwh` is absent on a bill of charges alone. */
export function addTotals(
  book: Book,
  { input, kwh, taxRate, offset }: { input: BillInput; kwh?: Formula; taxRate: Formula; offset?: Offset },
): void {
  const { locale, priced } = book;
  const [lines, { sections }] = [billLineMessages[locale], billFigureMessages[locale]];
  const electricity = kwh
    ? book.addSum(
        qualified(locale, lines.subtotal(sections.electricity), lines.roundedDown),
        flooredSum(
          book.working.step(lines.subtotal(sections.electricity), sectionSum(book, "electricity"), book.words.yen),
        ),
        priced.electricityCharge,
      )
    : formulaOf(0);
  if (kwh) addSurchargeLines(book, kwh);
  addCharges(book, "fees", taxRate);
  const isTaxed = (kind: LineKind): boolean => SECTION_OF[kind] === "surcharge" || SECTION_OF[kind] === "fees";
  const total = book.addSum(lines.total, sum(electricity, ...book.amountsOf(isTaxed)), priced.total);
  book.addSum(lines.taxWithin(priced.taxRate), cutAtYen(total.times(taxRate).over(taxRate.plus(100))), priced.tax);

  const beyond: readonly Section[] = ["untaxed", "installments", "collected"];
  for (const section of beyond) addCharges(book, section, taxRate);
  if (input.op === "highVoltageBill" && input.deferral) addPlanLines(book, input.deferral, electricity);
  const due = book.addSum(
    lines.amountDue,
    sum(total, ...book.amountsOf((kind) => beyond.includes(SECTION_OF[kind]))),
    priced.amountDue,
  );
  if (!offset?.offsetYen) return;
  const label = billMessages[locale].offset(offset.correctsBillId !== null);
  const met = book.addSum(
    label,
    book.outside.input(label, offset.offsetYen, book.words.yen).negated(),
    -offset.offsetYen,
  );
  book.addSum(billMessages[locale].toPay, due.plus(met), priced.amountDue - offset.offsetYen);
}
