import { and, desc, eq } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { Context } from "@/lib/platform/use-case/context";
import { isSupplied, type ContractFacts } from "@/lib/service/requests/contract-facts";
import { currentKwOf } from "@/lib/service/requests/current-power";
import { loadDemand, type MonthDemand } from "@/lib/service/requests/load-demand";
import { loadContractFacts } from "@/lib/service/requests/load-contract-facts";
import { loadOutlook } from "@/lib/service/requests/outlook";
import { priceChange } from "@/lib/service/requests/price-change";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { linesOf, type Peak, type PowerSource } from "@/lib/terms/bill/lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addDays, addMonths, type Day, type Month } from "@/lib/terms/calendar";
import { demandCountsUntil, LONGEST_LOOK_BACK } from "@/lib/terms/high-voltage/contract-power";
import { powerChangeDate } from "@/lib/terms/high-voltage/power-change";
import {
  type PowerFactorWorth,
  powerOptions,
  type PowerOptions,
  type ShiftWorth,
  worthOfLessPower,
  worthOfPowerFactor,
  worthOfShifting,
} from "@/lib/terms/insight/what-if";
import { known } from "@/lib/terms/known";
import { openScope, type Query, type Scope } from "./scope";

export const FULL_HISTORY = 12;
const LESS_KW = 10;

export interface NegotiatedAdvice extends PowerOptions {
  /** H19, for a request made today. */
  earliestDay: Day;
  /** H21: set where the cheapest power would remove recent kW; from that day it would not. */
  recentUntil?: Day;
  /** A change is already asked for or agreed, so the form is not offered. */
  isChanging: boolean;
}

export interface DemandAdvice {
  contractKw: number;
  source: PowerSource;
  /** Absent where the month was billed before the contract was moved in. */
  peak?: Peak;
  countsUntil?: Month;
  /** The highest demand since the month that sets the power. */
  nextKw?: number;
  lessKw: number;
  lessYen: number;
}

export interface Advice {
  supply: Supply;
  isSupplied: boolean;
  /** The bills that were priced again, oldest first. */
  months: MonthDemand[];
  negotiated?: NegotiatedAdvice;
  actualDemand?: DemandAdvice;
  powerFactor?: PowerFactorWorth;
  shift?: ShiftWorth;
}

async function adviseNegotiated(
  file: ContractFacts,
  inputs: readonly HighVoltageBillInput[],
  currentKw: number,
): Promise<NegotiatedAdvice> {
  const { today } = file.context;
  const options = powerOptions(inputs, currentKw);
  const earliestDay = powerChangeDate(file.supply.dates, today);
  const isChanging =
    file.open.some(({ kind }) => kind === "power") || file.powers.some(({ fromDay }) => fromDay > today);
  const advice = { ...options, earliestDay, isChanging };
  if (options.cheapest.kw >= currentKw || !isSupplied(file, earliestDay)) return advice;
  const outlook = await loadOutlook(file);
  const change = { effectiveOn: earliestDay, newKw: options.cheapest.kw };
  const { freeFrom } = priceChange(outlook.history, outlook.periodsUntil(addDays(earliestDay, -1)), change);
  return { ...advice, recentUntil: freeFrom };
}

/** `past` is newest first. */
function adviseDemand(past: readonly PricedBill[], inputs: readonly HighVoltageBillInput[]): DemandAdvice {
  const basisOf = (bill?: PricedBill): { source: PowerSource; peak?: Peak } | undefined =>
    linesOf(bill?.lines ?? [], "basic")[0]?.basis;
  const [latest, { contract, pastDemand }] = [known(past[0]), known(inputs.at(-1))];
  const { source } = known(basisOf(latest));
  const contractKw = known(latest.contractKw);
  const lessKw = Math.min(LESS_KW, contractKw - 1);
  const advice = { contractKw, source, lessKw, lessYen: worthOfLessPower(inputs, lessKw) };
  if (source.by !== "demand") return advice;
  const since = Object.entries({ ...pastDemand, [latest.billMonth]: known(latest.maxDemandKw) })
    .filter(([month]) => month > source.month)
    .map(([, kw]) => kw);
  return {
    ...advice,
    peak: basisOf(past.find(({ billMonth }) => billMonth === source.month))?.peak,
    countsUntil: demandCountsUntil(contract, source.month),
    nextKw: since.length > 0 ? Math.max(...since) : undefined,
  };
}

async function advise(context: Context, supply: Supply): Promise<Advice> {
  const { db, today } = context;
  const file = await loadContractFacts(context, supply);
  const advice: Advice = { supply, isSupplied: isSupplied(file, today), months: [] };
  if (supply.contract.terms !== "high-voltage") return advice;
  const past = await db
    .select({ id: bills.id, priced: bills.priced })
    .from(bills)
    .where(and(eq(bills.contractId, supply.contract.id), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(LONGEST_LOOK_BACK);
  if (!past[0]) return advice;

  const firstMonth = addMonths(past[0].priced.billMonth, 1 - FULL_HISTORY);
  const ids = past.filter(({ priced }) => priced.billMonth >= firstMonth).map(({ id }) => id);
  const inputs = [...(await loadBillInputs(db, ids)).values()]
    .filter((input) => input.op === "highVoltageBill")
    .sort((a, b) => a.billMonth.localeCompare(b.billMonth));
  const demand = await loadDemand(db, supply);
  advice.months = demand.filter(({ billMonth }) => inputs.some((input) => input.billMonth === billMonth));
  advice.powerFactor = worthOfPowerFactor(inputs);
  advice.shift = worthOfShifting(inputs);
  if (file.powers.some(({ kind, fromDay }) => kind === "negotiated" && fromDay <= today)) {
    advice.negotiated = await adviseNegotiated(file, inputs, known(currentKwOf(file, demand)));
  } else {
    advice.actualDemand = adviseDemand(
      past.map(({ priced }) => priced),
      inputs,
    );
  }
  return advice;
}

/** The latest contract that has begun. `supplies` are oldest first. */
export const latestBegun = (supplies: readonly Supply[], today: Day): Supply | undefined =>
  supplies.findLast(({ dates }) => dates.supplyStart <= today);

/** What would have lowered a site's last twelve bills, under its latest contract that has begun. */
export async function viewSavings(context: Context, query: Query): Promise<{ scope: Scope; advice?: Advice }> {
  const scope = await openScope(context, query);
  const supply = scope.site && latestBegun(scope.supplies, context.today);
  return { scope, advice: supply && (await advise(context, supply)) };
}
