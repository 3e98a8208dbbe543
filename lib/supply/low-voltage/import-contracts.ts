import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { contractMenus, gasContracts } from "@/db/schema/low-voltage";
import type { Findings } from "@/lib/formats/files/findings";
import { readTemplate, type Template, type TemplateRow } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { importMessages } from "@/lib/i18n/messages/imports";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import type { Problem } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { countOutcomes, defineImporter, SHOWN_ROWS } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { labelled, labels, problemsAmong, recordNumber } from "@/lib/supply/contracts/contract-fields";
import {
  accountColumns,
  contractNumberColumn,
  dateColumns,
  partyColumns,
} from "@/lib/supply/contracts/contract-template";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { findOverlaps, lockRegister } from "@/lib/supply/contracts/overlaps";
import { planParties } from "@/lib/supply/contracts/plan-parties";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/save-payment";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import { addMonthsToDay } from "@/lib/terms/calendar";
import { GAS_KINDS, type GasKind } from "@/lib/terms/low-voltage/payments";
import { exact } from "@/lib/terms/money";
import { loadCatalogue, type Catalogue } from "./catalogue";
import {
  contractFields,
  dateAndPaymentProblems,
  insertContracts,
  menuProblems,
  type NewContract,
} from "./contract-fields";

const words = lowVoltageMessages.text;
const gasKindLabel = (kind: GasKind): Text => gasMessages.text((t) => t.kinds[kind]);

const template = {
  ...partyColumns,
  contractNumber: contractNumberColumn,
  ...dateColumns,
  menuName: {
    heading: menuMessages.text((t) => t.menu),
    field: field.text(40),
    example: words((t) => t.exampleMenu),
    hint: words((t) => t.menuNameHint),
  },
  size: {
    heading: words((t) => t.size),
    field: contractFields.size,
    as: "number",
    example: "40",
    hint: words((t) => t.sizeHint),
  },
  extraNames: {
    heading: words((t) => t.extra),
    field: field.optional(field.text(400)),
    example: "",
    hint: words((t) => t.extrasHint),
  },
  isMonthlyMeter: {
    heading: words((t) => t.monthlyMeterHeading),
    field: field.flag,
    example: recordMessages.text((t) => t.applies(false)),
    hint: words((t) => t.isMonthlyMeter),
  },
  gasNumber: { heading: gasMessages.text((t) => t.gasNumber), field: field.optional(recordNumber), example: "" },
  gasKind: {
    heading: gasMessages.text((t) => t.kind),
    field: field.optional(labelled(GAS_KINDS, gasKindLabel)),
    choices: GAS_KINDS.map(gasKindLabel),
    example: "",
  },
  paymentMethod: {
    heading: recordMessages.text((t) => t.paymentMethod),
    field: contractFields.paymentMethod,
    choices: PAYMENTS_UNDER["low-voltage"].map(labels.paymentMethod),
    example: labels.paymentMethod("slip"),
    hint: words((t) => t.paymentHint),
  },
  ...accountColumns,
} satisfies Template;

type Row = TemplateRow<typeof template>;
type ColumnName = keyof typeof template;

interface Placed {
  values: Row["values"] & NewContract;
  placeOf: Row["placeOf"];
}

function report(findings: Findings, { placeOf }: Pick<Row, "placeOf">, problems: readonly Problem[]): void {
  for (const { field: column, text } of problems) findings.problem(placeOf(column as ColumnName), text);
}

function lookUp(
  catalogue: Catalogue,
  row: Row,
  findings: Findings,
): Pick<NewContract, "menu" | "extras" | "gas"> | undefined {
  const { menuName, extraNames = "", gasNumber, gasKind } = row.values;
  const named = <Item extends { name: string }>(items: readonly Item[], name: string, column: ColumnName): Item[] => {
    const found = items.filter((item) => plainText(item.name) === plainText(name));
    if (found.length === 0)
      findings.problem(
        row.placeOf(column),
        words((t) => t.unknownName(name)),
      );
    return found;
  };
  const [menu] = named(catalogue.menus, menuName, "menuName");
  const names = new Set(
    extraNames
      .split(/[;；]/)
      .map((name) => name.trim())
      .filter(Boolean),
  );
  const extras = [...names].flatMap((name) => named(catalogue.extras, name, "extraNames"));
  return menu && { menu, extras, gas: gasNumber && gasKind ? { gasNumber, kind: gasKind } : undefined };
}

/** The rows that are new. A stored contract is changed on its page, so a row that contradicts one is refused. */
async function findNew(db: Database, rows: readonly Placed[], findings: Findings): Promise<Placed[]> {
  const supplies = await loadSuppliesWhere(
    db,
    isAnyOf(
      contracts.number,
      rows.map(({ values }) => values.contractNumber),
    ),
  );
  const byNumber = new Map(supplies.map((supply) => [supply.contract.number, supply]));
  const menusOf = await loadByContract(db, contractMenus, supplies);
  return rows.filter(({ values, placeOf }) => {
    const supply = byNumber.get(values.contractNumber);
    if (!supply) return true;
    const { contract } = supply;
    const differing: (ColumnName | false)[] = [
      contract.siteId !== values.siteId && "supplyPoint",
      contract.meteringDay !== values.meteringDay && "meteringDay",
      contract.supplyStart !== values.supplyStart && "supplyStart",
      contract.paymentMethod !== (values.paymentMethod ?? contract.paymentMethod) && "paymentMethod",
      !menusOf(supply).some(({ menuId, size }) => menuId === values.menu.id && exact(size).eq(values.size)) &&
        "menuName",
    ];
    const column = differing.find((name) => name !== false);
    if (column)
      findings.problem(
        placeOf(column),
        contractImportMessages.text((t) => t.differs(contract.number)),
      );
    return false;
  });
}

async function checkNew(db: Database, added: readonly Placed[], findings: Findings): Promise<void> {
  const overlaps = await findOverlaps(
    db,
    added.map(({ values }) => ({ ...values, number: values.contractNumber })),
  );
  const stored = await db
    .select()
    .from(gasContracts)
    .where(
      isAnyOf(
        gasContracts.gasNumber,
        added.flatMap(({ values }) => values.gasNumber ?? []),
      ),
    );
  const gasNumbers = new Set(stored.map((gas) => gas.gasNumber));
  for (const row of added) {
    const { contractNumber, menu, gasNumber } = row.values;
    const other = overlaps.get(contractNumber);
    report(findings, row, [
      ...menuProblems(row.values, menu, "menuName"),
      ...problemsAmong(
        [other !== undefined, "supplyPoint", contractCheckMessages.text((t) => t.overlaps(other ?? ""))],
        [gasNumber !== undefined && gasNumbers.has(gasNumber), "gasNumber", gasMessages.text((t) => t.numberTaken)],
      ),
    ]);
    if (gasNumber) gasNumbers.add(gasNumber);
  }
}

export const lowVoltageContractImporter = defineImporter({
  kind: "low-voltage-contracts",
  title: words((t) => t.importTitle),
  description: words((t) => t.importDescription),
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, (values) => values.contractNumber);
    for (const row of rows) {
      const { gasNumber, gasKind } = row.values;
      const halfGiven = problemsAmong([!gasNumber !== !gasKind, "gasKind", gasMessages.text((t) => t.needsKind)]);
      report(findings, row, [...dateAndPaymentProblems(row.values), ...halfGiven]);
    }
    return rows;
  },
  async plan(context, rows, { findings }) {
    const { db, today } = context;
    await lockRegister(context);
    const catalogue = await loadCatalogue(db);
    const parties = await planParties(db, rows, findings);
    const placed = rows.flatMap((row): Placed[] => {
      const chosen = lookUp(catalogue, row, findings);
      return chosen
        ? [{ placeOf: row.placeOf, values: { ...row.values, ...chosen, ...parties.idsOf(row.values) } }]
        : [];
    });
    const added = await findNew(db, placed, findings);
    await checkNew(db, added, findings);
    const isAdded = new Set(added);
    const compared = placed.map((row) => ({
      ...row,
      outcome: isAdded.has(row) ? ("added" as const) : ("unchanged" as const),
    }));
    const longAgo = addMonthsToDay(today, -3);
    const billedFromStart = added.filter(({ values }) => !values.firstBillMonth && values.supplyStart < longAgo).length;

    return {
      counts: countOutcomes(compared.map(({ outcome }) => outcome)),
      summary(locale) {
        const [t, names, common] = [contractImportMessages[locale], recordMessages[locale], commonMessages[locale]];
        const headings = [
          names.contractNumber,
          common.customer,
          common.site,
          menuMessages[locale].menu,
          names.supplyStart,
          importMessages[locale].outcome,
        ];
        const shown = compared.toSorted(byOutcome).slice(0, SHOWN_ROWS);
        return {
          unit: t.unit,
          tables: [
            {
              title: t.newParties(parties.newCustomers, parties.newSites),
              columns: headings.map((heading) => ({ heading })),
              totalRows: compared.length,
              rows: shown.map(({ values, outcome }) => [
                values.contractNumber,
                values.customerName,
                values.siteName,
                lowVoltageMessages[locale].menuAndSize(values.menu.name, values.size, values.menu.sizeUnit),
                formats[locale].day(values.supplyStart),
                importMessages[locale].outcomes[outcome],
              ]),
            },
          ],
          cautions: billedFromStart > 0 ? [{ text: t.billedFromStart(billedFromStart) }] : [],
          next: { href: "/staff/contracts", label: t.toContracts },
        };
      },
      async store() {
        await lockCustomers(
          db,
          added.map(({ values }) => values.customerId),
        );
        await parties.store();
        await insertContracts(
          context,
          added.map(({ values }) => values),
        );
      },
    };
  },
});
