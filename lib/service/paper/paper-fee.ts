import type { Context } from "@/lib/platform/use-case/context";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { paperFeeWithTax } from "@/lib/terms/bill/charge-lines";
import { editionOn, type Terms } from "@/lib/terms/editions";

/** For one copy. Both are zero where the edition has no fee. */
export interface PaperFee {
  beforeTaxYen: number;
  withTaxYen: number;
}

export async function loadPaperFees({ db, today }: Context): Promise<(terms: Terms) => PaperFee> {
  const taxRate = (await loadRateBook(db)).taxRate(today);
  return (terms) => {
    const edition = editionOn(terms, today);
    return { beforeTaxYen: edition.paperFeeYen, withTaxYen: paperFeeWithTax(edition, taxRate) };
  };
}
