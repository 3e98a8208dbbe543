import { and, eq, gt, isNull } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { backupWindows } from "@/db/schema/standby";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import { Refusal } from "@/lib/i18n/refusal";
import type { Batch, InputStep } from "@/lib/money/billing/inputs/batch";
import { isBillable } from "@/lib/supply/contracts/billable";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, type Supply, termsDayOf } from "@/lib/supply/contracts/load-supplies";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import { linesOf } from "@/lib/terms/bill/lines";
import { addMonths } from "@/lib/terms/calendar";
import { windowsTouching } from "@/lib/terms/high-voltage/backup";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { loadStandbyTerms, type StandbyTerms } from "./load-standby-terms";

/** H12: whether each contract's bill of the month before charged its backup at the idle factor. */
async function loadIdleBefore(
  db: Database,
  supplies: readonly Supply[],
  { billMonth, revised }: Batch,
): Promise<(supply: Supply) => boolean | undefined> {
  const month = addMonths(billMonth, -1);
  const rows =
    supplies.length === 0
      ? []
      : await db
          .select({ contractId: bills.contractId, priced: bills.priced })
          .from(bills)
          .where(
            and(isAnyOf(bills.contractId, contractIdsOf(supplies)), eq(bills.billMonth, month), isLiveMonthlyBill),
          );
  const issued = new Map(rows.map((row) => [row.contractId, row.priced]));
  return ({ contract }) => {
    const before = revised?.get(contract.id)?.find((bill) => bill.billMonth === month) ?? issued.get(contract.id);
    return before && linesOf(before.lines, "backupBasic").some((line) => line.basis.state !== "used");
  };
}

/** H11, H12: the readings of the reserve and backup meters, and the notified windows. */
export const addStandbyUse: InputStep = async ({ db }, batch) => {
  const { supplies, billMonth } = batch;
  const termsOf = await loadStandbyTerms(db, supplies);
  const having = (has: (terms: StandbyTerms) => unknown): Supply[] =>
    supplies.filter((supply) => has(termsOf(supply, termsDayOf(supply, billMonth))));
  const reserveUseOf = await loadBilledHalfHours(
    db,
    having((terms) => terms.reserve),
    billMonth,
    "reserve",
  );
  const backupUseOf = await loadBilledHalfHours(
    db,
    having((terms) => terms.backup?.ownMeter),
    billMonth,
    "backup",
  );
  const windowsOf = await loadByContract(
    db,
    backupWindows,
    having((terms) => terms.backup),
    {
      where: and(isNull(backupWindows.withdrawnOn), gt(backupWindows.endsAt, addMonths(billMonth, -3))),
      orderBy: backupWindows.startsAt,
    },
  );

  const idleBeforeOf = await loadIdleBefore(
    db,
    supplies.filter((supply) => windowsOf(supply).length > 0),
    batch,
  );
  return (input, supply) => {
    if (input.op !== "highVoltageBill") return input;
    const { reserve, backup } = input.contract;
    if (!reserve && !backup) return input;
    // The period before counts too, for a window that runs on from it.
    const twoPeriods = {
      firstDay: meteringPeriod(supply.dates, addMonths(billMonth, -1)).firstDay,
      lastDay: meteringPeriod(supply.dates, billMonth).lastDay,
    };
    const windows = windowsOf(supply).map((row) => ({ from: row.startsAt, to: row.endsAt, condition: row.condition }));
    const monthBefore = addMonths(billMonth, -1);
    const [before, own] = [meteringPeriod(supply.dates, monthBefore), meteringPeriod(supply.dates, billMonth)];
    const runsOn = backup && windowsTouching(windowsTouching(windows, own), before).length > 0;
    const isIdleBefore = idleBeforeOf(supply);
    if (runsOn && isIdleBefore === undefined && isBillable(supply, monthBefore))
      throw new Refusal(standbyMessages.text((t) => t.billMonthBefore(monthBefore)));
    return {
      ...input,
      ...(runsOn && isIdleBefore && { backupIdleBefore: true }),
      ...(reserve && { reserveHalfHours: reserveUseOf(supply) }),
      ...(backup?.ownMeter && { backupHalfHours: backupUseOf(supply) }),
      ...(backup && { backupWindows: windowsTouching(windows, twoPeriods) }),
    };
  };
};
