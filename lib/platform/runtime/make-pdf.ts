// Drawing a PDF computes for a tenth of a second or more, during which a web process would answer nobody.
import { availableParallelism } from "node:os";
import type { Piscina } from "piscina";
import type { PdfDocument } from "@/lib/formats/pdf/draw-pdf";
import { Busy } from "@/lib/platform/use-case/errors";

const MOST_THREADS = 2;
export const MOST_WAITING = 60;
/** With the wait for a thread. The thread of a document that takes longer is ended. */
const TIMEOUT_MS = 120_000;
/** An idle thread is ended after this, which gives back the memory of its fonts. */
const IDLE_MS = 300_000;

// On the global object, since Next loads this module once for each of its bundles.
const processWide = globalThis as { denkiPdfThreads?: Piscina<PdfDocument, Uint8Array> };

/**
 * In a web process, whose command names the file for its threads, a PDF is drawn on one of those. Elsewhere nobody
 * else is waiting. `isUnderWay` is for a later file of a download that has begun, which is never turned away.
 */
export async function makePdf(document: PdfDocument, { isUnderWay = false } = {}): Promise<Buffer> {
  const filename = process.env.DENKI_PDF_THREAD;
  if (!filename) return (await import("@/lib/formats/pdf/draw-pdf")).drawPdf(document);
  // Loaded on demand: every command has this module, and none of them has threads.
  const { Piscina: Threads } = await import("piscina");
  const threads = (processWide.denkiPdfThreads ??= new Threads({
    filename,
    name: "drawPdf",
    minThreads: 0,
    maxThreads: Math.max(1, Math.min(MOST_THREADS, availableParallelism() - 1)),
    idleTimeout: IDLE_MS,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 192 },
  }));
  if (threads.queueSize >= MOST_WAITING && !isUnderWay) throw new Busy("Too many PDFs are waiting");
  return Buffer.from(await threads.run(document, { signal: AbortSignal.timeout(TIMEOUT_MS) }));
}
