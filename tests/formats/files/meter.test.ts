import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { Findings } from "@/lib/formats/files/findings";
import { readMeterFile } from "@/lib/formats/files/meter/read-meter-file";
import { wideRows } from "@/lib/formats/files/meter/write-wide";
import { fileFromBytes } from "@/lib/formats/files/source";
import { streamCsv } from "@/lib/formats/files/write-csv";
import { LOCALES } from "@/lib/i18n/locale";
import { describeParsed, importerOf, readFile } from "@/lib/platform/imports/read-file";
import { addDays } from "@/lib/terms/calendar";
import { GAP, halfHoursBetween } from "@/lib/terms/half-hours";
import { WIRING } from "@/lib/wiring";
import {
  clock,
  csv,
  DAYS,
  EXPECTED,
  gridXml,
  kwhOf,
  longTable,
  OTHER_SITE,
  range,
  readMeters,
  refusalOf,
  serialOf,
  SITE,
  siteXml,
  SLOTS,
  wideTable,
  xlsx,
  zip,
  type Cell,
  type Content,
} from "./samples";

const [WIDE_HEADER = [], ...WIDE_ROWS] = wideTable();
const [LONG_HEADER = [], ...LONG_ROWS] = longTable();
const fullWidth = (text: string): string =>
  text.replace(/[\d.:-]/g, (each) => String.fromCharCode(each.charCodeAt(0) + 0xfee0));
const withDates = (spell: (day: string) => Cell): string =>
  csv([WIDE_HEADER, ...WIDE_ROWS.map((row) => row.with(1, spell(String(row[1]))))]);
const withHeadings = (heading: (slot: number) => Cell): string =>
  csv([["供給地点特定番号", "日付", ...SLOTS.map(heading)], ...WIDE_ROWS]);
const doubled = (rows: Cell[][], from: number): Cell[][] =>
  rows.map((row) => row.map((cell, at) => (at < from ? cell : Number(cell) * 2)));
const endStamp = (day: string, slot: number): string =>
  slot === 47 ? `${addDays(day, 1)} 0:00` : `${day} ${clock(slot + 1)}`;

describe.each([
  ["wide", wideTable()],
  ["long", longTable()],
])("a %s table gives the same values", (_, table) => {
  const [header = [], ...rows] = table;
  test.each<[string, Content]>([
    ...["utf8", "utf16le", "utf16be"].flatMap((encoding): [string, Content][] => [
      [encoding, iconv.encode(csv(table), encoding)],
      [`${encoding} with a mark`, iconv.encode(csv(table), encoding, { addBOM: true })],
    ]),
    ["CP932", iconv.encode(csv(table), "cp932")],
    ["tabs", csv(table, "\t", "\n")],
    ["semicolons", `sep=;\n${csv(table, ";")}`],
    ["old Mac line ends", csv(table, ",", "\r")],
    ["xlsx, after a sheet of notes", xlsx({ 説明: [["このブックについて"]], データ: table })],
    [
      "zipped with a leaflet",
      zip({ "a/readme.txt": "ご案内", "a/data.csv": csv(table), "__MACOSX/._data.csv": "\x01" }),
    ],
    ["xlsx in a zip", zip({ "data.xlsx": xlsx({ Sheet1: table }) })],
    ["titles", csv([["30分電力量のお知らせ"], [], ["契約電力(kW)", 300], ...table])],
    ["a units row", csv([header, header.map((_, at) => (at > 2 ? "kWh" : "")), ...rows])],
    [
      "empty rows and columns",
      csv(
        table.flatMap((row) => [
          ["", ...row.toSpliced(2, 0, ""), ""],
          ["", ""],
        ]),
      ),
    ],
    [
      "totals and a note",
      csv([...table, ["合計", "", 9], ["7月合計", "", 9], [SITE, "合計", "", 9], ["※ 速報値です"]]),
    ],
    ["two files joined", `\uFEFF${csv([header, ...rows.slice(0, 1)])}\uFEFF${csv([header, ...rows.slice(1)])}`],
    ["full-width digits", fullWidth(csv(table))],
    ["thousands separators", csv(table.map((row) => row.map((cell) => cell.toLocaleString("en"))))],
    ["hyphens in the supply point", csv(table).replaceAll(SITE, "03-1011-2233-4455-6677-8899")],
    ["the supply point above the table", csv([[`供給地点特定番号：${SITE}`], ...table.map((row) => row.slice(1))])],
    ["rows backwards, and one twice", csv([header, ...rows.toReversed(), rows[0]!])],
    ["Excel's own total row", csv([...table, ["集計", "", 9], ["2025/7/31 集計", "", 9], ["Monthly total", "", 9]])],
    ["a total with no label", csv([...table, header.map((_, at) => (at > 2 ? 9 : ""))])],
    [
      "a title with a header's words",
      csv([["対象期間", "使用電力量(kWh)", "検針日"], ["2025/7", 9, "2025/8/1"], ...table]),
    ],
    ["other dates beside it", csv(table.map((row, at) => [at ? "2025/8/1 9:00" : "取得日時", ...row]))],
    ["a tab in each cell", csv(table.map((row) => row.map((cell) => `\t${cell}`)))],
    ["columns of no interest", csv(table.map((row, at) => [at ? "本社" : "需要場所", ...row, at ? 5 : "合計(kWh)"]))],
  ])("as %s", async (_, content) => expect(await readMeters(content)).toEqual(EXPECTED));
});

test.each<[string, (day: string) => Cell]>([
  ["2025/7/30", (day) => `2025/7/${day.slice(8)}`],
  ["20250730", (day) => day.replaceAll("-", "")],
  ["2025年7月30日(水)", (day) => `2025年7月${day.slice(8)}日(水)`],
  ["R7.7.30", (day) => `R7.7.${day.slice(8)}`],
  ["令和7年7月30日", (day) => `令和7年7月${day.slice(8)}日`],
  ["令7.7.30 水", (day) => `令7.7.${day.slice(8)} 水`],
  ["R070730", (day) => `R0707${day.slice(8)}`],
  ["30-Jul-2025", (day) => `${day.slice(8)}-Jul-2025`],
  ["a serial", serialOf],
  ["a serial a millisecond early", (day) => serialOf(day) - 1 / 86_400_000],
])("dates as %s", async (_, spell) => expect(await readMeters(withDates(spell))).toEqual(EXPECTED));

describe("each way of naming a half hour", () => {
  test.each<[string, (slot: number) => Cell]>([
    ["wave dash and unit", (slot) => `${range(slot).replace("～", "〜")}(kWh)`],
    ["codes", (slot) => slot + 1],
    ["starts", clock],
    ["ends", (slot) => clock(slot + 1)],
    ["ends up to 0:00", (slot) => clock((slot + 1) % 48)],
    ["Excel's fractions", (slot) => (slot + 1) / 48],
  ])("in wide headings: %s", async (_, heading) => expect(await readMeters(withHeadings(heading))).toEqual(EXPECTED));

  test.each<[string, Cell[], (slot: number) => Cell]>([
    ["under a merged cell", ["使用電力量(kWh)"], range],
    ["under their codes", SLOTS.map((slot) => slot + 1), range],
    ["as ends under their starts", SLOTS.map(clock), (slot) => `～${clock(slot + 1)}`],
  ])("in a second header row: %s", async (_, upper, lower) => {
    const rows = [["供給地点特定番号", "年月日", ...upper], ["", "", ...SLOTS.map(lower)], ...WIDE_ROWS];
    expect(await readMeters(csv(rows))).toEqual(EXPECTED);
  });

  const justBefore = (day: string, halfHours: number): string =>
    new Date(Date.parse(day) + halfHours * 1_800_000 - 1).toISOString().slice(0, -1);
  const LAYOUTS: [string, string[], (day: string, slot: number) => Cell[]][] = [
    ["ranges", ["日付", "時間帯"], (day, slot) => [day, range(slot)]],
    ["codes", ["年月日", "時刻コード"], (day, slot) => [day, slot + 1]],
    ["starts", ["日付", "時刻"], (day, slot) => [day, clock(slot)]],
    ["ends", ["Date", "Time"], (day, slot) => [day, `${clock(slot + 1)}:00`]],
    ["ends into the next day", ["日付", "時刻"], (day, slot) => endStamp(day, slot).split(" ")],
    ["digits", ["日付", "時刻"], (day, slot) => [day, Number(clock(slot + 1).replace(":", ""))]],
    ["fractions", ["日付", "時刻"], (day, slot) => [serialOf(day), (slot + 1) / 48]],
    ["both ends", ["日付", "終了時刻", "開始時刻"], (day, slot) => [day, clock(slot + 1), clock(slot)]],
    ["starts with the date", ["日時"], (day, slot) => [`${day}T${clock(slot).padStart(5, "0")}:00+09:00`]],
    ["ends with the date", ["日時"], (day, slot) => [endStamp(day, slot)]],
    ["codes with the date", ["日時"], (day, slot) => [`${day} ${slot + 1}`]],
    ["ranges with the date", ["日時"], (day, slot) => [`${day} ${range(slot)}`]],
    [
      "UTC",
      ["timestamp"],
      (day, slot) => [new Date(Date.parse(`${day}T00:00+09:00`) + slot * 1_800_000).toISOString()],
    ],
    ["starts a millisecond early", ["日時"], (day, slot) => [justBefore(day, slot)]],
    ["ends a millisecond early", ["日時"], (day, slot) => [justBefore(day, slot + 1)]],
    ["early starts in two columns", ["日付", "時刻"], (day, slot) => justBefore(day, slot).split("T")],
    ["dates a millisecond early", ["日付", "時刻"], (day, slot) => [justBefore(day, 0), clock(slot)]],
    ["times on a spreadsheet's day zero", ["日付", "時刻"], (day, slot) => [day, `1899/12/30 ${clock(slot)}`]],
    ["codes with their ranges", ["日付", "コマ"], (day, slot) => [day, `${slot + 1}(${range(slot)})`]],
    ["ranges with two dates", ["日時"], (day, slot) => [`${day} ${clock(slot)}～${endStamp(day, slot)}`]],
    ["drifting serials", ["日時"], (day, slot) => [serialOf(day) + slot / 48 - 1 / 86_400_000]],
  ];
  test.each(LAYOUTS)("in long rows of any order: %s", async (_, headings, when) => {
    const [header = [], ...rows] = longTable(headings, when);
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(rows, { minLength: rows.length }), async (shuffled) => {
        expect(await readMeters(csv([header, ...shuffled]))).toEqual(EXPECTED);
      }),
      { seed: 1, numRuns: 5, examples: [[rows]] },
    );
  });

  test("24:00 shown by Excel as 0:00 of the same date", async () => {
    expect(await readMeters(csv(longTable(undefined, (day, slot) => [day, clock((slot + 1) % 48)])))).toEqual(EXPECTED);
  });

  test.each([
    ["", 0],
    ['<workbookPr date1904="1"/>', 1462],
  ])("date cells of a workbook %s", async (properties, offset) => {
    const rows = DAYS.flatMap((day) =>
      SLOTS.map((slot) => [SITE, { date: serialOf(day) - offset + (slot + 1) / 48 - 1e-8 }, kwhOf(day, slot)]),
    );
    expect(await readMeters(xlsx({ Sheet1: [["供給地点特定番号", "日時", "kWh"], ...rows] }, properties))).toEqual(
      EXPECTED,
    );
  });

  test("times that could be starts or ends are asked about", async () => {
    const content = csv([LONG_HEADER, ...LONG_ROWS.slice(0, 47)]);
    expect(await refusalOf(readMeters(content))).toMatch(/row 1, column "時刻".*start or the end/);
    expect((await readMeters(content, { times: "end" }))[SITE]!["2025-07-30"]![0]).toBe(1_500_000);
    expect((await readMeters(content, { times: "start" }))[SITE]!["2025-07-30"]![0]).toBe(GAP);
  });
});

describe("average kW is halved", () => {
  test.each<[string, string]>([
    ["by the heading", csv([LONG_HEADER.with(3, "平均電力(kW)"), ...doubled(LONG_ROWS, 3)])],
    ["by the heading's word alone", csv([LONG_HEADER.with(3, "デマンド"), ...doubled(LONG_ROWS, 3)])],
    ["by the units row", csv([LONG_HEADER.with(3, "値"), ["", "", "", "kW"], ...doubled(LONG_ROWS, 3)])],
    ["by the title", csv([["単位：kW"], WIDE_HEADER, ...doubled(WIDE_ROWS, 2)])],
    ["by a corner of the header", csv([[...WIDE_HEADER, "(単位:kW)"], ...doubled(WIDE_ROWS, 2)])],
    ["by one cell of the units row", csv([WIDE_HEADER, ["単位", "kW"], ...doubled(WIDE_ROWS, 2)])],
    ["by a column", csv([[...WIDE_HEADER, "項目"], ...doubled(WIDE_ROWS, 2).map((row) => [...row, "平均電力(kW)"])])],
    ["but kWh beside it is preferred", csv([[...LONG_HEADER, "需要電力(kW)"], ...LONG_ROWS.map((row) => [...row, 1])])],
  ])("%s", async (_, content) => expect(await readMeters(content)).toEqual(EXPECTED));

  test.each<Cell[]>([
    ["30分平均電力(kW) 2025年7月"],
    ["デマンド(kW)", "2025/7/1～2025/7/31"],
    ["ご契約者:見本", "平均電力(kW)"],
    ["平均電力(kW) 契約電力 300kW"],
    ["契約電力", 300, "kW", "単位", "kW"],
    ["単位：キロワット"],
    ["Average kW, July 2025"],
  ])("under the title %s", async (...title) => {
    expect(await readMeters(csv([title, WIDE_HEADER, ...doubled(WIDE_ROWS, 2)]))).toEqual(EXPECTED);
  });

  test.each<Cell[][]>([
    [["契約電力(単位:kW)", 300]],
    [["契約電力", 2025, "kW"]],
    [["最大デマンド 300kW"]],
    [["単位:kW・h"]],
    [["Unit: k Wh"]],
    [
      ["お客さま名", "太陽光(kW)"],
      ["見本", 50],
    ],
  ])("but not under %j", async (...titles) => {
    expect(await readMeters(csv([...titles, ...wideTable()]))).toEqual(EXPECTED);
  });

  test("by the sheet's name", async () => {
    expect(await readMeters(xlsx({ "デマンド(kW)": [WIDE_HEADER, ...doubled(WIDE_ROWS, 2)] }))).toEqual(EXPECTED);
  });

  test.each<[string, Content, RegExp]>([
    ["a footnote", csv([WIDE_HEADER, ...doubled(WIDE_ROWS, 2), ["※単位はkWです"]]), /row 4: This note names a unit/],
    [
      "the cells' format",
      xlsx({ A: [WIDE_HEADER, ...doubled(WIDE_ROWS, 2).map((row) => row.map((kw, at) => (at < 2 ? kw : { kw })))] }),
      /row 2.*"3000kW".*--unit/,
    ],
  ])("once the option confirms %s", async (_, content, message) => {
    expect(await refusalOf(readMeters(content))).toMatch(message);
    expect(await readMeters(content, { unit: "kw" })).toEqual(EXPECTED);
  });

  test("by the option, unless the file says otherwise", async () => {
    expect(await readMeters(csv([WIDE_HEADER, ...doubled(WIDE_ROWS, 2)]), { unit: "kw" })).toEqual(EXPECTED);
    expect(await refusalOf(readMeters(csv(longTable()), { unit: "kw" }))).toContain("not the one that the file states");
  });
});

test("check counts an empty cell as a gap and a zero as a value, for each site", async () => {
  const content = csv([
    WIDE_HEADER,
    ...wideTable(["2025-07-01", "2025-07-03"], OTHER_SITE).slice(1),
    WIDE_ROWS[0]!.with(2, "").with(3, 0),
  ]);
  expect(
    describeParsed(await readFile(importerOf({ wiring: WIRING }, "meter"), fileFromBytes("a.csv", content), {})),
  ).toEqual({
    meters: [
      {
        supplyPoint: SITE,
        firstDay: "2025-07-30",
        lastDay: "2025-07-30",
        halfHours: 47,
        missing: 1,
        kwh: "69112.700",
        maxKw: 3009,
      },
      {
        supplyPoint: OTHER_SITE,
        firstDay: "2025-07-01",
        lastDay: "2025-07-03",
        halfHours: 96,
        missing: 48,
        kwh: "9825.600",
        maxKw: 309,
      },
    ],
  });
});

test.each(LOCALES)("the template in %s reads as one day", async (locale) => {
  expect(await readMeters(importerOf({ wiring: WIRING }, "meter").layouts!.sample(locale))).toEqual({
    [SITE]: { "2025-07-01": Array(48).fill(40_800) },
  });
});

test("a file that names no supply point takes it from the option", async () => {
  const content = csv(wideTable().map((row) => row.slice(1)));
  expect(await readMeters(content, { supplyPoint: SITE })).toEqual(EXPECTED);
  expect(await refusalOf(readMeters(content))).toContain("--supply-point");
});

test("the numbers in a column win over the option, whatever its heading", async () => {
  expect(await readMeters(csv([WIDE_HEADER.with(0, "地点"), ...WIDE_ROWS]), { supplyPoint: OTHER_SITE })).toEqual(
    EXPECTED,
  );
});

describe("a table for each site, one under another", () => {
  const BOTH = { ...EXPECTED, [OTHER_SITE]: EXPECTED[SITE] };
  const block = (site: string, table: Cell[][]): Cell[][] => [
    ["供給地点特定番号", site],
    ...table.map((row) => row.slice(1)),
    ["合計", 9],
    [],
  ];
  const inKw = [WIDE_HEADER, ...doubled(WIDE_ROWS, 2)];

  test.each<[string, Cell[][]]>([
    ["wide", [...block(SITE, wideTable()), ...block(OTHER_SITE, wideTable())]],
    ["long", [...block(SITE, longTable()), ...block(OTHER_SITE, longTable())]],
    ["with the unit at the top only", [["単位:kW"], ...block(SITE, inKw), ...block(OTHER_SITE, inKw)]],
    ["with a unit each", [["単位:kWh"], ...block(SITE, wideTable()), ["単位:kW"], ...block(OTHER_SITE, inKw)]],
  ])("%s", async (_, rows) => expect(await readMeters(csv(rows))).toEqual(BOTH));

  test("a bad last row is not taken for the next title", async () => {
    const first = [["本社"], ...longTable(), [SITE, "2025/7/32", "0:30", 1]];
    expect(await refusalOf(readMeters(csv([...first, ["倉庫"], ...longTable()])))).toMatch(/row 99.*2025\/7\/32/);
  });
});

describe("a refusal names the row and the cause", () => {
  const withRow = (row: Cell[]): string => csv([["お知らせ"], [], ...longTable(), row]);
  test.each<[string, Content, RegExp]>([
    [
      "negative",
      withRow([SITE, "2025/8/1", "0:30", "-3"]),
      /row 100, column "使用電力量\(kWh\)": The use is negative \(-3\)/,
    ],
    ["conflict", withRow([SITE, "2025/7/30", "0:30", 7]), /row 100.*conflicting values \(1,500 kWh and 7 kWh\)/],
    ["no such date", withRow([SITE, "2025/2/30", "0:30", 7]), /row 100, column "日付": "2025\/2\/30"/],
    ["day or month first", withRow([SITE, "1/8/2025", "0:30", 7]), /row 100.*year, month and day/],
    ["quarter hour", withRow([SITE, "2025/8/1", "0:15", 7]), /row 100, column "時刻": "0:15"/],
    ["decimal comma", withRow([SITE, "2025/8/1", "0:30", "0,500"]), /row 100.*full stop/],
    ["unquoted separator", withRow([SITE, "2025/8/1", "0:30", 1, 200]), /row 100: The row has more cells/],
    [
      "unquoted separator before an empty cell",
      csv([[...LONG_HEADER, "備考"], ...LONG_ROWS.map((row) => [...row, ""]), [SITE, "2025/8/1", "0:30", 1, 200, ""]]),
      /row 98: The row has more cells/,
    ],
    [
      "a formula with no result",
      xlsx({ A: [WIDE_HEADER, [SITE, "2025/7/1", { formula: "1+1" }]] }),
      /row 2.*formula with no result/,
    ],
    ["stray quotation mark", withRow([SITE, '"2025/8/1', "0:30", 1]), /row 100: A quotation mark/],
    ["exponent", withRow(["3.10112E+20", "2025/8/1", "0:30", 1]), /row 100.*Excel.*cannot be recovered/],
    ["zeros for digits", withRow(["310112233445567000000", "2025/8/1", "0:30", 1]), /row 100.*cannot be recovered/],
    [
      "number cell",
      xlsx({ 七月: [WIDE_HEADER, [], WIDE_ROWS[0]!.with(0, Number(SITE))] }),
      /sheet "七月", row 3.*cannot be recovered/,
    ],
    ["missing column", csv(wideTable().map((row) => row.toSpliced(5, 1))), /row 1: There is no column for 1:30–2:00/],
    ["hours", csv([LONG_HEADER, ...LONG_ROWS.filter((_, at) => at % 2)]), /hourly/],
    [
      "hours as codes",
      csv(longTable(undefined, (day, slot) => [day, slot + 1]).filter((row) => !(Number(row[2]) > 24))),
      /hourly/,
    ],
    [
      "two sheets that differ",
      xlsx({ A: wideTable(), B: [WIDE_HEADER, WIDE_ROWS[0]!.with(2, 1)] }),
      /sheet "B", row 2.*30 Jul 2025 0:00–0:30/,
    ],
    ["another kind of file", "名前,住所\n見本,東京\n", /No header row/],
    ["a title that leaves the unit open", csv([["デマンドデータ"], ...wideTable()]), /row 2.*kWh or kW/],
    ["header only", csv([WIDE_HEADER]), /no data/],
    ["old Excel", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \(\.xls\)/],
    ["OpenDocument", zip({ "META-INF/manifest.xml": "<a/>", "content.xml": "<a/>" }), /^meter.csv: This type of file/],
    ["XML cut short", gridXml().slice(0, -40), /XML is damaged/],
    ["negative in XML", gridXml(siteXml(SITE, DAYS, () => -1)), /row 4, column "JP06424": The use is negative/],
  ])("%s", async (_, content, message) => expect(await refusalOf(readMeters(content))).toMatch(message));
});

describe("the grid operators' XML", () => {
  test("gives readings and the bill month's power factor, plain or zipped", async () => {
    for (const content of [gridXml(), iconv.encode(gridXml(), "cp932"), zip({ "W5121020250801.xml": gridXml() })]) {
      expect(await readMeters(content)).toEqual(EXPECTED);
    }
    const meters = await readMeterFile(fileFromBytes("a.xml", gridXml()), {}, new Findings());
    expect([...meters.get(SITE)!.powerFactors]).toEqual([["2025-08", "97"]]);
  });

  test("takes a power factor of 0 for none", async () => {
    const meters = await readMeterFile(fileFromBytes("a.xml", gridXml().replace(">97<", ">000<")), {}, new Findings());
    expect(meters.get(SITE)!.powerFactors.size).toBe(0);
  });

  test("warns of a site that is not provided", async () => {
    const findings = new Findings();
    const absent = `<JPMR00010><JP06400>${OTHER_SITE}</JP06400><JP06405>1</JP06405></JPMR00010>`;
    expect(await readMeters(gridXml(absent + siteXml(SITE, DAYS)), {}, findings)).toEqual(EXPECTED);
    expect(findings.warnings[0]?.en).toContain("06-1000-0000-0000-0000-0123 as not provided");
  });

  test("in a zip, the later file replaces the earlier one's values but not with gaps", async () => {
    const first = gridXml(siteXml(SITE, DAYS, (day, slot) => (slot === 0 ? 9 : kwhOf(day, slot))));
    const second = gridXml(siteXml(SITE, DAYS, (day, slot) => (slot === 0 ? kwhOf(day, slot) : "")));
    expect(await readMeters(zip({ "W51210_01.xml": second, "W51210_00.xml": first }))).toEqual(EXPECTED);
  });
});

test("exported use imports again to the same values", async () => {
  const values = fc.array(fc.oneof(fc.constant(GAP), fc.constant(0), fc.nat(1_000_000_000)), {
    minLength: 144,
    maxLength: 144,
  });
  await fc.assert(
    fc.asyncProperty(values, fc.string(), fc.constantFrom("ja", "en"), async (wh, siteName, locale) => {
      const halfHours = { firstDay: "2024-02-28", wh: Int32Array.from(wh).fill(1, 0, 1) };
      const body = await new Response(
        streamCsv(wideRows([{ supplyPoint: SITE, siteName, halfHours }], locale)),
      ).arrayBuffer();
      const meters = await readMeterFile(fileFromBytes("use.csv", new Uint8Array(body)), {}, new Findings());
      expect(halfHoursBetween(meters.get(SITE)!.months(), "2024-02-28", "2024-03-01")).toEqual(halfHours);
    }),
    { seed: 2, numRuns: 40 },
  );
});
