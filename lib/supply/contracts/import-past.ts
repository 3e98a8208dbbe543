// The months that a contract was billed elsewhere: their demand alone, or all of their figures.
import { sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import type { Findings, Place } from "@/lib/formats/files/findings";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import { countOutcomes, defineImporter, SHOWN_ROWS, type Counts, type Plan } from "@/lib/platform/imports/importer";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import type { Month } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { exact } from "@/lib/terms/money";
import { kwField } from "./contract-fields";
import { contractNumberColumn } from "./contract-template";
import { findListed, loadIsBilled } from "./find-listed";
import { loadByContract } from "./load-by-contract";
import { contractIdsOf } from "./load-supplies";
import { monthsLookingBackOn, pastMonthProblems } from "./past-months";
import { priceFields } from "./price-fields";
import { demandField } from "./save-month-figures";
import { unusualDemand } from "./unusual-entries";

type PastPeriod = typeof pastPeriods.$inferSelect;
type FigureName = (typeof FIGURES)[number];

interface PastRow {
  values: { contractNumber: string; billMonth: Month } & { [Name in FigureName]?: NonNullable<PastPeriod[Name]> };
  placeOf(column?: "contractNumber" | "billMonth"): Place;
}

const FIGURES = ["maxDemandKw", "contractKw", "kwh", "basicUnit", "basic", "energy", "standby"] as const;

const name = recordMessages.text;
const words = contractImportMessages.text;
const keyOf = ({ contractNumber, billMonth }: PastRow["values"]): string => `${contractNumber} ${billMonth}`;

const demandTemplate = {
  contractNumber: contractNumberColumn,
  billMonth: {
    heading: name((t) => t.billMonth),
    aliases: ["請求年月"],
    field: field.month,
    as: "month",
    example: "2025-07",
    hint: meterImportMessages.text((t) => t.billMonthHint),
  },
  maxDemandKw: {
    heading: name((t) => t.maxDemandKw),
    field: demandField,
    as: "number",
    example: "452",
    hint: { ja: "kW", en: "kW" },
  },
} satisfies Template;

const periodTemplate = {
  ...demandTemplate,
  maxDemandKw: { ...demandTemplate.maxDemandKw, field: field.optional(demandField) },
  contractKw: {
    heading: name((t) => t.contractKw),
    field: kwField,
    as: "number",
    example: "500",
    hint: { ja: "kW", en: "kW" },
  },
  kwh: {
    heading: name((t) => t.kwh),
    field: field.integer(),
    as: "number",
    example: "118000",
    hint: { ja: "kWh", en: "kWh" },
  },
  basicUnit: {
    heading: name((t) => t.basicUnit),
    field: priceFields.basicUnit,
    as: "number",
    example: "1650.00",
    hint: name((t) => t.yenPerKw),
  },
  basic: {
    heading: name((t) => t.basic),
    field: field.decimal(),
    as: "number",
    example: "726000.00",
    hint: words((t) => t.basicHint),
  },
  energy: {
    heading: name((t) => t.energy),
    field: field.decimal(),
    as: "number",
    example: "2041400.00",
    hint: words((t) => t.energyHint),
  },
  standby: {
    heading: name((t) => t.standby),
    field: field.optional(field.decimal()),
    as: "number",
    example: "",
    hint: words((t) => t.standbyHint),
  },
} satisfies Template;

const REPLACE_FIGURES = sql`on conflict (contract_id, bill_month) do update set
  (max_demand_kw, contract_kw, kwh, basic_unit, basic, energy, standby) = (excluded.max_demand_kw, excluded.contract_kw,
    excluded.kwh, excluded.basic_unit, excluded.basic, excluded.energy, excluded.standby)`;

function differs(before: PastPeriod | undefined, { values }: PastRow, figure: FigureName): boolean {
  const [old, given] = [before?.[figure] ?? undefined, values[figure]];
  return given !== undefined && (old === undefined || !exact(old).eq(given));
}

/** A blank cell, or a column that the file does not have, keeps the stored figure. */
async function planPast(
  { db }: Context,
  rows: readonly PastRow[],
  findings: Findings,
  shown: readonly FigureName[],
): Promise<Plan> {
  const { supplies, placed } = await findListed(db, rows, findings);
  const storedOf = await loadByContract(db, pastPeriods, supplies);
  const isBilled = await loadIsBilled(db, supplies);
  const givenOf = groupBy(placed, ({ supply }) => supply.contract.id);
  const compared = placed.map((row) => {
    const { supply, values, placeOf } = row;
    const months = [...storedOf(supply), ...known(givenOf.get(supply.contract.id)).map((each) => each.values)];
    const question = unusualDemand(
      values.maxDemandKw ?? 0,
      months.flatMap((each) => (each.billMonth !== values.billMonth && each.maxDemandKw) || []),
    );
    if (question && months.length > 2) findings.question(question, placeOf("billMonth"));
    for (const problem of pastMonthProblems(supply, values.billMonth))
      findings.problem(placeOf("billMonth"), problem.text);
    const before = storedOf(supply).find(({ billMonth }) => billMonth === values.billMonth);
    const outcome: keyof Counts = !before
      ? "added"
      : FIGURES.some((figure) => differs(before, row, figure))
        ? "changed"
        : "unchanged";
    return { ...row, before, outcome };
  });
  const touched = new Set(
    compared
      .filter(
        (row) =>
          differs(row.before, row, "maxDemandKw") &&
          isBilled(row.supply, monthsLookingBackOn(row.supply, row.values.billMonth)),
      )
      .map((row) => row.supply),
  );

  return {
    counts: countOutcomes(compared.map(({ outcome }) => outcome)),
    summary(locale) {
      const [t, names, common, format] = [
        contractImportMessages[locale],
        recordMessages[locale],
        importMessages[locale],
        formats[locale],
      ];
      const columns = [
        ...[names.contractNumber, commonMessages[locale].site, names.billMonth].map((heading) => ({ heading })),
        ...shown.map((figure) => ({ heading: names[figure], isFigure: true })),
        { heading: common.outcome },
      ];
      const listed = compared
        .toSorted(byOutcome)
        .slice(0, SHOWN_ROWS)
        .map(({ values, supply, outcome }) => [
          values.contractNumber,
          supply.site.name,
          format.billMonth(values.billMonth),
          ...shown.map((figure) => format.number(values[figure] ?? "–")),
          common.outcomes[outcome],
        ]);
      return {
        unit: t.months,
        tables: [{ title: t.byMonth, columns, rows: listed, totalRows: compared.length }],
        cautions:
          touched.size > 0
            ? [
                {
                  text: t.demandChanges(touched.size),
                  link: { href: "/staff/corrections", label: common.toCorrections },
                },
              ]
            : [],
        next: { href: "/staff/moving-in", label: t.toMovingIn },
      };
    },
    touches: touched.size > 0 ? isAnyOf(bills.contractId, contractIdsOf(supplies)) : undefined,
    store() {
      const merged = compared
        .filter(({ outcome }) => outcome !== "unchanged")
        .map(({ supply, values, before }) => ({
          contractId: supply.contract.id,
          billMonth: values.billMonth,
          ...Object.fromEntries(FIGURES.map((figure) => [figure, values[figure] ?? before?.[figure] ?? null])),
        }));
      return insertMany(db, pastPeriods, merged, REPLACE_FIGURES);
    },
  };
}

export const pastDemandImporter = defineImporter({
  kind: "past-demand",
  title: words((t) => t.pastDemand),
  description: words((t) => t.pastDemandDescription),
  template: demandTemplate,
  read: (file, { findings }) => readTemplate(file, demandTemplate, findings, keyOf),
  plan: (context, rows, { findings }) => planPast(context, rows, findings, ["maxDemandKw"]),
});

export const pastPeriodImporter = defineImporter({
  kind: "past-periods",
  title: words((t) => t.pastPeriods),
  description: words((t) => t.pastPeriodsDescription),
  template: periodTemplate,
  read: (file, { findings }) => readTemplate(file, periodTemplate, findings, keyOf),
  plan: (context, rows, { findings }) => planPast(context, rows, findings, ["contractKw", "kwh", "basic", "energy"]),
});
