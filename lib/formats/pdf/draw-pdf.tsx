import type { ComponentProps, ReactNode } from "react";
import { BillSheet } from "./bill-sheet";
import { ConfirmationSheet } from "./confirmation-sheet";
import { EstimateSheet } from "./estimate-sheet";
import { ReceiptSheet } from "./receipt-sheet";
import { renderPdf, type PdfFacts } from "./render-pdf";
import { RequestSheet } from "./request-sheet";
import { SlipSheet } from "./slip-sheet";
import { SummarySheet } from "./summary-sheet";

/** A document as plain data, which can be sent to another thread. */
export type PdfDocument = { facts: PdfFacts } & (
  | { bill: ComponentProps<typeof BillSheet> }
  | { slip: ComponentProps<typeof SlipSheet> }
  | { receipt: ComponentProps<typeof ReceiptSheet> }
  | { summary: ComponentProps<typeof SummarySheet> }
  | { confirmation: ComponentProps<typeof ConfirmationSheet> }
  | { estimate: ComponentProps<typeof EstimateSheet> }
  | { request: ComponentProps<typeof RequestSheet> }
);

function sheetOf(document: PdfDocument): ReactNode {
  if ("bill" in document) return <BillSheet {...document.bill} />;
  if ("slip" in document) return <SlipSheet {...document.slip} />;
  if ("receipt" in document) return <ReceiptSheet {...document.receipt} />;
  if ("summary" in document) return <SummarySheet {...document.summary} />;
  if ("confirmation" in document) return <ConfirmationSheet {...document.confirmation} />;
  if ("estimate" in document) return <EstimateSheet {...document.estimate} />;
  return <RequestSheet {...document.request} />;
}

/** Also built as a file of its own, which is what the web process's PDF threads run. */
export const drawPdf = (document: PdfDocument): Promise<Buffer> => renderPdf(document.facts, sheetOf(document));
