import { and, eq } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { powerFactors } from "@/db/schema/metering";
import { loadHighVoltageTerms } from "@/lib/contracts/load-high-voltage-terms";
import { loadBilledHalfHours } from "@/lib/metering/load-billed-half-hours";
import { pickRates } from "@/lib/terms/bill/needs";
import { requireBilledPeriod } from "@/lib/terms/metering-period";
import type { InputSource } from "./batch";

export const highVoltageInputs: InputSource = async (
  { db },
  { billMonth, supplies, retailer, rateBook, nationalHolidays },
) => {
  const { delaysRatesForDayOne } = retailer;
  const termsOf = await loadHighVoltageTerms(db, supplies, { rateBook, delaysRatesForDayOne });
  const halfHoursOf = await loadBilledHalfHours(db, supplies, billMonth);
  const supplyPoints = supplies.map(({ site }) => site.supplyPoint);
  const factors = await db
    .select()
    .from(powerFactors)
    .where(and(isAnyOf(powerFactors.supplyPoint, supplyPoints), eq(powerFactors.billMonth, billMonth)));
  const factorOf = new Map(factors.map((row) => [row.supplyPoint, row.percent]));

  return (supply) => {
    const contract = termsOf(supply, billMonth);
    const question = {
      op: "highVoltageBill",
      billMonth,
      contract,
      laterRatesOnFirstDay: delaysRatesForDayOne,
    } as const;
    return {
      ...question,
      rates: pickRates(rateBook.ratesFor(contract.area, contract.voltage, billMonth), question),
      taxRate: rateBook.taxRate(requireBilledPeriod(supply.dates, billMonth).lastDay),
      gridHolidays: rateBook.gridHolidays(contract.area, billMonth),
      nationalHolidays,
      halfHours: halfHoursOf(supply),
      powerFactor: factorOf.get(supply.site.supplyPoint),
    };
  };
};
