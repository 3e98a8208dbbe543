import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import {
  contractPowers,
  contractPrices,
  contracts,
  debitAccounts,
  pastPeriods,
  surchargeCertificates,
  type ContractPower,
  type ContractPrice,
} from "@/db/schema/contracts";
import { contractPowerFactors, powerFactors } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { loadTableNames } from "@/lib/supply/rates/unit-tables";
import type { Month } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { termOn } from "@/lib/terms/high-voltage/term";
import { billedPeriod, type Period } from "@/lib/terms/metering-period";
import type { Digits } from "@/lib/terms/money";
import { findSupply, type Supply } from "./load-supplies";
import { hasOutgrownSizing } from "./outgrown";
import type { DebitAccount } from "./payment-fields";
import { loadCoverage, type CertificateRow } from "./save-certificate";
import { supplyStateOn, type SupplyState } from "./search-contracts";

export interface MonthFigures {
  billMonth: Month;
  contractKw?: number | null;
  maxDemandKw?: number | null;
  kwh?: number | null;
  powerFactor?: Digits;
  bill?: { id: string; amountDueYen: number };
  isMovedIn?: boolean;
}

export interface ContractRecord extends Supply {
  state: SupplyState;
  hasOutgrown: boolean;
  isBilled: boolean;
  /** High voltage, while it runs. */
  term?: Period;
  /** Oldest first, as are `powers`. */
  prices: ContractPrice[];
  tableNames: string[];
  powers: ContractPower[];
  account?: DebitAccount;
  certificates: (CertificateRow & { months: Month[] })[];
  /** Newest first. */
  months: MonthFigures[];
}

async function loadMonths(db: Database, { contract, site, dates }: Supply): Promise<MonthFigures[]> {
  const { id, billMonth, contractKw, maxDemandKw, kwh, amountDueYen } = bills;
  const issued = await db
    .select({ billMonth, contractKw, maxDemandKw, kwh, bill: { id, amountDueYen } })
    .from(bills)
    .where(and(eq(bills.contractId, contract.id), isLiveMonthlyBill));
  const past = await db.select().from(pastPeriods).where(eq(pastPeriods.contractId, contract.id));
  const factors = await db
    .select({ billMonth: powerFactors.billMonth, powerFactor: powerFactors.percent })
    .from(powerFactors)
    .where(eq(powerFactors.supplyPoint, site.supplyPoint));
  const own = await db.select().from(contractPowerFactors).where(eq(contractPowerFactors.contractId, contract.id));
  const months = new Map<Month, MonthFigures>();
  for (const row of [
    ...factors.filter((each) => billedPeriod(dates, each.billMonth)),
    ...own.map((each) => ({ billMonth: each.billMonth, powerFactor: each.percent })),
    ...past.map((each) => ({ ...each, isMovedIn: true })),
    ...issued,
  ]) {
    months.set(row.billMonth, { ...months.get(row.billMonth), ...row });
  }
  return [...months.values()].sort((a, b) => b.billMonth.localeCompare(a.billMonth));
}

/** All that staff keep about one contract. */
export async function viewContractRecord(context: Context, contractId: unknown): Promise<ContractRecord> {
  requireStaff(context);
  const { db, today } = context;
  const supply = await findSupply(context, contractId);
  const { id, terms, supplyStart } = supply.contract;
  const isIt = eq(contracts.id, id);
  const { state } = firstOrNotFound(
    await db
      .select({ state: supplyStateOn(today) })
      .from(contracts)
      .where(isIt),
  );
  const certificates = await db
    .select()
    .from(surchargeCertificates)
    .where(eq(surchargeCertificates.contractId, id))
    .orderBy(surchargeCertificates.notifiedOn);
  const monthsOf = await loadCoverage(context, supply);
  const months = await loadMonths(db, supply);
  const hasTerm = editionOn(terms, today).hasExitCharges && state !== "withdrawn" && state !== "ended";
  return {
    ...supply,
    state,
    months,
    hasOutgrown: (await db.$count(contracts, and(isIt, hasOutgrownSizing(today)))) > 0,
    isBilled: months.some((month) => month.bill),
    term: hasTerm ? termOn(supplyStart, today) : undefined,
    tableNames: await loadTableNames(db),
    prices: await db
      .select()
      .from(contractPrices)
      .where(eq(contractPrices.contractId, id))
      .orderBy(contractPrices.fromDay),
    powers: await db
      .select()
      .from(contractPowers)
      .where(eq(contractPowers.contractId, id))
      .orderBy(contractPowers.fromDay),
    account: (await db.select().from(debitAccounts).where(eq(debitAccounts.contractId, id)))[0],
    certificates: certificates.map((row) => ({ ...row, months: monthsOf(row) })),
  };
}
