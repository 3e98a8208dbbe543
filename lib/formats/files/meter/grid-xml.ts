// The grid operators' 確定使用量 message. Elements may come in any order, and unknown ones are ignored.
import type { Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY, toEpochDay, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { isBlank, parsePercent, parseSupplyPoint, plainCell, remembering, supplyPointProblem } from "../cells";
import { parseCode, parseDay, parseMonth } from "../date-cells";
import { readXml } from "../xml";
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
} as const;

interface Site {
  series?: Series;
  supplyPoint?: string;
  isProvided?: boolean;
  powerFactor?: string;
  line?: number;
}

/** Says whether the document was such a message. */
export async function readGridXml(file: string, text: AsyncIterable<string>, collector: Collector): Promise<boolean> {
  const { findings } = collector;
  const problem = (row: number, column: string, what: Text): void => findings.problem({ file, row, column }, what);
  const dayOf = remembering(parseDay);
  const halfHourOf = remembering(parseCode);
  const values = new Int32Array(HALF_HOURS_PER_DAY).fill(GAP);
  let isMessage = false;
  let month: Month | undefined;
  let sites: (Site & { supplyPoint: string; series: Series })[] = [];
  let site: Site = {};
  let [date, code, kwh] = ["", "", ""];

  const seriesAt = (line: number): Series => (site.series ??= collector.newSeries({ file, row: site.line ?? line }));

  function endHalfHour(line: number): void {
    const halfHour = halfHourOf(code);
    if (halfHour === undefined)
      problem(
        line,
        TAG.code,
        meterFileMessages.text((words) => words.notCode(code)),
      );
    const wrong = halfHour === undefined ? undefined : collector.put(values, halfHour, kwh, "kwh");
    if (wrong) problem(line, TAG.kwh, wrong);
    code = kwh = "";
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
      for (const [halfHour, wh] of values.entries()) {
        const old = known[halfHour] ?? GAP;
        if (old === GAP) known[halfHour] = wh;
        else if (wh !== GAP && wh !== old) problem(line, TAG.kwh, conflict(old, wh));
      }
    }
    values.fill(GAP);
    date = "";
  }

  function endSite(line: number): void {
    const { supplyPoint } = site;
    if (site.line === undefined) problem(line, TAG.supplyPoint, supplyPointProblem(""));
    else if (supplyPoint && site.isProvided === false) {
      findings.warn(
        meterFileMessages.text((words) => words.notProvided(supplyPoint)),
        { file, row: site.line },
      );
    } else if (supplyPoint) sites.push({ ...site, supplyPoint, series: seriesAt(line) });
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

  await readXml(file, text, {
    close(name, content, line) {
      if (name === TAG.code) code = content;
      else if (name === TAG.kwh) kwh = content;
      else if (name === TAG.halfHour) endHalfHour(line);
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
  endMessage();
  return isMessage;
}
