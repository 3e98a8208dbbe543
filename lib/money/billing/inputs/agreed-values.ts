import { and, eq, lt, or } from "drizzle-orm";
import { agreedValues, type AgreedValueRow } from "@/db/schema/metering";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { SERIES_FIELDS, type AgreedValue, type SeriesField, type SupplyBillInput } from "@/lib/terms/bill/input";
import { pastDemandMonths, ratesNeeded } from "@/lib/terms/bill/needs";
import type { Meter } from "@/lib/terms/bill/result";
import type { HalfHours } from "@/lib/terms/half-hours";
import { missingHalfHours, spreadOverGaps } from "@/lib/terms/metering";
import type { InputStep } from "./batch";

const METER_OF: Record<SeriesField, Meter> = {
  halfHours: "main",
  reserveHalfHours: "reserve",
  backupHalfHours: "backup",
};

/** An agreed total is for so many half hours; if some arrive afterwards, it no longer fits and is not used. */
export const gapsKey = ({ meter, count }: { meter: Meter; count: number }): string => `${meter}:${count}`;

type Filled = { fields: object; agreed: Omit<AgreedValue, "reason"> } | undefined;

function fillHalfHours(input: Partial<Record<SeriesField, HalfHours>>, row: AgreedValueRow): Filled {
  for (const field of SERIES_FIELDS) {
    const series = input[field];
    const [missing] = series ? missingHalfHours(series.wh, series.firstDay, METER_OF[field]) : [];
    if (!series || missing?.input !== "halfHours" || gapsKey(missing) !== row.key) continue;
    return {
      fields: { [field]: spreadOverGaps(series, row.value) },
      agreed: { subject: "halfHours", firstDay: missing.gaps[0]?.firstDay, lastDay: missing.gaps.at(-1)?.lastDay },
    };
  }
  return undefined;
}

function fill(input: SupplyBillInput, row: AgreedValueRow): Filled {
  if (row.input === "halfHours") return fillHalfHours(input, row);
  if (input.op !== "highVoltageBill") return undefined;
  const { key: month, value } = row;
  switch (row.input) {
    case "powerFactor":
      if (input.powerFactor !== undefined) return undefined;
      return { fields: { powerFactor: value }, agreed: { subject: "powerFactor" } };
    case "pastDemand":
      if (input.pastDemand?.[month] !== undefined) return undefined;
      if (!pastDemandMonths(input.contract, input.billMonth).includes(month)) return undefined;
      return {
        fields: { pastDemand: { ...input.pastDemand, [month]: Number(value) } },
        agreed: { subject: "pastDemand", month },
      };
    case "areaPriceMeans":
      if (input.rates.areaPriceMeans?.[month] !== undefined || ratesNeeded(input).areaPriceMeans !== month)
        return undefined;
      return {
        fields: { rates: { ...input.rates, areaPriceMeans: { [month]: value } } },
        agreed: { subject: "rate", month },
      };
  }
}

/** C7: agreed values stand in for those still missing. An agreed past demand serves the later bills too. */
export const addAgreedValues: InputStep = async ({ db }, { supplies, billMonth }) => {
  const rowsOf = await loadByContract(db, agreedValues, supplies, {
    where: or(
      eq(agreedValues.billMonth, billMonth),
      and(eq(agreedValues.input, "pastDemand"), lt(agreedValues.billMonth, billMonth)),
    ),
    orderBy: agreedValues.createdAt,
  });
  return (given, supply) =>
    rowsOf(supply).reduce((input, row) => {
      const filled = fill(input, row);
      if (!filled) return input;
      return {
        ...input,
        ...filled.fields,
        agreed: [...(input.agreed ?? []), { ...filled.agreed, reason: row.reason }],
      };
    }, given);
};
