import { and, eq, ne, type SQL } from "drizzle-orm";
import { Zip, ZipPassThrough } from "fflate";
import { bills } from "@/db/schema/bills";
import { streamOf } from "@/lib/formats/files/stream-of";
import type { Locale } from "@/lib/i18n/locale";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { renderBillPdf } from "@/lib/service/bills/bill-pdf";
import { findEInvoice } from "@/lib/service/bills/bill-e-invoice";
import { viewBills } from "@/lib/service/bills/view-bill";
import { MOST_PDFS } from "./zip-limit";

let lastTurn: Promise<unknown> = Promise.resolve();

/** All zips together have one PDF drawn at a time, so that a single bill never waits behind many. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

async function* zipPieces(context: Context, ids: readonly string[], locale: Locale): AsyncGenerator<Uint8Array> {
  const retailer = await loadRetailer(context.db);
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const id of ids) {
    const bill = firstOrNotFound(await viewBills(context, eq(bills.id, id)));
    const pdf = await inTurn(() => renderBillPdf(bill, retailer, locale, { isUnderWay: true }));
    const eInvoice = await findEInvoice(context.db, bill, retailer, locale);
    for (const { filename, body } of eInvoice ? [pdf, eInvoice] : [pdf]) {
      // Stored as they are: a PDF is compressed already, and an e-invoice is small.
      const entry = new ZipPassThrough(bill.supersededOn ? `${exportMessages[locale].replaced}/${filename}` : filename);
      entry.mtime = `${bill.issuedOn}T12:00`;
      zip.add(entry);
      entry.push(Buffer.from(body), true);
    }
    yield Buffer.concat(pieces.splice(0));
  }
  zip.end();
  yield Buffer.concat(pieces);
}

/** Memory holds one PDF at a time. */
export async function zipBills(
  context: Context,
  condition: SQL | undefined,
  locale: Locale,
): Promise<ReadableStream<Uint8Array>> {
  const rows = await context.db
    .select({ id: bills.id })
    .from(bills)
    .where(and(condition, ne(bills.kind, "opening")))
    .orderBy(bills.number)
    .limit(MOST_PDFS + 1);
  if (rows.length === 0) throw new Refusal(exportMessages.text((t) => t.noPdfs));
  if (rows.length > MOST_PDFS) throw new Refusal(exportMessages.text((t) => t.tooMany(MOST_PDFS)));
  const ids = rows.map(({ id }) => id);
  return streamOf(zipPieces(context, ids, locale));
}
