import type { Text } from "@/lib/i18n/locale";
import { questionFigure, questionMessages } from "@/lib/i18n/messages/questions";
import type { Voltage } from "@/lib/terms/areas";
import { isFarFrom, medianOf } from "@/lib/terms/insight/usual";
import type { AdjustmentValues } from "./adjustment-fields";
import { ALL_BANDS, type PriceValues } from "./price-fields";

// What is questioned in a contract's figures, on forms and in files alike.

type Question = { field: string; text: Text };

const at = (field: string, text: Text | undefined): Question[] => (text ? [{ field, text }] : []);

export const unusualPrices = (values: Partial<PriceValues> & AdjustmentValues): Question[] => [
  ...at("lossPercent", questionFigure("lossPercent", values.lossPercent)),
  ...at("basicUnit", questionFigure("basicUnit", values.basicUnit)),
  ...ALL_BANDS.flatMap((band) =>
    at(band, questionFigure(values.adjustmentScheme === "spot" ? "marginUnit" : "energyUnit", values[band])),
  ),
];

export const unusualPower = (voltage: Voltage, kw: number | undefined): Question[] =>
  at("contractKw", questionFigure(voltage === "extra-high" ? "extraHighKw" : "highKw", kw));

/** Seasons can halve or double a site's demand, but hardly more. */
export function unusualDemand(kw: number, othersKw: readonly number[]): Text | undefined {
  const usualKw = medianOf(othersKw) ?? 0;
  return usualKw > 0 && kw > 0 && isFarFrom(kw, usualKw, 4)
    ? questionMessages.text((t) => t.demand(kw, usualKw))
    : undefined;
}

export const textsOf = (questions: readonly Question[]): Text[] => questions.map(({ text }) => text);
