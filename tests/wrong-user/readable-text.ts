import { unzipSync } from "fflate";
import { pdfText } from "../support/pdf-text";

const CELL_ADDRESS = /(?<=<c r=")[A-Z]+\d+|(?<=<f>[^<"]*)[A-Z]+\d+/g;

/** All that a person could read in an answer, with its PDFs, zips and workbooks opened. */
export async function readableText(bytes: Uint8Array): Promise<string> {
  const start = Buffer.from(bytes.subarray(0, 4)).toString("latin1");
  if (start === "%PDF") {
    const text = await pdfText(bytes);
    // Again without its line ends, which may fall within a name.
    return `${text}\n${text.replaceAll("\n", "")}`;
  }
  if (start !== "PK\x03\x04") return Buffer.from(bytes).toString();
  const texts: string[] = [];
  for (const [name, content] of Object.entries(unzipSync(bytes))) {
    const text = await readableText(content);
    // A cell's address, such as C1002, is not the customer number that it looks like.
    texts.push(name, name.startsWith("xl/worksheets/") ? text.replace(CELL_ADDRESS, "") : text);
  }
  return texts.join("\n");
}
