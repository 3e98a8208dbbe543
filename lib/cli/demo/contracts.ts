import type { CsvCell } from "@/lib/formats/files/write-csv";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { AREAS } from "@/lib/terms/areas";
import { addDays, addMonths, dayInMonth, eachMonth, type Month } from "@/lib/terms/calendar";
import { BANDS, type Band } from "@/lib/terms/high-voltage/contract";
import { COMPANIES, DEMO_TABLE, type DemoSite, type SiteKey, SITES } from "./cast";
import { importRecords } from "./import-rows";
import { madeUpTableUnit } from "./market";
import { noise } from "./noise";

const ENERGY_UNITS: Record<Band, number> = {
  all: 15.4,
  summer: 16.3,
  other: 15.2,
  peak: 19.6,
  daySummer: 17.8,
  dayOther: 16.4,
  night: 12.7,
  heavy: 19.1,
  day: 16.2,
  weekdaySummer: 17.3,
  weekdayOther: 16.1,
  holidaySummer: 14.4,
  holidayOther: 13.6,
};

const WHEELING_AND_MARGIN = 4.2;

const contractNumberOf = (index: number): string => `K${2001 + index}`;

function contractRecord(site: DemoSite, index: number, firstMonth: Month, thisMonth: Month): Record<string, CsvCell> {
  const random = noise(`contract ${site.name}`);
  const digits = (count: number): string => Array.from({ length: count }, () => Math.floor(random() * 10)).join("");
  const { number, name, ...company } = COMPANIES[site.company];
  const level = (site.isExtraHigh ? 0.9 : 1) * (0.96 + 0.08 * random());
  // Negotiated contracts were moved in while running, so that their terms end in different months.
  const isMovedIn = site.contractKw !== undefined && site.monthsSupplied === undefined;
  const startMonth = site.monthsSupplied
    ? addMonths(thisMonth, -site.monthsSupplied)
    : addMonths(firstMonth, isMovedIn ? -4 - index : -1);
  const supplyStart = dayInMonth(startMonth, site.meteringDay);
  return {
    customerNumber: number,
    customerName: name,
    ...company,
    siteName: site.name,
    siteAddress: site.address,
    supplyPoint: `0${AREAS.indexOf(site.area) + 1}00${digits(18)}`,
    contractNumber: contractNumberOf(index),
    voltage: site.isExtraHigh ? "extra-high" : "high",
    sizing: site.contractKw ? "negotiated" : "actual-demand",
    contractKw: site.contractKw,
    meteringDay: site.meteringDay,
    contractDate: addDays(supplyStart, -45),
    supplyStart,
    firstBillMonth: isMovedIn ? firstMonth : undefined,
    bands: site.bands,
    basicUnit: (1690 * level).toFixed(2),
    ...Object.fromEntries(
      BANDS[site.bands].map((band) => [
        band,
        ((site.adjustment?.adjustmentScheme === "spot" ? WHEELING_AND_MARGIN : ENERGY_UNITS[band]) * level).toFixed(2),
      ]),
    ),
    ...site.adjustment,
    lossCorrection: site.lossCorrection ? "yes" : "no",
    paymentMethod: site.paymentMethod,
    ...(site.paymentMethod === "debit" && {
      bankCode: "0998",
      branchCode: "210",
      accountType: "ordinary",
      accountNumber: `1${digits(6)}`,
      holderKana: company.nameKana,
    }),
  };
}

export async function importDemoContracts(
  context: Context,
  firstMonth: Month,
  thisMonth: Month,
): Promise<Record<SiteKey, Supply>> {
  const records = Object.values(SITES).map((site, index) => contractRecord(site, index, firstMonth, thisMonth));
  const units = eachMonth(firstMonth, thisMonth).map((billMonth) => ({
    unitTable: DEMO_TABLE,
    billMonth,
    unit: madeUpTableUnit(billMonth),
  }));
  await importRecords(context, { kind: "table-units", name: "単価表.csv" }, units);
  await importRecords(context, { kind: "contracts", name: "契約一覧.csv" }, records);
  const supplies = await loadSuppliesWhere(context.db, undefined);
  const entries = Object.keys(SITES).map((key, index) => [
    key,
    firstOrNotFound(supplies.filter(({ contract }) => contract.number === contractNumberOf(index))),
  ]);
  return Object.fromEntries(entries) as Record<SiteKey, Supply>;
}
