import { readXlsx } from "hucre/xlsx";
import { HyperFormula } from "hyperformula";

/** A workbook in an engine that shares nothing with the portal, and is given its formulas without their stored values. */
export async function recalculate(bytes: Uint8Array) {
  const { sheets } = await readXlsx(bytes);
  const contents = sheets.map(({ name, rows, cells }) => [
    name,
    rows.map((row, r) =>
      row.map((value, c) => {
        const formula = cells?.get(`${r},${c}`)?.formula;
        return formula ? `=${formula}` : typeof value === "string" ? `'${value}` : value;
      }),
    ),
  ]);
  // Its own smoothing of floating point is off, so that the formulas must do without.
  const engine = HyperFormula.buildFromSheets(Object.fromEntries(contents), {
    licenseKey: "gpl-v3",
    smartRounding: false,
  });
  return {
    sheets,
    set: (sheet: string, row: number, col: number, value: number) =>
      engine.setCellContents({ sheet: engine.getSheetId(sheet)!, row, col }, value),
    /** The first sheet's rows that have an amount. */
    rows: () =>
      engine
        .getSheetValues(0)
        .filter((row) => typeof row[5] === "number")
        .map(([label, , , , amount, issued]) => ({
          label: String(label),
          amount: Number(amount) + 0,
          issued: Number(issued),
        })),
  };
}
