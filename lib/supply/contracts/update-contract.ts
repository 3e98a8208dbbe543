import { and, eq, ne, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { billDrafts, draftDecisions } from "@/db/schema/bill-runs";
import {
  contractPowers,
  contracts,
  debitAccounts,
  pastPeriods,
  surchargeCertificates,
  type Contract,
} from "@/db/schema/contracts";
import {
  contractExtras,
  contractMenus,
  gasAmounts,
  gasContracts,
  monthlyMeters,
  monthlyReadings,
} from "@/db/schema/low-voltage";
import { agreedValues, contractPowerFactors } from "@/db/schema/metering";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { unlessInUse } from "@/lib/supply/customers/unless-in-use";
import type { Day } from "@/lib/terms/calendar";
import { amended, storeAmended } from "./amend-contract";
import {
  changeContract,
  findIssued,
  requireHighVoltage,
  type ChangedContract,
  type ContractInput,
} from "./change-contract";
import { commonFields, sizingProblems, supplyFields } from "./contract-fields";
import { DATED_TABLES } from "./dated-rows";
import { recordFacts, type Facts } from "./describe-records";
import { highVoltageColumns, powerFacts } from "./high-voltage-part";
import { findSupply } from "./load-supplies";
import { textsOf, unusualPower } from "./unusual-entries";

type State = Contract & { contractKw?: number };

const words = contractCheckMessages.text;
export const contractInput = z.object({ ...commonFields, ...supplyFields });

/** These set the periods and the way of pricing, and are not dated. */
export const FIXED_ONCE_BILLED = ["voltage", "sizing", "contractKw", "meteringDay", "supplyStart"] as const;
const FIXED_BY_LATER_ROWS = ["sizing", "meteringDay", "supplyStart"] as const;

async function contradictions(db: Database, before: State, after: State): Promise<Problem[]> {
  const differing = (names: readonly (keyof State)[]): (keyof State)[] =>
    names.filter((name) => before[name] !== after[name]);
  if (await findIssued(db, before.id))
    return differing(FIXED_ONCE_BILLED).map((field) => ({ field, text: words((t) => t.fixedByBills) }));
  let laterRows = 0;
  for (const table of DATED_TABLES)
    laterRows += await db.$count(table, and(eq(table.contractId, before.id), ne(table.fromDay, before.supplyStart)));
  if (laterRows === 0) return [];
  return differing(FIXED_BY_LATER_ROWS).map((field) => ({ field, text: words((t) => t.fixedByHistory) }));
}

const describe = (t: (typeof recordFacts)["ja"], state: State): Facts => [
  ...t.contract(state),
  ...powerFacts(t, state),
];

/** Mends a high-voltage contract's undated details. `contractKw` is the power at the supply start. */
export const updateContract = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    const { db } = context;
    requireHighVoltage(supply);
    const values = parseInput(contractInput, input);
    const { contractKw, supplyStart } = values;
    const { contract } = supply;
    const isPowerFrom = (day: Day): SQL | undefined =>
      and(eq(contractPowers.contractId, contract.id), eq(contractPowers.fromDay, day));
    const [firstPower] = await db.select().from(contractPowers).where(isPowerFrom(contract.supplyStart));
    const row = { ...amended(contract, values), ...highVoltageColumns(values) };
    const before: State = { ...contract, contractKw: firstPower?.kw };
    const after: State = { ...row, contractKw };
    await storeAmended(db, supply, row, [...sizingProblems(values), ...(await contradictions(db, before, after))]);
    if (before.voltage !== after.voltage || before.contractKw !== contractKw)
      ask(context, textsOf(unusualPower(after.voltage, contractKw)));
    await db.delete(contractPowers).where(isPowerFrom(supplyStart));
    if (contractKw)
      await db
        .insert(contractPowers)
        .values({ ...firstPower, contractId: contract.id, fromDay: supplyStart, kind: "negotiated", kw: contractKw });
    const isPricedAlike =
      before.lossCorrection === after.lossCorrection && before.saturdayIsHoliday === after.saturdayIsHoliday;
    return {
      action: "update",
      part: (locale) => backOfficeMessages[locale].contractDetails,
      changes: changesBetween(recordFacts, describe, { before, after }),
      reaches: isPricedAlike ? undefined : {},
    };
  });

const OWN_TABLES = [
  ...DATED_TABLES,
  debitAccounts,
  surchargeCertificates,
  pastPeriods,
  agreedValues,
  contractPowerFactors,
  billDrafts,
  draftDecisions,
  contractMenus,
  contractExtras,
  monthlyMeters,
  monthlyReadings,
  gasAmounts,
  gasContracts,
];

/** For a contract entered by mistake. The database refuses once a bill, a request or money refers to it. */
export async function removeContract(outer: Context, input: ContractInput): Promise<{ customerId: string }> {
  requireStaff(outer);
  const { contract } = await findSupply(outer, input.contractId);
  const { id, customerId } = contract;
  return inTransaction(outer, async (context) => {
    const { db } = context;
    await lockCustomers(db, [customerId]);
    for (const table of OWN_TABLES) await db.delete(table).where(eq(table.contractId, id));
    await unlessInUse(db.delete(contracts).where(eq(contracts.id, id)));
    await recordAudit(context, {
      action: "contracts.remove",
      summary: backOfficeMessages.text((t) => t.auditContractRemoved(contract.number)),
      customerId,
      changes: changesBetween(recordFacts, describe, { before: contract }),
    });
    return { customerId };
  });
}
