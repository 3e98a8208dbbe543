import type { Retailer } from "@/db/schema/retailer";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { loadRateBook, type RateBook } from "@/lib/supply/rates/load-rate-book";
import type { SupplyBillInput } from "@/lib/terms/bill/input";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addMonths, firstDayOf, lastDayOf, type Month } from "@/lib/terms/calendar";
import type { NationalHolidays } from "@/lib/terms/holidays";

/** Contracts that are priced together for one month, so that each table is read once for all of them. */
export interface Batch {
  billMonth: Month;
  /** Each was supplied on at least one day of the month's period. */
  supplies: readonly Supply[];
  retailer: Retailer;
  rateBook: RateBook;
  nationalHolidays?: NationalHolidays;
  /** While a chain of corrections is priced: what stands in for earlier months' issued bills, by contract id. */
  revised?: ReadonlyMap<string, readonly PricedBill[]>;
}

/** Reads what the batch needs, and gives the function that makes one contract's input. A Refusal holds that bill. */
export type InputSource = (context: Context, batch: Batch) => Promise<(supply: Supply) => SupplyBillInput>;

/** The same for a step that adds to an input. */
export type InputStep = (
  context: Context,
  batch: Batch,
) => Promise<(input: SupplyBillInput, supply: Supply) => SupplyBillInput>;

export async function openBatch({ db }: Context, supplies: readonly Supply[], billMonth: Month): Promise<Batch> {
  return {
    billMonth,
    supplies,
    retailer: await loadRetailer(db),
    rateBook: await loadRateBook(db),
    // From the earliest day billed to the latest due date that the engine works out.
    nationalHolidays: await loadNationalHolidays(
      db,
      firstDayOf(addMonths(billMonth, -2)),
      lastDayOf(addMonths(billMonth, 3)),
    ),
  };
}
