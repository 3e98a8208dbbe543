import type { Scheme } from "./schemes/scheme";
import { spotScheme, type SpotAdjustment } from "./schemes/spot";
import { tableScheme, type TableAdjustment } from "./schemes/table";
import { termsScheme, type TermsAdjustment } from "./schemes/terms";

/** H25: what a contract agrees on. With none, it follows the terms. */
export type Adjustment = TermsAdjustment | TableAdjustment | SpotAdjustment;
export type AdjustmentScheme = Adjustment["scheme"];

export const UNDER_THE_TERMS: Adjustment = { scheme: "terms" };

const SCHEMES: { [Agreed in Adjustment as Agreed["scheme"]]: Scheme<Agreed> } = {
  terms: termsScheme,
  table: tableScheme,
  spot: spotScheme,
};

export const ADJUSTMENT_SCHEMES = Object.keys(SCHEMES) as AdjustmentScheme[];

export const schemeOf = ({ scheme }: Pick<Adjustment, "scheme"> = UNDER_THE_TERMS): Scheme<Adjustment> =>
  SCHEMES[scheme];

/** The named table of monthly units that a contract reads, under either terms. */
export const unitTableOf = ({
  adjustment,
  unitTable,
}: {
  adjustment?: Adjustment;
  unitTable?: string;
}): string | undefined => (adjustment?.scheme === "table" ? adjustment.table : unitTable);
