import { element, type XmlChild } from "@/lib/formats/files/write-xml";
import { exact, type Digits, type Exact } from "@/lib/terms/money";
import type { TaxCategory } from "./invoice-figures";

// The pieces of UBL 2.1 that more than one part of an invoice is made of.

export const NAMESPACES = {
  xmlns: "urn:oasis:names:specification:ubl:schema:xsd:Invoice-2",
  "xmlns:cac": "urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2",
  "xmlns:cbc": "urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2",
};

export const value = (
  name: string,
  content: string | number | null | undefined,
  attributes?: Record<string, string>,
): XmlChild => element(`cbc:${name}`, content, attributes);

export const group = (name: string, ...children: XmlChild[]): XmlChild => element(`cac:${name}`, children);

export const amount = (name: string, yen: Exact | number): XmlChild =>
  value(name, exact(yen).toFixed(), { currencyID: "JPY" });

export const TAX_SCHEME = group("TaxScheme", value("ID", "VAT"));

export const taxCategory = (name: string, category: TaxCategory, taxRate: Digits): XmlChild =>
  group(
    name,
    value("ID", category),
    value("Percent", { S: exact(taxRate).toFixed(), E: "0", O: undefined }[category]),
    TAX_SCHEME,
  );
