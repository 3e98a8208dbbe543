import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { contracts, type Contract } from "@/db/schema/contracts";
import { contractExtras, contractMenus, gasContracts, successions } from "@/db/schema/low-voltage";
import { officeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import type { Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import {
  changeContract,
  findIssued,
  refuseIfAny,
  type ChangedContract,
  type ContractInput,
} from "@/lib/supply/contracts/change-contract";
import { problemsAmong } from "@/lib/supply/contracts/contract-fields";
import { clashesOf } from "@/lib/supply/contracts/create-contract";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { earlier, type Month } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { loadCatalogue, withId } from "./catalogue";
import { loadMenuHistory } from "./change-menu";
import { contractFields, dateProblems, firstMonthOf, menuProblems, requireMenus } from "./contract-fields";

const words = contractCheckMessages.text;
const schema = z
  .object(contractFields)
  .pick({ contractNumber: true, meteringDay: true, contractDate: true, supplyStart: true, firstBillMonth: true });

/** These set the periods, so that a change reaches the bills. */
const PERIOD_FIELDS = ["meteringDay", "supplyStart"] as const;

const firstMonth = (contract: Contract): Month =>
  firstMonthOf({ ...contract, firstBillMonth: contract.firstBillMonth ?? undefined, lastSupplyDay: undefined });

async function contradictions(db: Database, before: Contract, after: Contract): Promise<Problem[]> {
  const moved = PERIOD_FIELDS.filter((name) => before[name] !== after[name]);
  const isLinked = or(eq(successions.contractId, before.id), eq(successions.successorId, before.id));
  if (moved.length > 0 && (await db.$count(successions, isLinked)) > 0)
    return moved.map((field) => ({ field, text: words((t) => t.fixedByHandover) }));
  const [first, second] = await loadMenuHistory(db, before.id);
  const { menuId, size } = known(first);
  const issued = await findIssued(db, before.id);
  const dates = {
    ...after,
    firstBillMonth: after.firstBillMonth ?? undefined,
    lastSupplyDay: after.lastSupplyDay ?? undefined,
  };
  return [
    ...dateProblems(moved.includes("supplyStart") ? dates : { ...dates, lastSupplyDay: undefined }),
    ...menuProblems({ ...dates, size }, withId((await loadCatalogue(db)).menus, menuId), "supplyStart"),
    ...problemsAmong(
      [second !== undefined && second.fromDay <= after.supplyStart, "supplyStart", words((t) => t.fixedByMenus)],
      // A change of menu that was dated on a metering day would now split a period.
      [second !== undefined && moved.includes("meteringDay"), "meteringDay", words((t) => t.fixedByMenus)],
      [
        issued !== undefined && (after.firstBillMonth ?? "") > issued.firstMonth,
        "firstBillMonth",
        words((t) => t.fixedByBills),
      ],
    ),
  ];
}

/** What began with the first bill month still does. A later one needs nothing, as the months before it have no bill. */
async function moveFirstMonth({ db }: Context, contractId: string, from: Month, to: Month): Promise<void> {
  for (const table of [contractExtras, gasContracts]) {
    await db
      .update(table)
      .set({ fromMonth: earlier(from, to) })
      .where(and(eq(table.contractId, contractId), eq(table.fromMonth, from)));
  }
}

/** Mends a low-voltage contract's number and dates. Bills whose periods change are then corrected like any other. */
export const updateLowVoltageContract = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireMenus(supply);
    const { db } = context;
    const { contract: before, site } = supply;
    const { contractNumber: number, meteringDay, supplyStart, ...given } = parseInput(schema, input);
    const { contractDate = supplyStart, firstBillMonth = null } = given;
    const edits = { number, meteringDay, supplyStart, contractDate, firstBillMonth };
    const after = { ...before, ...edits };
    refuseIfAny([
      ...(await contradictions(db, before, after)),
      ...(await clashesOf(db, { ...after, supplyPoint: site.supplyPoint }, before)),
    ]);

    await db.update(contracts).set(edits).where(eq(contracts.id, before.id));
    await db
      .update(contractMenus)
      .set({ fromDay: supplyStart })
      .where(and(eq(contractMenus.contractId, before.id), eq(contractMenus.fromDay, before.supplyStart)));
    await moveFirstMonth(context, before.id, firstMonth(before), firstMonth(after));
    return {
      action: "update",
      part: (locale) => officeMessages[locale].contractDetails,
      changes: changesBetween(recordFacts, (t, contract: Contract) => t.contract(contract), { before, after }),
      reaches: PERIOD_FIELDS.some((name) => before[name] !== after[name]) ? {} : undefined,
    };
  });
