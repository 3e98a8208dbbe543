// Relief that is known only from second-hand reports of the government's announcements. No bill uses a figure here
// until staff have confirmed it, which stores it like any other.
import { reliefUnits } from "@/db/schema/rates";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { Month } from "@/lib/terms/calendar";

export type ReportedRelief = typeof reliefUnits.$inferSelect;

/** Yen per kWh by month of use. Extra-high voltage gets none. */
const REPORTED: readonly [Month, high: string, low: string][] = [
  ["2026-07", "1.80", "3.50"],
  ["2026-08", "2.30", "4.50"],
  ["2026-09", "1.80", "3.50"],
  ["2026-12", "0.50", "1.00"],
  ["2027-01", "2.30", "4.50"],
  ["2027-02", "2.30", "4.50"],
];

/** Those for which staff have entered nothing, not even a zero. */
export async function listReportedRelief(context: Context): Promise<ReportedRelief[]> {
  requireStaff(context);
  const entered = await context.db.select().from(reliefUnits);
  return REPORTED.flatMap(([monthOfUse, high, low]): ReportedRelief[] => [
    { voltage: "high", monthOfUse, unit: high },
    { voltage: "low", monthOfUse, unit: low },
  ]).filter(
    ({ voltage, monthOfUse }) => !entered.some((row) => row.voltage === voltage && row.monthOfUse === monthOfUse),
  );
}
