import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Database } from "@/db/database";
import type { Text } from "@/lib/i18n/locale";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { loadTableNames, tableName, unknownTableProblems } from "@/lib/supply/rates/unit-tables";
import {
  type Adjustment,
  ADJUSTMENT_SCHEMES,
  type AdjustmentScheme,
  UNDER_THE_TERMS,
} from "@/lib/terms/high-voltage/schemes";
import { exact } from "@/lib/terms/money";

// What forms and files say about a contract's scheme (H25).

const words = schemeMessages.text;
export const schemeLabel = (scheme: AdjustmentScheme): Text => words((t) => t.names[scheme]);
const limit = field.optional(field.decimal({ max: 999 }));

export const adjustmentFields = {
  adjustmentScheme: field.optional(
    field.choice(ADJUSTMENT_SCHEMES, (scheme) => [
      ...Object.values(schemeLabel(scheme)),
      ...(scheme === "terms" ? ["約款どおり"] : []),
    ]),
  ),
  unitTable: field.optional(tableName),
  lossPercent: field.optional(field.decimal({ max: 50, places: 4 })),
  priceFloor: limit,
  priceCap: limit,
};

export type AdjustmentValues = z.output<z.ZodObject<typeof adjustmentFields>>;

export function adjustmentProblems({
  adjustmentScheme: scheme,
  unitTable,
  lossPercent,
  priceFloor,
  priceCap,
}: AdjustmentValues): Problem[] {
  const needless = words((t) => t.notForScheme);
  const isSpot = scheme === "spot";
  return problemsAmong(
    [scheme === "table" && !unitTable, "unitTable", words((t) => t.chooseTable)],
    [scheme !== "table" && unitTable !== undefined, "unitTable", needless],
    [isSpot && lossPercent === undefined, "lossPercent", words((t) => t.lossNeeded)],
    [!isSpot && lossPercent !== undefined, "lossPercent", needless],
    [!isSpot && priceFloor !== undefined, "priceFloor", needless],
    [!isSpot && priceCap !== undefined, "priceCap", needless],
    [
      isSpot && priceCap !== undefined && exact(priceCap).lt(priceFloor ?? 0),
      "priceCap",
      words((t) => t.capBelowFloor),
    ],
  );
}

/** With the check that needs the database. */
export const checkAdjustment = async (db: Database, values: AdjustmentValues): Promise<Problem[]> => [
  ...adjustmentProblems(values),
  ...(values.adjustmentScheme === "table" ? unknownTableProblems(await loadTableNames(db), values.unitTable) : []),
];

/** Null where none is named. Figures are stored in one spelling, so that equal schemes are equal as data. */
export function adjustmentOf({
  adjustmentScheme: scheme,
  unitTable,
  lossPercent = "0",
  priceFloor,
  priceCap,
}: AdjustmentValues): Adjustment | null {
  if (scheme === undefined) return null;
  if (scheme !== "spot") return scheme === "table" ? { scheme, table: unitTable } : { scheme };
  return {
    scheme,
    lossPercent: exact(lossPercent).toFixed(),
    ...(priceFloor !== undefined && { floor: exact(priceFloor).toFixed(2) }),
    ...(priceCap !== undefined && { cap: exact(priceCap).toFixed(2) }),
  };
}

export const sameAdjustment = (a: Adjustment | null, b: Adjustment | null): boolean =>
  isDeepStrictEqual(a ?? UNDER_THE_TERMS, b ?? UNDER_THE_TERMS);
