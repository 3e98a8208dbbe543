// A workbook's sheets as streams of rows. Libraries load a sheet whole, and a month for 10,000 sites is 15 million cells.
import { fileMessages } from "@/lib/i18n/messages/files";
import { fromEpochDay } from "@/lib/terms/calendar";
import { EXCEL_EPOCH_DAY } from "./date-cells";
import { decodeText } from "./decode";
import type { Row } from "./delimited";
import { refusalAt } from "./findings";
import { LIMITS, toMegabytes } from "./limits";
import { readXml, xmlParser, type XmlHandlers } from "./xml";
import type { ZipEntry } from "./zip";

type Style = "date" | "time" | "percent" | "kw" | "number";

interface Workbook {
  file: string;
  texts: string[];
  styles: Style[];
  epochDay: number;
}

const WORKBOOK = "xl/workbook.xml";
const SECONDS_PER_DAY = 86_400;
const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_900_000;

export const isWorkbook = (entries: readonly ZipEntry[]): boolean => entries.some(({ name }) => name === WORKBOOK);

function styleOf(id: number, code: string | undefined): Style {
  if (code !== undefined) {
    if (/[0#]\W*k\\?w(?!\\?h)/i.test(code)) return "kw";
    const letters = code.replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|General|G\/標準/gi, "");
    return /[ydg]/i.test(letters) ? "date" : /h/i.test(letters) ? "time" : letters.includes("%") ? "percent" : "number";
  }
  if (id === 9 || id === 10) return "percent";
  if ([18, 19, 20, 21, 32, 33, 45, 46, 47].includes(id)) return "time";
  return (id >= 14 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
}

/** As Excel shows it: 15 digits hide the noise of binary fractions, and an exponent tells that later ones are lost. */
function shown(value: number): string {
  const rounded = Number(value.toPrecision(15));
  return Math.abs(rounded) < 1e15 ? String(rounded) : rounded.toExponential().toUpperCase();
}

function numberText(raw: string, style: Style, epochDay: number): string {
  if (style === "number" && raw.length < 16) return raw;
  const value = Number(raw);
  if (raw === "" || !Number.isFinite(value)) return raw;
  // The format may be all that tells average power from energy.
  if (style === "kw") return `${shown(value)}kW`;
  if (style === "percent") return `${shown(value * 100)}%`;
  if (style === "number" || value < 0 || value > LAST_SERIAL) return shown(value);
  const seconds = Math.round(value * SECONDS_PER_DAY);
  const days = seconds > SECONDS_PER_DAY ? Math.floor(seconds / SECONDS_PER_DAY) : 0;
  const rest = seconds - days * SECONDS_PER_DAY;
  const clock = [rest / 3600, (rest / 60) % 60, rest % 60].map((part) => String(Math.floor(part)).padStart(2, "0"));
  const time = clock.slice(0, rest % 60 ? 3 : 2).join(":");
  return days === 0 ? time : `${fromEpochDay(epochDay + days)}${rest > 0 ? ` ${time}` : ""}`;
}

/** Joins a text's runs and leaves out its furigana, which Japanese Excel keeps with whatever was typed. */
function textCollector(): { open(name: string): void; close(name: string, text: string): void; take(): string } {
  let collected = "";
  let inFurigana = false;
  return {
    open: (name) => void (inFurigana ||= name === "rPh"),
    close(name, text) {
      if (name === "rPh") inFurigana = false;
      else if (name === "t" && !inFurigana && collected.length < LIMITS.rowCharacters) collected += text;
    },
    take() {
      const text = collected.replaceAll("_x000D_", "");
      collected = "";
      return text;
    },
  };
}

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

async function* sheetRows(workbook: Workbook, entry: ZipEntry): AsyncGenerator<Row[]> {
  const inline = textCollector();
  let rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let cell: Record<string, string> = {};
  let column = -1;
  let value = "";
  let hasFormula = false;

  function cellText(): string {
    if (cell.t === "s") return value === "" ? "" : (workbook.texts[Number(value)] ?? "");
    if (cell.t === "inlineStr") return inline.take();
    if (cell.t === "b") return value === "1" ? "TRUE" : "FALSE";
    if (cell.t !== undefined && cell.t !== "n") return value;
    // A program may save a formula without working it out, and that is not an empty cell.
    if (hasFormula && value === "") return "#CALC!";
    return numberText(value, workbook.styles[Number(cell.s ?? 0)] ?? "number", workbook.epochDay);
  }

  const parser = xmlParser(workbook.file, {
    open(name, attributes) {
      if (name === "c") {
        cell = attributes;
        column = attributes.r ? columnIndex(attributes.r) : column + 1;
        value = "";
        hasFormula = false;
      } else if (name === "row") {
        row = { number: Number(attributes.r) || row.number + 1, cells: [] };
        column = -1;
      } else inline.open(name);
    },
    close(name, text) {
      if (name === "v") value = text;
      else if (name === "f") hasFormula = true;
      else if (name === "row") rows.push(row);
      else if (name !== "c") inline.close(name, text);
      else if ((value = cellText()) !== "" && column >= 0 && column < LIMITS.columns) {
        while (row.cells.length < column) row.cells.push("");
        row.cells[column] = value;
      }
    },
  });
  for await (const piece of decodeText(entry.read())) {
    parser.write(piece);
    yield rows;
    rows = [];
  }
  parser.end();
}

/** The visible sheets, in order. Dates and times come as ISO text, and everything else as it was typed. */
export async function openWorkbook(
  file: string,
  entries: readonly ZipEntry[],
): Promise<{ sheet: string; rows: AsyncIterable<Row[]> }[]> {
  async function read(name: string, handlers: XmlHandlers): Promise<void> {
    const entry = entries.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (entry && entry.size > LIMITS.inMemoryBytes) {
      throw refusalAt(
        { file },
        fileMessages.text((words) => words.workbookTooLarge(toMegabytes(LIMITS.inMemoryBytes))),
      );
    }
    if (entry) await readXml(file, decodeText(entry.read()), handlers);
  }

  const workbook: Workbook = { file, texts: [], styles: [], epochDay: EXCEL_EPOCH_DAY };
  const paths = new Map<string | undefined, string>();
  await read("xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) => paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  });

  const sheets = new Map<ZipEntry, string>();
  await read(WORKBOOK, {
    open(name, attributes) {
      if (/^(1|true)$/.test(attributes.date1904 ?? "")) workbook.epochDay = EXCEL_EPOCH_DAY + DAYS_FROM_1900_TO_1904;
      if (name !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      const entry = entries.find((each) => each.name === path);
      if (entry) sheets.set(entry, attributes.name ?? "");
    },
  });

  const codes = new Map<number, string | undefined>();
  let inCellStyles = false;
  await read("xl/styles.xml", {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === "numFmt") codes.set(id, formatCode);
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles) workbook.styles.push(styleOf(id, codes.get(id)));
    },
  });

  const shared = textCollector();
  await read("xl/sharedStrings.xml", {
    open: shared.open,
    close: (name, text) => (name === "si" ? workbook.texts.push(shared.take()) : shared.close(name, text)),
  });

  return [...sheets].map(([entry, sheet]) => ({ sheet, rows: sheetRows(workbook, entry) }));
}
