import type { z } from "zod";
import type { ContractPrice } from "@/db/schema/contracts";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Problem } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { type Band, BAND_SCHEMES, BANDS } from "@/lib/terms/high-voltage/contract";
import { exact } from "@/lib/terms/money";
import { labelled, labels } from "./contract-fields";

export const ALL_BANDS: readonly Band[] = [...new Set(Object.values(BANDS).flat())];

const energyUnit = field.optional(field.decimal({ max: 999, places: 4 }));

export const priceFields = {
  bands: labelled(BAND_SCHEMES, labels.bands),
  basicUnit: field.decimal({ max: 99_999, places: 4 }),
  ...(Object.fromEntries(ALL_BANDS.map((band) => [band, energyUnit])) as Record<Band, typeof energyUnit>),
};

export type PriceValues = z.output<z.ZodObject<typeof priceFields>>;
export type Prices = Pick<ContractPrice, "bands" | "basicUnit" | "energyUnits">;

export function priceProblems(values: PriceValues): Problem[] {
  const needed: readonly Band[] = BANDS[values.bands];
  return ALL_BANDS.filter((band) => needed.includes(band) === (values[band] === undefined)).map((band) => {
    const say = (locale: Locale): string =>
      contractCheckMessages[locale][needed.includes(band) ? "bandNeeded" : "bandUnused"](
        labels.bands(values.bands)[locale],
        termsMessages[locale].bands[band],
      );
    return { field: band, text: inEachLocale(say) };
  });
}

export const pricesOf = (values: PriceValues): Prices => ({
  bands: values.bands,
  basicUnit: values.basicUnit,
  energyUnits: Object.fromEntries(BANDS[values.bands].map((band) => [band, values[band] ?? ""])),
});

export const samePrices = (a: Prices, b: Prices): boolean =>
  a.bands === b.bands &&
  exact(a.basicUnit).eq(b.basicUnit) &&
  BANDS[a.bands].every((band) => exact(a.energyUnits[band] ?? 0).eq(b.energyUnits[band] ?? 0));
