import type { ComponentProps, ReactNode } from "react";
import { BillSheet } from "./bill-sheet";
import { renderPdf, type PdfFacts } from "./render-pdf";
import { RequestSheet } from "./request-sheet";
import { SlipSheet } from "./slip-sheet";

/** A document as plain data, which can be sent to another thread. */
export type PdfDocument = { facts: PdfFacts } & (
  | { bill: ComponentProps<typeof BillSheet> }
  | { slip: ComponentProps<typeof SlipSheet> }
  | { request: ComponentProps<typeof RequestSheet> }
);

function sheetOf(document: PdfDocument): ReactNode {
  if ("bill" in document) return <BillSheet {...document.bill} />;
  return "slip" in document ? <SlipSheet {...document.slip} /> : <RequestSheet {...document.request} />;
}

/** Also built as a file of its own, which is what the web process's PDF threads run. */
export const drawPdf = (document: PdfDocument): Promise<Buffer> => renderPdf(document.facts, sheetOf(document));
