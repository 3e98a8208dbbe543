import type { Cell, CellStyle, WriteSheet } from "hucre";
import { exact, type Digits } from "@/lib/terms/money";
import { Formula, type Range } from "./formula";

/** Text is always stored as text, whatever it starts with. */
export type Content = Formula | { input: number | Digits } | { fixed: number | Digits } | string | undefined;

export interface Look {
  bold?: boolean;
  isHead?: boolean;
  format?: string;
}

const fill = (rgb: string): CellStyle["fill"] => ({ type: "pattern", pattern: "solid", fgColor: { rgb } });
const INPUT_STYLE: CellStyle = { font: { color: { rgb: "0017C1" } }, fill: fill("FFFBE6") };
const HEAD_STYLE: CellStyle = {
  font: { bold: true },
  fill: fill("EEF1F6"),
  alignment: { wrapText: true, vertical: "top" },
};

const letterOf = (column: number): string => String.fromCharCode(65 + column);

/** One sheet, filled from the top. Each cell that is put on it comes back as a reference for later formulas. */
export class Sheet {
  private readonly cells = new Map<string, Partial<Cell>>();
  private readonly prefix: string;
  private columns = 0;
  rows = 0;

  constructor(
    private readonly name: string,
    private readonly widths: readonly number[],
  ) {
    this.prefix = `'${name}'!`;
  }

  put(row: number, column: number, content: Content, { bold, isHead, format }: Look = {}): Formula {
    const look: CellStyle = {
      ...(isHead && HEAD_STYLE),
      ...(bold && { font: { bold } }),
      ...(format && { numFmt: format }),
    };
    const place = (cell: Partial<Cell>, value: Formula["value"]): Formula => {
      this.cells.set(`${row},${column}`, cell);
      this.rows = Math.max(this.rows, row + 1);
      return new Formula(`${this.prefix}${letterOf(column)}${row + 1}`, value);
    };
    if (content instanceof Formula)
      return place(
        { formula: content.text.replaceAll(this.prefix, ""), formulaResult: content.value.toNumber() + 0, style: look },
        content.value,
      );
    if (typeof content !== "object") return place({ value: content ?? null, style: look }, exact(0));
    const [figure, style] = "input" in content ? [content.input, { ...look, ...INPUT_STYLE }] : [content.fixed, look];
    return place({ value: Number(figure), style }, exact(figure));
  }

  addRow(contents: readonly Content[], look?: Look): void {
    const row = this.rows;
    contents.forEach((content, column) => this.put(row, column, content, look));
  }

  private addFigure(label: string, content: Content, unit?: string): Formula {
    const row = this.rows;
    this.put(row, 0, label);
    this.put(row, 2, unit);
    return this.put(row, 1, content);
  }

  /** A labelled value that a reader may change. */
  input = (label: string, value: number | Digits, unit?: string): Formula =>
    this.addFigure(label, { input: value }, unit);

  /** A labelled step of the calculation. */
  step = (label: string, formula: Formula, unit?: string): Formula => this.addFigure(label, formula, unit);

  /** For a sheet that is one table: a heading, and a cell for each of its rows. */
  addColumn(heading: string, contents: readonly Content[], look?: Look): Range {
    const column = this.columns++;
    this.put(0, column, heading, { isHead: true });
    const cells = contents.map((content, index) => this.put(index + 1, column, content, look));
    return { text: `${this.prefix}${letterOf(column)}2:${letterOf(column)}${cells.length + 1}`, cells };
  }

  toWritten({ isTable = true } = {}): WriteSheet {
    return {
      name: this.name,
      rows: [],
      cells: this.cells,
      columns: this.widths.map((width) => ({ width })),
      ...(isTable && { freezePane: { rows: 1 } }),
      pageSetup: { paperSize: "a4", fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
    };
  }
}
