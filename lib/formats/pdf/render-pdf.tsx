import { Document, renderToBuffer } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import type { Locale } from "@/lib/i18n/locale";
import { registerFonts } from "./fonts";

export interface PdfFacts {
  title: string;
  author: string;
  locale: Locale;
  /** The document's own date, so that it does not seem to change between downloads. */
  createdAt: Date;
}

/** `sheets` are one or more `Sheet` elements. */
export function renderPdf({ title, author, locale, createdAt }: PdfFacts, sheets: ReactNode): Promise<Buffer> {
  registerFonts();
  return renderToBuffer(
    <Document title={title} author={author} creator={author} language={locale} creationDate={createdAt}>
      {sheets}
    </Document>,
  );
}
