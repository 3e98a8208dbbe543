// Paper bills in a row through the real print job, while a web server of the built portal is asked for pages.
// Argument: the number of bills.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Worker } from "node:worker_threads";
import { eq } from "drizzle-orm";
import { bills, type Bill } from "@/db/schema/bills";
import { paperMailings } from "@/db/schema/paper";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import type { Context } from "@/lib/platform/use-case/context";
import { downloadBillPdf } from "@/lib/service/bills/bill-pdf";
import { downloadBatch, partsOf } from "@/lib/service/paper/download-batch";
import { orderPaper } from "@/lib/service/paper/order-paper";
import { startBatch } from "@/lib/service/paper/start-batch";
import { findBatch } from "@/lib/service/paper/view-batches";
import { missingFrom } from "../formats/pdf/bills";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { pdfPages, squeezed } from "../support/pdf-text";
import { startScratchServer } from "../support/scratch-server";
import { createUser, PASSWORD } from "../support/users";
import { ensureBuilt, signIn, withWebServer } from "./support/web";

const TODAY = "2025-08-05";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc") as () => void;

/** The 2,965 kanji of JIS level 1, so that later bills keep bringing glyphs that no earlier one used. */
const KANJI = Array.from({ length: 2965 }, (_, index) =>
  new TextDecoder("euc-jp").decode(Uint8Array.of(0xb0 + Math.floor(index / 94), 0xa1 + (index % 94))),
);
const nameOf = (index: number): string =>
  `株式会社𠮷${[0, 1, 2].map((place) => KANJI[(index * 3 + place) % KANJI.length]).join("")}㎾`;

async function issuePaperBills(context: Context, count: number): Promise<Bill[]> {
  const { db } = context;
  await setUpRetailer(db);
  await addRates(db, "2025-08", "2025-08", { spotSen: 1388, capacityUnit: "0.5" });
  for (let index = 0; index < count; index++) {
    const contract = await addContract(db, { customerId: (await addCustomer(db, { name: nameOf(index) })).id });
    await addReadings(db, contract, "2025-07-01", "2025-07-31", { kwh: 50 + (index % 997) / 10 });
    await orderPaper(context, { contractId: contract.id, idempotencyKey: randomUUID() });
  }
  return runMonth(context, "2025-08");
}

// In a thread of its own, since drawing holds this one.
const READER = `
  const { parentPort, workerData: { url, cookie, wanted } } = require("node:worker_threads");
  (async () => {
    for (;;) {
      const start = performance.now();
      const body = await (await fetch(url, { headers: { cookie } })).text();
      parentPort.postMessage(body.includes(wanted) ? Math.round(performance.now() - start) : null);
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  })();`;

/** Opens the list of bills twice a second as the bill's customer. A wrong answer is recorded as null. */
async function startReader(context: Context, origin: string, bill: Bill) {
  const { email } = await createUser(context, { role: "viewer", customerId: bill.customerId });
  const cookie = await signIn(origin, email, PASSWORD);
  const thread = new Worker(READER, {
    eval: true,
    workerData: { url: `${origin}/bills`, cookie, wanted: bill.number },
  });
  await once(thread, "message");
  const answerMs: (number | null)[] = [];
  thread.on("message", (ms: number | null) => answerMs.push(ms)).unref();
  return { answerMs, stop: () => thread.terminate() };
}

async function print(context: Context) {
  const { id } = await startBatch(context, { idempotencyKey: randomUUID() });
  const heapMb: number[] = [];
  const start = performance.now();
  await drainJobs(context, {
    async onProgress() {
      collectGarbage();
      heapMb.push(Math.round(process.memoryUsage().heapUsed / 2 ** 20));
      const { drawn, bills } = await findBatch(context, id);
      process.stderr.write(`${drawn} / ${bills} bills, ${heapMb.at(-1)} MB of heap\n`);
    },
  });
  return { id, heapMb, seconds: Math.round((performance.now() - start) / 1000) };
}

/** How many of the batch's bills lack some of their text. */
async function countFaulty({ db }: Context, batchId: string): Promise<number> {
  let [position, faulty] = [0, 0];
  const order = await db
    .select()
    .from(paperMailings)
    .where(eq(paperMailings.batchId, batchId))
    .orderBy(paperMailings.position);
  for await (const pdf of partsOf(db, batchId)) {
    const pages = await pdfPages(pdf);
    for (let page = 0; page < pages.length; page += 2) {
      const [bill] = await db.select().from(bills).where(eq(bills.id, order[position++]!.billId));
      const text = pages.slice(page, page + 2).join("\n");
      const missing = [bill!.number, bill!.parties.recipient.name].filter((wanted) => !squeezed(text).includes(wanted));
      missing.push(...missingFrom(text, bill!.priced, "ja"));
      if (missing.length === 0) continue;
      faulty++;
      process.stderr.write(`${bill!.number} lacks: ${missing.join(" | ")}\n`);
    }
  }
  assert.equal(position, order.length);
  return faulty;
}

async function measure(context: Context, origin: string, count: number): Promise<object> {
  const [first] = await issuePaperBills(context, count);
  const reader = await startReader(context, origin, first!);

  // Text can survive a lost outline, so one bill is also drawn before and after, and must give the same bytes.
  const drawFirst = async (): Promise<Buffer> => (await downloadBillPdf(context, first!.id, "ja")).body;
  const before = await drawFirst();
  const { id, seconds, heapMb } = await print(context);
  await reader.stop();
  const pageMs = reader.answerMs.filter((ms) => ms !== null).sort((a, b) => a - b);
  const pagesFailed = reader.answerMs.length - pageMs.length;
  const isSameAfterwards = before.equals(await drawFirst());
  let fileBytes = 0;
  for await (const piece of (await downloadBatch(context, id, "ja")).body) fileBytes += piece.length;
  const peakMb = Math.round(process.resourceUsage().maxRSS / 1024);
  const faultyBills = await countFaulty(context, id);
  if (faultyBills > 0 || pagesFailed > 0 || !isSameAfterwards) process.exitCode = 1;
  return {
    bills: count,
    seconds,
    faultyBills,
    isSameAfterwards,
    heapMb: { first: heapMb[0], middle: heapMb[heapMb.length >> 1], last: heapMb.at(-1) },
    peakMb,
    fileMb: Math.round(fileBytes / 2 ** 10 / 102.4) / 10,
    pagesAnswered: pageMs.length,
    pagesFailed,
    pageP95Ms: pageMs[Math.floor(pageMs.length * 0.95)],
  };
}

export async function run([count = "1000"]: string[]): Promise<object> {
  ensureBuilt();
  const server = await startScratchServer();
  try {
    return await withWebServer(server.url, TODAY, (origin) =>
      runAsSystemOn(server.url, (context) => measure({ ...context, today: TODAY }, origin, Number(count))),
    );
  } finally {
    await server.remove();
  }
}
