import { and, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, pastPeriods, type ContractPower } from "@/db/schema/contracts";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadHighVoltageTerms } from "@/lib/supply/contracts/load-high-voltage-terms";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { RateBook } from "@/lib/supply/rates/load-rate-book";
import {
  loadStandbyRows,
  standbyOn,
  type StandbyRows,
  type StandbyTerms,
} from "@/lib/supply/standby/load-standby-terms";
import type { Line } from "@/lib/terms/bill/lines";
import type { Month } from "@/lib/terms/calendar";
import { prorationOf } from "@/lib/terms/high-voltage/basic-lines";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { billedUseOf, type PeriodUse } from "@/lib/terms/high-voltage/forecast";
import { impliedPowerFactor, STANDARD_POWER_FACTOR } from "@/lib/terms/high-voltage/power-effect";
import { inOrder } from "@/lib/terms/high-voltage/settlement";
import { billedPeriod } from "@/lib/terms/metering-period";
import type { Digits } from "@/lib/terms/money";

/** A period whose contract power is known. What it lacks stands as zero, and must not be used. */
export interface KnownPeriod extends PeriodUse {
  missing?: { price?: boolean; amounts?: boolean; kwh?: boolean; demand?: boolean };
  isMovedIn?: boolean;
}

/** A high-voltage contract's past, as fees and settlements need it. */
export interface History {
  supply: Supply;
  /** From live bills and from the periods that were moved in, oldest first. */
  billed: KnownPeriod[];
  /** Also of months of which nothing else is known. */
  demandKw: Record<Month, number>;
  /** Oldest first. */
  powers: ContractPower[];
  standby: StandbyRows;
  termsIn(billMonth: Month): HighVoltageContract;
  rateBook: RateBook;
}

type PastPeriod = typeof pastPeriods.$inferSelect;

/** A period that was moved in has one sum for reserve and backup, which is a supply's own only if it stood alone. */
function standbyMovedIn(standby: Digits, { reserve, backup }: StandbyTerms): Partial<KnownPeriod> {
  if (!reserve === !backup) return { standby };
  const contractKw = (reserve ?? backup)?.kw;
  if (contractKw === undefined) return { standby, followingReserve: standby };
  return { standby, ownStandby: { [reserve ? "reserve" : "backup"]: { contractKw, basic: standby, energy: "0.00" } } };
}

function movedInPeriod({ dates }: Supply, row: PastPeriod, standbyRows: StandbyRows): KnownPeriod[] {
  const { billMonth, contractKw, maxDemandKw, kwh, basicUnit, basic, energy, standby } = row;
  const period = billedPeriod(dates, billMonth);
  if (!period || !contractKw) return [];
  const figures = { contractKw, basicUnit: basicUnit ?? "0", basic: basic ?? "0", energy: energy ?? "0" };
  const proration = prorationOf(dates, billMonth, period);
  return [
    {
      billMonth,
      ...period,
      ...figures,
      ...(standby !== null && standbyMovedIn(standby, standbyOn(standbyRows, period.firstDay))),
      maxDemandKw: maxDemandKw ?? contractKw,
      powerFactor: basic === null ? STANDARD_POWER_FACTOR : impliedPowerFactor(figures, proration),
      kwhByBand: { all: kwh ?? 0 },
      missing: {
        price: basicUnit === null,
        amounts: basic === null || energy === null,
        kwh: kwh === null,
        demand: maxDemandKw === null,
      },
      isMovedIn: true,
    },
  ];
}

/** The other lines of a bill, which can be bulky, stay in the database. */
const SUPPLY_LINES = '$.lines[*] ? (@.kind like_regex "^(basic|energy|(reserve|backup)(Basic|Energy))$")';

/** For high-voltage contracts, in a fixed number of queries. The caller checks the actor. */
export async function loadHistories(
  db: Database,
  supplies: readonly Supply[],
  rates: { rateBook: RateBook; delaysRatesForDayOne: boolean },
): Promise<(supply: Supply) => History> {
  const termsOf = await loadHighVoltageTerms(db, supplies, rates);
  const powersOf = await loadByContract(db, contractPowers, supplies, { orderBy: contractPowers.fromDay });
  const standbyOf = await loadStandbyRows(db, supplies);
  const pastOf = await loadByContract(db, pastPeriods, supplies);
  const rows = await db
    .select({
      contractId: bills.contractId,
      billMonth: bills.billMonth,
      firstDay: sql<string>`${bills.firstDay}::text`,
      lastDay: sql<string>`${bills.lastDay}::text`,
      lines: sql<Line[]>`jsonb_path_query_array(${bills.priced}, ${SUPPLY_LINES}::jsonpath)`,
    })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(supplies)), isLiveMonthlyBill));
  const billsOf = groupBy(rows, (row) => row.contractId);

  return (supply) => {
    const issued = (billsOf.get(supply.contract.id) ?? []).map(billedUseOf);
    const past = pastOf(supply).filter((row) => !issued.some((use) => use.billMonth === row.billMonth));
    const demands = [...past, ...issued].flatMap(({ billMonth, maxDemandKw }) =>
      maxDemandKw === null ? [] : [[billMonth, maxDemandKw] as const],
    );
    return {
      supply,
      billed: inOrder<KnownPeriod>([
        ...past.flatMap((row) => movedInPeriod(supply, row, standbyOf(supply))),
        ...issued,
      ]),
      demandKw: Object.fromEntries(demands),
      powers: powersOf(supply),
      standby: standbyOf(supply),
      termsIn: (billMonth) => termsOf(supply, billMonth),
      rateBook: rates.rateBook,
    };
  };
}
