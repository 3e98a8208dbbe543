// The columns of the contracts file, in groups that other templates use too.
import { ACCOUNT_TYPES } from "@/db/schema/retailer";
import type { Column, Template } from "@/lib/formats/files/template";
import { inEachLocale } from "@/lib/i18n/locale";
import { contractImportMessages } from "@/lib/i18n/messages/contract-imports";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { field } from "@/lib/platform/use-case/fields";
import { corporateNumber } from "@/lib/supply/customers/corporate-number";
import { BAND_SCHEMES, BANDS, SIZINGS, type Band } from "@/lib/terms/high-voltage/contract";
import { ADJUSTMENT_SCHEMES } from "@/lib/terms/high-voltage/schemes";
import { adjustmentFields, schemeLabel } from "./adjustment-fields";
import { commonFields, HIGH_VOLTAGES, labelled, labels, recordNumber, supplyFields } from "./contract-fields";
import { accountFields, HIGH_VOLTAGE_PAYMENTS } from "./payment-fields";
import { ALL_BANDS, priceFields } from "./price-fields";

const name = recordMessages.text;
const words = contractImportMessages.text;
const optionalText = field.optional(field.text());

export const contractNumberColumn = {
  heading: name((t) => t.contractNumber),
  field: recordNumber,
  example: "K0001",
} satisfies Column;

export const partyColumns = {
  customerNumber: {
    heading: name((t) => t.customerNumber),
    aliases: ["顧客番号", "お客様番号"],
    field: recordNumber,
    example: "C0001",
    hint: words((t) => t.customerHint),
  },
  customerName: {
    heading: name((t) => t.customerName),
    aliases: ["顧客名", "お客様名", "契約名義"],
    field: field.text(100),
    example: words((t) => t.exampleCustomer),
  },
  nameKana: {
    heading: name((t) => t.nameKana),
    aliases: ["フリガナ"],
    field: optionalText,
    example: "ミホンコウギヨウ（カ",
  },
  postalCode: {
    heading: name((t) => t.postalCode),
    field: field.optional(field.postalCode),
    as: { digits: 7 },
    example: "140-0001",
  },
  address: { heading: name((t) => t.address), field: optionalText, example: words((t) => t.exampleAddress) },
  attention: { heading: name((t) => t.attention), field: optionalText, example: words((t) => t.exampleAttention) },
  phone: { heading: name((t) => t.phone), field: field.optional(field.text(30)), example: "03-0000-0000" },
  payerCode: {
    heading: name((t) => t.payerCode),
    field: field.optional(field.digits(10)),
    as: { digits: 10 },
    example: "",
  },
  corporateNumber: { heading: name((t) => t.corporateNumber), field: field.optional(corporateNumber), example: "" },
  siteName: {
    heading: name((t) => t.siteName),
    aliases: ["ご使用場所", "需要場所", "Site"],
    field: field.text(100),
    example: words((t) => t.exampleSite),
  },
  siteAddress: { heading: name((t) => t.siteAddress), field: optionalText, example: words((t) => t.exampleAddress) },
  supplyPoint: {
    heading: name((t) => t.supplyPoint),
    field: field.supplyPoint,
    as: "supplyPoint",
    example: "0310112233445566778899",
    hint: words((t) => t.supplyPointHint),
  },
} satisfies Template;

export const dateColumns = {
  meteringDay: {
    heading: name((t) => t.meteringDay),
    aliases: ["検針日"],
    field: commonFields.meteringDay,
    as: "number",
    example: "1",
    hint: words((t) => t.meteringDayHint),
  },
  contractDate: {
    heading: name((t) => t.contractDate),
    field: commonFields.contractDate,
    as: "day",
    example: "2024-03-01",
    hint: words((t) => t.contractDateHint),
  },
  supplyStart: {
    heading: name((t) => t.supplyStart),
    field: commonFields.supplyStart,
    as: "day",
    example: "2024-04-01",
  },
  lastSupplyDay: { heading: name((t) => t.lastSupplyDay), field: field.optional(field.day), as: "day", example: "" },
  firstBillMonth: {
    heading: name((t) => t.firstBillMonth),
    field: commonFields.firstBillMonth,
    as: "month",
    example: "2025-08",
    hint: words((t) => t.firstBillMonthHint),
  },
} satisfies Template;

const EXAMPLE_UNITS: Partial<Record<Band, string>> = { summer: "18.50", other: "17.30" };

function bandColumn(band: Band): Column<string | undefined> {
  const schemes = BAND_SCHEMES.filter((scheme) => (BANDS[scheme] as readonly Band[]).includes(band));
  const label = termsMessages.text((t) => t.bands[band]);
  return {
    heading: inEachLocale((locale) => recordMessages[locale].bandUnit(label[locale])),
    aliases: Object.values(label),
    field: priceFields[band],
    as: "number",
    example: EXAMPLE_UNITS[band] ?? "",
    hint: inEachLocale((locale) =>
      contractImportMessages[locale].bandHint(schemes.map((scheme) => labels.bands(scheme)[locale])),
    ),
  };
}

export const priceColumns = {
  bands: {
    heading: name((t) => t.bands),
    field: priceFields.bands,
    choices: BAND_SCHEMES.map(labels.bands),
    example: labels.bands("seasonal"),
  },
  basicUnit: {
    heading: name((t) => t.basicUnit),
    field: priceFields.basicUnit,
    as: "number",
    example: "1650.00",
    hint: words((t) => t.basicUnitHint),
  },
  ...(Object.fromEntries(ALL_BANDS.map((band) => [band, bandColumn(band)])) as Record<
    Band,
    Column<string | undefined>
  >),
} satisfies Template;

const schemeWords = schemeMessages.text;
const forSpot = { as: "number", example: "", hint: schemeWords((t) => t.forSpot) } as const;

export const adjustmentColumns = {
  adjustmentScheme: {
    heading: schemeWords((t) => t.scheme),
    field: adjustmentFields.adjustmentScheme,
    choices: ADJUSTMENT_SCHEMES.map(schemeLabel),
    example: "",
    hint: schemeWords((t) => t.blankIsTerms),
  },
  unitTable: {
    heading: schemeWords((t) => t.unitTable),
    field: adjustmentFields.unitTable,
    example: "",
    hint: schemeWords((t) => t.forTable),
  },
  lossPercent: { heading: schemeWords((t) => t.lossPercent), field: adjustmentFields.lossPercent, ...forSpot },
  priceFloor: { heading: schemeWords((t) => t.priceFloor), field: adjustmentFields.priceFloor, ...forSpot },
  priceCap: { heading: schemeWords((t) => t.priceCap), field: adjustmentFields.priceCap, ...forSpot },
} satisfies Template;

const forDebit = { example: "", hint: words((t) => t.debitHint) };

export const accountColumns = {
  bankCode: {
    heading: name((t) => t.bankCode),
    aliases: ["銀行コード"],
    field: accountFields.bankCode,
    as: { digits: 4 },
    ...forDebit,
  },
  branchCode: { heading: name((t) => t.branchCode), field: accountFields.branchCode, as: { digits: 3 }, ...forDebit },
  accountType: {
    heading: name((t) => t.accountType),
    field: accountFields.accountType,
    choices: ACCOUNT_TYPES.map(labels.accountType),
    ...forDebit,
  },
  accountNumber: {
    heading: name((t) => t.accountNumber),
    field: accountFields.accountNumber,
    as: { digits: 7 },
    ...forDebit,
  },
  holderKana: {
    heading: name((t) => t.holderKana),
    aliases: ["口座名義"],
    field: accountFields.holderKana,
    ...forDebit,
  },
} satisfies Template;

export const contractTemplate = {
  ...partyColumns,
  contractNumber: contractNumberColumn,
  voltage: {
    heading: name((t) => t.voltage),
    aliases: ["電圧"],
    field: supplyFields.voltage,
    choices: HIGH_VOLTAGES.map(labels.voltage),
    example: labels.voltage("high"),
  },
  sizing: {
    heading: name((t) => t.sizing),
    field: supplyFields.sizing,
    choices: SIZINGS.map(labels.sizing),
    example: labels.sizing("negotiated"),
  },
  contractKw: {
    heading: name((t) => t.contractKw),
    field: supplyFields.contractKw,
    as: "number",
    example: "500",
    hint: words((t) => t.contractKwHint),
  },
  ...dateColumns,
  ...priceColumns,
  lossCorrection: {
    heading: name((t) => t.lossCorrection),
    field: field.flag,
    example: name((t) => t.applies(false)),
    hint: words((t) => t.lossCorrectionHint),
  },
  saturdayIsHoliday: {
    heading: name((t) => t.saturdayIsHoliday),
    field: field.flag,
    example: name((t) => t.applies(false)),
    hint: words((t) => t.saturdayHint),
  },
  paymentMethod: {
    heading: name((t) => t.paymentMethod),
    field: field.optional(labelled(HIGH_VOLTAGE_PAYMENTS, labels.paymentMethod)),
    choices: HIGH_VOLTAGE_PAYMENTS.map(labels.paymentMethod),
    example: labels.paymentMethod("transfer"),
    hint: words((t) => t.paymentHint),
  },
  ...accountColumns,
  ...adjustmentColumns,
} satisfies Template;
