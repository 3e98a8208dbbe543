// A month of readings for 10,000 sites, against csv-parse doing nothing but parse the same file.
// Arguments: the layout (wide, long or xml, which is zipped), the number of sites and of rounds.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { appendFileSync, createReadStream, statSync } from "node:fs";
import path from "node:path";
import { finished } from "node:stream/promises";
import { parse } from "csv-parse";
import { Zip, ZipDeflate } from "fflate";
import { insertMany } from "@/db/bulk";
import { withClient } from "@/db/connect";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { runAsSystemOn } from "@/lib/cli/run-as-system";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { Counts } from "@/lib/platform/imports/importer";
import { eachDay } from "@/lib/terms/calendar";
import { clock, csv, longTable, siteXml, SLOTS, wideTable, XML_END, XML_START } from "../formats/files/samples";
import { addCustomer } from "../support/fixtures";
import { type Installation, inTurns, measure, type Measured, startIn, withServer } from "./support/checkouts";
import { rounded } from "./support/report";

const DAYS = eachDay("2025-07-01", "2025-07-31");
const TIMES = SLOTS.map((slot) => clock(slot + 1));
const LOADS = Array.from({ length: 2000 }, (_, index) => ((300 + index) / 10).toFixed(1));

const DIGEST =
  "select md5(string_agg(supply_point || month || md5(wh), '' order by supply_point)) as digest from readings";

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

async function parseBare(file: string): Promise<number> {
  const start = performance.now();
  await finished(createReadStream(file).pipe(parse()).resume());
  return rounded((performance.now() - start) / 1000);
}

export async function run([
  layout = "wide",
  count = "10000",
  rounds = layout === "wide" ? "3" : "1",
]: string[]): Promise<object> {
  const supplyPoints = Array.from({ length: Number(count) }, (_, index) => `03${String(index).padStart(20, "0")}`);
  const halfHours = supplyPoints.length * DAYS.length * SLOTS.length;
  return withServer(async ({ url, dataDir }) => {
    const file = path.join(dataDir, "readings");
    writeFile(file, layout, supplyPoints);
    await runAsSystemOn(url, ({ db }) => addSites(db, supplyPoints));
    const bareSeconds = layout === "xml" ? undefined : await parseBare(file);

    const digests = new Set<unknown>();
    async function importIn(installation: Installation, counts: Counts): Promise<Measured> {
      const command = startIn(installation, ["import", "meter", file]);
      const measured = await measure(installation, command);
      assert.ok(command.output.stdout.includes(importMessages.en.counts(counts)), command.output.stdout);
      digests.add((await withClient(installation.server.url, (client) => client.query(DIGEST))).rows[0].digest);
      assert.equal(digests.size, 1, "The stored readings differ between turns");
      return measured;
    }
    const resultOf = await inTurns(url, Number(rounds), async (installation) => ({
      first: await importIn(installation, { added: halfHours, changed: 0, unchanged: 0 }),
      repeat: await importIn(installation, { added: 0, changed: 0, unchanged: halfHours }),
    }));

    const [first, repeat] = [resultOf("first"), resultOf("repeat")];
    return {
      layout,
      sites: supplyPoints.length,
      halfHours,
      fileMb: Math.round(statSync(file).size / 2 ** 20),
      bareSeconds,
      first,
      repeat,
      repeatRatio: bareSeconds && rounded(repeat.seconds / bareSeconds),
      ratio: bareSeconds && rounded(first.seconds / bareSeconds),
    };
  });
}
