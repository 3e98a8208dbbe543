import { contractPowers, contractPrices } from "@/db/schema/contracts";
import { formats } from "@/lib/i18n/format";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { loadTableNames, unknownTableProblems } from "@/lib/supply/rates/unit-tables";
import { BANDS } from "@/lib/terms/high-voltage/contract";
import { NEGOTIATED_FROM_KW } from "@/lib/terms/high-voltage/contract-power";
import { adjustmentOf, adjustmentProblems, sameAdjustment } from "./adjustment-fields";
import { labels, sizingProblems } from "./contract-fields";
import { defineContractImporter } from "./contract-importer";
import { contractTemplate } from "./contract-template";
import { highVoltagePart } from "./high-voltage-part";
import { loadByContract } from "./load-by-contract";
import { priceProblems, pricesOf, samePrices } from "./price-fields";
import { unusualPower, unusualPrices } from "./unusual-entries";

const ALWAYS_COMPARED = ["voltage", "sizing", "lossCorrection", "saturdayIsHoliday"] as const;

export const contractImporter = defineContractImporter({
  kind: "contracts",
  title: contractImportMessages.text((t) => t.title),
  description: contractImportMessages.text((t) => t.description),
  template: contractTemplate,
  part: highVoltagePart,
  check({ values, placeOf }, findings) {
    const caution = contractCheckMessages.text((t) => t.smallButNegotiated);
    if (values.voltage === "high" && (values.contractKw ?? Infinity) < NEGOTIATED_FROM_KW)
      findings.warn(caution, placeOf("contractKw"));
    for (const { field, text } of [...unusualPower(values.voltage, values.contractKw), ...unusualPrices(values)])
      findings.question(text, placeOf(field as "basicUnit"));
    return [...sizingProblems(values), ...priceProblems(values), ...adjustmentProblems(values)];
  },
  async complete(db, rows) {
    const names = await loadTableNames(db);
    for (const { values, refuse } of rows) refuse(unknownTableProblems(names, values.unitTable));
    return rows;
  },
  async compare(db, stored) {
    const prices = await loadByContract(db, contractPrices, stored);
    const powers = await loadByContract(db, contractPowers, stored);
    return (values, supply) => [
      ...ALWAYS_COMPARED.filter((name) => supply.contract[name] !== values[name]),
      !prices(supply).some((each) => samePrices(each, pricesOf(values))) && "basicUnit",
      values.adjustmentScheme !== undefined &&
        !prices(supply).some(
          (each) =>
            (each.adjustment ?? each.fromDay === supply.contract.supplyStart) &&
            sameAdjustment(each.adjustment, adjustmentOf(values)),
        ) &&
        "adjustmentScheme",
      values.contractKw !== undefined && !powers(supply).some(({ kw }) => kw === values.contractKw) && "contractKw",
    ];
  },
  supplied: {
    heading: contractImportMessages.text((t) => t.supplied),
    cell(values, locale) {
      const [f, { contractKw, sizing, voltage }] = [formats[locale], values];
      const energy = BANDS[values.bands].map((band) => f.yen(values[band] ?? 0)).join(" / ");
      const adjustment = adjustmentOf(values);
      const power = contractKw ? f.kw(contractKw) : labels.sizing(sizing)[locale];
      return `${labels.voltage(voltage)[locale]} ${power}, ${f.yen(values.basicUnit)}/kW, ${energy}/kWh${adjustment ? `, ${schemeMessages[locale].describe(adjustment)}` : ""}`;
    },
  },
});
