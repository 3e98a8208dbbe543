import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { workbookMessages } from "@/lib/i18n/messages/workbook";
import { type Line, type LineKind, SECTION_OF } from "@/lib/terms/bill/lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import { countDays, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { halfHourAt, partsAsKwh, partsPerWh } from "@/lib/terms/metering";
import type { Period } from "@/lib/terms/metering-period";
import type { Digits } from "@/lib/terms/money";
import { cutAtSen, type Formula, inSen, type Range, sum } from "./formula";
import { type Look, Sheet } from "./sheet";

export type WorkbookWords = (typeof workbookMessages)["ja"];

/** A line that the bill has, or would have with other half hours. */
export interface LiveLine {
  kind: LineKind;
  label: string;
  /** Tells its line on the issued bill from others of the kind. */
  matches?(line: Line): boolean;
  quantity?: Formula;
  unit?: string;
  unitPrice?: Formula;
  /** Given the line's own cells of quantity and unit price. */
  amount(quantity: Formula, unitPrice: Formula): Formula;
}

const YEN = "#,##0";
const SEN = "#,##0.00";
const COLUMN = { label: 0, quantity: 1, unit: 2, unitPrice: 3, amount: 4, issued: 5, difference: 6, article: 7 };

/** The sheets of a bill's workbook while they are filled. */
export class Book {
  readonly words: WorkbookWords;
  readonly bill: Sheet;
  readonly working: Sheet;
  readonly halfHours: Sheet;
  readonly rates: Sheet;
  readonly contract: Sheet;
  readonly outside: Sheet;
  private readonly placed: { kind: LineKind; quantity: Formula; amount: Formula; unit?: string }[] = [];
  /** The issued bill's lines that have no row yet. */
  readonly unplaced: Line[];

  constructor(
    readonly priced: PricedBill,
    readonly locale: Locale,
  ) {
    const words = (this.words = workbookMessages[locale]);
    const listOf = (name: string): Sheet => {
      const sheet = new Sheet(name, [58, 16, 12]);
      sheet.addRow(words.listHead, { isHead: true });
      return sheet;
    };
    this.bill = new Sheet(words.sheets.bill, [52, 13, 7, 12, 17, 17, 11, 26]);
    this.halfHours = new Sheet(words.sheets.halfHours, [12, 13, 24, ...new Array<number>(10).fill(15)]);
    this.working = listOf(words.sheets.working);
    this.rates = listOf(words.sheets.rates);
    this.contract = listOf(words.sheets.contract);
    this.outside = listOf(words.sheets.outside);
    this.unplaced = [...priced.lines];
  }

  private compare(row: number, amount: Formula, issued: Digits | number, look: Look): Formula {
    const cell = this.bill.put(row, COLUMN.amount, amount, look);
    this.bill.put(
      row,
      COLUMN.difference,
      inSen(cell.minus(this.bill.put(row, COLUMN.issued, { fixed: issued }, look))),
      look,
    );
    return cell;
  }

  /** Gives the cell of its amount. */
  addLine(line: LiveLine): Formula {
    const { bill } = this;
    const row = bill.rows;
    const index = this.unplaced.findIndex((each) => each.kind === line.kind && (line.matches?.(each) ?? true));
    const [issued] = index < 0 ? [] : this.unplaced.splice(index, 1);
    bill.put(row, COLUMN.label, line.label);
    bill.put(row, COLUMN.unit, line.unit);
    bill.put(row, COLUMN.article, issued && termsMessages[this.locale].article(issued.article));
    const quantity = bill.put(row, COLUMN.quantity, line.quantity, {
      format: line.quantity?.value.isInteger() ? YEN : `${SEN}###`,
    });
    const unitPrice = bill.put(row, COLUMN.unitPrice, line.unitPrice, { format: `${SEN}##` });
    const format = SECTION_OF[line.kind] === "electricity" ? SEN : YEN;
    const amount = this.compare(row, line.amount(quantity, unitPrice), issued?.amount ?? 0, { format });
    this.placed.push({ kind: line.kind, quantity, amount, unit: line.unit });
    return amount;
  }

  addKwhLine(line: Omit<LiveLine, "amount" | "unit">): Formula {
    return this.addLine({ ...line, unit: "kWh", amount: (kwh, unitPrice) => cutAtSen(kwh.times(unitPrice)) });
  }

  addSum(label: string, amount: Formula, issuedYen: number): Formula {
    const row = this.bill.rows;
    this.bill.put(row, COLUMN.label, label, { bold: true });
    return this.compare(row, amount, issuedYen, { bold: true, format: YEN });
  }

  amountsOf = (isWanted: (kind: LineKind) => boolean): Formula[] =>
    this.placed.filter(({ kind }) => isWanted(kind)).map(({ amount }) => amount);

  /** The kWh of all the lines so far. */
  addKwh = (): Formula =>
    this.working.step(
      this.words.allKwh,
      sum(...this.placed.filter(({ unit }) => unit === "kWh").map(({ quantity }) => quantity)),
      "kWh",
    );

  /** The first columns of the half hours: when each is, and the number of its band, by which they are summed. */
  addClock(period: Period, bandAt: (index: number) => { number: number; name: string }): Range {
    const [{ halfHours, words }, f] = [this, formats[this.locale]];
    const slots = Array.from(
      { length: countDays(period.firstDay, period.lastDay) * HALF_HOURS_PER_DAY },
      (_, index) => ({ ...halfHourAt(period.firstDay, index), band: bandAt(index) }),
    );
    halfHours.addColumn(
      words.day,
      slots.map(({ day }) => day),
    );
    halfHours.addColumn(
      words.time,
      slots.map(({ halfHour }) => f.halfHour(halfHour)),
    );
    halfHours.addColumn(
      words.band,
      slots.map(({ band }) => band.name),
    );
    return halfHours.addColumn(
      words.bandNumber,
      slots.map(({ band }) => ({ input: band.number })),
    );
  }

  addMeter = (heading: string, wh: Int32Array): Range =>
    this.halfHours.addColumn(
      `${heading} (kWh)`,
      Array.from(wh, (each) => ({ input: partsAsKwh(each * partsPerWh()) })),
    );
}
