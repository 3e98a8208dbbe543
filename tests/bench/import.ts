// A month of readings for 10,000 sites, against csv-parse doing nothing but parse the same file.
// Arguments: the layout (wide, long or xml, which is zipped) and the number of sites.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { appendFileSync, createReadStream } from "node:fs";
import path from "node:path";
import { finished } from "node:stream/promises";
import { parse } from "csv-parse";
import { Zip, ZipDeflate } from "fflate";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { readings } from "@/db/schema/metering";
import { fileOnDisk } from "@/lib/cli/file-command";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { importOnQueue } from "@/lib/platform/imports/import-on-queue";
import { eachDay } from "@/lib/terms/calendar";
import { clock, csv, longTable, siteXml, SLOTS, wideTable, XML_END, XML_START } from "../formats/files/samples";
import { addCustomer } from "../support/fixtures";
import { startScratchServer } from "../support/scratch-server";

const DAYS = eachDay("2025-07-01", "2025-07-31");
const TIMES = SLOTS.map((slot) => clock(slot + 1));
const LOADS = Array.from({ length: 2000 }, (_, index) => ((300 + index) / 10).toFixed(1));

let state = 1;
const nextKwh = (): string => LOADS[(state = (state * 48_271) % 2_147_483_647) % LOADS.length]!;

const LAYOUTS: Record<string, { start: string; site(supplyPoint: string): string; end?: string }> = {
  wide: {
    start: csv(wideTable([])),
    site: (site) => DAYS.map((day) => `${site},${day},${SLOTS.map(nextKwh)}\r\n`).join(""),
  },
  long: {
    start: csv(longTable().slice(0, 1)),
    site: (site) => DAYS.flatMap((day) => TIMES.map((time) => `${site},${day},${time},${nextKwh()}\r\n`)).join(""),
  },
  xml: { start: XML_START, site: (site) => siteXml(site, DAYS, nextKwh), end: XML_END },
};

function writeFile(file: string, layout: string, supplyPoints: readonly string[]): void {
  const { start, site, end = "" } = LAYOUTS[layout] ?? assert.fail("The layout is wide, long or xml");
  const zip = new Zip((_, chunk) => appendFileSync(file, chunk));
  const entry = new ZipDeflate("W51210.xml", { level: 1 });
  zip.add(entry);
  const write = (text: string, isLast = false): void =>
    layout === "xml" ? entry.push(Buffer.from(text), isLast) : appendFileSync(file, text);
  write(start);
  for (const supplyPoint of supplyPoints) write(site(supplyPoint));
  write(end, true);
  if (layout === "xml") zip.end();
}

async function addSites(db: Database, supplyPoints: readonly string[]): Promise<void> {
  const customerId = (await addCustomer(db)).id;
  const rows = supplyPoints.map((supplyPoint) => ({
    id: randomUUID(),
    customerId,
    name: supplyPoint,
    supplyPoint,
    area: "tokyo" as const,
  }));
  await insertMany(db, sites, rows);
  const terms = {
    terms: "high-voltage",
    voltage: "high",
    sizing: "actual-demand",
    meteringDay: 1,
    contractDate: "2025-04-01",
    supplyStart: "2025-04-01",
  } as const;
  await insertMany(
    db,
    contracts,
    rows.map(({ id }, index) => ({ ...terms, number: `K${index}`, customerId, siteId: id })),
  );
}

async function secondsOf(step: string, work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  const seconds = Math.round((performance.now() - start) / 10) / 100;
  process.stderr.write(`${step}: ${seconds} s, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB so far\n`);
  return seconds;
}

export async function run([layout = "wide", count = "10000"]: string[]): Promise<object> {
  const supplyPoints = Array.from({ length: Number(count) }, (_, index) => `03${String(index).padStart(20, "0")}`);
  const server = await startScratchServer();
  try {
    const filePath = path.join(server.dataDir, "readings");
    writeFile(filePath, layout, supplyPoints);
    const file = await fileOnDisk(filePath);
    const bareSeconds =
      layout === "xml"
        ? undefined
        : await secondsOf("csv-parse", () => finished(createReadStream(filePath).pipe(parse()).resume()));

    return await runAsSystemOn(server.url, async (context) => {
      await addSites(context.db, supplyPoints);
      const halfHours = supplyPoints.length * DAYS.length * SLOTS.length;
      const importing = (outcome: "added" | "unchanged") => async (): Promise<void> =>
        assert.equal((await importOnQueue(context, { kind: "meter", file })).counts[outcome], halfHours);
      const seconds = await secondsOf("upload, check and store", importing("added"));
      assert.equal(await context.db.$count(readings), supplyPoints.length);
      const repeatSeconds = await secondsOf("the same file again", importing("unchanged"));

      const over = (taken: number): number | undefined => bareSeconds && Math.round((100 * taken) / bareSeconds) / 100;
      return {
        layout,
        sites: supplyPoints.length,
        halfHours,
        fileMb: Math.round(file.size / 2 ** 20),
        bareSeconds,
        seconds,
        repeatSeconds,
        peakMb: Math.round(process.resourceUsage().maxRSS / 1024),
        repeatRatio: over(repeatSeconds),
        ratio: over(seconds),
      };
    });
  } finally {
    await server.remove();
  }
}
