// Every table of figures that staff keep by hand.
import { and, eq, not } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import * as tables from "@/db/schema/rates";
import { formats } from "@/lib/i18n/format";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { plainText } from "@/lib/i18n/typed-text";
import { field, typed, type Field } from "@/lib/platform/use-case/fields";
import { issue } from "@/lib/platform/use-case/parse-input";
import { AREAS, VOLTAGES } from "@/lib/terms/areas";
import { isDay, toDay } from "@/lib/terms/calendar";
import { FUELS } from "@/lib/terms/high-voltage/fuel-unit";
import { capacityUnit } from "@/lib/terms/high-voltage/unit-prices";
import { exact, type Digits } from "@/lib/terms/money";
import { fallsUnder, hasTermsAdjustments, NO_BILLS, readsNamedTable, readsRate, readsTableUnit } from "./bills-using";
import { defineFigure, type FigureField, type FigureWords } from "./define-figure";
import { tableName } from "./unit-tables";

const words = rateFigureMessages.text;
const LEAP_YEAR = 2024;
const MOST_YEN = 999_999_999_999;

const perKwh = (t: FigureWords, unit: Digits): string => `${unit} ${t.units.perKwh}`;
export const unitPrice = (min = 0): Field<Digits> =>
  field.decimal({ min, max: 99 }).transform((unit) => exact(unit).toFixed(2));
// The lower bound catches a price typed in thousands of yen.
const fuelPrice = field.decimal({ min: 1000, max: 999_999 });
// The upper bound catches a factor typed in kilograms.
const emissionFactor = field.decimal({ max: "0.002", places: 6 }).transform((factor) => exact(factor).toFixed(6));
const percent = z.object({ percent: field.decimal({ max: 50 }) });

const monthDays = typed<string[]>((text) => {
  const days = plainText(text)
    .split(/[\s,、]+/)
    .filter(Boolean)
    .map((each) => /^(\d\d?)[/\-月](\d\d?)日?$/.exec(each))
    .map((parts) => toDay(LEAP_YEAR, Number(parts?.[1]), Number(parts?.[2])));
  if (!days.every(isDay)) return { problem: words((t) => t.notMonthDays) };
  return { value: [...new Set(days.map((day) => day.slice(5)))].sort() };
});

/** H9: the unit as it is given, or as its four figures make it. */
const capacityValues = z
  .object({
    unit: field.optional(unitPrice(-99)),
    forecastYen: field.optional(field.yen({ min: 0 })),
    previousActualYen: field.optional(field.yen({ min: 0 })),
    previousBilledYen: field.optional(field.yen({ min: -MOST_YEN })),
    totalKwh: field.optional(field.integer({ min: 1, max: MOST_YEN })),
  })
  .transform(({ unit, forecastYen, previousActualYen, previousBilledYen, totalKwh }, context) => {
    if (
      forecastYen === undefined ||
      previousActualYen === undefined ||
      previousBilledYen === undefined ||
      totalKwh === undefined
    ) {
      if (unit !== undefined)
        return { unit, forecastYen: null, previousActualYen: null, previousBilledYen: null, totalKwh: null };
      context.addIssue(
        issue(
          words((t) => t.unitOrWorking),
          "unit",
        ),
      );
      return z.NEVER;
    }
    const worked = capacityUnit({
      forecastYen,
      lastActualYen: previousActualYen,
      lastBilledYen: previousBilledYen,
      totalKwh,
    });
    if (unit !== undefined && unit !== worked)
      context.addIssue(
        issue(
          words((t) => t.unitDisagrees(worked)),
          "unit",
        ),
      );
    else if (!unitPrice(-99).safeParse(worked).success)
      context.addIssue(
        issue(
          words((t) => t.unitTooLarge(worked)),
          "totalKwh",
        ),
      );
    return { unit: worked, forecastYen, previousActualYen, previousBilledYen, totalKwh };
  });

export const FIGURES = {
  fuelPrices: defineFigure({
    table: tables.fuelPrices,
    role: "operator",
    key: { firstMonth: field.month },
    values: z.object({ crude: fuelPrice, lng: fuelPrice, coal: fuelPrice }),
    name: (t, key) => t.threeMonths(key.firstMonth),
    facts: (t, row, locale) =>
      FUELS.map((fuel) => [
        fuel,
        `${formats[locale].number(row[fuel])} ${fuel === "crude" ? t.units.perKl : t.units.perTonne}`,
      ]),
    usedBy: (key, isDelayed) => and(readsRate("fuelPrices", key.firstMonth, isDelayed), hasTermsAdjustments),
  }),
  capacityUnits: defineFigure({
    table: tables.capacityUnits,
    role: "operator",
    key: { billMonth: field.month },
    values: capacityValues,
    name: (_, key, locale) => formats[locale].billMonth(key.billMonth),
    facts: (t, row, locale) => [
      ["unit", perKwh(t, row.unit)],
      ...(["forecastYen", "previousActualYen", "previousBilledYen"] as const).map((name): [FigureField, string] => [
        name,
        row[name] === null ? "" : formats[locale].yen(row[name]),
      ]),
      ["totalKwh", row.totalKwh === null ? "" : formats[locale].kwh(row.totalKwh)],
    ],
    usedBy: (key, isDelayed) => readsRate("capacityUnits", key.billMonth, isDelayed),
  }),
  adjustmentUnits: defineFigure({
    table: tables.adjustmentUnits,
    role: "operator",
    key: { billMonth: field.month },
    values: z.object({ unit: unitPrice(-99) }),
    name: (_, key, locale) => formats[locale].billMonth(key.billMonth),
    facts: (t, row) => [["unit", perKwh(t, row.unit)]],
    usedBy: (key, isDelayed) => and(readsRate("adjustmentUnits", key.billMonth, isDelayed), not(readsNamedTable)),
  }),
  tableUnits: defineFigure({
    table: tables.tableUnits,
    role: "operator",
    key: { unitTable: tableName, billMonth: field.month },
    values: z.object({ unit: unitPrice(-99) }),
    name: (_, key, locale) => `${key.unitTable} ${formats[locale].billMonth(key.billMonth)}`,
    facts: (t, row) => [["unit", perKwh(t, row.unit)]],
    usedBy: readsTableUnit,
  }),
  surchargeUnits: defineFigure({
    table: tables.surchargeUnits,
    role: "operator",
    key: { fiscalYear: field.integer({ min: 2012, max: 2100 }) },
    values: z.object({ unit: unitPrice() }),
    name: (t, key) => t.fiscalYear(key.fiscalYear),
    facts: (t, row) => [["unit", perKwh(t, row.unit)]],
    usedBy: (key, isDelayed) => readsRate("surchargeUnits", String(key.fiscalYear), isDelayed),
  }),
  reliefUnits: defineFigure({
    table: tables.reliefUnits,
    role: "operator",
    key: { voltage: field.choice(VOLTAGES), monthOfUse: field.month },
    values: z.object({ unit: unitPrice() }),
    name: (t, key) => t.useIn(key.voltage, key.monthOfUse),
    facts: (t, row) => [["unit", perKwh(t, exact(row.unit).toFixed(2))]],
    usedBy: (key, isDelayed) =>
      and(eq(contracts.voltage, key.voltage), readsRate("reliefUnits", key.monthOfUse, isDelayed)),
  }),
  fuelCoefficients: defineFigure({
    table: tables.fuelCoefficients,
    role: "administrator",
    key: { fromBillMonth: field.month },
    values: z.object({ coefficient: field.decimal({ max: 1, places: 4 }) }),
    name: (t, key) => t.fromMonth(key.fromBillMonth),
    facts: (_, row) => [["coefficient", row.coefficient]],
    usedBy: (key) =>
      and(
        hasTermsAdjustments,
        fallsUnder(bills.billMonth, { from: tables.fuelCoefficients.fromBillMonth, value: key.fromBillMonth }),
      ),
  }),
  marketThresholds: defineFigure({
    table: tables.marketThresholds,
    role: "administrator",
    key: { area: field.choice(AREAS), fromBillMonth: field.month },
    values: z.object({ refund: unitPrice(), charge: unitPrice() }).refine(
      ({ refund, charge }) => exact(refund).lte(charge),
      issue(
        words((t) => t.thresholdOrder),
        "charge",
      ),
    ),
    name: (t, key) => t.fromMonth(key.fromBillMonth, key.area),
    facts: (t, row) => [
      ["refund", perKwh(t, row.refund)],
      ["charge", perKwh(t, row.charge)],
    ],
    usedBy: ({ area, fromBillMonth: value }) =>
      and(
        hasTermsAdjustments,
        eq(sites.area, area),
        fallsUnder(bills.billMonth, {
          from: tables.marketThresholds.fromBillMonth,
          value,
          among: eq(tables.marketThresholds.area, area),
        }),
      ),
  }),
  taxRates: defineFigure({
    table: tables.taxRates,
    role: "administrator",
    key: { fromDay: field.day },
    values: percent,
    name: (t, key) => t.fromDay(key.fromDay),
    facts: (_, row) => [["percent", `${row.percent}%`]],
    usedBy: (key) => fallsUnder(bills.lastDay, { from: tables.taxRates.fromDay, value: key.fromDay }),
  }),
  statutoryRates: defineFigure({
    table: tables.statutoryRates,
    role: "administrator",
    key: { fromDay: field.day },
    values: percent,
    name: (t, key) => t.fromDay(key.fromDay),
    facts: (_, row) => [["percent", `${row.percent}%`]],
    // Interest is worked out when a payment arrives, and a bill only carries the result.
    usedBy: () => NO_BILLS,
  }),
  emissionFactors: defineFigure({
    table: tables.emissionFactors,
    role: "operator",
    key: { fiscalYear: field.integer({ min: 2012, max: 2100 }) },
    values: z.object({
      basicFactor: emissionFactor,
      adjustedFactor: emissionFactor,
      source: field.text(),
      isProvisional: field.flag,
    }),
    name: (t, key) => t.fiscalYear(key.fiscalYear),
    facts: (t, row) => [
      ["basicFactor", `${row.basicFactor} ${t.units.co2PerKwh}`],
      ["adjustedFactor", `${row.adjustedFactor} ${t.units.co2PerKwh}`],
      ["source", row.source],
      ["isProvisional", row.isProvisional ? t.fields.isProvisional : ""],
    ],
    usedBy: () => NO_BILLS,
  }),
  gridHolidays: defineFigure({
    table: tables.gridHolidays,
    role: "administrator",
    key: { area: field.choice(AREAS), fromBillMonth: field.month },
    values: z.object({ days: monthDays }),
    name: (t, key) => t.fromMonth(key.fromBillMonth, key.area),
    facts: (t, row) => [["days", t.monthDays(row.days)]],
    usedBy: ({ area, fromBillMonth: value }) =>
      and(
        eq(sites.area, area),
        fallsUnder(bills.billMonth, {
          from: tables.gridHolidays.fromBillMonth,
          value,
          among: eq(tables.gridHolidays.area, area),
        }),
      ),
  }),
};

export type FigureTable = keyof typeof FIGURES;
export const FIGURE_TABLES = Object.keys(FIGURES) as FigureTable[];
