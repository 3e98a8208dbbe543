import { parse } from "csv-parse/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { parseDecimal, parseSupplyPoint } from "@/lib/formats/files/cells";
import { parseDay, parseMonth } from "@/lib/formats/files/date-cells";
import { decodeText } from "@/lib/formats/files/decode";
import { splitRows } from "@/lib/formats/files/delimited";
import { Findings } from "@/lib/formats/files/findings";
import { fileFromBytes } from "@/lib/formats/files/source";
import { readTemplate, writeTemplate, type Template } from "@/lib/formats/files/template";
import { writeCsv } from "@/lib/formats/files/write-csv";
import { LOCALES } from "@/lib/i18n/locale";
import { describeParsed, importerOf, readFile } from "@/lib/platform/imports/read-file";
import { field } from "@/lib/platform/use-case/fields";
import { eachDay, fromEpochDay } from "@/lib/terms/calendar";
import { WIRING } from "@/lib/wiring";
import { IMPORTERS } from "@/lib/wiring/importers";
import { csv, refusalOf, serialOf, SITE, SLOTS, xlsx, type Content } from "./samples";

async function* inSlices<Whole extends string | Uint8Array>(whole: Whole, size: number): AsyncGenerator<Whole> {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size) as Whole;
}

test("rows are split as csv-parse splits them, wherever the pieces end", async () => {
  const cell = fc.string({ unit: fc.constantFrom("a", "あ", ",", '"', "\n", "\r\n", " ", "1"), maxLength: 6 });
  const quote = (text: string): string => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell, cell)),
      fc.integer({ min: 1, max: 20 }),
      fc.constantFrom("\n", "\r\n"),
      async (rows, size, lineEnd) => {
        const text = rows.map((row) => row.map(quote).join(",")).join(lineEnd);
        const found: string[][] = [];
        for await (const batch of splitRows("a.csv", inSlices(text, size)))
          found.push(...batch.map(({ cells }) => cells));
        expect(found).toEqual(parse(text));
      },
    ),
    { seed: 3, numRuns: 200 },
  );
});

test.each(["utf8", "cp932", "utf16le"])(
  "%s is recognised after a long stretch of ASCII, across pieces",
  async (encoding) => {
    const text = "1,2\n".repeat(16_383) + "a,㈱髙橋ﾃﾞﾝｷ～\n".repeat(9000);
    let found = "";
    for await (const piece of decodeText(inSlices(iconv.encode(text, encoding), 1001))) found += piece;
    expect(found === text).toBe(true);
  },
);

test("every day reads back from each spelling", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 18_017, max: 40_000 }).map(fromEpochDay),
      fc.constantFrom(-1, 0, 1),
      (day, driftMs) => {
        const [year = 0, month, date] = day.split("-").map(Number);
        const spellings = [
          day,
          `${year}/${month}/${date} 0:00`,
          `${year}年${month}月${date}日`,
          `R${year - 2018}.${month}.${date}`,
          day.replaceAll("-", ""),
        ];
        for (const text of [...spellings, String(serialOf(day) + driftMs / 86_400_000)])
          expect(parseDay(text)).toBe(day);
      },
    ),
    { seed: 4 },
  );
});

test("cells are read only where they are certain", () => {
  expect(["１，２００．５", "¥1,200", "▲300", "(300)", "1.2E+03", '="012"'].map(parseDecimal)).toEqual([
    "1200.5",
    "1200",
    "-300",
    "-300",
    "1200",
    "12",
  ]);
  expect(["1,20", "0,500", "1.2.3", "12a", "", "1e999"].map(parseDecimal).filter(Boolean)).toEqual([]);
  expect(["2025/7", "2025年7月分", "Jul-25", "45839", "2025/7/1", "R7.7"].map(parseMonth)).toEqual(
    Array(6).fill("2025-07"),
  );
  expect(["25/7/1", "7/1/2025", "2025/13/1", "2025/7"].map(parseDay).filter(Boolean)).toEqual([]);
  expect([SITE.slice(1), `'${SITE}`, SITE.slice(0, -1), `1${SITE.slice(1)}`].map(parseSupplyPoint)).toEqual([
    SITE,
    SITE,
    undefined,
    undefined,
  ]);
});

describe("a template", () => {
  const template = {
    supplyPoint: {
      heading: { ja: "供給地点特定番号", en: "Supply point" },
      field: field.supplyPoint,
      as: "supplyPoint",
      example: SITE,
    },
    paidOn: {
      heading: { ja: "入金日", en: "Paid on" },
      aliases: ["支払日"],
      field: field.day,
      as: "day",
      example: "2025-07-01",
    },
    amountYen: {
      heading: { ja: "金額(円)", en: "Amount" },
      field: field.yen({ min: -9999 }),
      as: "number",
      example: "1,200",
    },
    bank: {
      heading: { ja: "銀行コード", en: "Bank" },
      field: field.optional(field.digits(4)),
      as: { digits: 4 },
      example: "0001",
    },
    note: { heading: { ja: "備考", en: "Note" }, field: field.optional(field.paragraph()), example: "" },
  } satisfies Template;
  const HEADER = ["供給地点特定番号", "入金日", "金額"];
  const read = async (content: Content, findings = new Findings()) =>
    (
      await readTemplate(fileFromBytes("a.csv", content), template, findings, (row) => row.supplyPoint + row.paidOn)
    ).map(({ values }) => values);

  test("undoes what Excel did, in any order of columns, and warns of those it leaves out", async () => {
    const findings = new Findings();
    const rows = [
      ["入金一覧"],
      ["銀行コード", "金額（円）", "支払日", "Supply Point", "担当"],
      [1, 1200, { date: 45_839 }, SITE, "見本"],
    ];
    expect(await read(xlsx({ Sheet1: rows }), findings)).toEqual([
      { supplyPoint: SITE, paidOn: "2025-07-01", amountYen: 1200, bank: "0001" },
    ]);
    expect(findings.warnings.map(({ ja }) => ja)).toEqual([
      expect.stringContaining("2行目 「担当」：この列は取り込みません"),
    ]);
  });

  test("lists every bad cell at once, and counts an exact repeat once", async () => {
    const good = [SITE, "2025/7/1", 5];
    expect(await read(csv([HEADER, good, good]))).toHaveLength(1);
    const message = await refusalOf(read(csv([HEADER, good, ["3.10112E+20", "", "1.5"], good.with(2, 6)])));
    expect(message.split("\n")).toEqual([
      expect.stringMatching(/row 3, column "供給地点特定番号".*cannot be recovered/),
      expect.stringMatching(/row 3, column "入金日": This cell is empty/),
      expect.stringMatching(/row 3, column "金額": "1.5" cannot be used. Enter a whole number/),
      expect.stringMatching(/row 4: Row 2 is about the same thing/),
    ]);
    expect(await refusalOf(read(csv([HEADER.slice(0, 2), good.slice(0, 2)])))).toContain('no column "Amount"');
  });

  test.each<[string, Content, RegExp]>([
    [
      "a code as an exponent",
      csv([
        [...HEADER, "備考"],
        [SITE, "2025/7/1", 5, "1.23457E+11"],
      ]),
      /row 2.*dropped its last/,
    ],
    [
      "a code of over 15 digits",
      xlsx({
        A: [
          [...HEADER, "備考"],
          [SITE, "2025/7/1", 5, 2 ** 60],
        ],
      }),
      /row 2.*dropped its last/,
    ],
    [
      "a failed lookup",
      csv([
        [...HEADER, "備考"],
        [SITE, "2025/7/1", 5, "#N/A"],
      ]),
      /row 2.*holds an error/,
    ],
    ["thousands in a heading", csv([HEADER.with(2, "金額(千円)"), [SITE, "2025/7/1", 5]]), /row 1.*thousands of yen/],
    ["thousands in a title", csv([["（単位：千円）"], HEADER, [SITE, "2025/7/1", 5]]), /row 2.*thousands of yen/],
    ["thousands in the units row", csv([HEADER, ["", "", "千円"], [SITE, "2025/7/1", 5]]), /row 1.*thousands of yen/],
    ["figures alone above other rows", csv([HEADER, ["", "", 5], [SITE, "2025/7/1", 5]]), /row 2.*empty/],
  ])("refuses %s", async (_, content, message) => expect(await refusalOf(read(content))).toMatch(message));

  test("takes figures alone in the last row for a total, and says so", async () => {
    const findings = new Findings();
    expect(await read(csv([HEADER, [SITE, "2025/7/1", 5], ["", "", 5]]), findings)).toHaveLength(1);
    expect(findings.warnings.map(({ en }) => en)).toEqual([expect.stringMatching(/row 3.*taken for a total/)]);
  });

  test("reads back what the CSV writer wrote, where no cell runs as a formula", async () => {
    const notes = ["=SUM(A1)", "+81", "-x", "@a", "＝1", 'a,"b"\nc'];
    const text = writeCsv([[...HEADER, "備考"], ...notes.map((note, at) => [SITE, `2025-07-0${at + 1}`, -300, note])]);
    expect(text).toContain(
      "\uFEFF供給地点特定番号,入金日,金額,備考\r\n03-1011-2233-4455-6677-8899,2025-07-01,-300,'=SUM(A1)\r\n",
    );
    expect(parse(text).filter((row) => /^[=+\-@＝]/.test(row[3]!))).toEqual([]);
    expect((await read(text)).map(({ note, amountYen, supplyPoint }) => [note, amountYen, supplyPoint])).toEqual(
      notes.map((note) => [note, -300, SITE]),
    );
  });

  test.each(IMPORTERS.flatMap(({ kind, template }) => (template ? [{ kind, template }] : [])))(
    "of $kind reads its own download",
    async ({ kind, template }) => {
      for (const locale of LOCALES) {
        const { findings } = await readFile(
          importerOf({ wiring: WIRING }, kind),
          fileFromBytes("template.csv", writeTemplate(template, locale)),
          {},
        );
        expect(findings.warnings).toEqual([]);
      }
      const undeclared = Object.entries(template).filter(
        ([, { as, example }]) => !as && /^(\d{4}[-/]\d\d?([-/]\d\d?)?|\d{22})$/.test(String(example)),
      );
      expect(undeclared.map(([name]) => name)).toEqual([]);
    },
  );
});

describe("JEPX prices", () => {
  const HEADER = [
    "受渡日",
    "時刻コード",
    "システムプライス(円/kWh)",
    "エリアプライス北海道(円/kWh)",
    "エリアプライス東京(円/kWh)",
    "",
    "回避可能原価東京(円/kWh)",
  ];
  const ROWS = eachDay("2025-02-01", "2025-03-01").flatMap((day) =>
    SLOTS.map((slot) => [
      day.replaceAll("-", "/"),
      slot + 1,
      9,
      day === "2025-02-07" ? "" : 8,
      slot % 2 ? "10.01" : "10.00",
      "",
      99,
    ]),
  );
  const check = async (content: Content) =>
    describeParsed(await readFile(importerOf({ wiring: WIRING }, "spot"), fileFromBytes("spot.csv", content), {}));

  test("give a mean, rounded half up, only for a whole month", async () => {
    expect(await check(iconv.encode(csv([HEADER, ...ROWS]), "cp932"))).toEqual({
      means: { "2025-02": { tokyo: "10.01" } },
      incomplete: {
        "2025-02": { hokkaido: { halfHours: 1296, missing: 48 } },
        "2025-03": { hokkaido: { halfHours: 48, missing: 1440 }, tokyo: { halfHours: 48, missing: 1440 } },
      },
    });
  });

  test.each([
    [["2025/02/01", 1, 9, 8, "10.02"], /row 3, column "エリアプライス東京.*conflicting/],
    [["2025/02/01", 49, 9, 8, 10], /row 3, column "時刻コード"/],
    [["2025/02/01", 2, 9, -8, 10], /row 3.*not negative/],
  ])("refuse %j", async (row, message) =>
    expect(await refusalOf(check(csv([HEADER, ROWS[0]!, row])))).toMatch(message),
  );
});
