// Reads only the plain layout that `renderPdf` writes: one cross-reference table, and no object streams.

const CATALOG = 1;
const PAGE_TREE = 2;

function capture(pattern: RegExp, text: string | undefined): number {
  const found = pattern.exec(text ?? "")?.[1];
  if (found === undefined) throw new Error(`A PDF to be joined has no ${pattern.source}`);
  return Number(found);
}

/** Its objects in the order of their numbers, from 1. Latin-1 keeps each byte of a stream as one character. */
function takeApart(pdf: Buffer): { objects: string[]; pagesNumber: number; pageCount: number } {
  const text = pdf.toString("latin1");
  const tableAt = capture(/startxref\s+(\d+)\s+%%EOF\s*$/, text.slice(-64));
  const table = text.slice(tableAt);
  const offsets = [...table.matchAll(/^(\d{10}) 00000 n/gm)].map((entry) => Number(entry[1]));
  const inFile = offsets.toSorted((a, b) => a - b);
  const ends = new Map(inFile.map((offset, index) => [offset, inFile[index + 1] ?? tableAt]));
  const objects = offsets.map((offset) => text.slice(offset, ends.get(offset)));
  const pagesNumber = capture(/\/Pages (\d+) 0 R/, objects[capture(/\/Root (\d+) 0 R/, table) - 1]);
  return { objects, pagesNumber, pageCount: capture(/\/Count (\d+)/, objects[pagesNumber - 1]) };
}

/** Each part names its font subsets alike, and a printer that keeps fonts by name would lose glyphs. */
const subsetTag = (part: number): string =>
  [...part.toString(26).padStart(5, "0")].map((digit) => String.fromCharCode(65 + parseInt(digit, 26))).join("");

function renumber(object: string, shift: number, part: number): string {
  const streamAt = object.indexOf("\nstream\n");
  const head = streamAt < 0 ? object : object.slice(0, streamAt);
  const shifted = head.replace(/\b(\d+)(?= 0 (?:R|obj)\b)/g, (number) => String(Number(number) + shift));
  return shifted.replace(/(?<=\/[A-Z])[A-Z]{5}(?=\+)/g, subsetTag(part)) + object.slice(head.length);
}

/** Several documents as one file, holding only one of them in memory at a time. */
export async function* joinPdfs(pdfs: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Uint8Array> {
  // By object number less one. The first two are written last, when all pages are known.
  const offsets = [0, 0];
  let length = 0;
  const place = (number: number, object: string): string => {
    offsets[number - 1] = length;
    length += object.length;
    return object;
  };
  const header = "%PDF-1.7\n%\xff\xff\xff\xff\n";
  length = header.length;
  yield Buffer.from(header, "latin1");

  const kids: string[] = [];
  let pages = 0;
  for await (const pdf of pdfs) {
    const { objects, pagesNumber, pageCount } = takeApart(pdf);
    const shift = offsets.length;
    kids.push(`${pagesNumber + shift} 0 R`);
    pages += pageCount;
    const moved = objects.map((object, index) => {
      const text = renumber(object, shift, kids.length);
      return place(
        shift + index + 1,
        index + 1 === pagesNumber ? text.replace("<<", `<<\n/Parent ${PAGE_TREE} 0 R`) : text,
      );
    });
    yield Buffer.from(moved.join(""), "latin1");
  }

  const roots =
    place(
      CATALOG,
      `${CATALOG} 0 obj\n<< /Type /Catalog /Pages ${PAGE_TREE} 0 R /ViewerPreferences << /PrintScaling /None /Duplex /Simplex >> >>\nendobj\n`,
    ) + place(PAGE_TREE, `${PAGE_TREE} 0 obj\n<< /Type /Pages /Count ${pages} /Kids [${kids.join(" ")}] >>\nendobj\n`);
  const entries = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
  const size = offsets.length + 1;
  const trailer = `trailer\n<< /Size ${size} /Root ${CATALOG} 0 R >>\nstartxref\n${length}\n%%EOF\n`;
  yield Buffer.from(`${roots}xref\n0 ${size}\n0000000000 65535 f \n${entries}${trailer}`, "latin1");
}
