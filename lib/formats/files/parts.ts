import { fileMessages } from "@/lib/i18n/messages/files";
import { decodeText } from "./decode";
import { splitRows, type Row } from "./delimited";
import { refusalAt, type Place } from "./findings";
import { LIMITS, toMegabytes } from "./limits";
import { concatenate, fileFromBytes, peek, readRange, totalLength, type FileSource } from "./source";
import { isWorkbook, openWorkbook } from "./xlsx";
import { isZip, openZip, type ZipEntry } from "./zip";

/** One sheet or document. A plain file has one; a workbook or a zip may have many. */
export type Part = {
  place: Place;
  /** A sheet of notes, or a leaflet in a zip, may be passed over. A data file never is. */
  mayBeSkipped: boolean;
} & (
  | { kind: "rows"; rows: AsyncIterable<Row[]> }
  | { kind: "xml"; text: AsyncIterable<string> }
  | { kind: "oldExcel" | "binary" }
);

const OLD_EXCEL_SIGNATURE = "d0cf11e0";
const SYSTEM_LITTER = /(^|\/)(__MACOSX\/|\.|~\$|Thumbs\.db$|desktop\.ini$)(?!\/)/i;
/** Zips that are workbooks of another kind: .ods, .xlsb and .numbers. */
const OTHER_WORKBOOK = /^(META-INF\/manifest\.xml|xl\/workbook\.bin|Index\/Document\.iwa)$/;
const DATA_FILE = /\.(csv|tsv|xml|xls)$/i;

// By content, since people rename files.
async function* plainPart(file: string, bytes: AsyncIterable<Uint8Array>, mayBeSkipped: boolean): AsyncGenerator<Part> {
  const common = { place: { file }, mayBeSkipped };
  const raw = await peek(bytes, (head) => totalLength(head) >= 4);
  const isOldExcel = Buffer.concat(raw.head, 4).toString("hex") === OLD_EXCEL_SIGNATURE;
  const text = await peek(decodeText(raw.all), (head) => head.length > 0);
  const start = text.head.join("").slice(0, 2048);
  try {
    if (isOldExcel) yield { ...common, kind: "oldExcel" };
    else if (/^%PDF|[\x01-\x08]/.test(start)) yield { ...common, kind: "binary" };
    else if (/^\s*<[?!A-Za-z]/.test(start)) yield { ...common, kind: "xml", text: text.all };
    else yield { ...common, kind: "rows", rows: splitRows(file, text.all) };
  } finally {
    await text.close();
  }
}

async function* workbookParts(file: string, entries: readonly ZipEntry[]): AsyncGenerator<Part> {
  for (const { sheet, rows } of await openWorkbook(file, entries)) {
    yield { kind: "rows", place: { file, sheet }, mayBeSkipped: true, rows };
  }
}

async function* zipParts(file: FileSource, spend: (bytes: number) => void, isNested: boolean): AsyncGenerator<Part> {
  const entries = await openZip(file);
  for (const entry of entries) spend(entry.size);
  if (isWorkbook(entries)) return yield* workbookParts(file.name, entries);
  if (entries.some(({ name }) => OTHER_WORKBOOK.test(name))) {
    return yield { kind: "binary", place: { file: file.name }, mayBeSkipped: false };
  }

  // The grid operators' file names end in their date and revision, so this order puts the later file last.
  const files = entries.filter(({ name }) => !SYSTEM_LITTER.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const entry of files) {
    const name = `${file.name}/${entry.name}`;
    const { head, all, close } = await peek(entry.read(), (taken) => totalLength(taken) >= 4);
    if (!isZip(Buffer.concat(head, 4))) yield* plainPart(name, all, !DATA_FILE.test(name));
    else if (!isNested && entry.size <= LIMITS.inMemoryBytes) {
      yield* zipParts(fileFromBytes(name, await concatenate(all)), spend, true);
    } else {
      await close();
      throw refusalAt(
        { file: name },
        fileMessages.text((words) => words.nestedZip),
      );
    }
  }
}

export function refuseIfTooLarge(
  { name, size }: Pick<FileSource, "name" | "size">,
  limitBytes: number = LIMITS.fileBytes,
): void {
  if (size <= limitBytes) return;
  throw refusalAt(
    { file: name },
    fileMessages.text((words) => words.tooLarge(toMegabytes(limitBytes))),
  );
}

export async function* partsOf(file: FileSource): AsyncGenerator<Part> {
  refuseIfTooLarge(file);
  if (!isZip(await readRange(file, 0, 4))) return yield* plainPart(file.name, file.read(0, file.size), false);
  let unpackedBytes = 0;
  const spend = (bytes: number): void => {
    if ((unpackedBytes += bytes) <= LIMITS.unpackedBytes) return;
    throw refusalAt(
      { file: file.name },
      fileMessages.text((words) => words.unpacksTooLarge(toMegabytes(LIMITS.unpackedBytes), LIMITS.packingRatio)),
    );
  };
  yield* zipParts(file, spend, false);
}
