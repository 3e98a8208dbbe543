import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { Findings } from "@/lib/formats/files/findings";
import { LIMITS } from "@/lib/formats/files/limits";
import { readMeterFile } from "@/lib/formats/files/meter/read-meter-file";
import { fileFromBytes, type FileSource } from "@/lib/formats/files/source";
import { writeTemplate } from "@/lib/formats/files/template";
import { readDebitResults } from "@/lib/formats/files/zengin/direct-debit";
import { readTransfers } from "@/lib/formats/files/zengin/transfers";
import { isRefusal } from "@/lib/i18n/refusal";
import { describeParsed, importerOf, readFile } from "@/lib/platform/imports/read-file";
import { WIRING } from "@/lib/wiring";
import { IMPORTERS } from "@/lib/wiring/importers";
import { debitRecords, TRANSFER_RECORDS } from "./bank-samples";
import {
  csv,
  DAYS,
  gridXml,
  longTable,
  readMeters,
  refusalOf,
  SITE,
  siteXml,
  wideTable,
  xlsx,
  zip,
  type Content,
} from "./samples";

type Read = (file: FileSource) => Promise<unknown>;
const check =
  (kind: string): Read =>
  async (file) =>
    describeParsed(await readFile(importerOf({ wiring: WIRING }, kind), file, {}));

const SAMPLES: [string, Read, Content][] = [
  ["wide", check("meter"), csv(wideTable())],
  [
    "long",
    check("meter"),
    iconv.encode(
      csv(longTable(["日時"], (day, slot) => [`${day} ${slot >> 1}:${(slot % 2) * 3}0`]).slice(0, 6)),
      "cp932",
    ),
  ],
  ["stacked", check("meter"), csv([["平均電力(kW)"], ...wideTable(), ["※単位:kW"], ["契約電力", 300], ...wideTable()])],
  ["xlsx", check("meter"), xlsx({ Sheet1: wideTable() })],
  ["XML", check("meter"), gridXml(siteXml(SITE, DAYS.slice(1)))],
  ["zip", check("meter"), zip({ "a.xml": gridXml(), "b.csv": csv(wideTable()) })],
  ["spot", check("spot"), "受渡日,時刻コード,エリアプライス東京(円/kWh)\n2025/07/01,1,13.88\n2025/07/01,2,9\n"],
  ["holidays", check("holidays"), "国民の祝日・休日月日,国民の祝日・休日名称\n2026/1/1,元日\n"],
  ["transfers", readTransfers, iconv.encode(TRANSFER_RECORDS.join("\r\n"), "cp932")],
  ["debit results", readDebitResults, iconv.encode(debitRecords([0, 1]).join(""), "cp932")],
  ...IMPORTERS.flatMap(({ kind, template }): [string, Read, Content][] =>
    template ? [[kind, check(kind), writeTemplate(template, "ja")]] : [],
  ),
];

const INSERTIONS = [
  '"',
  ",",
  "\n",
  "\0",
  "-",
  ".",
  "<",
  "&",
  "9999999999",
  "e99",
  "0000",
  "1900",
  "𠮷",
  "\xff\xff\xff\xff",
];
const edit = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 1, 1, 4, 30, Infinity),
  put: fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...INSERTIONS).map((text) => Buffer.from(text)),
  ),
  keepsLength: fc.boolean(),
});

test.each(SAMPLES)("a damaged %s file gives a result or a refusal in both languages", async (_, read, content) => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }), async (edits) => {
      let bytes = Buffer.from(content);
      for (const { at, cut, put, keepsLength } of edits) {
        const start = at % (bytes.length + 1);
        bytes = Buffer.concat([
          bytes.subarray(0, start),
          put,
          bytes.subarray(start + (keepsLength ? put.length : cut)),
        ]);
      }
      await read(fileFromBytes("file", bytes)).catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
        // PostgreSQL would not store a message with a NUL or half a character in it.
        for (const { text } of error.problems)
          expect(text.ja + text.en).not.toMatch(/[\0\p{Surrogate}]|undefined|NaN/u);
      });
    }),
    { seed: 5, numRuns: 80 },
  );
});

describe("what is past the limits is refused before much of it is read", () => {
  /** Claims a gigabyte, and counts how much of it is asked for. */
  async function endless(start: string, repeated: string, size = 2 ** 30): Promise<string> {
    const piece = Buffer.from(repeated.repeat(Math.ceil(65_536 / repeated.length)));
    let pieces = 0;
    const file: FileSource = {
      name: "large",
      size,
      async *read(_, end) {
        yield Buffer.from(start).subarray(0, end);
        for (; end > 4 && pieces < 100; pieces++) yield piece;
      },
    };
    const message = await refusalOf(readMeterFile(file, {}, new Findings()));
    expect(pieces).toBeLessThan(10);
    return message;
  }

  test.each([
    ["one endless row", "date", "0", /row is too long/],
    ["rows with no header", "title", "\n", /No header row/],
    ["an open quotation mark", 'a,b\n"', "x\n", /row 2: A quotation mark/],
    ["the same mistake on every row", csv(longTable().slice(0, 1)), "x,y,z,1\n", /stopped after 100 problems/],
    ["endless text in XML", "<SBD-MSG>", "x", /XML is damaged/],
    ["endless nesting", "<SBD-MSG>", "<a>", /XML is damaged/],
  ])("%s", async (_, start, repeated, message) => expect(await endless(start, repeated)).toMatch(message));

  test("a file over the size limit", async () => {
    expect(await endless("date", "0", LIMITS.fileBytes + 1)).toContain("over the limit of 2,048 MB");
  });

  test("a zip whose index promises too much, or less than it holds", async () => {
    const withSize = (size: number): Buffer => {
      const bytes = Buffer.from(zip({ "a.csv": csv(wideTable()) }));
      bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
      return bytes;
    };
    expect(await refusalOf(readMeters(withSize(2 ** 31)))).toContain("Unpacked, it would be over the limit");
    expect(await refusalOf(readMeters(withSize(10)))).toContain("damaged");
  });

  test("zips within zips, and XML that defines entities", async () => {
    expect(await refusalOf(readMeters(zip({ "a.zip": zip({ "b.zip": zip({ "c.xml": gridXml() }) }) })))).toContain(
      "nested too deeply",
    );
    expect(await refusalOf(readMeters('<!DOCTYPE a [<!ENTITY b "cc">]><a>&b;</a>'))).toContain("XML is damaged");
  });
});
