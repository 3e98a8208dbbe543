import type { PaymentMethod } from "@/db/schema/contracts";
import type { Template, ValuesOf } from "@/lib/formats/files/template";
import type { Text } from "@/lib/i18n/locale";
import { collectionMessages } from "@/lib/i18n/messages/collections";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { field } from "@/lib/platform/use-case/fields";
import { labelled, labels } from "@/lib/supply/contracts/contract-fields";

const words = collectionMessages.text;

const METHODS = ["card", "slip"] as const satisfies PaymentMethod[];
const RESULTS = ["paid", "failed"] as const;
const resultLabel = (result: (typeof RESULTS)[number]): Text => words((t) => t.results[result]);
const yen = field.optional(field.yen({ min: 0, max: 999_999_999 }));

export const template = {
  billNumber: { heading: words((t) => t.billNumber), field: field.text(30), example: "202508-000123" },
  method: {
    heading: recordMessages.text((t) => t.paymentMethod),
    field: labelled(METHODS, labels.paymentMethod),
    choices: METHODS.map(labels.paymentMethod),
    example: labels.paymentMethod("slip"),
  },
  paidOn: {
    heading: words((t) => t.paidOn),
    aliases: ["入金日"],
    field: field.day,
    as: "day",
    example: "2025-09-12",
    hint: words((t) => t.paidOnHint),
  },
  amountYen: {
    heading: words((t) => t.amountYen),
    aliases: ["金額"],
    field: yen,
    as: "number",
    example: "14820",
    hint: words((t) => t.amountHint),
  },
  result: {
    heading: words((t) => t.result),
    field: field.optional(labelled(RESULTS, resultLabel)),
    choices: RESULTS.map(resultLabel),
    example: "",
    hint: words((t) => t.resultHint),
  },
  feeYen: { heading: words((t) => t.feeYen), field: yen, as: "number", example: "", hint: words((t) => t.feeHint) },
  reference: {
    heading: words((t) => t.reference),
    field: field.optional(field.text(40)),
    example: "",
    hint: words((t) => t.referenceHint),
  },
} satisfies Template;

export type Values = ValuesOf<typeof template>;

export const sourceOf = ({ method, billNumber, paidOn, reference = "" }: Values): string =>
  [method, billNumber, paidOn, reference].join(":");
