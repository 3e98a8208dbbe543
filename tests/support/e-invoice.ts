import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { exact, sum, type Exact } from "@/lib/terms/money";

/** An element of an invoice, named without its prefix. */
export class XmlNode {
  text = "";
  readonly children: XmlNode[] = [];

  constructor(
    readonly name: string,
    readonly attributes: Record<string, string> = {},
  ) {}

  all(path: string): XmlNode[] {
    return path
      .split("/")
      .reduce<XmlNode[]>(
        (nodes, name) => nodes.flatMap((node) => node.children.filter((child) => child.name === name)),
        [this],
      );
  }

  at(path: string): string | undefined {
    return this.all(path)[0]?.text;
  }

  amount(path: string): Exact {
    return exact(this.at(path) ?? 0);
  }

  get descendants(): XmlNode[] {
    return this.children.flatMap((child) => [child, ...child.descendants]);
  }
}

function readInvoice(xml: string): XmlNode {
  const open = [new XmlNode("")];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const node = new XmlNode(name.replace(/^\w+:/, ""), { ...attributes });
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on("text", (text) => (open.at(-1)!.text += text));
  parser.on("closetag", () => void open.pop());
  parser.write(xml).close();
  return open[0]!.children[0]!;
}

/** The order that UBL 2.1 gives the children of these elements. */
const ORDER: Record<string, string> = {
  Invoice:
    "CustomizationID ProfileID ID IssueDate DueDate InvoiceTypeCode Note DocumentCurrencyCode InvoicePeriod BillingReference ContractDocumentReference AdditionalDocumentReference AccountingSupplierParty AccountingCustomerParty Delivery PaymentMeans PaymentTerms AllowanceCharge TaxTotal LegalMonetaryTotal InvoiceLine",
  LegalMonetaryTotal:
    "LineExtensionAmount TaxExclusiveAmount TaxInclusiveAmount AllowanceTotalAmount ChargeTotalAmount PrepaidAmount PayableRoundingAmount PayableAmount",
  Party: "EndpointID PostalAddress PartyTaxScheme PartyLegalEntity",
  InvoiceLine: "ID InvoicedQuantity LineExtensionAmount Item Price",
  Item: "Name ClassifiedTaxCategory AdditionalItemProperty",
};

function expectSoundForm(invoice: XmlNode): void {
  for (const node of [invoice, ...invoice.descendants]) {
    expect(node.children.length > 0 || node.text.trim() !== "", `${node.name} is empty`).toBe(true);
    if (node.attributes.currencyID)
      expect(node.text).toMatch(node.name === "PriceAmount" ? /^\d+(\.\d{1,10})?$/ : /^-?\d+(\.\d\d?)?$/);
    const places = ORDER[node.name] ? node.children.map(({ name }) => ORDER[node.name]!.split(" ").indexOf(name)) : [];
    expect(places, `the order in ${node.name}`).toEqual(places.filter((place) => place >= 0).toSorted((a, b) => a - b));
  }
}

/** The equations that JP PINT sets between an invoice's amounts, worked from the file alone. */
export function expectSoundInvoice(xml: string, own: { taxYen: number; toPayYen: number }): XmlNode {
  const invoice = readInvoice(xml);
  expectSoundForm(invoice);
  const same = (actual: Exact, wanted: Exact | number, what: string): void =>
    expect(actual.toFixed(), what).toBe(exact(wanted).toFixed());
  const total = (name: string): Exact => invoice.amount(`LegalMonetaryTotal/${name}`);
  const netOf = (lines: XmlNode[]): Exact => sum(lines.map((line) => line.amount("LineExtensionAmount")));
  const adjusted = (isCharge: boolean): Exact =>
    sum(
      invoice
        .all("AllowanceCharge")
        .flatMap((each) => (each.at("ChargeIndicator") === String(isCharge) ? [each.amount("Amount")] : [])),
    );
  const adjustment = adjusted(true).minus(adjusted(false));

  const lines = invoice.all("InvoiceLine");
  expect(lines.length).toBeGreaterThan(0);
  for (const line of lines) {
    const product = line.amount("InvoicedQuantity").times(line.amount("Price/PriceAmount"));
    expect(product.minus(line.amount("LineExtensionAmount")).abs().toNumber()).toBeLessThan(0.005);
  }
  // It may make up for rounding only, and never for a line that was left out.
  expect(adjustment.abs().toNumber()).toBeLessThan(2.5);

  const subtotals = invoice.all("TaxTotal/TaxSubtotal");
  const categoryOf = (line: XmlNode): string | undefined => line.at("Item/ClassifiedTaxCategory/ID");
  expect(subtotals.map((each) => each.at("TaxCategory/ID")).sort()).toEqual([...new Set(lines.map(categoryOf))].sort());
  for (const subtotal of subtotals) {
    const category = subtotal.at("TaxCategory/ID");
    const taxable = subtotal.amount("TaxableAmount");
    same(
      taxable,
      netOf(lines.filter((line) => categoryOf(line) === category)).plus(category === "S" ? adjustment : 0),
      `taxable ${category}`,
    );
    const unrounded = taxable.times(subtotal.amount("TaxCategory/Percent")).div(100);
    expect([unrounded.floor().toFixed(), unrounded.ceil().toFixed()], `tax ${category}`).toContain(
      subtotal.at("TaxAmount"),
    );
  }

  const tax = invoice.amount("TaxTotal/TaxAmount");
  same(tax, sum(subtotals.map((each) => each.amount("TaxAmount"))), "tax total");
  same(total("LineExtensionAmount"), netOf(lines), "line total");
  same(total("ChargeTotalAmount").minus(total("AllowanceTotalAmount")), adjustment, "adjustment");
  same(total("TaxExclusiveAmount"), total("LineExtensionAmount").plus(adjustment), "without tax");
  same(total("TaxInclusiveAmount"), total("TaxExclusiveAmount").plus(tax), "with tax");
  same(
    total("PayableAmount"),
    total("TaxInclusiveAmount").minus(total("PrepaidAmount")).plus(total("PayableRoundingAmount")),
    "payable",
  );
  same(tax, own.taxYen, "the bill's own tax");
  same(total("PayableAmount"), own.toPayYen, "the bill's own sum to pay");
  return invoice;
}
