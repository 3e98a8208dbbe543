import { isAnyOf } from "@/db/bulk";
import { contractMenus, gasContracts } from "@/db/schema/low-voltage";
import { type Template, type ValuesOf } from "@/lib/formats/files/template";
import type { Text } from "@/lib/i18n/locale";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { problemsAmong } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { field } from "@/lib/platform/use-case/fields";
import { labelled, labels, recordNumber } from "@/lib/supply/contracts/contract-fields";
import { defineContractImporter, type FileRow } from "@/lib/supply/contracts/contract-importer";
import {
  accountColumns,
  contractNumberColumn,
  dateColumns,
  partyColumns,
} from "@/lib/supply/contracts/contract-template";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { PAYMENTS_UNDER } from "@/lib/supply/contracts/payment-fields";
import { GAS_KINDS, type GasKind } from "@/lib/terms/low-voltage/payments";
import { exact } from "@/lib/terms/money";
import { loadCatalogue, type Catalogue } from "./catalogue";
import { contractFields, menuProblems } from "./contract-fields";
import { lowVoltagePart, type LowVoltageValues } from "./low-voltage-part";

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
    heading: words((t) => t.sizeHeading),
    aliases: ["契約容量等"],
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

function lookUp(
  catalogue: Catalogue,
  { values, refuse }: FileRow<ValuesOf<typeof template>>,
): FileRow<LowVoltageValues>[] {
  const { menuName, extraNames = "", gasNumber, gasKind } = values;
  const named = <Item extends { name: string }>(items: readonly Item[], name: string, column: string): Item[] => {
    const found = items.filter((item) => plainText(item.name) === plainText(name));
    refuse(problemsAmong([found.length === 0, column, words((t) => t.unknownName(name))]));
    return found;
  };
  const [menu] = named(catalogue.menus, menuName, "menuName");
  const names = new Set(extraNames.split(/[;；]/).map((name) => name.trim()));
  const extras = [...names].filter(Boolean).flatMap((name) => named(catalogue.extras, name, "extraNames"));
  const gas = gasNumber && gasKind ? { gasNumber, kind: gasKind } : undefined;
  return menu ? [{ refuse, values: { ...values, menu, extras, gas } }] : [];
}

export const lowVoltageContractImporter = defineContractImporter({
  kind: "low-voltage-contracts",
  title: words((t) => t.importTitle),
  description: words((t) => t.importDescription),
  template,
  part: lowVoltagePart,
  check: ({ values }) =>
    problemsAmong([!values.gasNumber !== !values.gasKind, "gasKind", gasMessages.text((t) => t.needsKind)]),
  async complete(db, rows) {
    const catalogue = await loadCatalogue(db);
    return rows.flatMap((row) => lookUp(catalogue, row));
  },
  async compare(db, stored) {
    const menusOf = await loadByContract(db, contractMenus, stored);
    return (values, supply) => [
      !menusOf(supply).some(({ menuId, size }) => menuId === values.menu.id && exact(size).eq(values.size)) &&
        "menuName",
    ];
  },
  async checkAdded(db, added) {
    const given = added.flatMap(({ values }) => values.gas?.gasNumber ?? []);
    const stored = await db.select().from(gasContracts).where(isAnyOf(gasContracts.gasNumber, given));
    const taken = new Set(stored.map((gas) => gas.gasNumber));
    for (const { values, refuse } of added) {
      refuse(menuProblems(values, values.menu, "menuName"));
      if (!values.gas) continue;
      refuse(problemsAmong([taken.has(values.gas.gasNumber), "gasNumber", gasMessages.text((t) => t.numberTaken)]));
      taken.add(values.gas.gasNumber);
    }
  },
  supplied: {
    heading: menuMessages.text((t) => t.menu),
    cell: ({ menu, size }, locale) => lowVoltageMessages[locale].menuAndSize(menu.name, size, menu.sizeUnit),
  },
});
