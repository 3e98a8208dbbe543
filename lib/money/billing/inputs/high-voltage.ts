import { loadHighVoltageTerms } from "@/lib/supply/contracts/load-high-voltage-terms";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import { loadPowerFactors } from "@/lib/supply/metering/power-factors";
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
  const powerFactorOf = await loadPowerFactors(db, supplies, billMonth);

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
      powerFactor: powerFactorOf(supply),
    };
  };
};
