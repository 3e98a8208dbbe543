// Low-voltage data for tests, entered through the real use cases.
import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import { adjustmentUnits } from "@/db/schema/rates";
import { importRecords } from "@/lib/cli/demo/import-rows";
import type { CsvCell } from "@/lib/formats/files/write-csv";
import { saveAgency } from "@/lib/money/collections/save-agency";
import type { Context } from "@/lib/platform/use-case/context";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { energyFields } from "@/lib/supply/low-voltage/price-fields";
import { createMenu } from "@/lib/supply/low-voltage/save-menu";
import { eachMonth } from "@/lib/terms/calendar";
import { setUpRetailer } from "./fixtures";

export const TIERS = { tiers: [{ upTo: 120, unit: "20" }, { upTo: 300, unit: "25" }, { unit: "30" }] };
export const NIGHT = {
  timeBands: [
    { name: "夜間", unit: "10", from: 44, to: 16 },
    { name: "昼間", unit: "40" },
  ],
};

export const importAs = (context: Context, kind: string, ...records: Record<string, CsvCell>[]) =>
  importRecords(context, { kind, name: `${kind}.csv` }, records);

/** 段階 and 夜間, both 300 yen per 10 A, with an adjustment of −1.50 yen in every month of 2025 from March. */
export async function setUpMenus(context: Context) {
  await setUpRetailer(context.db);
  await saveAgency(context, { name: "試験エナジー株式会社", licenceNumber: "A0123" });
  const add = (name: string, energy: Parameters<typeof energyFields>[0]) =>
    createMenu(context, {
      name,
      sizeUnit: "A",
      fromDay: "2024-01-01",
      basicUnit: "300",
      ...energyFields(energy),
      idempotencyKey: randomUUID(),
    });
  await context.db
    .insert(adjustmentUnits)
    .values(eachMonth("2025-03", "2025-12").map((billMonth) => ({ billMonth, unit: "-1.50" })));
  return { tiered: (await add("段階", TIERS)).id, night: (await add("夜間", NIGHT)).id };
}

let serial = 0;

/** By default 40 A on 段階, read by hand on the 10th, supplied from 2025-04-10. */
export async function addShop(context: Context, changes: Record<string, CsvCell> = {}) {
  const number = `L${++serial}`;
  const supplyPoint = `031${String(serial).padStart(19, "0")}`;
  await importAs(context, "low-voltage-contracts", {
    ...{ customerNumber: `C${number}`, customerName: `試験商店${number}`, siteName: `${number}号店`, supplyPoint },
    ...{
      contractNumber: number,
      meteringDay: 10,
      supplyStart: "2025-04-10",
      menuName: "段階",
      size: 40,
      isMonthlyMeter: "yes",
    },
    ...changes,
  });
  const [supply] = await loadSuppliesWhere(context.db, eq(contracts.number, number));
  return { ...supply!.contract, supplyPoint };
}
