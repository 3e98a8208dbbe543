import { amountOf, type Digits } from "../money";
import type { Article, Bases, LineKind, LineOf } from "./lines";

/** Whole kWh × a unit price. */
export const kwhLine = <Kind extends LineKind>(
  kind: Kind,
  kwh: number,
  unitPrice: Digits,
  article: Article,
  basis: Bases[Kind],
): LineOf<Kind> => ({
  kind,
  quantity: String(kwh),
  unit: "kWh",
  unitPrice,
  amount: amountOf(unitPrice, kwh),
  formula: unitPrice.startsWith("-") ? `${kwh} × (${unitPrice})` : `${kwh} × ${unitPrice}`,
  article,
  basis,
});
