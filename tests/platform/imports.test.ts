import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { eq, like, sql } from "drizzle-orm";
import { zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { unpackIntegers } from "@/db/packed";
import { auditLog } from "@/db/schema/audit";
import { importChunks, imports } from "@/db/schema/imports";
import { powerFactors, readings, stagedReadings, type Meter } from "@/db/schema/metering";
import { nationalHolidays, spotPrices } from "@/db/schema/rates";
import { fileFromBytes } from "@/lib/formats/files/source";
import { confirmImport, discardImport, recheckImport } from "@/lib/platform/imports/decide-import";
import { importFile } from "@/lib/platform/imports/import-file";
import { importOnQueue } from "@/lib/platform/imports/import-on-queue";
import { compareImportChunkJob, discardStaleImportsJob, storeImportJob } from "@/lib/platform/imports/jobs";
import { viewImport, listImports } from "@/lib/platform/imports/view-imports";
import { uploadFile } from "@/lib/platform/imports/upload-file";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { runNextJob } from "@/lib/platform/jobs/run-job";
import type { Context } from "@/lib/platform/use-case/context";
import { MONTHS_PER_PART } from "@/lib/supply/metering/stage-readings";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { addMonths, eachDay, firstDayOf } from "@/lib/terms/calendar";
import { isNationalHoliday } from "@/lib/terms/holidays";
import {
  csv,
  DAYS,
  EXPECTED,
  gridXml,
  longTable,
  OTHER_SITE,
  refusalOf,
  SITE,
  SLOTS,
  wideTable,
  type Content,
} from "../formats/files/samples";
import { runCommand, startCommand } from "../support/command";
import { useDatabase } from "../support/database";
import { addContract, addCustomer, addRates, addReadings, runMonth, setUpRetailer } from "../support/fixtures";
import { makeScratchFolder, removeDataFolder } from "../support/scratch-server";
import { createUser } from "../support/users";

const TODAY = "2025-08-05";
const database = useDatabase({ per: "test" });
const WIDE = csv(wideTable());
const WH = Object.values(EXPECTED[SITE]).flat();

const importNow = (kind: string, content: Content, options = {}) =>
  importFile(database.context(TODAY), { kind, file: fileFromBytes("file.csv", content), options });

async function storedWh(meter?: Meter): Promise<number[]> {
  const [found] = await loadHalfHours(
    database.db,
    [{ supplyPoint: SITE, firstDay: DAYS[0]!, lastDay: DAYS[1]! }],
    meter,
  );
  return [...found!.wh];
}

async function operatorWithSite(): Promise<Context> {
  await addContract(database.db, { supplyPoint: SITE, siteName: "本社工場" });
  return database.context(
    TODAY,
    (await createUser(database.context(TODAY), { role: "operator", name: "担当 花子" })).actor,
  );
}

async function upload(context: Context, content: Content): Promise<{ id: string }> {
  const file = fileFromBytes("七月.csv", content);
  const uploaded = await uploadFile(
    context,
    { kind: "meter", fileName: file.name, sizeBytes: file.size },
    file.read(0, file.size),
  );
  await drainJobs(context);
  return uploaded;
}

const auditRows = () => database.db.select().from(auditLog).where(like(auditLog.action, "import.%"));

describe("an upload", () => {
  test("shows what it found, stores it once however often it is confirmed, and finds nothing new the second time", async () => {
    const context = await operatorWithSite();
    // Large enough to be kept in several chunks, with the data and the zip's index in different ones.
    const { id } = await upload(
      context,
      zipSync({ "a.xml": Buffer.from(gridXml()), ".padding": randomBytes(2_200_000) }, { level: 0 }),
    );
    const checked = await viewImport(context, id);
    expect(checked).toMatchObject({ status: "ready", report: { counts: { added: 96, changed: 0, unchanged: 0 } } });
    expect(checked.report?.summary.en.tables.map(({ rows }) => rows[0])).toEqual([
      ["本社工場", "03-1011-2233-4455-6677-8899", "30 Jul 2025 – 31 Jul 2025", "96", "0", "146,625.6", "3,109", "New"],
      ["The grid operator's XML", "JP06423", "JP06219", "JP06424", "kWh"],
      ["本社工場", "03-1011-2233-4455-6677-8899", "Aug 2025", "97%", "New"],
    ]);
    expect(await database.db.$count(readings)).toBe(0);

    await Promise.all([confirmImport(context, { id }), confirmImport(context, { id })]);
    await Promise.all([drainJobs(context), storeImportJob.run(context, { id })]);
    await confirmImport(context, { id });
    expect(await storedWh()).toEqual(WH);
    expect(await database.db.select().from(powerFactors)).toMatchObject([{ billMonth: "2025-08", percent: "97" }]);
    expect(await auditRows()).toMatchObject([{ actorName: "担当 花子", action: "import.meter" }]);

    await upload(context, csv(longTable()));
    expect((await listImports(context, {})).rows.map(({ status }) => status)).toEqual(["unchanged", "stored"]);
    expect(await database.db.$count(importChunks)).toBe(0);
  });

  test("with an unknown site stores nothing, until it is checked again with that site skipped", async () => {
    const context = await operatorWithSite();
    const { id } = await upload(context, WIDE + csv(wideTable(DAYS, OTHER_SITE).slice(1)));
    expect((await viewImport(context, id)).problems[0]?.en).toMatch(new RegExp(`row 4.*Unknown site.*${OTHER_SITE}`));
    expect(await refusalOf(confirmImport(context, { id }))).toContain('"Refused"');
    expect(await database.db.$count(readings)).toBe(0);

    await recheckImport(context, { id, skipUnknown: "on" });
    await drainJobs(context);
    await confirmImport(context, { id });
    await drainJobs(context);
    expect(await database.db.$count(readings)).toBe(1);
  });

  test("whose worker is killed half way through storing leaves nothing, and is stored whole by the next", async () => {
    const context = await operatorWithSite();
    const { id } = await upload(context, gridXml());
    await confirmImport(context, { id });
    const waiting = sql`select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await database.db.transaction(async (blocker) => {
      // The worker gets as far as the power factors, with the readings already written.
      await blocker.execute(sql`lock table power_factors in share mode`);
      const worker = startCommand(["worker"], { DATABASE_URL: database.url, TODAY });
      onTestFinished(() => void worker.child.kill("SIGKILL"));
      await expect.poll(async () => (await database.db.execute(waiting)).rows.length, { timeout: 50_000 }).toBe(1);
      worker.child.kill("SIGKILL");
      await worker.finished;
    });
    expect([await database.db.$count(readings), await auditRows()]).toEqual([0, []]);

    await drainJobs(context);
    expect(await storedWh()).toEqual(WH);
    expect([(await viewImport(context, id)).status, (await auditRows()).length]).toEqual(["stored", 1]);
  });

  test("that another import has overtaken is shown again, not stored unseen", async () => {
    const context = await operatorWithSite();
    const { id } = await upload(context, WIDE);
    await importNow("meter", WIDE.replace(",1500,", ",7,"));
    await confirmImport(context, { id });
    await drainJobs(context);
    expect(await viewImport(context, id)).toMatchObject({
      status: "ready",
      report: { counts: { added: 0, changed: 1 } },
    });
    expect((await storedWh())[0]).toBe(7000);

    await confirmImport(context, { id });
    await drainJobs(context);
    expect(await storedWh()).toEqual(WH);
  });

  test("of many months is compared in parts that workers share, and no part is stored before all are", async () => {
    const context = await operatorWithSite();
    const days = Array.from({ length: 2 * MONTHS_PER_PART + 1 }, (_, index) => firstDayOf(addMonths("2000-01", index)));
    const [header = []] = wideTable();
    const fileOf = (...kwh: (number | string)[]): string => csv([header, ...days.map((day) => [SITE, day, ...kwh])]);
    await importNow("meter", fileOf(1, 2));

    const file = fileFromBytes("a.csv", fileOf("", 5, 6));
    const { id } = await uploadFile(
      context,
      { kind: "meter", fileName: "a.csv", sizeBytes: file.size },
      file.read(0, file.size),
    );
    await runNextJob(context, { queue: "work" });
    for (const part of [2, 2]) await compareImportChunkJob.run(context, { id, part });
    expect(await viewImport(context, id)).toMatchObject({ status: "checking", percentDone: 86 });
    await Promise.all([drainJobs(context), drainJobs(context)]);
    expect(await viewImport(context, id)).toMatchObject({
      status: "ready",
      report: { counts: { added: days.length, changed: days.length, unchanged: 0 } },
    });

    // It leaves the counts as they were, and must not be lost under the months that were merged before it came.
    await importNow("meter", fileOf(9));
    await confirmImport(context, { id });
    await drainJobs(context);
    const stored = await database.db.select().from(readings);
    expect(stored.map(({ wh }) => [...unpackIntegers(wh).slice(0, 4)])).toEqual(days.map(() => [9000, 5000, 6000, -1]));
    expect(await database.db.$count(stagedReadings)).toBe(0);
  });

  test("that is dropped or cut short leaves nothing", async () => {
    const context = await operatorWithSite();
    async function* body(isDropped: boolean): AsyncGenerator<Uint8Array> {
      yield Buffer.alloc(5_000_000, "1");
      if (isDropped) throw new Error("aborted");
    }
    for (const isDropped of [true, false]) {
      const input = { kind: "meter", fileName: "a.csv", sizeBytes: 9_000_000 };
      expect(await refusalOf(uploadFile(context, input, body(isDropped)))).toContain("interrupted");
    }
    expect([await database.db.$count(imports), await database.db.$count(importChunks)]).toEqual([0, 0]);
  });

  test("is dropped when discarded or left for a week, and is closed to customers", async () => {
    const context = await operatorWithSite();
    const [first, second] = [await upload(context, WIDE), await upload(context, WIDE)];
    const { actor } = await createUser(context, {
      role: "administrator",
      customerId: (await addCustomer(database.db)).id,
    });
    for (const attempt of [confirmImport({ ...context, actor }, first), upload({ ...context, actor }, WIDE)].map(
      (each) => each.catch((error: Error) => error.name),
    )) {
      expect(await attempt).toBe("Forbidden");
    }
    await discardImport(context, first);
    await discardStaleImportsJob.run(database.context("2025-08-11"), {});
    expect((await viewImport(context, second.id)).status).toBe("ready");
    await discardStaleImportsJob.run(database.context("2025-08-13"), {});
    expect(await database.db.$count(imports, eq(imports.status, "discarded"))).toBe(2);
    expect([await database.db.$count(importChunks), await database.db.$count(stagedReadings)]).toEqual([0, 0]);
  });
});

describe("readings", () => {
  test("of a later file replace earlier ones, an empty cell erases nothing, and issued bills are pointed out", async () => {
    const contract = await addContract(database.db, { supplyPoint: SITE, firstBillMonth: "2025-08" });
    await setUpRetailer(database.db);
    await addRates(database.db, "2025-08", "2025-08");
    await addReadings(database.db, contract, "2025-07-01", "2025-07-31");
    const [bill] = await runMonth(database.context(TODAY), "2025-08");

    const [header = []] = wideTable();
    const report = await importNow("meter", csv([header, [SITE, DAYS[0]!, 7, "", 100]]));
    expect(report.counts).toEqual({ added: 0, changed: 1, unchanged: 1 });
    expect((await storedWh()).slice(0, 4)).toEqual([7000, 100_000, 100_000, 100_000]);
    expect(report.summary.en.cautions).toMatchObject([
      { text: expect.stringContaining(bill!.number), link: { href: "/staff/corrections" } },
    ]);

    expect((await importNow("meter", csv(wideTable(["2025-08-01"])))).summary.en.cautions).toEqual([]);
    const factors = await importNow("power-factors", `供給地点特定番号,請求月,力率\n${SITE},2025年8月,98%\n`);
    expect(factors.summary.en.tables[0]?.rows[0]).toContain("85% → 98%");
    expect(factors.summary.en.cautions).toHaveLength(1);
  });

  test("go to the chosen meter, and a power factor column to the bill month of its days", async () => {
    await addContract(database.db, {
      supplyPoint: SITE,
      meteringDay: 31,
      supplyStart: "2025-07-30",
      lastSupplyDay: "2025-07-31",
    });
    await importNow("meter", WIDE, { meter: "reserve" });
    expect([await storedWh("reserve"), new Set(await storedWh())]).toEqual([WH, new Set([-1])]);

    await importNow("meter", csv(longTable().map((row, at) => [...row, at === 0 ? "力率(%)" : at <= 48 ? 95 : 99])));
    expect(await database.db.select().from(powerFactors).orderBy(powerFactors.billMonth)).toMatchObject([
      { billMonth: "2025-07", percent: "95" },
      { billMonth: "2025-08", percent: "99" },
    ]);
  });
});

test("a newer JEPX file completes a month, and an older one takes nothing away", async () => {
  const until = (lastDay: string): string =>
    csv([
      ["受渡日", "時刻コード", "エリアプライス東京(円/kWh)"],
      ...eachDay("2025-02-01", lastDay).flatMap((day) => SLOTS.map((slot) => [day, slot + 1, "13.88"])),
    ]);
  expect((await importNow("spot", until("2025-02-10"))).warnings[0]?.en).toContain("no mean yet");
  const report = await importNow("spot", until("2025-02-28"));
  expect(report.counts).toEqual({ added: 864, changed: 0, unchanged: 480 });
  expect(report.summary.en.tables[0]?.rows).toEqual([["Feb 2025", "13.88"]]);
  expect((await importNow("spot", until("2025-02-10"))).hasChanges).toBe(false);
  expect(await database.db.select().from(spotPrices)).toMatchObject([
    { area: "tokyo", halfHours: 1344, sumSen: 1344 * 1388 },
  ]);
});

test("the holiday file replaces whole years, and only whole years", async () => {
  const days = eachDay("2026-01-01", "2026-12-31").filter((day) => isNationalHoliday(day));
  const file = (listed: string[]): string =>
    csv([["国民の祝日・休日月日", "国民の祝日・休日名称"], ...listed.map((day) => [day, "祝日"])]);
  await importNow("holidays", file(days));
  const report = await importNow("holidays", file([...days.filter((day) => day !== "2026-08-11"), "2026-08-10"]));
  expect(report.counts).toEqual({ added: 1, changed: 1, unchanged: days.length - 1 });
  expect(await loadNationalHolidays(database.db, "2026-08-01", "2026-08-31")).toEqual({
    "2026-08-10": true,
    "2026-08-11": false,
  });
  expect(await refusalOf(importNow("holidays", file(["2026-01-01"])))).toContain("give the whole year");
  expect(await database.db.$count(nationalHolidays)).toBe(days.length);
});

test("the commands check with no database, and import with or without storing", async () => {
  await addContract(database.db, { supplyPoint: SITE });
  const folder = makeScratchFolder();
  onTestFinished(() => removeDataFolder(folder));
  const file = path.join(folder, "use.csv");
  writeFileSync(file, csv(wideTable().map((row) => row.slice(1))));
  const args = ["meter", file, "--supply-point", SITE];

  const [checked, refused, dryRun] = await Promise.all([
    runCommand(["check", ...args], {}),
    runCommand(["check", "meter", file], {}),
    runCommand(["import", ...args, "--dry-run"], { DATABASE_URL: database.url }),
  ]);
  expect(JSON.parse(checked.stdout).meters).toMatchObject([{ supplyPoint: SITE, halfHours: 96, kwh: "146625.600" }]);
  expect(refused).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("use.csv, row 1") });
  expect(dryRun.stdout).toContain("96 new, 0 changed");
  expect(await database.db.$count(readings)).toBe(0);

  expect((await runCommand(["import", ...args], { DATABASE_URL: database.url })).code).toBe(0);
  expect(await storedWh()).toEqual(WH);
});

test("an import that works the queue itself gives its report or its refusal, and leaves nothing waiting", async () => {
  const context = await operatorWithSite();
  const queued = (content: string) => importOnQueue(context, { kind: "meter", file: fileFromBytes("a.csv", content) });
  expect(await refusalOf(queued(csv(wideTable(DAYS, OTHER_SITE))))).toContain("Unknown site");
  expect([(await queued(WIDE)).counts.added, (await queued(WIDE)).counts.unchanged]).toEqual([96, 96]);
  expect((await listImports(context, {})).rows.map(({ status }) => status)).toEqual([
    "unchanged",
    "stored",
    "discarded",
  ]);
});
