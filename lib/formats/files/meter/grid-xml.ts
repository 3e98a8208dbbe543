// The grid operators' 確定使用量 message. Elements may come in any order, and unknown ones are ignored.
import { parseDecimal } from "@/lib/formats/files/cells";
import { refusalAt } from "@/lib/formats/files/findings";
import type { Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { Refusal } from "@/lib/i18n/refusal";
import { HALF_HOURS_PER_DAY, toEpochDay, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { isBlank, parsePercent, parseSupplyPoint, plainCell, remembering, supplyPointProblem } from "../cells";
import { parseCode, parseDay, parseMonth } from "../date-cells";
import { readXml } from "../xml";
import { kwhText, parseWh, unitOf } from "./amounts";
import { conflict, type Collector } from "./collector";
import { measured } from "./columns";
import type { Series } from "./series";

const TAG = {
  message: "JPTRM",
  month: "JP06401",
  site: "JPMR00010",
  supplyPoint: "JP06400",
  notProvided: "JP06405",
  powerFactor: "JP06406",
  day: "JPMR00013",
  date: "JP06423",
  halfHour: "JPMR00014",
  code: "JP06219",
  kwh: "JP06424",
  share: "JP06425",
  total: "JP06426",
  kind: "JP00002",
  /** Only the provisional messages list their sites within each half hour. */
  provisionalKwh: "JP06123",
} as const;

const KWH = unitOf("kwh");
/** They nearly always come in this order, and comparing with the next is quicker than looking one up. */
const CODES = Array.from({ length: HALF_HOURS_PER_DAY }, (_, halfHour) => String(halfHour + 1).padStart(2, "0"));
/** The half-hourly and daily messages, for high and for low voltage. A file's name has W4 and then this code. */
const PROVISIONAL_KIND = "[01]1[12]0";
/** The total is rounded to a whole kWh. */
const ROUNDING_WH = 1000;

interface Site {
  series?: Series;
  supplyPoint?: string;
  isProvided?: boolean;
  powerFactor?: string;
  line?: number;
  totalWh?: number;
  /** Of the first half hour whose share is not the whole. */
  splitLine?: number;
}

const provisional = (file: string): Refusal =>
  refusalAt(
    { file },
    meterFileMessages.text((words) => words.provisional),
  );

const whIn = (text: string): number | undefined => {
  const wh = parseWh(text, KWH, () => undefined);
  return typeof wh === "number" && wh !== GAP ? wh : undefined;
};

/** Says whether the document was such a message, or else why it is passed over. */
export async function readGridXml(
  file: string,
  text: AsyncIterable<string>,
  collector: Collector,
): Promise<boolean | Refusal> {
  let isProvisional = new RegExp(`(^|/)W4${PROVISIONAL_KIND}[^/]*$`, "i").test(file);
  const { findings } = collector;
  const problem = (row: number, column: string, what: Text): void => findings.problem({ file, row, column }, what);
  const dayOf = remembering(parseDay);
  const halfHourOf = remembering(parseCode);
  const values = new Int32Array(HALF_HOURS_PER_DAY).fill(GAP);
  let nextHalfHour = 0;
  let isMessage = false;
  let month: Month | undefined;
  let sites: (Site & { supplyPoint: string; series: Series })[] = [];
  let site: Site = {};
  let [date, code, kwh, share] = ["", "", "", ""];

  const seriesAt = (line: number): Series => (site.series ??= collector.newSeries({ file, row: site.line ?? line }));

  function endHalfHour(line: number): void {
    const halfHour = code === CODES[nextHalfHour] ? nextHalfHour : halfHourOf(code);
    nextHalfHour = ((halfHour ?? 0) + 1) % HALF_HOURS_PER_DAY;
    if (halfHour === undefined)
      problem(
        line,
        TAG.code,
        meterFileMessages.text((words) => words.notCode(code)),
      );
    const wrong = halfHour === undefined ? undefined : collector.put(values, halfHour, kwh, KWH);
    if (wrong) problem(line, TAG.kwh, wrong);
    if (share !== "" && share !== kwh && !isBlank(share) && whIn(share) !== whIn(kwh)) site.splitLine ??= line;
    code = kwh = share = "";
  }

  function endDay(line: number): void {
    const day = dayOf(date);
    if (day === undefined)
      problem(
        line,
        TAG.date,
        fileMessages.text((words) => words.notDay(date)),
      );
    else {
      const known = seriesAt(line).day(toEpochDay(day));
      for (let halfHour = 0; halfHour < HALF_HOURS_PER_DAY; halfHour++) {
        const wh = values[halfHour] ?? GAP;
        const old = known[halfHour] ?? GAP;
        if (old === GAP) known[halfHour] = wh;
        else if (wh !== GAP && wh !== old) problem(line, TAG.kwh, conflict(old, wh));
      }
    }
    values.fill(GAP);
    date = "";
  }

  function checkTotal(supplyPoint: string, series: Series): void {
    const { totalWh } = site;
    if (totalWh === undefined || Number.isNaN(totalWh)) return;
    const wh = series
      .days()
      .reduce((sum, [, day]) => day.reduce((more, each) => more + (each === GAP ? 0 : each), sum), 0);
    if (Math.abs(wh - totalWh) <= ROUNDING_WH) return;
    findings.warn(
      meterFileMessages.text((words) => words.totalDiffers(supplyPoint, kwhText(totalWh), kwhText(wh))),
      { file, row: site.line },
    );
  }

  function endSite(line: number): void {
    const { supplyPoint } = site;
    if (site.line === undefined) problem(line, TAG.supplyPoint, supplyPointProblem(""));
    else if (supplyPoint && site.isProvided === false) {
      findings.warn(
        meterFileMessages.text((words) => words.notProvided(supplyPoint)),
        { file, row: site.line },
      );
    } else if (supplyPoint && site.splitLine !== undefined) {
      const place = { file, row: site.splitLine, column: TAG.share };
      if (collector.options.skipSplit)
        findings.warn(
          meterFileMessages.text((words) => words.splitSkipped(supplyPoint)),
          place,
        );
      else
        findings.problem(
          place,
          meterFileMessages.text((words) => words.splitSupply(supplyPoint)),
        );
    } else if (supplyPoint) {
      checkTotal(supplyPoint, seriesAt(line));
      sites.push({ ...site, supplyPoint, series: seriesAt(line) });
    }
    site = {};
  }

  function endMessage(): void {
    for (const { supplyPoint, series, powerFactor } of sites) {
      const epochDay = powerFactor && !month ? series.days().at(-1)?.[0] : undefined;
      if (powerFactor && month) series.powerFactors.set(month, powerFactor);
      else if (powerFactor && epochDay) series.notePowerFactor(epochDay, powerFactor);
      collector.add(supplyPoint, series);
    }
    sites = [];
    month = undefined;
  }

  const isProvisionalKind = (kind = ""): boolean => new RegExp(`^${PROVISIONAL_KIND}$`).test(kind.trim());
  await readXml(file, text, {
    record: { name: TAG.halfHour, fields: [TAG.code, TAG.kwh, TAG.share] },
    open(name, attributes) {
      if (name === "SBD-MSG") isProvisional ||= isProvisionalKind(attributes.MSGID);
    },
    close(name, content, line) {
      if (isProvisional) return;
      if (name === TAG.code) code = content;
      else if (name === TAG.kwh) kwh = content;
      else if (name === TAG.halfHour) endHalfHour(line);
      else if (name === TAG.share) share = content;
      else if (name === TAG.total)
        site.totalWh = isBlank(content) ? undefined : Math.round(Number(parseDecimal(content)) * 1000);
      else if (name === TAG.kind) isProvisional = isProvisionalKind(content);
      else if (name === TAG.provisionalKwh) isProvisional = true;
      else if (name === TAG.date) date = content;
      else if (name === TAG.day) endDay(line);
      else if (name === TAG.notProvided) site.isProvided = plainCell(content) !== "1";
      else if (name === TAG.supplyPoint) {
        Object.assign(site, { line, supplyPoint: parseSupplyPoint(content) });
        if (!site.supplyPoint) problem(line, name, supplyPointProblem(content));
      } else if (name === TAG.powerFactor && !isBlank(content)) {
        const percent = parsePercent(content);
        site.powerFactor = measured(percent);
        if (!percent)
          problem(
            line,
            name,
            fileMessages.text((words) => words.notPercent(content)),
          );
      } else if (name === TAG.month && !isBlank(content)) {
        month = parseMonth(content);
        if (!month)
          problem(
            line,
            name,
            meterFileMessages.text((words) => words.notMonth(content)),
          );
      } else if (name === TAG.site) endSite(line);
      else if (name === TAG.message) endMessage();
      isMessage ||= name === TAG.site || name === TAG.month;
    },
  });
  if (isProvisional) return provisional(file);
  endMessage();
  if (isMessage)
    collector.noteMethod({
      layout: "xml",
      date: TAG.date,
      time: TAG.code,
      values: TAG.kwh,
      unit: KWH,
      isUnitImplied: false,
    });
  return isMessage;
}
