import { insertMany } from "@/db/bulk";
import { contractPowers, contractPrices, type ContractPower, type ContractPrice } from "@/db/schema/contracts";
import { readTemplate, type Template, type TemplateRow, type ValuesOf } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import type { Locale, Text } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { importMessages } from "@/lib/i18n/messages/imports";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import {
  countOutcomes,
  defineImporter,
  SHOWN_ROWS,
  type Counts,
  type SummaryTable,
} from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import { loadTableNames, unknownTableProblems } from "@/lib/supply/rates/unit-tables";
import { adjustmentOf, adjustmentProblems, sameAdjustment } from "./adjustment-fields";
import { adjustmentOn } from "./adjustments";
import { kwField, labelled } from "./contract-fields";
import { adjustmentColumns, contractNumberColumn, priceColumns } from "./contract-template";
import { monthsPowered, monthsServed, powerProblems, startProblems } from "./dated-rows";
import { recordFacts } from "./describe-records";
import { findListed, loadIsBilled } from "./find-listed";
import { loadByContract } from "./load-by-contract";
import { isOnMenus, type Supply, termsDayOf } from "./load-supplies";
import { ALL_BANDS, priceFields, priceProblems, pricesOf, samePrices } from "./price-fields";

const name = recordMessages.text;
const words = contractImportMessages.text;
const KINDS = contractPowers.kind.enumValues;
const kindLabel = (kind: ContractPower["kind"]): Text => name((t) => t.powerKinds[kind]);

const template = {
  contractNumber: contractNumberColumn,
  fromDay: {
    heading: name((t) => t.fromDay),
    field: field.day,
    as: "day",
    example: "2025-04-01",
    hint: words((t) => t.fromDayHint),
  },
  kind: {
    heading: name((t) => t.powerKind),
    field: field.optional(labelled(KINDS, kindLabel)),
    choices: KINDS.map(kindLabel),
    example: kindLabel("negotiated"),
    hint: words((t) => t.powerKindHint),
  },
  contractKw: {
    heading: name((t) => t.contractKw),
    field: field.optional(kwField),
    as: "number",
    example: "550",
    hint: words((t) => t.changedKwHint),
  },
  reason: {
    heading: commonMessages.text((t) => t.reason),
    field: field.orBlank(field.text()),
    example: words((t) => t.exampleReason),
  },
  ...priceColumns,
  bands: { ...priceColumns.bands, field: field.optional(priceFields.bands), hint: words((t) => t.changedPricesHint) },
  basicUnit: {
    ...priceColumns.basicUnit,
    field: field.optional(priceFields.basicUnit),
    example: "1700.00",
    hint: words((t) => t.changedPricesHint),
  },
  ...adjustmentColumns,
  adjustmentScheme: { ...adjustmentColumns.adjustmentScheme, hint: schemeMessages.text((t) => t.blankKeeps) },
} satisfies Template;

type Values = ValuesOf<typeof template>;

interface Change extends TemplateRow<typeof template> {
  supply: Supply;
  power?: ContractPower;
  prices?: ContractPrice;
}

interface History {
  powers: ContractPower[];
  prices: ContractPrice[];
}

function cellProblems(values: Values): Problem[] {
  const { bands, basicUnit, contractKw } = values;
  if (bands && basicUnit) return [...priceProblems({ ...values, bands, basicUnit }), ...adjustmentProblems(values)];
  const hasPrices = [bands, basicUnit, values.adjustmentScheme, ...ALL_BANDS.map((band) => values[band])].some(Boolean);
  return problemsAmong(
    [hasPrices, "bands", words((t) => t.pricesIncomplete)],
    [!hasPrices && !contractKw, "contractKw", words((t) => t.emptyChange)],
  );
}

function changeOf(row: TemplateRow<typeof template> & { supply: Supply }): Change {
  const { fromDay, kind = "negotiated", contractKw, reason, bands, basicUnit } = row.values;
  const dated = { contractId: row.supply.contract.id, fromDay };
  return {
    ...row,
    power: contractKw ? { ...dated, kind, kw: contractKw, reason } : undefined,
    prices:
      bands && basicUnit
        ? { ...dated, ...pricesOf({ ...row.values, bands, basicUnit }), adjustment: adjustmentOf(row.values) }
        : undefined,
  };
}

/** What of a change is not yet stored, and why it cannot be. `whole` is the history with the file's rows in it. */
function judge(
  change: Change,
  stored: History,
  whole: History,
  isBilled: Awaited<ReturnType<typeof loadIsBilled>>,
): { fresh: Pick<Change, "power" | "prices">; problems: Problem[] } {
  const {
    supply,
    values: { fromDay },
  } = change;
  const oldPower = stored.powers.find((row) => row.fromDay === fromDay);
  const oldPrices = stored.prices.find((row) => row.fromDay === fromDay);
  const [power, prices] = [oldPower ? undefined : change.power, oldPrices ? undefined : change.prices];
  const { firstBillMonth, supplyStart } = supply.contract;
  // H23: what changed before the contract was moved in was announced by the earlier system.
  const movedInOn = firstBillMonth ? termsDayOf(supply, firstBillMonth) : supplyStart;
  const scheme = change.prices?.adjustment;
  const isOtherScheme = Boolean(scheme) && !sameAdjustment(scheme ?? null, adjustmentOn(stored.prices, fromDay));
  const differs = words((t) => t.differs(supply.contract.number));
  const reachesBills =
    (power !== undefined && isBilled(supply, monthsPowered(supply, [power], whole.powers))) ||
    (prices !== undefined &&
      isBilled(
        supply,
        monthsServed(
          supply,
          fromDay,
          whole.prices.filter((row) => !isOtherScheme || row.adjustment),
        ),
      ));
  const problems = [
    ...problemsAmong(
      [isOnMenus(supply), "contractNumber", contractCheckMessages.text((t) => t.highVoltageOnly)],
      [
        Boolean(oldPower && change.power && (oldPower.kw !== change.power.kw || oldPower.kind !== change.power.kind)),
        "contractKw",
        differs,
      ],
      [Boolean(oldPrices && change.prices && !samePrices(oldPrices, change.prices)), "basicUnit", differs],
      [isOtherScheme && oldPrices !== undefined, "adjustmentScheme", differs],
      [isOtherScheme && fromDay > movedInOn, "adjustmentScheme", schemeMessages.text((t) => t.byRevision)],
    ),
    ...(power ? powerProblems(supply, power, whole.powers) : []),
    ...(prices ? startProblems(supply, fromDay) : []),
    ...problemsAmong([reachesBills, "fromDay", words((t) => t.underBills)]),
  ];
  return { fresh: { power, prices }, problems };
}

function tableOf(judged: readonly (Change & { outcome: keyof Counts })[], locale: Locale): SummaryTable {
  const [t, names, facts, format] = [
    contractImportMessages[locale],
    recordMessages[locale],
    recordFacts[locale],
    formats[locale],
  ];
  return {
    title: t.changes,
    columns: [
      names.contractNumber,
      commonMessages[locale].site,
      names.fromDay,
      t.afterChange,
      importMessages[locale].outcome,
    ].map((heading) => ({ heading })),
    totalRows: judged.length,
    rows: judged
      .toSorted(byOutcome)
      .slice(0, SHOWN_ROWS)
      .map(({ values, supply, power, prices, outcome }) => [
        values.contractNumber,
        supply.site.name,
        format.day(values.fromDay),
        format.list(
          [...(power ? facts.power({ ...power, reason: "" }) : []), ...(prices ? facts.prices(prices) : [])]
            .filter(([, value]) => value)
            .map((fact) => fact.join(" ")),
        ),
        importMessages[locale].outcomes[outcome],
      ]),
  };
}

export const contractChangeImporter = defineImporter({
  kind: "contract-changes",
  title: words((t) => t.changes),
  description: words((t) => t.changesDescription),
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, (values) => `${values.contractNumber} ${values.fromDay}`);
    for (const { values, placeOf } of rows) {
      for (const problem of cellProblems(values))
        findings.problem(placeOf(problem.field as keyof Values), problem.text);
    }
    return rows;
  },
  async plan({ db }, rows, { findings }) {
    const { supplies, placed } = await findListed(db, rows, findings);
    const powersOf = await loadByContract(db, contractPowers, supplies);
    const pricesIn = await loadByContract(db, contractPrices, supplies, { orderBy: contractPrices.fromDay });
    const tableNames = await loadTableNames(db);
    for (const { values, placeOf } of rows)
      for (const { text } of unknownTableProblems(tableNames, values.unitTable))
        findings.problem(placeOf("unitTable"), text);
    const isBilled = await loadIsBilled(db, supplies);
    const judged = [...groupBy(placed.map(changeOf), (change) => change.supply)].flatMap(([supply, changes]) => {
      const stored = { powers: powersOf(supply), prices: pricesIn(supply) };
      const whole = {
        powers: [...stored.powers, ...changes.flatMap((change) => change.power ?? [])],
        prices: [...stored.prices, ...changes.flatMap((change) => change.prices ?? [])],
      };
      return changes.map((change) => {
        const {
          fresh,
          problems: [problem],
        } = judge(change, stored, whole, isBilled);
        if (problem) findings.problem(change.placeOf(problem.field as keyof Values), problem.text);
        const outcome: keyof Counts = (fresh.power ?? fresh.prices) ? "added" : "unchanged";
        return { ...change, fresh, outcome };
      });
    });
    return {
      counts: countOutcomes(judged.map(({ outcome }) => outcome)),
      summary: (locale) => ({
        unit: contractImportMessages[locale].changesUnit,
        tables: [tableOf(judged, locale)],
        next: { href: "/staff/moving-in", label: contractImportMessages[locale].toMovingIn },
      }),
      async store() {
        await insertMany(
          db,
          contractPowers,
          judged.flatMap(({ fresh }) => fresh.power ?? []),
        );
        await insertMany(
          db,
          contractPrices,
          judged.flatMap(({ fresh }) => fresh.prices ?? []),
        );
      },
    };
  },
});
