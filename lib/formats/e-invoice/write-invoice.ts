import type { BillParties } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { billTitle, versionNotices } from "@/lib/formats/explain/describe-bill";
import { qualified } from "@/lib/formats/explain/explanation";
import { element, writeXml, type XmlChild } from "@/lib/formats/files/write-xml";
import { billMessages } from "@/lib/i18n/messages/bills";
import { E_INVOICE_WORDS as words } from "@/lib/i18n/messages/e-invoice";
import type { BillView } from "@/lib/service/bills/view-bill";
import { known } from "@/lib/terms/known";
import { exact, type Digits } from "@/lib/terms/money";
import { invoiceFigures, type InvoiceFigures, type InvoiceLine } from "./invoice-figures";
import { amount, group, NAMESPACES, TAX_SCHEME, taxCategory, value } from "./ubl";

// JP PINT 1.1.3. UBL fixes the order of elements, so it is the order of the arguments here.

const address = (name: string, place: { address: string; postalCode?: string }): XmlChild =>
  group(
    name,
    value("StreetName", place.address),
    value("PostalZone", place.postalCode),
    group("Country", value("IdentificationCode", "JP")),
  );

const party = (
  number: string,
  of: { name: string; address: string; postalCode: string },
  taxScheme?: XmlChild,
): XmlChild =>
  group(
    "Party",
    value("EndpointID", number, { schemeID: number.startsWith("T") ? "0221" : "0188" }),
    address("PostalAddress", of),
    taxScheme,
    group("PartyLegalEntity", value("RegistrationName", of.name)),
  );

/** UN/EDIFACT 4461. A slip has no code, and so takes the one for a means that the two parties have agreed on. */
const MEANS: Record<PaymentMethod, string> = { transfer: "30", debit: "49", card: "48", slip: "ZZZ" };
const MEANS_NOT_STATED = "1";

function paymentMeans({ paymentMethod, bank, recipient }: BillParties): XmlChild {
  const account = [bank.bankCode, bank.branchCode, bank.accountType === "ordinary" ? "1" : "2", bank.accountNumber];
  const isTransfer = paymentMethod === "transfer";
  // The rules refuse a transfer that names no account.
  if (isTransfer && !account.every(Boolean)) return group("PaymentMeans", value("PaymentMeansCode", MEANS_NOT_STATED));
  return group(
    "PaymentMeans",
    value("PaymentMeansCode", MEANS[paymentMethod]),
    isTransfer && group("PayeeFinancialAccount", value("ID", account.join(":")), value("Name", bank.accountHolderKana)),
    paymentMethod === "debit" && group("PaymentMandate", value("ID", recipient.number)),
  );
}

function noteOf(bill: BillView): string {
  const { taxRate, total, tax } = bill.priced;
  const { agentFor } = bill.parties;
  return [
    words.summary(billTitle(bill, "ja"), exact(taxRate).toFixed(), total, tax),
    agentFor && billMessages.ja.actingFor(agentFor.name, agentFor.licenceNumber),
    ...versionNotices(bill, "ja").flatMap(({ headline, details }) => [headline, ...details]),
    bill.supersededOn && words.notPayable,
  ]
    .filter(Boolean)
    .join(" ");
}

function totals({ priced, amountDueYen, offsetYen }: BillView, figures: InvoiceFigures): XmlChild[] {
  const { adjustment, roundingYen } = figures;
  return [
    !adjustment.isZero() &&
      group(
        "AllowanceCharge",
        value("ChargeIndicator", String(adjustment.gt(0))),
        value("AllowanceChargeReason", words.rounding),
        amount("Amount", adjustment.abs()),
        taxCategory("TaxCategory", "S", priced.taxRate),
      ),
    group(
      "TaxTotal",
      amount("TaxAmount", priced.tax),
      ...figures.subtotals.map(({ category, taxable, taxYen }) =>
        group(
          "TaxSubtotal",
          amount("TaxableAmount", taxable),
          amount("TaxAmount", taxYen),
          taxCategory("TaxCategory", category, priced.taxRate),
        ),
      ),
    ),
    group(
      "LegalMonetaryTotal",
      amount("LineExtensionAmount", figures.lineTotal),
      amount("TaxExclusiveAmount", figures.withoutTax),
      amount("TaxInclusiveAmount", figures.withTax),
      !adjustment.isZero() && amount(adjustment.gt(0) ? "ChargeTotalAmount" : "AllowanceTotalAmount", adjustment.abs()),
      offsetYen !== 0 && amount("PrepaidAmount", offsetYen),
      roundingYen !== 0 && amount("PayableRoundingAmount", roundingYen),
      amount("PayableAmount", amountDueYen - offsetYen),
    ),
  ];
}

const property = (name: string, text: string | false | undefined): XmlChild =>
  text ? group("AdditionalItemProperty", value("Name", name), value("Value", text)) : undefined;

type WrittenLine = Pick<InvoiceLine, "category" | "quantity" | "unitCode" | "net" | "price"> & {
  name: string;
  properties: XmlChild[];
};

function described(line: InvoiceLine): WrittenLine {
  const { label, remark, quantity, figures } = line.printed;
  const isTaxed = line.category === "S";
  const properties = [
    property(words.amountWithTax, isTaxed && exact(figures.amount).toFixed()),
    property(words.unitPriceWithTax, isTaxed && figures.unitPrice),
    property(words.quantity, !line.isCounted && quantity),
  ];
  return { ...line, name: qualified("ja", label, remark), properties };
}

/** An invoice must have a line, and a correction that cancels a charge has none. */
const nothingCharged = (name: string): WrittenLine => ({
  name,
  category: "S",
  quantity: exact(1),
  unitCode: "C62",
  net: exact(0),
  price: exact(0),
  properties: [],
});

const invoiceLine = (line: WrittenLine, number: number, taxRate: Digits): XmlChild =>
  group(
    "InvoiceLine",
    value("ID", number),
    value("InvoicedQuantity", line.quantity.toFixed(), { unitCode: line.unitCode }),
    amount("LineExtensionAmount", line.net),
    group(
      "Item",
      value("Name", line.name),
      taxCategory("ClassifiedTaxCategory", line.category, taxRate),
      ...line.properties,
    ),
    group("Price", amount("PriceAmount", line.price)),
  );

/** A bill as it was issued, to the buyer with this corporate or registration number. */
export function writeInvoice(bill: BillView, buyerNumber: string): string {
  const { priced, parties, original, asked } = bill;
  const { issuer, recipient, site } = parties;
  const figures = invoiceFigures(priced);
  const lines = figures.lines.length > 0 ? figures.lines.map(described) : [nothingCharged(billTitle(bill, "ja"))];
  const children = [
    value("CustomizationID", "urn:peppol:pint:billing-1@jp-1"),
    value("ProfileID", "urn:peppol:bis:billing"),
    value("ID", bill.number),
    value("IssueDate", bill.issuedOn),
    value("DueDate", asked[0]?.dueOn ?? bill.dueOn),
    value("InvoiceTypeCode", "380"),
    value("Note", noteOf(bill)),
    value("DocumentCurrencyCode", "JPY"),
    group("InvoicePeriod", value("StartDate", priced.firstDay), value("EndDate", priced.lastDay)),
    group(
      "BillingReference",
      group("InvoiceDocumentReference", value("ID", original?.number), value("IssueDate", original?.issuedOn)),
    ),
    group("ContractDocumentReference", value("ID", site.contractNumber)),
    site.supplyPoint !== "" &&
      group(
        "AdditionalDocumentReference",
        value("ID", site.supplyPoint, { schemeID: "AVE" }),
        value("DocumentTypeCode", "130"),
      ),
    group(
      "AccountingSupplierParty",
      party(
        issuer.registrationNumber,
        issuer,
        group("PartyTaxScheme", value("CompanyID", issuer.registrationNumber), TAX_SCHEME),
      ),
    ),
    group("AccountingCustomerParty", party(buyerNumber, recipient)),
    group(
      "Delivery",
      group("DeliveryLocation", address("Address", site)),
      group("DeliveryParty", group("PartyName", value("Name", site.name))),
    ),
    paymentMeans(parties),
    // C8: UBL has one due date, and a correction that adds to a bill has two.
    asked.length > 1 &&
      group("PaymentTerms", value("Note", asked.map(({ dueOn, owedYen }) => words.dueOn(dueOn, owedYen)).join("、"))),
    ...totals(bill, figures),
    ...lines.map((line, index) => invoiceLine(line, index + 1, priced.taxRate)),
  ];
  return writeXml(known(element("Invoice", children, NAMESPACES)));
}
