import { eq } from "drizzle-orm";
import { installmentOrderContracts as members } from "@/db/schema/installments";
import { loadDepositsHeld } from "@/lib/money/ledger/deposits/held";
import { loadRunningPlans } from "@/lib/money/ledger/installments/balances";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import type { ChargeOf } from "@/lib/terms/bill/charges";
import { addMonthsToDay, monthsBetween, type Day, type Month } from "@/lib/terms/calendar";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { billMonthOf } from "@/lib/terms/metering-period";
import type { ContractFacts } from "./contract-facts";
import { loadHistories, type History, type KnownPeriod } from "./load-history";
import { periodsUntil } from "./timeline";

/** A high-voltage contract's likely future: its history, with the changes that are still open taken as approved. */
export interface Outlook {
  history: History;
  /** Billed, then forecast. */
  periodsUntil(lastDay: Day): KnownPeriod[];
  /** What the final bill will carry, after the bills before it have carried their parts. */
  installmentsAt(lastDay: Day): ChargeOf<"installment">[];
  /** Bills before the final one that are to be spread. How much is not known until they are issued. */
  monthsToSpread(lastDay: Day): Month[];
  depositYen: number;
}

async function buildOutlook(facts: ContractFacts): Promise<Outlook> {
  const { supply, context, firstUnbilledDay } = facts;
  const { db, today } = context;
  const contractId = supply.contract.id;
  const { delaysRatesForDayOne } = await loadRetailer(db);
  const historyOf = await loadHistories(db, [supply], { rateBook: await loadRateBook(db), delaysRatesForDayOne });
  const nationalHolidays = await loadNationalHolidays(db, addMonthsToDay(today, -14), addMonthsToDay(today, 26));
  const plans = await loadRunningPlans(db, contractId);

  const ordered = await db.select().from(members).where(eq(members.contractId, contractId)).orderBy(members.billMonth);
  let history = historyOf(supply);
  const forecast = (lastDay: Day): KnownPeriod[] => periodsUntil(history, lastDay, { nationalHolidays });
  // The retailer's own notices stay out until they are given, so that staff and customer see the same figures.
  for (const { foresee } of facts.open) history = foresee?.({ history, periodsUntil: forecast }) ?? history;

  return {
    history,
    periodsUntil: forecast,
    installmentsAt(lastDay) {
      const billsBefore = monthsBetween(
        billMonthOf(supply.dates, firstUnbilledDay),
        billMonthOf(supply.dates, lastDay),
      );
      // A plan from a bill after the last day lapses with that bill.
      return plans
        .filter((plan) => plan.originMonth <= billMonthOf(supply.dates, lastDay))
        .flatMap(
          (plan) =>
            nextInstallment({ ...plan, partsBilled: plan.partsBilled + Math.max(0, billsBefore) }, { isFinal: true }) ??
            [],
        );
    },
    monthsToSpread: (lastDay) =>
      ordered
        .map((row) => row.billMonth)
        .filter(
          (month) => month >= billMonthOf(supply.dates, firstUnbilledDay) && month < billMonthOf(supply.dates, lastDay),
        ),
    depositYen: (await loadDepositsHeld(db, [contractId]))(contractId),
  };
}

const outlooks = new WeakMap<ContractFacts, Promise<Outlook>>();

/** Read once for a facts, however many dates are tried on it. */
export function loadOutlook(facts: ContractFacts): Promise<Outlook> {
  const outlook = outlooks.get(facts) ?? buildOutlook(facts);
  outlooks.set(facts, outlook);
  return outlook;
}
