import { eq } from "drizzle-orm";
import { monthlyMeters, monthlyReadings } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { Refusal } from "@/lib/i18n/refusal";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadAgency } from "@/lib/supply/low-voltage/catalogue";
import { loadLowVoltageTerms } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import type { LowVoltageBillInput } from "@/lib/terms/bill/input";
import { pickRates } from "@/lib/terms/bill/needs";
import { GAP } from "@/lib/terms/half-hours";
import { requireBilledPeriod } from "@/lib/terms/metering-period";
import type { InputSource } from "./batch";

export const lowVoltageInputs: InputSource = async ({ db }, { billMonth, supplies, rateBook, nationalHolidays }) => {
  const agency = await loadAgency(db);
  const termsOf = await loadLowVoltageTerms(db, supplies);
  const halfHoursOf = await loadBilledHalfHours(db, supplies, billMonth);
  const metersOf = await loadByContract(db, monthlyMeters, supplies);
  const readingsOf = await loadByContract(db, monthlyReadings, supplies, {
    where: eq(monthlyReadings.billMonth, billMonth),
  });

  function meterResultOf(supply: Supply): Pick<LowVoltageBillInput, "kwh" | "halfHours" | "agreed"> {
    const [reading] = readingsOf(supply);
    if (reading?.kwh) {
      const { kwh, agreedReason: reason } = reading;
      return { kwh, ...(reason && { agreed: [{ subject: "kwh", reason }] }) };
    }
    const halfHours = halfHoursOf(supply);
    // What a monthly meter's bill lacks is its reading. Whole half hours mean that the meter was replaced.
    return metersOf(supply).length > 0 && halfHours.wh.includes(GAP) ? {} : { halfHours };
  }

  return (supply) => {
    if (!agency) throw new Refusal(menuMessages.text((t) => t.noAgency));
    const question = {
      op: "lowVoltageBill",
      billMonth,
      contract: termsOf(supply, billMonth),
    } as const;
    return {
      ...question,
      rates: pickRates(
        rateBook.ratesFor(supply.site.area, supply.contract.voltage, billMonth, question.contract.unitTable),
        question,
      ),
      taxRate: rateBook.taxRate(requireBilledPeriod(supply.dates, billMonth).lastDay),
      nationalHolidays,
      readingDay: readingsOf(supply)[0]?.readingDay ?? undefined,
      ...meterResultOf(supply),
    };
  };
};
