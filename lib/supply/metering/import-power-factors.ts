import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { parsePercent } from "@/lib/formats/files/cells";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { importMessages } from "@/lib/i18n/messages/imports";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import { defineImporter } from "@/lib/platform/imports/importer";
import { field, typed } from "@/lib/platform/use-case/fields";
import { issuedBillsTouchedBy, loadMeteredSites } from "./metered-sites";
import { issuedBillsCaution, planPowerFactors } from "./plan-power-factors";

const words = meterImportMessages.text;

const percent = typed<string>((text) => {
  const value = parsePercent(text);
  return value === undefined ? { problem: words((t) => t.percentHint) } : { value };
});

const template = {
  supplyPoint: {
    heading: words((t) => t.supplyPoint),
    field: field.supplyPoint,
    as: "supplyPoint",
    example: "0310112233445566778899",
  },
  billMonth: {
    heading: words((t) => t.billMonth),
    aliases: ["請求年月", "対象年月"],
    field: field.month,
    as: "month",
    example: "2025-08",
    hint: words((t) => t.billMonthHint),
  },
  percent: { heading: words((t) => t.powerFactor), field: percent, example: "97", hint: words((t) => t.percentHint) },
} satisfies Template;

export const powerFactorImporter = defineImporter({
  kind: "power-factors",
  title: words((t) => t.powerFactors),
  description: words((t) => t.powerFactorsDescription),
  template,
  read: (file, { findings }) => readTemplate(file, template, findings, (row) => row.supplyPoint + row.billMonth),
  async plan(context, rows, { findings }) {
    const sites = await loadMeteredSites(
      context.db,
      rows.map(({ values }) => values.supplyPoint),
    );
    for (const { values, placeOf } of rows) {
      if (!sites.has(values.supplyPoint))
        findings.problem(
          placeOf("supplyPoint"),
          words((t) => t.unknownSite(values.supplyPoint)),
        );
    }
    const plan = await planPowerFactors(
      context,
      rows.map(({ values }) => ({ ...values, siteName: sites.get(values.supplyPoint)?.name ?? "" })),
    );
    const billNumbers = await issuedBillsTouchedBy(context.db, [], plan.pending);
    return {
      counts: plan.counts,
      store: plan.store,
      touches: isAnyOf(bills.number, billNumbers),
      summary: (locale) => ({
        unit: meterImportMessages[locale].powerFactors,
        tables: [plan.table(locale)],
        cautions: issuedBillsCaution(billNumbers, locale),
        next: { href: "/staff/billing", label: importMessages[locale].toBilling },
      }),
    };
  },
});
