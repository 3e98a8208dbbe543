import { insertMany } from "@/db/bulk";
import { contractPowers, contractPrices } from "@/db/schema/contracts";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { adjustmentOf, type AdjustmentValues } from "./adjustment-fields";
import type { SupplyValues } from "./contract-fields";
import { type Facts, recordFacts } from "./describe-records";
import { pricesOf, type PriceValues } from "./price-fields";
import type { TermsColumns, TermsPart } from "./store-contracts";

export type HighVoltageValues = SupplyValues & PriceValues & AdjustmentValues;

export const powerFacts = (t: (typeof recordFacts)["ja"], { contractKw }: { contractKw?: number }): Facts =>
  contractKw ? t.power({ kind: "negotiated", kw: contractKw, reason: "" }) : [];

export const highVoltageColumns = ({
  voltage,
  sizing,
  lossCorrection,
  saturdayIsHoliday,
}: SupplyValues): TermsColumns => ({ terms: "high-voltage", voltage, sizing, lossCorrection, saturdayIsHoliday });

export const highVoltagePart: TermsPart<HighVoltageValues> = {
  columnsOf: highVoltageColumns,
  defaultPayment: "transfer",
  async insert({ db }, added) {
    const starts = added.map(({ values, row }) => ({
      values,
      start: { contractId: row.id, fromDay: row.supplyStart },
    }));
    const prices = starts.map(({ values, start }) => ({
      ...start,
      ...pricesOf(values),
      adjustment: adjustmentOf(values),
    }));
    const powers = starts.flatMap(({ values: { contractKw: kw }, start }) =>
      kw ? [{ ...start, kind: "negotiated" as const, kw }] : [],
    );
    await insertMany(db, contractPrices, prices);
    await insertMany(db, contractPowers, powers);
  },
  describe: (after) =>
    changesBetween(
      recordFacts,
      (t) => [
        ...powerFacts(t, after),
        ...t.prices({ fromDay: after.supplyStart, ...pricesOf(after), adjustment: adjustmentOf(after) }),
      ],
      { after },
    ),
};
