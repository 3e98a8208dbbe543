import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { METERS } from "@/db/schema/metering";
import type { Findings } from "@/lib/formats/files/findings";
import { kwhFixed, kwhText } from "@/lib/formats/files/meter/amounts";
import type { Method } from "@/lib/formats/files/meter/collector";
import { readMeterFile } from "@/lib/formats/files/meter/read-meter-file";
import type { Series } from "@/lib/formats/files/meter/series";
import { summarize, type SeriesSummary } from "@/lib/formats/files/meter/summarize";
import { wideHeader } from "@/lib/formats/files/meter/write-wide";
import { writeCsv } from "@/lib/formats/files/write-csv";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { importMessages } from "@/lib/i18n/messages/imports";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import { termsMessages } from "@/lib/i18n/messages/terms";
import {
  type Counts,
  defineImporter,
  hasChanges,
  type ImportOption,
  type ImportOptions,
  SHOWN_ROWS,
  type SummaryTable,
} from "@/lib/platform/imports/importer";
import { sumCounts } from "@/lib/platform/imports/overlay";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { eachDay, fromEpochDay, HALF_HOURS_PER_DAY, type Month, toEpochDay } from "@/lib/terms/calendar";
import { issuedBillsTouchedBy, loadMeteredSites, type MeteredSite } from "./metered-sites";
import { byOutcome, issuedBillsCaution, planPowerFactors, type PowerFactor } from "./plan-power-factors";
import { planReadings } from "./plan-readings";
import { keepReplaced, restoreReplaced } from "./replaced-readings";
import { type FirstDays, firstDaysChart, firstDaysOf, methodsTable } from "./preview-readings";
import { compareStagedReadings, stageReadings } from "./stage-readings";

const words = meterImportMessages.text;
const AS_IN_FILE = { value: "", label: importMessages.text((t) => t.asInFile) };

const columnOption = (name: "column" | "dateColumn" | "timeColumn"): ImportOption<string | undefined> => ({
  label: words((t) => t[name]),
  hint: words((t) => t.columnHint),
  field: field.optional(field.text()),
});

const options = {
  column: columnOption("column"),
  supplyPoint: {
    label: words((t) => t.supplyPoint),
    hint: words((t) => t.supplyPointHint),
    field: field.optional(field.supplyPoint),
  },
  meter: {
    label: words((t) => t.meter),
    hint: words((t) => t.meterHint),
    field: field.optional(field.choice(METERS)),
    control: METERS.map((meter) => ({
      value: meter === "main" ? "" : meter,
      label: termsMessages.text((t) => t.supplies[meter]),
    })),
  },
  unit: {
    label: words((t) => t.unit),
    field: field.optional(field.choice(["kwh", "kw"])),
    control: [
      AS_IN_FILE,
      { value: "kwh", label: words((t) => t.units.kwh) },
      { value: "kw", label: words((t) => t.units.kw) },
    ],
  },
  scale: {
    label: words((t) => t.scale),
    hint: words((t) => t.scaleHint),
    field: field.optional(field.decimal({ min: "0.000001", max: 1_000_000, places: 6 })),
  },
  dateColumn: columnOption("dateColumn"),
  timeColumn: columnOption("timeColumn"),
  times: {
    label: words((t) => t.times),
    field: field.optional(field.choice(["start", "end"])),
    control: [
      AS_IN_FILE,
      { value: "start", label: words((t) => t.starts) },
      { value: "end", label: words((t) => t.ends) },
    ],
  },
  skipUnknown: { label: words((t) => t.skipUnknown), field: field.flag, control: "checkbox" },
  skipSplit: { label: words((t) => t.skipSplit), field: field.flag, control: "checkbox" },
} satisfies ImportOptions;

/** C7: a column beside the readings gives a bill month's power factor only if it holds one value for every day billed. */
function powerFactorsOf(supplyPoint: string, series: Series, site: MeteredSite, findings: Findings): PowerFactor[] {
  const byMonth = new Map<Month, string | null>();
  const given = series.dailyPowerFactors;
  for (const [month, [epochDay = 0]] of groupBy([...given.keys()], (each) => site.billMonthOf(fromEpochDay(each)))) {
    const billed = site.billedAround(fromEpochDay(epochDay));
    if (!billed || series.powerFactors.has(month)) continue;
    const values = new Set(eachDay(billed.firstDay, billed.lastDay).map((day) => given.get(toEpochDay(day))));
    if (values.has(undefined)) findings.warn(words((t) => t.powerFactorIsPartial(site.name, month)));
    else byMonth.set(month, values.size === 1 ? ([...values][0] ?? null) : null);
  }
  return [...new Map([...byMonth, ...series.powerFactors])].flatMap(([billMonth, percent]) => {
    if (percent === null) findings.warn(words((t) => t.powerFactorVaries(site.name, billMonth)));
    return percent === null ? [] : [{ supplyPoint, siteName: site.name, billMonth, percent }];
  });
}

async function withSites(
  { db }: Context,
  found: ReadonlyMap<string, Series>,
  { skipUnknown, findings }: { skipUnknown: boolean; findings: Findings },
): Promise<{ supplyPoint: string; series: Series; site: MeteredSite }[]> {
  const sites = await loadMeteredSites(db, [...found.keys()]);
  const known = [...found].flatMap(([supplyPoint, series]) => {
    const site = sites.get(supplyPoint);
    if (site) return [{ supplyPoint, series, site }];
    const text = words((t) => (skipUnknown ? t.skippedSite : t.unknownSiteOrSkip)(supplyPoint));
    if (skipUnknown) findings.warn(text, series.place);
    else findings.problem(series.place, text);
    return [];
  });
  findings.refuseIfAny();
  return known;
}

interface MeterSummary extends SeriesSummary {
  supplyPoint: string;
  siteName: string;
}

/** All of a file but its half hours. */
interface StagedFile {
  stageId: string;
  meters: MeterSummary[];
  powerFactors: PowerFactor[];
  /** Absent from a file that an earlier version staged. */
  methods?: Method[];
  firstDays?: FirstDays;
}

interface Line extends MeterSummary {
  outcome: keyof Counts;
}

function table(lines: readonly Line[], title: string, locale: Locale): SummaryTable {
  const [t, format] = [meterImportMessages[locale], formats[locale]];
  const figures = [t.halfHours, t.missing, t.kwh, t.maxKw].map((heading) => ({ heading, isFigure: true }));
  return {
    title,
    columns: [
      { heading: commonMessages[locale].site },
      { heading: t.supplyPoint },
      { heading: t.period },
      ...figures,
      { heading: importMessages[locale].outcome },
    ],
    totalRows: lines.length,
    rows: lines
      .toSorted((a, b) => Math.sign(b.missing) - Math.sign(a.missing) || byOutcome(a, b))
      .slice(0, SHOWN_ROWS)
      .map((line) => [
        line.siteName,
        format.supplyPoint(line.supplyPoint),
        format.period(line.firstDay, line.lastDay),
        ...[line.halfHours, line.missing, kwhText(line.wh), line.maxKw].map(format.number),
        importMessages[locale].outcomes[line.outcome],
      ]),
  };
}

export const meterImporter = defineImporter({
  kind: "meter",
  title: words((t) => t.title),
  description: words((t) => t.description),
  options,
  layouts: {
    describe: (locale) => meterImportMessages[locale].layouts,
    sample: (locale) =>
      writeCsv([
        wideHeader(locale),
        ["0310112233445566778899", "", "2025-07-01", ...Array<string>(HALF_HOURS_PER_DAY).fill("40.8")],
      ]),
  },
  async read(file, run) {
    const methods: Method[] = [];
    return { found: await readMeterFile(file, run.options, run.findings, (method) => methods.push(method)), methods };
  },
  describe: ({ found }) => ({
    meters: [...found].flatMap(([supplyPoint, series]) => {
      const summary = summarize(series);
      if (!summary) return [];
      const { wh, maxKw, ...extent } = summary;
      return [{ supplyPoint, ...extent, kwh: kwhFixed(wh), maxKw }];
    }),
  }),

  staging: {
    async stage(context, stageId, { found, methods }, { options: { meter = "main", skipUnknown }, findings }) {
      const known = await withSites(context, found, { skipUnknown, findings });
      const shown = known.find(({ series }) => series.days().length > 0);
      const staged: StagedFile = {
        stageId,
        methods,
        firstDays: shown && firstDaysOf(shown.site.name, shown.series),
        meters: known.flatMap(({ supplyPoint, series, site }) => {
          const summary = summarize(series);
          return summary ? [{ ...summary, supplyPoint, siteName: site.name }] : [];
        }),
        powerFactors:
          meter === "main"
            ? known.flatMap(({ supplyPoint, series, site }) => powerFactorsOf(supplyPoint, series, site, findings))
            : [],
      };
      return { staged, parts: await stageReadings(context.db, stageId, known) };
    },
    compareChunk: ({ db }, stageId, part, { meter = "main" }) => compareStagedReadings(db, { stageId, meter }, part),
  },

  undo: restoreReplaced,

  async plan(
    context,
    { stageId, meters, powerFactors, methods = [], firstDays }: StagedFile,
    { options: { meter = "main" }, findings },
  ) {
    const readings = await planReadings(context, { stageId, meter });
    const factors = await planPowerFactors(context, powerFactors);
    const billNumbers = await issuedBillsTouchedBy(context.db, readings.changedDays, factors.pending);
    const lines = meters.map((each): Line => {
      const counts = readings.bySupplyPoint.get(each.supplyPoint);
      return { ...each, outcome: counts?.changed ? "changed" : counts?.added ? "added" : "unchanged" };
    });
    const withGaps = lines.filter((line) => line.missing > 0).length;
    if (withGaps > 0) findings.warn(words((t) => t.gaps(withGaps)));
    const early = lines.find((line) => line.lastDay > context.today);
    if (early) findings.warn(words((t) => t.future(early.siteName, early.lastDay)));

    return {
      counts: sumCounts([...readings.bySupplyPoint.values()]),
      changesMore: hasChanges(factors.counts),
      touches: isAnyOf(bills.number, billNumbers),
      summary: (locale) => ({
        unit: meterImportMessages[locale].unitCounted,
        tables: [
          table(lines, meterImportMessages[locale].bySite(termsMessages[locale].supplies[meter]), locale),
          methodsTable(methods, locale),
          factors.table(locale),
        ],
        chart: firstDays && firstDaysChart(firstDays, locale),
        cautions: issuedBillsCaution(billNumbers, locale),
        next: { href: "/staff/billing", label: importMessages[locale].toBilling },
      }),
      async store() {
        await keepReplaced(context, { stageId, meter }, factors.pending);
        await readings.store();
        await factors.store();
        if (meter === "main") await context.wiring.afterMeterImport(context, readings.changedDays);
      },
    };
  },
});
