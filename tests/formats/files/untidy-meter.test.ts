import { describe, expect, test } from "vitest";
import { Findings } from "@/lib/formats/files/findings";
import type { MeterOptions } from "@/lib/formats/files/meter/collector";
import {
  clock,
  csv,
  DAYS,
  EXPECTED,
  gridXml,
  kwhOf,
  OTHER_SITE,
  range,
  readMeters,
  refusalOf,
  SITE,
  siteXml,
  SLOTS,
  wideTable,
  xlsx,
  zip,
  type Cell,
  type Content,
} from "./samples";

type Rows = Cell[][];

const read = (content: Rows | Content, options: MeterOptions = {}, findings = new Findings()) =>
  readMeters(Array.isArray(content) ? csv(content) : content, { supplyPoint: SITE, ...options }, findings);
const times = (kwh: number, factor: number): number => Number((kwh * factor).toPrecision(12));
const halfHours = (row: (day: string, slot: number, kwh: number) => Cell[]): Rows =>
  DAYS.flatMap((day) => SLOTS.map((slot) => row(day, slot, kwhOf(day, slot))));
/** A long table with these columns of values. */
const long = (headings: Cell[], values = (kwh: number, _slot: number): Cell[] => [kwh]): Rows => [
  ["日時", ...headings],
  ...halfHours((day, slot, kwh) => [`${day} ${clock(slot)}`, ...values(kwh, slot)]),
];
const scaled = (heading: string, factor: number): Rows => long([heading], (kwh) => [times(kwh, factor)]);
const dayOfValues = (day: string, factor = 1): Cell[] => SLOTS.map((slot) => times(kwhOf(day, slot), factor));
const wide = (factor = 1, heading = range): Rows => [
  ["年月日", ...SLOTS.map(heading)],
  ...DAYS.map((day) => [day, ...dayOfValues(day, factor)]),
];
const across = (corner: string, headings: Cell[], time: (slot: number) => Cell = range, factor = 1): Rows => [
  [corner, ...headings],
  ...SLOTS.map((slot) => [time(slot), ...DAYS.map((day) => times(kwhOf(day, slot), factor))]),
];
const dayNumber = (day: string): number => Number(day.slice(8));

describe("a scale", () => {
  test.each<[string, Rows]>([
    ["万kW in the heading", scaled("実績(万kW)", 2e-4)],
    ["千kWh in the heading", scaled("使用量[千ｋＷｈ]", 1e-3)],
    ["百kWh in the units row", scaled("使用量", 0.01).toSpliced(1, 0, ["", "百kWh"])],
    ["万kWh in the title", [["単位：万kWh"], ...wide(1e-4)]],
    ["万kW in a unit column", long(["値", "単位"], (kwh) => [times(kwh, 2e-4), "万kW"])],
  ])("is applied when it can mean one thing: %s", async (_, rows) => expect(await read(rows)).toEqual(EXPECTED));

  test.each<[string, Rows]>([
    ...[
      "使用電力量(0.1kWh)",
      "電力量(×0.1kWh)",
      "電力量 x0.1 kWh",
      "電力量(kWh×10)",
      "kWh*10",
      "Energy [kWh/10]",
      "電力量(1/10kWh)",
      "電力量(10kWh)",
      "電力量_0.1kWh",
      "電力量(10倍値)",
      "電力量(パルス)",
      "使用量(千)",
      "Usage (thousand kWh)",
    ].map((heading): [string, Rows] => [heading, scaled(heading, 10)]),
    ...[
      ["単位:0.1kWh"],
      ["単位", "0.1kWh"],
      ["30分電力量(0.1kWh単位)"],
      ["乗率", 10],
      ["倍率:×100"],
      ["Unit: 10 kWh"],
      ["契約電力 300kW 単位:0.1kWh"],
    ].flatMap((title): [string, Rows][] => [
      [`${title.join()} over a wide table`, [title, ...wide(10)]],
      [`${title.join()} over a heading in kWh`, [title, ...scaled("使用電力量(kWh)", 10)]],
    ]),
    ["in wide headings", wide(10, (slot) => `${range(slot)}(0.1kWh)`)],
    ["in a units row", scaled("使用電力量", 10).toSpliced(1, 0, ["", "0.1kWh"])],
    ["in a footnote", [...scaled("使用電力量(kWh)", 10), ["※値は0.1kWh単位です"]]],
    ["in a unit column", long(["値", "単位"], (kwh) => [times(kwh, 10), "0.1kWh"])],
    ["in a column of multipliers", long(["電力量", "乗率"], (kwh) => [times(kwh, 10), 0.1])],
  ])("is asked about otherwise: %s", async (_, rows) => {
    expect(await refusalOf(read(rows))).toContain("--scale");
    expect(await read(rows, { scale: "0.1", unit: "kwh" })).toEqual(EXPECTED);
  });

  test.each<Cell[]>([
    ["乗率", 1],
    ["乗率適用済"],
    ["0.1kWh単位で表示"],
    ["契約電力(100kW)"],
    ["合計 1,000kWh"],
    ["最大電力(万kW)", 3],
    ["2025/1/10 出力"],
    ["第10工場"],
  ])("is not seen in the title %s", async (...title) =>
    expect(await read([title, ...scaled("使用電力量(kWh)", 1)])).toEqual(EXPECTED),
  );

  test("that the file states is not overruled by the option", async () => {
    expect(await refusalOf(read(scaled("実績(万kW)", 2e-4), { scale: "1" }))).toContain("not that of");
  });
});

test.each<[string, Rows]>([
  ...[["第2 kW"], ["平均電力(kW)", 2], ["平均電力(kW) 2"], ["回路3", 2, "kW"], ["単位:W"]].map(
    (title): [string, Rows] => [title.join(), [title, ...wide(2)]],
  ),
  ...["使用量(MJ)", "電力(W)", "電力量(kVAh)", "本館"].map((heading): [string, Rows] => [heading, scaled(heading, 2)]),
  ["a bare word among columns in kW", long(["買電", "発電(kW)"], (kwh) => [times(kwh, 2), 1])],
  ["a unit column", long(["値", "単位"], (kwh) => [times(kwh, 2), "kVA"])],
  ["a title against the heading", [["単位:kW"], ...scaled("使用電力量(kWh)", 2)]],
])("a unit that is not understood is asked about: %s", async (_, rows) => {
  expect(await refusalOf(read(rows))).toContain("--unit");
  expect(await read(rows, { unit: "kw" })).toEqual(EXPECTED);
});

describe("of several columns", () => {
  test.each<[string[], (kwh: number, slot: number) => Cell[]]>([
    [["発電", "買電", "売電", "使用電力量"], (kwh) => [9, kwh, 0, kwh + 9]],
    [["消費電力量(kWh)", "購入電力量(kWh)"], (kwh) => [kwh + 9, kwh]],
    [["Consumption (kWh)", "Grid import (kWh)", "Export (kWh)"], (kwh) => [kwh + 9, kwh, 0]],
    [["使用電力量_空調", "使用電力量_全体", "使用電力量_照明"], (kwh) => [3, kwh, ""]],
    [["空調(kWh)", "照明(kWh)", "合計(kWh)"], (kwh) => [times(kwh - 3, 1), 3, kwh]],
    [["使用電力量(kWh)", "空調(kWh)", "照明(kWh)"], (kwh) => [kwh, 3, 4]],
    [["空調", "照明", "合計"], (kwh) => [times(kwh - 3, 1), 3, kwh]],
    [["使用電力量(kWh)", "うち空調(kWh)", "予測(kWh)", "気温"], (kwh) => [kwh, 3, 9, 30]],
    [["本社(kWh)", "合計(kWh)"], (kwh, slot) => [kwh, 2000 * (slot + 1)]],
    [["受電電力(kW)", "使用電力量(kWh)"], (kwh) => [times(kwh, 2), kwh]],
  ])("what was bought is read from %j", async (headings, values) =>
    expect(await read(long(headings, values))).toEqual(EXPECTED),
  );

  test.each<[string[], Cell]>([
    [["本館(kWh)", "別館(kWh)"], 3],
    [["回路1(kWh)", "回路2"], 3],
    [["使用電力量(kWh)", "太陽光発電(kWh)"], 3],
    [["使用電力量(kWh)", "受電電力(kW)"], 3],
    [["使用電力量(kWh)", "買電(kWh)"], ""],
    [["電力量_空調", "電力量_全体"], 3],
    [["kWh", "kWh"], 3],
  ])("a person chooses between %j", async (headings, other) => {
    const rows = long(headings, (kwh) => [kwh, other]);
    const findings = new Findings();
    expect(await refusalOf(read(rows, {}, findings))).toMatch(/"B: .*"C: .*--column/);
    for (const column of ["b", findings.choices.column![0]!.value])
      expect(await read(rows, { column })).toEqual(EXPECTED);
  });

  test("a choice that names nothing is refused", async () => {
    expect(await refusalOf(read(scaled("kWh", 1), { column: "買電" }))).toContain('among "B: kWh"');
    expect(await refusalOf(read(gridXml(), { column: "C" }))).toContain("no such choice");
  });

  test("those of the date and time can be chosen too", async () => {
    const rows = [
      ["日付", "時刻", "計量日", "計量時刻", "kWh"],
      ...halfHours((day, slot, kwh) => ["2025/8/5", "9:00", day, range(slot), kwh]),
    ];
    expect(await read(rows, { dateColumn: "計量日", timeColumn: "D" })).toEqual(EXPECTED);
  });

  test("each that is headed by a supply point is that site's", async () => {
    expect(await read([["単位:kWh"], ...long([SITE, OTHER_SITE], (kwh) => [kwh, 0])])).toEqual({
      ...EXPECTED,
      [OTHER_SITE]: Object.fromEntries(DAYS.map((day) => [day, SLOTS.map(() => 0)])),
    });
  });
});

test("of several rows for a day, the one that was bought is read, or else chosen", async () => {
  const labelled = (wanted: string, other: string): Rows => [
    ["年月日", "項目", ...SLOTS.map(range)],
    ...DAYS.flatMap((day) => [
      [day, other, ...dayOfValues(day, 0.5)],
      [day, wanted, ...dayOfValues(day)],
    ]),
  ];
  expect(await read(labelled("買電", "売電"))).toEqual(EXPECTED);
  expect(await refusalOf(read(labelled("本館", "別館")))).toContain("--column");
  expect(await read(labelled("本館", "別館"), { column: "本館" })).toEqual(EXPECTED);
  expect(await refusalOf(read(labelled("売電", "売電")))).toContain("--column");
});

const DAY_NUMBERS = Array.from({ length: 31 }, (_, index) => index + 1);
const inMonth = (number: number, slot: number): Cell => (number < 30 ? "" : kwhOf(`2025-07-${number}`, slot));

test.each<[string, Rows | Content]>([
  ["days across", across("時刻", DAYS, (slot) => clock(slot + 1))],
  ["days across to 0:00, under an empty corner", across("", DAYS, (slot) => clock((slot + 1) % 48))],
  ["days across, by codes", across("コマ", DAYS, (slot) => slot + 1)],
  ["days across in kW, with totals", [["単位:kW"], ...across("時間帯", DAYS, range, 2), ["合計", 9, 9]]],
  ["days across, under a merged heading", [["時刻", "平均電力(kW)", ""], ...across("", DAYS, range, 2)]],
  ["days across, by codes with no heading", across("", DAYS, (slot) => slot + 1)],
  [
    "days across, each over two columns",
    [
      ["時刻", DAYS[0]!, "", DAYS[1]!, ""],
      ["", "売電", "買電", "売電", "買電"],
      ...SLOTS.map((slot) => [range(slot), ...DAYS.flatMap((day) => [3, kwhOf(day, slot)])]),
    ],
  ],
  [
    "hours merged over their halves",
    [
      ["日付", ...SLOTS.map((slot) => (slot % 2 ? "" : `${slot / 2}時`))],
      ["", ...SLOTS.map((slot) => (slot % 2 ? "30分" : "00分"))],
      ...wide().slice(1),
    ],
  ],
  [
    "a wide header of three rows",
    [["日付", "使用電力量"], ["", ...SLOTS.map((slot) => slot + 1)], ["", ...SLOTS.map(range)], ...wide().slice(1)],
  ],
  [
    "names that end like power",
    wide().map((row, at) => [...(at ? ["見本電力", "業務用電力"] : ["名称", "種別"]), ...row]),
  ],
  ["days across, over their weekdays", across("時刻", DAYS).toSpliced(1, 0, ["", "水", "木"])],
  ["days across, with the year in the title", [["2025年7月 電力使用量"], ...across("時刻", ["7/30(水)", "7/31(木)"])]],
  [
    "day numbers across",
    [
      ["月報", "2025年7月"],
      ["時刻", ...DAY_NUMBERS],
      ...SLOTS.map((slot) => [range(slot), ...DAY_NUMBERS.map((number) => inMonth(number, slot))]),
    ],
  ],
  [
    "day numbers down",
    [
      ["令和7年7月分", "出力日 2025/8/3"],
      ["日", ...SLOTS.map(range)],
      ...DAY_NUMBERS.map((number) => [number, ...SLOTS.map((slot) => inMonth(number, slot))]),
    ],
  ],
  [
    "year, month and day",
    [["年", "月", "日", "時刻", "kWh"], ...halfHours((day, slot, kwh) => [2025, 7, dayNumber(day), clock(slot), kwh])],
  ],
  [
    "and hour and minute",
    [
      ["Year", "Month", "Day", "Hour", "Minute", "kWh"],
      ...halfHours((day, slot, kwh) => [2025, 7, dayNumber(day), slot >> 1, (slot % 2) * 30, kwh]),
    ],
  ],
  [
    "month and day, wide",
    [["年月", "日", ...SLOTS.map(range)], ...DAYS.map((day) => [202507, dayNumber(day), ...dayOfValues(day)])],
  ],
  ["a wide table with no heading over its dates", wide().with(0, ["", ...SLOTS.map(range)])],
  [
    "compact times with a zone",
    [
      ["日時", "kWh"],
      ...halfHours((day, slot, kwh) => [`${(day + clock(slot).padStart(5, "0")).replace(/\D/g, "")}+0900`, kwh]),
    ],
  ],
  ["a stacked header", [["対象", "本館盤"], ["", "回路2"], ["", "受電電力量"], ["", "kWh"], ...long([]).slice(1)]],
  [
    "a stacked header with labels",
    [["名称", "空調", "受電"], ["単位", "kW", "kW"], ...long([], (kwh) => [3, times(kwh, 2)]).slice(1)],
  ],
  [
    "a heading merged over two",
    [["日時", "電力量(kWh)", ""], ["", "売電", "買電"], ...long([], (kwh) => [3, kwh]).slice(1)],
  ],
  ["names over units", [["", "発電", "買電"], ...long(["kWh", "kW"], (kwh) => [3, times(kwh, 2)])]],
  [
    "merged dates and supply points",
    xlsx({
      A: [
        ["供給地点特定番号", "日付", "時刻", "kWh"],
        ...halfHours((day, slot, kwh) => [slot || day !== DAYS[0] ? "" : SITE, slot ? "" : day, range(slot), kwh]),
      ],
    }),
  ],
  [
    "a report for each day",
    DAYS.flatMap((day) => [
      ["デマンド日報", "2025年", "07月", `${dayNumber(day)}日`],
      ["番号", "名称", "単位", ...SLOTS.map(range)],
      [1, "受電", "kWh", ...dayOfValues(day)],
      [2, "空調", "kWh", ...dayOfValues(day, 0.5)],
    ]),
  ],
  [
    "a sheet for each day",
    xlsx(
      Object.fromEntries(
        DAYS.map((day) => [day, [["時刻", "使用量"], ...SLOTS.map((slot) => [range(slot), kwhOf(day, slot)])]]),
      ),
    ),
  ],
  ["a sheet of something else beside it", xlsx({ A: wideTable(), 気象: long(["気温", "湿度"], () => [30, 60]) })],
])("reads %s", async (_, content) => expect(await read(content)).toEqual(EXPECTED));

test("a merged supply point stays with its own rows", async () => {
  const rows = [SITE, OTHER_SITE].flatMap((site) =>
    wideTable(DAYS, site)
      .slice(1)
      .map((row, at) => (at ? row.with(0, "") : row)),
  );
  expect(await read([wideTable()[0]!, ...rows])).toEqual({ ...EXPECTED, [OTHER_SITE]: EXPECTED[SITE] });
});

const HOURS = SLOTS.slice(0, 24);
const QUARTERS = Array.from({ length: 96 }, (_, index) => `${index >> 2}:${String((index % 4) * 15).padStart(2, "0")}`);
const oneDayAcross = (headings: Cell[]): Rows => [
  ["日付", ...headings],
  [DAYS[0]!, ...headings.map(() => 5)],
];
const oneDayDown = (cells: Cell[]): Rows => [["日付", "時刻", "kWh"], ...cells.map((cell) => [DAYS[0]!, cell, 5])];

test.each<[string, Rows, RegExp]>([
  ...[oneDayAcross, oneDayDown].flatMap((layOut): [string, Rows, RegExp][] => [
    ["ranges of an hour", layOut(HOURS.map((hour) => `${hour}:00-${hour + 1}:00`)), /hourly/],
    ["hours", layOut(HOURS.map((hour) => `${hour}時`)), /hourly/],
    ["numbered hours", layOut(HOURS.map((hour) => hour + 1)), /hourly/],
    ["quarter hours", layOut(QUARTERS), /15-minute/],
    ["numbered quarter hours", layOut(QUARTERS.map((_, index) => index + 1)), /15-minute/],
  ]),
  ["a meter's register", scaled("積算電力量(kWh)", 1), /cumulative/],
  ["times in UTC", long(["kWh"]).with(0, ["日時(UTC)", "kWh"]), /UTC/],
  [
    "no date anywhere",
    [["出力日 2025/8/3"], ["時刻", "kWh"], ...SLOTS.map((slot) => [range(slot), 5])],
    /title gives no one date/,
  ],
  [
    "days of a billing period",
    [["2025年8月分"], ["日", ...SLOTS.map(range)], ...[15, 16].map((number) => [number, ...dayOfValues(DAYS[0]!)])],
    /"15"/,
  ],
  [
    "a date that is missing among repeated ones",
    oneDayDown(SLOTS.map(range)).with(3, ["", range(2), 5]),
    /row 4, column "日付"/,
  ],
])("a refusal names the real cause: %s", async (_, rows, cause) => expect(await refusalOf(read(rows))).toMatch(cause));

describe("the grid operators' XML", () => {
  const withShare = (site: string, share: string): string =>
    siteXml(site, DAYS).replace(/<JP06424>(.*?)<\/JP06424>/g, `$&<JP06425>${share}</JP06425>`);
  async function warningsOf(content: Content, options: MeterOptions = {}): Promise<string[]> {
    const findings = new Findings();
    expect(await read(content, options, findings)).toEqual(EXPECTED);
    return findings.warnings.map(({ en }) => en);
  }

  test("refuses a split supply, which an option leaves out", async () => {
    const content = gridXml(withShare(SITE, "0$1") + withShare(OTHER_SITE, "7"));
    expect(await refusalOf(read(content))).toMatch(/^[^\n]*06-1000.*JP06425[^\n]*$/);
    expect(await warningsOf(content, { skipSplit: true })).toEqual([expect.stringContaining("left out")]);
  });

  test("warns of a month's total that differs by more than rounding", async () => {
    const withTotal = (kwh: number): string => gridXml().replace("</JPMR00010>", `<JP06426>${kwh}</JP06426>$&`);
    expect(await warningsOf(withTotal(146_626))).toEqual([]);
    expect(await warningsOf(withTotal(146_630))).toEqual([
      expect.stringMatching(/JP06426.*146,630 kWh.*146,625.6 kWh/),
    ]);
  });

  test("never takes values from a daily message, whether its name or its content shows it", async () => {
    const provisional = gridXml(siteXml(SITE, DAYS, () => 9));
    const coded = provisional.replace("<JPTRM>", "$&<JP00002>1120</JP00002>");
    expect(await refusalOf(read(coded))).toContain("daily");
    expect(await warningsOf(zip({ "W51210.xml": gridXml(), "z/W401202025.xml": provisional, "z.xml": coded }))).toEqual(
      [expect.stringContaining("daily"), expect.stringContaining("daily")],
    );
  });
});
