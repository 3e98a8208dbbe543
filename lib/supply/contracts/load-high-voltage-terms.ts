import type { Database } from "@/db/database";
import { contractPowers, contractPrices, type ContractPower } from "@/db/schema/contracts";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { Refusal } from "@/lib/i18n/refusal";
import type { RateBook } from "@/lib/supply/rates/load-rate-book";
import { loadStandbyTerms } from "@/lib/supply/standby/load-standby-terms";
import type { Day, Month } from "@/lib/terms/calendar";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { adjustmentOn } from "./adjustments";
import { loadByContract } from "./load-by-contract";
import { firstBillMonthFrom, termsDayOf, type Supply } from "./load-supplies";
import { loadSurchargeReductions } from "./load-surcharge-reductions";

type Sizing = Pick<HighVoltageContract, "sizing" | "contractKw" | "agreedReduction">;

/** `powers` are oldest first. */
export function sizingOn(supply: Supply, powers: readonly ContractPower[], day: Day): Sizing {
  const latest = (kind: ContractPower["kind"]): ContractPower | undefined =>
    powers.findLast((power) => power.kind === kind && power.fromDay <= day);
  const negotiated = latest("negotiated");
  if (negotiated) return { sizing: "negotiated", contractKw: negotiated.kw };
  if (supply.contract.sizing === "negotiated") throw new Refusal(billingMessages.text((t) => t.noContractPower(day)));
  const reduction = latest("agreed-reduction");
  return {
    sizing: "actual-demand",
    ...(reduction && {
      agreedReduction: { fromMonth: firstBillMonthFrom(supply, reduction.fromDay), kw: reduction.kw },
    }),
  };
}

/** Gives each contract as it stands in any bill month, past or future. */
export async function loadHighVoltageTerms(
  db: Database,
  supplies: readonly Supply[],
  { rateBook, delaysRatesForDayOne }: { rateBook: RateBook; delaysRatesForDayOne: boolean },
): Promise<(supply: Supply, billMonth: Month) => HighVoltageContract> {
  const pricesOf = await loadByContract(db, contractPrices, supplies, { orderBy: contractPrices.fromDay });
  const powersOf = await loadByContract(db, contractPowers, supplies, { orderBy: contractPowers.fromDay });
  const reductionOf = await loadSurchargeReductions(db, supplies, delaysRatesForDayOne);
  const standbyOf = await loadStandbyTerms(db, supplies);

  return (supply, billMonth) => {
    const { contract, site, dates } = supply;
    const firstDay = termsDayOf(supply, billMonth);
    const price = pricesOf(supply).findLast((row) => row.fromDay <= firstDay);
    if (!price) throw new Refusal(billingMessages.text((t) => t.noPrices(firstDay)));
    const surchargeReduction = reductionOf(supply, billMonth);
    const adjustment = adjustmentOn(pricesOf(supply), firstDay);
    return {
      area: site.area,
      voltage: contract.voltage === "extra-high" ? "extra-high" : "high",
      basicUnit: price.basicUnit,
      bands: price.bands,
      energyUnits: price.energyUnits,
      fuelCoefficient: rateBook.fuelCoefficient(billMonth),
      ...dates,
      ...sizingOn(supply, powersOf(supply), firstDay),
      ...standbyOf(supply, firstDay),
      ...(adjustment.scheme !== "terms" && { adjustment }),
      ...(contract.lossCorrection && { lossCorrection: true }),
      ...(contract.saturdayIsHoliday && { saturdayIsHoliday: true }),
      ...(surchargeReduction && { surchargeReduction }),
    };
  };
}
