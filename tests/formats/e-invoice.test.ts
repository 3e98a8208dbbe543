import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeInvoice } from "@/lib/formats/e-invoice/write-invoice";
import type { BillView } from "@/lib/service/bills/view-bill";
import { corporateNumber } from "@/lib/supply/customers/corporate-number";
import type { Charge } from "@/lib/terms/bill/charges";
import type { BillInput } from "@/lib/terms/bill/input";
import { expectSoundInvoice, type XmlNode } from "../support/e-invoice";
import { EVERY_LINE } from "../terms/every-line";
import { highVoltage, JULY, lowVoltage, SEED, steady } from "../terms/inputs";
import { issued } from "./pdf/bills";

const BUYER = "6999900001001";

function invoiceOf(input: BillInput, changes: Partial<BillView> = {}, buyer = BUYER): XmlNode {
  const bill = issued(input, changes);
  return expectSoundInvoice(writeInvoice(bill, buyer), {
    taxYen: bill.priced.tax,
    toPayYen: bill.amountDueYen - bill.offsetYen,
  });
}

const chargesBill = (...charges: Charge[]): BillInput => ({
  op: "chargesBill",
  terms: "high-voltage",
  billMonth: "2025-08",
  date: "2025-08-05",
  charges,
});
const construction = (amountYen: number): Charge => ({ kind: "construction", amountYen });
const totalsOf = (invoice: XmlNode) =>
  Object.fromEntries(invoice.all("LegalMonetaryTotal")[0]!.children.map(({ name, text }) => [name, text]));

describe("the equations of JP PINT hold", () => {
  test("for bills that between them have every kind of line", () => {
    const categories = EVERY_LINE.flatMap((input) => invoiceOf(input).all("TaxTotal/TaxSubtotal/TaxCategory/ID"));
    expect(new Set(categories.map(({ text }) => text))).toEqual(new Set(["S", "E", "O"]));
  });

  test("for generated bills, of which about one in eleven needs rounding", () => {
    const yen = fc.integer({ min: 1, max: 9_999_999 });
    const price = (most: number) => fc.integer({ min: 1, max: most * 100 }).map((sen) => (sen / 100).toFixed(2));
    const known = EVERY_LINE.flatMap((input) => input.charges ?? []);
    const charges = fc.array(
      fc.oneof(
        fc.constantFrom(...known),
        fc.integer({ min: -9_999_999, max: 9_999_999 }).map(construction),
        yen.map((amountYen): Charge => ({ kind: "damage", amountYen })),
        yen.map((amountYen): Charge => ({ kind: "gas", month: "2025-07", amountYen })),
      ),
      { maxLength: 3 },
    );
    const taxRate = fc.constantFrom("10", "10", "10", "8", "12.5");
    const bills = fc.oneof(
      fc
        .tuple(price(3000), price(40), fc.integer({ min: 0, max: 20_000 }), fc.boolean(), charges, taxRate)
        .map(([basicUnit, all, kwh, paperBill, charges, taxRate]) =>
          highVoltage(
            { basicUnit, energyUnits: { all }, paperBill },
            { halfHours: steady(JULY, kwh), charges, taxRate },
          ),
        ),
      fc
        .tuple(price(500), fc.nat(3000), charges)
        .map(([basicUnit, kwh, charges]) => lowVoltage({ basicUnit }, { kwh: String(kwh), charges })),
      charges.map((each) => chargesBill(...each)),
    );
    let rounded = 0;
    fc.assert(
      fc.property(bills, fc.nat(100), (input, percent) => {
        const offsetYen = Math.max(0, Math.floor((issued(input).amountDueYen * percent) / 100));
        if (invoiceOf(input, { offsetYen }).at("LegalMonetaryTotal/PayableRoundingAmount")) rounded++;
      }),
      { ...SEED, numRuns: 250 },
    );
    expect(rounded).toBeGreaterThan(8);
  });
});

test.each([
  [1109, { TaxExclusiveAmount: "1009", TaxInclusiveAmount: "1109" }, undefined],
  [1110, { TaxExclusiveAmount: "1009", TaxInclusiveAmount: "1109" }, "1"],
  [1111, { TaxExclusiveAmount: "1010", TaxInclusiveAmount: "1111" }, undefined],
  [-1110, { TaxExclusiveAmount: "-1009", TaxInclusiveAmount: "-1109" }, "-1"],
])("a total of %i yen moves a yen to rounding only if it leaves 10 by 11", (total, amounts, rounding) => {
  const totals = totalsOf(invoiceOf(chargesBill(construction(total))));
  expect(totals).toMatchObject({ ...amounts, PayableAmount: String(total) });
  expect(totals.PayableRoundingAmount).toBe(rounding);
});

test("a negative line has a negative quantity, and keeps its printed price and amount", () => {
  const line = invoiceOf(lowVoltage())
    .all("InvoiceLine")
    .find((each) => each.at("Item/AdditionalItemProperty/Value") === "-800")!;
  // 400 kWh at −2.00 yen with tax.
  expect(["InvoicedQuantity", "LineExtensionAmount", "Price/PriceAmount"].map((path) => line.at(path))).toEqual([
    "-400",
    "-727.27",
    "1.818175",
  ]);
  expect(line.all("Item/AdditionalItemProperty/Value").map(({ text }) => text)).toEqual(["-800", "-2.00"]);
});

test("the parties, the supply point and the way to pay are named, and a person's text stays text", () => {
  const { parties } = issued(highVoltage());
  const name = 'A&B <cbc:ID>"商事"\u0007𠮷';
  const bank = { ...parties.bank, bankCode: "0999", branchCode: "001" };
  const changed = {
    ...parties,
    bank,
    paymentMethod: "transfer" as const,
    recipient: { ...parties.recipient, name, address: " " },
  };
  const invoice = invoiceOf(highVoltage(), { parties: changed });
  const endpointOf = (of: XmlNode, side: string) =>
    of.all(`${side}/Party/EndpointID`).map(({ attributes, text }) => `${attributes.schemeID}:${text}`);

  expect(invoice.at("AccountingCustomerParty/Party/PartyLegalEntity/RegistrationName")).toBe('A&B <cbc:ID>"商事" 𠮷');
  expect(endpointOf(invoice, "AccountingCustomerParty")).toEqual([`0188:${BUYER}`]);
  expect(endpointOf(invoice, "AccountingSupplierParty")).toEqual(["0221:T7123456789012"]);
  expect(invoice.at("AdditionalDocumentReference/ID")).toBe("0300111122223333444455");
  expect(invoice.at("PaymentMeans/PayeeFinancialAccount/ID")).toBe("0999:001:1:1234567");

  const byDebit = invoiceOf(highVoltage(), { parties: { ...parties, paymentMethod: "debit" } }, `T${BUYER}`);
  expect([byDebit.at("PaymentMeans/PaymentMeansCode"), byDebit.at("PaymentMeans/PaymentMandate/ID")]).toEqual([
    "49",
    "C1",
  ]);
  expect(endpointOf(byDebit, "AccountingCustomerParty")).toEqual([`0221:T${BUYER}`]);
});

test("a corporate number is read as people type it, and any one wrong digit but 0 for 9 is caught", () => {
  // The National Tax Agency's own number.
  expect(corporateNumber.parse("７０００－０１２０ ５０００２")).toBe("7000012050002");
  expect(corporateNumber.parse("t7000012050002")).toBe("T7000012050002");
  const mistyped = [..."7000012050002"].flatMap((digit, place, all) =>
    [..."12345678"].filter((other) => other !== digit).map((other) => all.with(place, other).join("")),
  );
  expect(
    [...mistyped, "700001205000", "7.00001E+12", "1234567890123"].filter(
      (text) => corporateNumber.safeParse(text).success,
    ),
  ).toEqual([]);
});
