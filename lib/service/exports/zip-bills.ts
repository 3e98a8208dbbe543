import { performance } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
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
import { viewBills } from "@/lib/service/bills/view-bill";
import { MOST_PDFS } from "./zip-limit";

const REST_MS = 20;
const MOST_RESTS = 50;
const BUSY_SHARE = 0.15;

/** Waits while the process has other requests to answer, but not for ever. */
async function giveWay(): Promise<void> {
  for (let rests = 0; rests < MOST_RESTS; rests++) {
    const before = performance.eventLoopUtilization();
    await setTimeout(REST_MS);
    if (performance.eventLoopUtilization(before).utilization < BUSY_SHARE) return;
  }
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Rendering holds the process, so all downloads together render one PDF at a time, and pages go first. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(giveWay).then(work);
  lastTurn = turn.catch(() => undefined);
  return turn;
}

async function* zipPieces(context: Context, ids: readonly string[], locale: Locale): AsyncGenerator<Uint8Array> {
  // Loaded on demand, since a CSV has no use for the fonts.
  const { renderBillPdf } = await import("@/lib/service/bills/bill-pdf");
  const retailer = await loadRetailer(context.db);
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const id of ids) {
    const bill = firstOrNotFound(await viewBills(context, eq(bills.id, id)));
    const { filename, body } = await inTurn(() => renderBillPdf(bill, retailer, locale));
    // Stored as it is: a PDF is compressed already.
    const entry = new ZipPassThrough(bill.supersededOn ? `${exportMessages[locale].replaced}/${filename}` : filename);
    entry.mtime = `${bill.issuedOn}T12:00`;
    zip.add(entry);
    entry.push(body, true);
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
