import { and, gt, isNull } from "drizzle-orm";
import { backupWindows } from "@/db/schema/standby";
import type { InputStep } from "@/lib/money/billing/inputs/batch";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadBilledHalfHours } from "@/lib/supply/metering/load-billed-half-hours";
import { addMonths } from "@/lib/terms/calendar";
import { windowsTouching } from "@/lib/terms/high-voltage/backup";
import { meteringPeriod } from "@/lib/terms/metering-period";
import { loadStandbyTerms, type StandbyTerms } from "./load-standby-terms";

/** H11, H12: the readings of the reserve and backup meters, and the notified windows. */
export const addStandbyUse: InputStep = async ({ db }, { supplies, billMonth }) => {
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
    return {
      ...input,
      ...(reserve && { reserveHalfHours: reserveUseOf(supply) }),
      ...(backup?.ownMeter && { backupHalfHours: backupUseOf(supply) }),
      ...(backup && { backupWindows: windowsTouching(windows, twoPeriods) }),
    };
  };
};
