// Small, plain data for tests. Records go straight into the database; bills go through the real run.
import { and, eq, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { bills } from "@/db/schema/bills";
import { contractPowers, contractPrices, contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { powerFactors, readings, type Meter } from "@/db/schema/metering";
import { capacityUnits, fuelPrices, spotPrices } from "@/db/schema/rates";
import { retailer } from "@/db/schema/retailer";
import { draftAndIssueBills } from "@/lib/money/billing/start-run";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import type { Context } from "@/lib/platform/use-case/context";
import { AREAS, type Area } from "@/lib/terms/areas";
import { addMonths, daysInMonth, eachDay, eachMonth, firstDayOf, lastDayOf, monthOf } from "@/lib/terms/calendar";
import { emptyHalfHours } from "@/lib/terms/half-hours";

let serial = 0;

export async function setUpRetailer(db: Database, changes: Partial<typeof retailer.$inferInsert> = {}) {
  await db.update(retailer).set({
    name: "試験でんき株式会社",
    postalCode: "100-0001",
    address: "東京都千代田区試験町1-1",
    phone: "03-0000-0000",
    email: "billing@example.com",
    registrationNumber: "T7123456789012",
    bankCode: "0999",
    bankName: "試験銀行",
    bankNameKana: "ｼｹﾝ",
    branchCode: "001",
    branchName: "本店",
    branchNameKana: "ﾎﾝﾃﾝ",
    accountNumber: "1234567",
    accountHolderKana: "ｼｹﾝﾃﾞﾝｷ(ｶ",
    consignorCode: "1234567890",
    ...changes,
  });
}

export async function addCustomer(db: Database, changes: Partial<typeof customers.$inferInsert> = {}) {
  const number = ++serial;
  const [customer] = await db
    .insert(customers)
    .values({
      number: `C${9000 + number}`,
      name: `試験工業${number}株式会社`,
      nameKana: `シケンコウギヨウ${number}`,
      postalCode: "140-0001",
      address: "東京都品川区試験1-2-3",
      ...changes,
    })
    .returning();
  return customer!;
}

export interface ContractOptions extends Partial<typeof contracts.$inferInsert> {
  area?: Area;
  siteName?: string;
  supplyPoint?: string;
  contractKw?: number;
  prices?: Partial<typeof contractPrices.$inferInsert>;
}

/** By default in Tokyo, read on the 1st, supplied from 2023-04-01: 600 kW negotiated at 1,500 yen, and 20 yen a kWh. */
export async function addContract(db: Database, options: ContractOptions = {}) {
  const number = ++serial;
  const {
    area = "tokyo",
    siteName = `第${number}工場`,
    contractKw = 600,
    prices,
    supplyPoint: given,
    ...changes
  } = options;
  const customerId = changes.customerId ?? (await addCustomer(db)).id;
  const supplyPoint = given ?? `0${AREAS.indexOf(area) + 1}${String(number).padStart(20, "0")}`;
  const [site] = await db
    .insert(sites)
    .values({ customerId, name: siteName, address: "試験市1-1", supplyPoint, area })
    .returning();
  const supplyStart = changes.supplyStart ?? "2023-04-01";
  const [contract] = await db
    .insert(contracts)
    .values({
      number: `K${9000 + number}`,
      siteId: site!.id,
      terms: "high-voltage",
      voltage: "high",
      sizing: "negotiated",
      meteringDay: 1,
      contractDate: supplyStart,
      ...changes,
      supplyStart,
      customerId,
    })
    .returning();
  const from = { contractId: contract!.id, fromDay: supplyStart };
  if (contract!.terms === "high-voltage") {
    await db
      .insert(contractPrices)
      .values({ ...from, bands: "flat", basicUnit: "1500", energyUnits: { all: "20" }, ...prices });
  }
  if (contract!.sizing === "negotiated")
    await db.insert(contractPowers).values({ ...from, kind: "negotiated", kw: contractKw });
  return { ...contract!, supplyPoint, siteName };
}

export interface ReadingOptions {
  /** kWh per half hour, 100 by default; null leaves a gap. */
  kwh?: number | ((day: string, halfHour: number) => number | null);
  /** For every bill month that the days can fall in; 85 by default, which leaves the basic charge as it is. */
  powerFactor?: string | null;
  meter?: Meter;
}

/** Replaces the readings of these days. */
export async function addReadings(
  db: Database,
  { supplyPoint }: { supplyPoint: string },
  firstDay: string,
  lastDay: string,
  { kwh = 100, powerFactor = "85", meter = "main" }: ReadingOptions = {},
) {
  for (const month of eachMonth(monthOf(firstDay), monthOf(lastDay))) {
    const [stored] = await db
      .select()
      .from(readings)
      .where(and(eq(readings.supplyPoint, supplyPoint), eq(readings.meter, meter), eq(readings.month, month)));
    const values = stored ? unpackIntegers(stored.wh) : emptyHalfHours(firstDayOf(month), lastDayOf(month)).wh;
    eachDay(firstDayOf(month), lastDayOf(month)).forEach((day, index) => {
      for (let halfHour = 0; halfHour < 48 && day >= firstDay && day <= lastDay; halfHour++) {
        const value = typeof kwh === "number" ? kwh : kwh(day, halfHour);
        values[index * 48 + halfHour] = value === null ? -1 : Math.round(value * 1000);
      }
    });
    const wh = packIntegers(values);
    await db
      .insert(readings)
      .values({ supplyPoint, meter, month, wh })
      .onConflictDoUpdate({
        target: [readings.supplyPoint, readings.meter, readings.month],
        set: { wh, updatedAt: sql`now()` },
      });
  }
  if (powerFactor === null) return;
  const months = eachMonth(monthOf(firstDay), addMonths(monthOf(lastDay), 1));
  await db
    .insert(powerFactors)
    .values(months.map((billMonth) => ({ supplyPoint, billMonth, percent: powerFactor })))
    .onConflictDoNothing();
}

/**
 * Rates for these bill months. By default they add nothing in Tokyo: fuel at its base price, a spot price between the
 * thresholds, and no capacity charge. The published surcharge and relief still apply.
 */
export async function addRates(
  db: Database,
  firstMonth: string,
  lastMonth: string,
  { spotSen = 700, capacityUnit = "0", fuel = { crude: "50000", lng: "65000", coal: "22000" } } = {},
) {
  const fuelMonths = eachMonth(addMonths(firstMonth, -6), addMonths(lastMonth, -5));
  await db
    .insert(fuelPrices)
    .values(fuelMonths.map((month) => ({ firstMonth: month, ...fuel })))
    .onConflictDoNothing();
  await db
    .insert(capacityUnits)
    .values(eachMonth(firstMonth, lastMonth).map((billMonth) => ({ billMonth, unit: capacityUnit })))
    .onConflictDoNothing();
  const spot = eachMonth(addMonths(firstMonth, -1), lastMonth).flatMap((month) => {
    const halfHours = daysInMonth(month) * 48;
    const priceSen = packIntegers(new Int32Array(halfHours).fill(spotSen));
    return AREAS.map((area) => ({ area, month, priceSen, halfHours, sumSen: spotSen * halfHours }));
  });
  await db.insert(spotPrices).values(spot).onConflictDoNothing();
}

/** Issues what the month can, on the date of `context`, and gives the month's live bills in the order of issue. */
export async function runMonth(context: Context, billMonth: string) {
  await draftAndIssueBills(context, { billMonth });
  await drainJobs(context);
  return context.db
    .select()
    .from(bills)
    .where(and(eq(bills.billMonth, billMonth), isLiveBill))
    .orderBy(bills.number);
}
