import { and, count, desc, eq, exists, gt, inArray, not, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { ledgerEntries, type LedgerEvent } from "@/db/schema/ledger";
import { depositRequests, type DepositRequest } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { awaitsDebitResult, overdueYenOf } from "@/lib/money/ledger/open-bills";
import { awaitsFinalBill } from "@/lib/money/ledger/refunds-due";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import {
  contractIdsOf,
  findSupply,
  loadSupplies,
  loadSuppliesWhere,
  type Supply,
} from "@/lib/supply/contracts/load-supplies";
import type { Day } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { depositReturnDay, expectedMonthlyYen } from "@/lib/terms/high-voltage/deposit";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";
import { creditTo } from "../accounts";
import { listQuery, matchesContract } from "../find-records";
import { isOverdueOn, loadOpenBills, type OpenBill } from "../open-bills";
import { isDepositEntry } from "./held";

export interface Deposit {
  supply: Supply;
  heldYen: number;
  /** Asked for and not yet received. */
  awaitedYen: number;
  /** H17: the old edition's limit. Otherwise what is held goes back once the final bill is paid or set off. */
  returnBy?: Day;
  requests: DepositRequest[];
  movements: { id: number; day: Day; event: LedgerEvent; yen: number }[];
}

export const awaitedYenOf = ({ withdrawnOn, askedYen, receivedYen }: DepositRequest): number =>
  withdrawnOn ? 0 : askedYen - receivedYen;

/** The caller checks the actor. */
async function loadDeposits(db: Database, supplies: readonly Supply[]): Promise<Deposit[]> {
  const requestsOf = await loadByContract(db, depositRequests, supplies, { orderBy: depositRequests.createdAt });
  const { id, day, event, contractId } = ledgerEntries;
  const moved = groupBy(
    await db
      .select({ id, day, event, contractId, yen: creditTo("deposit").mapWith(Number) })
      .from(ledgerEntries)
      .where(and(isAnyOf(contractId, contractIdsOf(supplies)), isDepositEntry))
      .orderBy(day, id),
    (entry) => entry.contractId,
  );
  return supplies.map((supply) => {
    const movements = moved.get(supply.contract.id) ?? [];
    const requests = requestsOf(supply);
    const heldYen = sumWhole(movements.map((entry) => entry.yen));
    const receivedOn = movements.findLast((entry) => entry.yen > 0)?.day;
    const returnBy = heldYen > 0 && receivedOn ? depositReturnDay(supply.dates, receivedOn) : undefined;
    return { supply, heldYen, awaitedYen: sumWhole(requests.map(awaitedYenOf)), returnBy, requests, movements };
  });
}

export const loadDeposit = async (db: Database, supply: Supply): Promise<Deposit> =>
  known((await loadDeposits(db, [supply]))[0]);

export async function loadExpectedMonthlyYen(db: Database, contractId: string): Promise<number | undefined> {
  const latest = await db
    .select({ yen: bills.totalYen })
    .from(bills)
    .where(and(eq(bills.contractId, contractId), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(12);
  return expectedMonthlyYen(latest.map((bill) => bill.yen).reverse());
}

/** Monthly and final bills, and balances of them. H24's charges come in bills of their own. */
const isForElectricity = sql`(bills.kind <> 'charges' or bills.priced->'lines' @> '[{"kind": "installment"}]')`;

/** H17: the bills that a contract's deposit may be set off against, each with the sum that it may meet. */
export async function loadOverdueOf({ db, today }: Context, { contract }: Supply): Promise<OpenBill[]> {
  const { id, terms, lastSupplyDay } = contract;
  if (lastSupplyDay && lastSupplyDay < today && editionOn(terms, lastSupplyDay).setsOffAnythingAtEnd)
    return loadOpenBills(db, and(eq(bills.contractId, id), not(awaitsDebitResult)));
  const overdue = await loadOpenBills(db, and(eq(bills.contractId, id), isForElectricity, isOverdueOn(today)));
  return overdue.map((bill) => ({ ...bill, owedYen: overdueYenOf(bill, today) }));
}

/** Those of these contracts whose final bill is still to be issued or, unless `ignoring` covers it, to be paid. */
export async function findUnsettled(
  db: Database,
  supplies: readonly Supply[],
  ignoring: readonly OpenBill[] = [],
): Promise<Set<string>> {
  const ending = contractIdsOf(supplies.filter(({ dates }) => (dates.lastSupplyDay ?? "") >= dates.supplyStart));
  const unbilled = await db
    .select({ id: contracts.id })
    .from(contracts)
    .where(and(isAnyOf(contracts.id, ending), sql.raw(awaitsFinalBill("contracts"))));
  const open = await loadOpenBills(db, and(isAnyOf(bills.contractId, ending), isForElectricity));
  const unpaid = open.filter((bill) => !ignoring.some(({ id, owedYen }) => id === bill.id && owedYen === bill.owedYen));
  return new Set([...unbilled.map((row) => row.id), ...unpaid.map((bill) => bill.contractId)]);
}

export async function viewDeposit(
  context: Context,
  contractId: unknown,
): Promise<Deposit & { expectedMonthlyYen?: number; overdueYen: number; mayReturn: boolean }> {
  requireStaff(context);
  const supply = await findSupply(context, contractId);
  const overdue = await loadOverdueOf(context, supply);
  return {
    ...(await loadDeposit(context.db, supply)),
    expectedMonthlyYen: await loadExpectedMonthlyYen(context.db, supply.contract.id),
    overdueYen: sumWhole(overdue.map((bill) => bill.owedYen)),
    mayReturn: (await findUnsettled(context.db, [supply], overdue)).size === 0,
  };
}

const hasDeposit = (db: Database): SQL =>
  exists(
    db.select({ id: depositRequests.id }).from(depositRequests).where(eq(depositRequests.contractId, contracts.id)),
  );

/** The contracts that were ever asked for a deposit, as far as the actor may see them. */
export async function searchDeposits(context: Context, query: RawInput): Promise<Page<Deposit>> {
  const { db } = context;
  const { q, page } = listQuery.parse(query);
  const matching = db
    .select({ id: contracts.id })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(and(visibleTo(context, contracts), hasDeposit(db), matchesContract(q)))
    .orderBy(contracts.number);
  const { total } = firstOrNotFound(await db.select({ total: count() }).from(matching.as("matching")));
  const found = await pageOf(matching, { page, total });
  return {
    ...found,
    rows: await loadDeposits(
      db,
      await loadSupplies(
        db,
        found.rows.map((row) => row.id),
      ),
    ),
  };
}

export async function listDepositsDueBack(context: Context): Promise<Deposit[]> {
  requireStaff(context);
  const { db, today } = context;
  const holding = db
    .select({ id: ledgerEntries.contractId })
    .from(ledgerEntries)
    .where(isDepositEntry)
    .groupBy(ledgerEntries.contractId)
    .having(gt(sumOrZero(creditTo("deposit")), 0));
  const deposits = await loadDeposits(db, await loadSuppliesWhere(db, inArray(contracts.id, holding)));
  const unsettled = await findUnsettled(
    db,
    deposits.map((deposit) => deposit.supply),
  );
  return deposits.filter(({ returnBy, supply: { contract } }) =>
    returnBy ? returnBy <= today : contract.lastSupplyDay !== null && !unsettled.has(contract.id),
  );
}
