import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { fuelPrices } from "@/db/schema/rates";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, requireStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { adjustmentInSql } from "@/lib/supply/contracts/adjustments";
import { HIGH_VOLTAGES } from "@/lib/supply/contracts/contract-fields";
import { AREAS, VOLTAGES, type Area, type Voltage } from "@/lib/terms/areas";
import { addMonths, eachMonth, monthOf, type Month } from "@/lib/terms/calendar";
import { type Adjustment, unitTableOf } from "@/lib/terms/high-voltage/schemes";
import { FUEL_LAG_MONTHS } from "@/lib/terms/high-voltage/schemes/terms";
import type { Digits } from "@/lib/terms/money";
import { publishedUnits, type PublishedUnits } from "@/lib/terms/published-units";
import { loadRateBook } from "./load-rate-book";

/** Contracts that take the same unit prices. Of the metering day, only whether it is the 1st matters. */
export interface PriceClass {
  area: Area;
  voltage: Voltage;
  isDayOne: boolean;
  adjustment?: Adjustment;
}

export type UnitPriceRow = PriceClass & PublishedUnits & { billMonth: Month };

const MONTHS_PUBLISHED = 24;

export const classKey = ({ area, voltage, isDayOne, adjustment }: PriceClass): string =>
  [area, voltage, isDayOne ? "1" : "2", adjustment?.scheme, unitTableOf({ adjustment })].filter(Boolean).join(".");

async function loadPricer(db: Database): Promise<(priceClass: PriceClass, billMonth: Month) => UnitPriceRow> {
  const rateBook = await loadRateBook(db);
  const { delaysRatesForDayOne: laterRatesOnFirstDay } = await loadRetailer(db);
  return (priceClass, billMonth) => {
    const { area, voltage, isDayOne, adjustment } = priceClass;
    const fuelCoefficient = rateBook.fuelCoefficient(billMonth);
    const question = {
      area,
      voltage,
      adjustment,
      billMonth,
      meteringDay: isDayOne ? 1 : 2,
      fuelCoefficient,
      laterRatesOnFirstDay,
    };
    return {
      ...priceClass,
      billMonth,
      ...publishedUnits(question, rateBook.ratesFor(area, voltage, billMonth, unitTableOf(priceClass))),
    };
  };
}

/** One bill month in every area. */
export async function viewAreaUnitPrices(
  context: Context,
  query: unknown,
): Promise<{ billMonth: Month; rows: UnitPriceRow[] }> {
  requireStaff(context);
  const { month, voltage, metering } = z
    .object({
      month: field.month.catch(monthOf(context.today)),
      voltage: field.choice(VOLTAGES).catch("high"),
      metering: field.choice(["dayOne", "otherDays"]).catch("dayOne"),
    })
    .parse(query);
  const price = await loadPricer(context.db);
  return {
    billMonth: month,
    rows: AREAS.map((area) => price({ area, voltage, isDayOne: metering === "dayOne" }, month)),
  };
}

export interface OwnUnitPrices {
  classes: PriceClass[];
  /** The chosen class's months, newest first. */
  rows: UnitPriceRow[];
  /** The row whose working is shown. */
  chosen?: UnitPriceRow;
}

/** What is published for the areas and voltages of the customer's own contracts. */
export async function viewOwnUnitPrices(
  context: Context,
  query: { class?: unknown; month?: unknown },
): Promise<OwnUnitPrices> {
  requireCustomer(context);
  const own = await context.db
    .select({
      area: sites.area,
      voltage: contracts.voltage,
      isDayOne: sql<boolean>`${contracts.meteringDay} = 1`,
      adjustment: adjustmentInSql(sql`contracts.id`, sql`greatest(${context.today}::date, contracts.supply_start)`),
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(visibleTo(context, contracts))
    .orderBy(contracts.number)
    .then((rows) => rows.map((row): PriceClass => ({ ...row, adjustment: row.adjustment ?? undefined })));
  const classes = [...new Map(own.map((each) => [classKey(each), each])).values()];
  const wanted = classes.find((each) => classKey(each) === query.class) ?? classes[0];
  if (!wanted) return { classes, rows: [] };

  const price = await loadPricer(context.db);
  const thisMonth = monthOf(context.today);
  const rows = eachMonth(addMonths(thisMonth, 1 - MONTHS_PUBLISHED), addMonths(thisMonth, 1))
    .reverse()
    .map((billMonth) => price(wanted, billMonth))
    .filter(
      ({ lines }) =>
        lines.fuel ?? lines.market ?? lines.adjustment ?? (wanted.adjustment?.scheme === "spot" && lines.capacity),
    );
  const chosen = rows.find((row) => row.billMonth === query.month) ?? rows.find((row) => row.total) ?? rows[0];
  return { classes, rows, chosen };
}

export interface FuelUnits {
  firstMonth: Month;
  billMonth: Month;
  /** The units are in the order of the areas. */
  rows: { voltage: Voltage; units: (Digits | undefined)[] }[];
}

/** The fuel adjustment that follows from the prices that start in this month, or else from the latest. */
export async function viewFuelUnits(context: Context, wantedMonth: unknown): Promise<FuelUnits | undefined> {
  requireStaff(context);
  const stored = await context.db.select().from(fuelPrices).orderBy(fuelPrices.firstMonth);
  const firstMonth = (stored.find((row) => row.firstMonth === wantedMonth) ?? stored.at(-1))?.firstMonth;
  if (!firstMonth) return undefined;
  const price = await loadPricer(context.db);
  const billMonth = addMonths(firstMonth, FUEL_LAG_MONTHS);
  const rows = HIGH_VOLTAGES.map((voltage) => ({
    voltage,
    units: AREAS.map((area) => price({ area, voltage, isDayOne: false }, billMonth).lines.fuel?.amount),
  }));
  return { firstMonth, billMonth, rows };
}
