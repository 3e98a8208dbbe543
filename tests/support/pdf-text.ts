import { extractText, getDocumentProxy } from "unpdf";

/** Quietly, since the reader warns of hinting code in the main font that it has no use for. */
export const openPdf = (bytes: Uint8Array): ReturnType<typeof getDocumentProxy> =>
  // A copy, since the reader takes the buffer over.
  getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });

export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  const pdf = await openPdf(bytes);
  const { text } = await extractText(pdf);
  await pdf.destroy();
  return text;
}

export const pdfText = async (bytes: Uint8Array): Promise<string> => (await pdfPages(bytes)).join("\n");

/** Without white space, since a PDF wraps and spaces its text as it likes. */
export const squeezed = (text: string): string => text.replace(/\s+/g, "");

/** Only what lies on the paper: a file can hold text below the foot of its page. */
export async function pdfTextOnPaper(bytes: Uint8Array): Promise<string> {
  const pdf = await openPdf(bytes);
  let text = "";
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    for (const item of items) if ("str" in item && item.transform[5] > 0) text += item.str;
  }
  await pdf.destroy();
  return text;
}
