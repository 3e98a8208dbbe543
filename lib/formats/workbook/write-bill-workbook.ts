import { writeXlsx } from "hucre/xlsx";
import type { Offset } from "@/lib/formats/explain/bill-rows";
import { explainAgreed } from "@/lib/formats/explain/explain-bill";
import type { Locale } from "@/lib/i18n/locale";
import type { BillInput, SupplyBillInput } from "@/lib/terms/bill/input";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addAdjustmentLines, addSpotLine } from "./adjustment-lines";
import { Book } from "./book";
import type { Formula } from "./formula";
import { addHighVoltageLines } from "./high-voltage-lines";
import { addAddOnLines, addLowVoltageLines } from "./low-voltage-lines";
import { addTotals } from "./totals";

export interface WorkbookBill {
  input: BillInput;
  priced: PricedBill;
  /** The lines above the table, the title first. */
  heading: readonly string[];
  offset?: Offset;
}

function addElectricityLines(book: Book, input: SupplyBillInput, taxRate: Formula): Formula {
  if (input.op === "highVoltageBill") {
    const { kwh, meters } = addHighVoltageLines(book, input);
    addSpotLine(book, input, { meters, taxRate });
    addAdjustmentLines(book, kwh);
    return kwh;
  }
  const kwh = addLowVoltageLines(book, input);
  addAdjustmentLines(book, kwh);
  addAddOnLines(book, input.contract.addOns ?? []);
  return kwh;
}

/**
 * The rules of `lib/terms` once more, as formulas that a customer can read and change. Beside each amount stands the
 * issued one, so that a difference shows at once.
 */
export function writeBillWorkbook(
  { input, priced, heading, offset }: WorkbookBill,
  locale: Locale,
): Promise<Uint8Array> {
  const book = new Book(priced, locale);
  const { bill, words } = book;
  const agreed = (priced.agreed ?? []).map((each) => explainAgreed(each, locale));
  [...heading, ...agreed, ...words.lead, undefined].forEach((text, row) => bill.addRow([text], { bold: row === 0 }));
  bill.addRow(words.lineHead, { isHead: true });

  const taxRate = book.rates.input(words.taxRate, priced.taxRate, "%");
  const kwh = input.op === "chargesBill" ? undefined : addElectricityLines(book, input, taxRate);
  addTotals(book, { input, kwh, taxRate, offset });

  const others = [book.working, book.halfHours, book.rates, book.contract, book.outside].filter(({ rows }) => rows > 1);
  return writeXlsx({ sheets: [bill.toWritten({ isTable: false }), ...others.map((sheet) => sheet.toWritten())] });
}
