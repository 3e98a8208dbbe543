import { and, desc, eq, isNull } from "drizzle-orm";
import { billedUntil } from "@/db/billed-until";
import { backupWindows, plannedInspections, type BackupWindowRow, type PlannedInspection } from "@/db/schema/standby";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff } from "@/lib/platform/use-case/guards";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { earlier, later, type Day } from "@/lib/terms/calendar";
import { loadStandbyRows, standbyOn, type StandbyRows, type StandbyTerms } from "./load-standby-terms";
import { hasStarted } from "./report-backup-use";

export interface Standby {
  supply: Supply;
  /** Today's, or those of the nearest day of supply. */
  current: StandbyTerms;
  /** Newest first, like the rest. */
  reserves: StandbyRows["reserve"];
  backups: StandbyRows["backup"];
  windows: (BackupWindowRow & { canWithdraw: boolean; canChangeEnd: boolean })[];
  inspections: PlannedInspection[];
  canNotify: boolean;
  billedUntil?: Day;
}

/** Years of them for any real site. */
const MOST_LISTED = 200;

export async function viewStandby(context: Context, contractId: unknown): Promise<Standby> {
  const { db, actor, today } = context;
  const supply = await findSupply(context, contractId);
  const { id, supplyStart, lastSupplyDay } = supply.contract;
  const rows = (await loadStandbyRows(db, [supply]))(supply);
  const [reserves, backups] = [rows.reserve.toReversed(), rows.backup.toReversed()];
  const canNotify =
    backups.length > 0 && (isStaff(context) || (actor.kind === "customer" && actor.role === "administrator"));
  const known = { supply, reserves, backups, canNotify };
  if (reserves.length + backups.length === 0) return { ...known, current: {}, windows: [], inspections: [] };

  const until = await billedUntil(db, id);
  const windows = await db
    .select()
    .from(backupWindows)
    .where(and(eq(backupWindows.contractId, id), isNull(backupWindows.withdrawnOn)))
    .orderBy(desc(backupWindows.startsAt))
    .limit(MOST_LISTED);
  return {
    ...known,
    billedUntil: until,
    current: standbyOn(rows, later(supplyStart, earlier(today, lastSupplyDay ?? today))),
    windows: windows.map((window) => ({
      ...window,
      canWithdraw: canNotify && (isStaff(context) || !hasStarted(context, window)),
      canChangeEnd: canNotify && (isStaff(context) || window.endsAt.slice(0, 10) > (until ?? "")),
    })),
    inspections: await db
      .select()
      .from(plannedInspections)
      .where(and(eq(plannedInspections.contractId, id), isNull(plannedInspections.withdrawnOn)))
      .orderBy(desc(plannedInspections.firstDay))
      .limit(MOST_LISTED),
  };
}
