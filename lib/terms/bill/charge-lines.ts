import { CANCELLATION_FEE_MONTHS } from "@/lib/terms/high-voltage/parameters";
import type { Edition } from "../editions";
import { unlawfulUseYen, withdrawalYen } from "../high-voltage/other-ends";
import { taxOnTop, type Digits } from "../money";
import type { Charge, PassedOnKind } from "./charges";
import type { Article, Line, LineOf } from "./lines";

/** One of something, for a sum in whole yen. */
export const lumpSum = (
  yen: number,
  article: Article,
  formula = String(yen),
): Pick<Line, "quantity" | "unit" | "amount" | "formula" | "article"> => ({
  quantity: "1",
  unit: "item",
  amount: String(yen),
  formula,
  article,
});

/** H16: one copy, with its tax. */
export const paperFeeWithTax = (edition: Edition, taxRate: Digits): number =>
  edition.paperFeeYen + taxOnTop(edition.paperFeeYen, taxRate);

function paperCopies(copies: number, edition: Edition, taxRate: Digits): Omit<LineOf<"paperBill">, "kind" | "basis"> {
  const yen = paperFeeWithTax(edition, taxRate);
  const line = lumpSum(copies * yen, "art.12.6", `${copies} × ${yen}`);
  return { ...line, quantity: String(copies), unit: "copy", unitPrice: String(yen) };
}

export const paperBillLine = (edition: Edition, taxRate: Digits): Line => ({
  kind: "paperBill",
  ...paperCopies(1, edition, taxRate),
  basis: { feeYen: edition.paperFeeYen, taxRate },
});

const PASSED_ON_ARTICLES: Record<Edition["terms"], Partial<Record<PassedOnKind, Article>>> = {
  "high-voltage": { construction: "art.19", damage: "art.20.1.2", penalty: "art.12.9", collectionFee: "art.12.9" },
  "low-voltage": { construction: "sec.35", damage: "sec.28", penalty: "sec.25", collectionFee: "app.1" },
};

export function chargeLine(charge: Charge, edition: Edition, taxRate: Digits): Line {
  switch (charge.kind) {
    case "paperCopy":
      return { kind: charge.kind, ...paperCopies(charge.copies ?? 1, edition, taxRate), basis: charge };
    case "lateInterest": {
      const formula = charge.working.payments.map((payment) => payment.interest).join(" + ") || "0";
      return { kind: charge.kind, ...lumpSum(charge.working.interest, "art.12.7", formula), basis: charge };
    }
    case "cancellationFee": {
      const { contractKw, basicUnit, fee, feeTax } = charge.working;
      const line = lumpSum(
        fee + feeTax,
        "app.5",
        `${contractKw} × ${basicUnit} × ${CANCELLATION_FEE_MONTHS} + ${feeTax}`,
      );
      return { kind: charge.kind, ...line, basis: charge };
    }
    case "settlement": {
      const { amountYen, cause, billed, forecast } = charge.working;
      const article = cause === "reduction" ? "art.18.2.2" : "art.18.3.2";
      const formula = forecast === "0.00" ? billed : `${billed} + ${forecast}`;
      return { kind: charge.kind, ...lumpSum(amountYen, article, formula), basis: charge };
    }
    case "withdrawal": {
      const { contractKw, basicUnit: unitPrice } = charge;
      const line = lumpSum(withdrawalYen(charge), "art.18.1", `${contractKw} × ${unitPrice}`);
      return { kind: charge.kind, ...line, quantity: String(contractKw), unit: "kW", unitPrice, basis: charge };
    }
    case "unlawfulUse": {
      const { unlawfulUseMultiple: multiple } = edition;
      const yen = unlawfulUseYen(charge, multiple);
      const line =
        multiple === 1 ? lumpSum(yen, "sec.25") : lumpSum(yen, "art.20.1.1", `${charge.evadedYen} × ${multiple}`);
      return { kind: charge.kind, ...line, basis: charge };
    }
    case "installment":
      return {
        kind: charge.kind,
        ...lumpSum(charge.amountYen, charge.isBalance ? "app.5" : "art.12.8"),
        basis: charge,
      };
    case "gas":
    case "gasLateSurcharge":
      return { kind: charge.kind, ...lumpSum(charge.amountYen, "sec.21"), basis: charge };
    default: {
      const article = PASSED_ON_ARTICLES[edition.terms][charge.kind] ?? "byHand";
      return { kind: charge.kind, ...lumpSum(charge.amountYen, article), basis: charge };
    }
  }
}
