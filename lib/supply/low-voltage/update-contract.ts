import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { type Contract } from "@/db/schema/contracts";
import { contractExtras, gasContracts, successions } from "@/db/schema/low-voltage";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { amended, storeAmended } from "@/lib/supply/contracts/amend-contract";
import { changeContract, type ChangedContract, type ContractInput } from "@/lib/supply/contracts/change-contract";
import { commonFields } from "@/lib/supply/contracts/contract-fields";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { earlier, type Month } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { loadCatalogue, withId } from "./catalogue";
import { loadMenuHistory } from "./change-menu";
import { firstMonthOf, menuProblems, requireMenus } from "./contract-fields";

const words = contractCheckMessages.text;

/** These set the periods, so that a change reaches the bills. */
const PERIOD_FIELDS = ["meteringDay", "supplyStart"] as const;

async function contradictions(db: Database, before: Contract, after: Contract): Promise<Problem[]> {
  const moved = PERIOD_FIELDS.filter((name) => before[name] !== after[name]);
  const isLinked = or(eq(successions.contractId, before.id), eq(successions.successorId, before.id));
  if (moved.length > 0 && (await db.$count(successions, isLinked)) > 0)
    return moved.map((field) => ({ field, text: words((t) => t.fixedByHandover) }));
  const [first, second] = await loadMenuHistory(db, before.id);
  const { menuId, size } = known(first);
  return [
    ...menuProblems({ ...after, size }, withId((await loadCatalogue(db)).menus, menuId), "supplyStart"),
    ...problemsAmong(
      [second !== undefined && second.fromDay <= after.supplyStart, "supplyStart", words((t) => t.fixedByMenus)],
      // A change of menu that was dated on a metering day would now split a period.
      [second !== undefined && moved.includes("meteringDay"), "meteringDay", words((t) => t.fixedByMenus)],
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
    const before = supply.contract;
    const after = amended(before, parseInput(z.object(commonFields), input));
    await storeAmended(context.db, supply, after, await contradictions(context.db, before, after));
    await moveFirstMonth(context, before.id, firstMonthOf(before), firstMonthOf(after));
    return {
      action: "update",
      part: (locale) => backOfficeMessages[locale].contractDetails,
      changes: changesBetween(recordFacts, (t, contract: Contract) => t.contract(contract), { before, after }),
      reaches: PERIOD_FIELDS.some((name) => before[name] !== after[name]) ? {} : undefined,
    };
  });
