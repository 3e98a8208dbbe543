import { extractText } from "unpdf";

export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  // A copy, since the reader takes the buffer over.
  return (await extractText(new Uint8Array(bytes))).text;
}

export const pdfText = async (bytes: Uint8Array): Promise<string> => (await pdfPages(bytes)).join("\n");
