import { and } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { contractPrices } from "@/db/schema/contracts";
import { isMarketLinked } from "@/lib/supply/contracts/adjustments";
import { loadHighVoltageTerms } from "@/lib/supply/contracts/load-high-voltage-terms";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import { loadPowerFactors } from "@/lib/supply/metering/power-factors";
import { loadSpotPrices } from "@/lib/supply/rates/load-spot-prices";
import { pickRates } from "@/lib/terms/bill/needs";
import { unitTableOf } from "@/lib/terms/high-voltage/schemes";
import { requireBilledPeriod } from "@/lib/terms/metering-period";
import { withFields } from "@/lib/terms/with-fields";
import type { InputSource } from "./batch";

export const highVoltageInputs: InputSource = async (
  { db },
  { billMonth, supplies, retailer, rateBook, nationalHolidays },
) => {
  const { delaysRatesForDayOne } = retailer;
  const termsOf = await loadHighVoltageTerms(db, supplies, { rateBook, delaysRatesForDayOne });
  const halfHoursOf = await loadBilledHalfHours(db, supplies, billMonth);
  const powerFactorOf = await loadPowerFactors(db, supplies, billMonth);

  const linked = await db
    .selectDistinct({ id: contractPrices.contractId })
    .from(contractPrices)
    .where(and(isAnyOf(contractPrices.contractId, contractIdsOf(supplies)), isMarketLinked));
  const linkedAreas = supplies
    .filter(({ contract }) => linked.some(({ id }) => id === contract.id))
    .map(({ site }) => site.area);
  const spotPricesOf = await loadSpotPrices(db, [...new Set(linkedAreas)], billMonth);

  return (supply) => {
    const period = requireBilledPeriod(supply.dates, billMonth);
    const contract = termsOf(supply, billMonth);
    const question = {
      op: "highVoltageBill",
      billMonth,
      contract,
      laterRatesOnFirstDay: delaysRatesForDayOne,
    } as const;
    const rates = pickRates(
      rateBook.ratesFor(contract.area, contract.voltage, billMonth, unitTableOf(contract)),
      question,
    );
    return withFields(question, {
      rates:
        contract.adjustment?.scheme === "spot"
          ? withFields(rates, { spotPrices: spotPricesOf(contract.area, period) })
          : rates,
      taxRate: rateBook.taxRate(period.lastDay),
      gridHolidays: rateBook.gridHolidays(contract.area, billMonth),
      nationalHolidays,
      halfHours: halfHoursOf(supply),
      powerFactor: powerFactorOf(supply),
    });
  };
};
