// Small files, made the ways that people make them.
import { strToU8, zipSync } from "fflate";
import { Findings } from "@/lib/formats/files/findings";
import type { MeterOptions } from "@/lib/formats/files/meter/collector";
import { readMeterFile } from "@/lib/formats/files/meter/read-meter-file";
import { fileFromBytes } from "@/lib/formats/files/source";
import { isRefusal } from "@/lib/i18n/refusal";
import { fromEpochDay } from "@/lib/terms/calendar";

export type Cell = string | number;
export type Content = string | Uint8Array;

export const SITE = "0310112233445566778899";
export const OTHER_SITE = "0610000000000000000123";
export const DAYS = ["2025-07-30", "2025-07-31"];
export const SLOTS = Array.from({ length: 48 }, (_, index) => index);

export const clock = (halfHours: number): string => `${Math.floor(halfHours / 2)}:${halfHours % 2 ? "30" : "00"}`;
export const range = (slot: number): string => `${clock(slot)}～${clock(slot + 1)}`;

/** Different for every half hour, so that a value in the wrong place shows. */
const whOf = (day: string, slot: number): number => Number(day.slice(8)) * 50_000 + slot * 100;
export const kwhOf = (day: string, slot: number): number => whOf(day, slot) / 1000;

/** What `readMeters` gives for the sample days. */
export const EXPECTED = { [SITE]: Object.fromEntries(DAYS.map((day) => [day, SLOTS.map((slot) => whOf(day, slot))])) };

export const csv = (rows: readonly Cell[][], delimiter = ",", lineEnd = "\r\n"): string =>
  rows
    .map((row) => row.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter) + lineEnd)
    .join("");

export const wideTable = (days = DAYS, site = SITE): Cell[][] => [
  ["供給地点特定番号", "年月日", ...SLOTS.map(range)],
  ...days.map((day) => [site, day, ...SLOTS.map((slot) => kwhOf(day, slot))]),
];

/** `when` gives the cells that name a half hour. */
export const longTable = (
  headings = ["日付", "時刻"],
  when = (day: string, slot: number): Cell[] => [day, clock(slot + 1)],
): Cell[][] => [
  ["供給地点特定番号", ...headings, "使用電力量(kWh)"],
  ...DAYS.flatMap((day) => SLOTS.map((slot) => [SITE, ...when(day, slot), kwhOf(day, slot)])),
];

export const siteXml = (
  site: string,
  days: readonly string[],
  kwh: (day: string, slot: number) => Cell = kwhOf,
): string =>
  `<JPMR00010><JP06400>${site}</JP06400><JP06120>見本</JP06120><JP06405>0</JP06405><JP06406>97</JP06406><JPM00013>\n${days
    .map((day) => {
      const values = SLOTS.map(
        (slot) =>
          `<JPMR00014><JP06219>${String(slot + 1).padStart(2, "0")}</JP06219><JP06424>${kwh(day, slot)}</JP06424></JPMR00014>`,
      );
      return `<JPMR00013><JP06423>${day.replaceAll("-", "")}</JP06423><JPM00014>${values.join("")}</JPM00014></JPMR00013>\n`;
    })
    .join("")}</JPM00013></JPMR00010>\n`;

export const XML_START = `<?xml version="1.0" encoding="UTF-8"?>\n<SBD-MSG><JPMGRP><JPTRM><JP06401>202508</JP06401><JPM00010>\n`;
export const XML_END = "</JPM00010></JPTRM></JPMGRP></SBD-MSG>\n";
export const gridXml = (sites = siteXml(SITE, DAYS)): string => XML_START + sites + XML_END;

export const zip = (files: Record<string, Content>): Uint8Array =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === "string" ? strToU8(content) : content]),
    ),
  );

export const serialOf = (day: string): number => Date.parse(day) / 86_400_000 + 25_569;

/** A number in a date format or in one that shows "kW", or a formula that was never worked out. */
type SheetCell = Cell | { date: number } | { kw: Cell } | { formula: string };

/** Texts are shared and carry furigana, as Japanese Excel saves them. */
export function xlsx(sheets: Record<string, SheetCell[][]>, workbookProperties = ""): Uint8Array {
  const texts: string[] = [];
  const letters = (index: number): string =>
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
  const cell = (value: SheetCell, reference: string): string => {
    if (typeof value === "object" && "formula" in value) return `<c r="${reference}"><f>${value.formula}</f><v/></c>`;
    if (typeof value === "object" && "kw" in value) return `<c r="${reference}" s="2"><v>${value.kw}</v></c>`;
    if (typeof value === "object") return `<c r="${reference}" s="1"><v>${value.date}</v></c>`;
    if (typeof value === "number") return `<c r="${reference}"><v>${value.toPrecision(17)}</v></c>`;
    return value === "" ? "" : `<c r="${reference}" t="s"><v>${texts.push(value) - 1}</v></c>`;
  };
  const names = Object.keys(sheets);
  const sheetFiles = Object.values(sheets).map((rows, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${rows
      .map((row, at) =>
        row.length
          ? `<row r="${at + 1}">${row.map((value, column) => cell(value, letters(column) + (at + 1))).join("")}</row>`
          : "",
      )
      .join("")}</sheetData></worksheet>`,
  ]);
  return zip({
    ...Object.fromEntries(sheetFiles),
    "xl/workbook.xml": `<workbook>${workbookProperties}<sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/sheet${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="176" formatCode="0.0&quot;kW&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="176"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${texts.map((text) => `<si><t>${text}</t><rPh><t>フリガナ</t></rPh></si>`).join("")}</sst>`,
  });
}

/** Wh by supply point and day. */
export async function readMeters(content: Content, options: MeterOptions = {}, findings = new Findings()) {
  const meters = await readMeterFile(fileFromBytes("meter.csv", content), options, findings);
  return Object.fromEntries(
    [...meters].map(([site, series]) => [
      site,
      Object.fromEntries(series.days().map(([day, wh]) => [fromEpochDay(day), [...wh]])),
    ]),
  );
}

/** The English words of the refusal that `work` ends in. */
export async function refusalOf(work: Promise<unknown>): Promise<string> {
  const error = await work.then(
    () => new Error("It was not refused"),
    (thrown: unknown) => thrown,
  );
  if (!isRefusal(error)) throw error;
  return error.message;
}
