import type { Retailer } from "@/db/schema/retailer";
import { billRows } from "@/lib/formats/explain/bill-rows";
import { qualified } from "@/lib/formats/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import type { BillView } from "@/lib/service/bills/view-bill";
import type { BillInput } from "@/lib/terms/bill/input";
import { owedPortions } from "@/lib/terms/bill/portions";
import { priceBill } from "@/lib/terms/bill/price-bill";
import type { PricedBill } from "@/lib/terms/bill/result";
import { squeezed } from "../../support/pdf-text";

const ONE_PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

export const RETAILER = {
  name: "試験でんき株式会社",
  logo: Buffer.from(ONE_PIXEL, "base64"),
  logoType: "image/png",
  isDemo: false,
} as Retailer;

/** A bill as it would be read back after its issue. */
export function issued(input: BillInput, changes: Partial<BillView> = {}): BillView {
  const priced = priceBill(input) as PricedBill;
  return {
    id: "bill",
    number: "202508-000001",
    kind: input.op === "chargesBill" ? "charges" : "monthly",
    billMonth: priced.billMonth,
    issuedOn: "2025-08-05",
    dueOn: "2025-09-04",
    amountDueYen: priced.amountDue,
    correctsBillId: null,
    supersededOn: null,
    createdAt: new Date("2025-08-05T00:00Z"),
    priced,
    parties: {
      issuer: {
        name: RETAILER.name,
        postalCode: "100-0001",
        address: "東京都千代田区試験町1-1",
        phone: "03-0000-0000",
        registrationNumber: "T7123456789012",
      },
      bank: {
        bankName: "試験銀行",
        branchName: "本店",
        accountType: "ordinary",
        accountNumber: "1234567",
        accountHolderKana: "ｼｹﾝﾃﾞﾝｷ(ｶ",
      },
      recipient: {
        number: "C1",
        name: "株式会社𠮷田髙﨑",
        postalCode: "140-0001",
        address: "東京都品川区試験1-2-3",
        attention: "経理部",
      },
      site: {
        name: "第①工場 500㎾",
        address: "試験市1-1",
        supplyPoint: "0300111122223333444455",
        contractNumber: "K1",
      },
      paymentMethod: "transfer",
    },
    ...changes,
    offsetYen: 0,
    asked: owedPortions([{ yen: priced.amountDue, dueOn: "2025-09-04", interestBaseYen: 0 }], priced.amountDue),
  } as BillView;
}

/** The rows, formulas and notes of a bill that a PDF's text lacks. */
export function missingFrom(text: string, priced: PricedBill, locale: Locale): string[] {
  const found = squeezed(text);
  return billRows(priced, locale)
    .flatMap((row) => {
      if (row.type === "heading") return [];
      if (row.type !== "line") return [row.label + row.amount];
      const { label, remark, quantity, unitPrice, amount, parts } = row.line;
      const workings = parts.flatMap((part) => [
        part.formula,
        part.article,
        ...part.notes,
        ...part.tables.flatMap((table) => table.rows.flat()),
      ]);
      return [qualified(locale, label, remark) + quantity + unitPrice + amount, ...workings];
    })
    .filter((wanted) => !found.includes(squeezed(wanted)));
}
