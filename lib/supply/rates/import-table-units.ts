import { or, sql } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import { tableUnits } from "@/db/schema/rates";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { importMessages } from "@/lib/i18n/messages/imports";
import { questionFigure } from "@/lib/i18n/messages/questions";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { countOutcomes, type Counts, defineImporter } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { byOutcome } from "@/lib/supply/metering/plan-power-factors";
import type { Month } from "@/lib/terms/calendar";
import { exact } from "@/lib/terms/money";
import { countIssuedBills, NO_BILLS, readsTableUnit } from "./bills-using";
import { unitPrice } from "./figures";
import { tableName } from "./unit-tables";

const words = schemeMessages.text;
const names = rateFigureMessages.text;

const template = {
  unitTable: {
    heading: words((t) => t.unitTable),
    aliases: ["単価表", "Table"],
    field: tableName,
    example: words((t) => t.exampleTable),
  },
  billMonth: {
    heading: names((t) => t.fields.billMonth),
    aliases: ["請求年月"],
    field: field.month,
    as: "month",
    example: "2025-08",
  },
  unit: {
    heading: names((t) => t.fields.unit),
    aliases: ["調整単価"],
    field: unitPrice(-99),
    as: "number",
    example: "-1.25",
    hint: words((t) => t.tablesLead),
  },
} satisfies Template;

const keyOf = ({ unitTable, billMonth }: { unitTable: string; billMonth: Month }): string => billMonth + unitTable;

export const tableUnitImporter = defineImporter({
  kind: "table-units",
  title: words((t) => t.tables),
  description: words((t) => t.tablesDescription),
  template,
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, keyOf);
    for (const { values, placeOf } of rows) {
      const question = questionFigure("adjustmentUnit", values.unit);
      if (question) findings.question(question, placeOf("unit"));
    }
    return rows;
  },
  describe: (rows) => ({ units: rows.map(({ values }) => values) }),

  async plan({ db }, rows, { findings }) {
    const stored = await db.select().from(tableUnits);
    const unitOf = new Map(stored.map((row) => [keyOf(row), row.unit]));
    for (const name of new Set(rows.map(({ values }) => values.unitTable))) {
      if (!stored.some((row) => row.unitTable === name)) findings.warn(words((t) => t.newTable(name)));
    }
    const compared = rows.map(({ values }) => {
      const before = unitOf.get(keyOf(values));
      const outcome: keyof Counts =
        before === undefined ? "added" : exact(before).eq(values.unit) ? "unchanged" : "changed";
      return { values, before, outcome };
    });
    const touches =
      or(...compared.filter(({ outcome }) => outcome === "changed").map(({ values }) => readsTableUnit(values))) ??
      NO_BILLS;
    const billCount = await countIssuedBills(db, touches);

    return {
      counts: countOutcomes(compared.map(({ outcome }) => outcome)),
      touches,
      summary(locale) {
        const [t, imports] = [schemeMessages[locale], importMessages[locale]];
        const columns = [
          ...Object.values(template).map((column) => ({
            heading: column.heading[locale],
            isFigure: column === template.unit,
          })),
          { heading: imports.outcome },
        ];
        const shown = compared
          .toSorted(byOutcome)
          .map(({ values, before, outcome }) => [
            values.unitTable,
            formats[locale].billMonth(values.billMonth),
            outcome === "changed" ? `${before} → ${values.unit}` : values.unit,
            imports.outcomes[outcome],
          ]);
        return {
          unit: rateFigureMessages[locale].fields.unit,
          tables: [{ title: t.tables, columns, rows: shown }],
          cautions:
            billCount === 0
              ? []
              : [
                  {
                    text: t.billsChange(billCount),
                    link: { href: "/staff/corrections", label: imports.toCorrections },
                  },
                ],
          next: { href: "/staff/billing", label: imports.toBilling },
        };
      },
      store: () =>
        insertMany(
          db,
          tableUnits,
          compared.filter(({ outcome }) => outcome !== "unchanged").map(({ values }) => values),
          sql`on conflict (unit_table, bill_month) do update set unit = excluded.unit`,
        ),
    };
  },
});
