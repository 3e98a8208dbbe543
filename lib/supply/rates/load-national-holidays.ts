import { between } from "drizzle-orm";
import type { Database } from "@/db/database";
import { nationalHolidays } from "@/db/schema/rates";
import { addDays, type Day, eachDay, toDay, yearOf } from "@/lib/terms/calendar";
import { businessDayFrom, isNationalHoliday, type NationalHolidays } from "@/lib/terms/holidays";

/** Where the imported holidays of these days differ from the built-in list; usually nowhere. */
export async function loadNationalHolidays(
  db: Database,
  firstDay: Day,
  lastDay: Day,
): Promise<NationalHolidays | undefined> {
  const rows = await db
    .select({ day: nationalHolidays.day })
    .from(nationalHolidays)
    .where(between(nationalHolidays.day, toDay(yearOf(firstDay), 1, 1), toDay(yearOf(lastDay), 12, 31)));
  if (rows.length === 0) return undefined;
  const imported = new Set(rows.map((row) => row.day));
  const years = new Set(rows.map((row) => yearOf(row.day)));
  const changed = eachDay(firstDay, lastDay).filter(
    (day) => years.has(yearOf(day)) && imported.has(day) !== isNationalHoliday(day),
  );
  return changed.length > 0 ? Object.fromEntries(changed.map((day) => [day, imported.has(day)])) : undefined;
}

/** Longer than the banks ever stay shut. */
const LOOK_AHEAD_DAYS = 14;

/** That day if the banks are open on it, or else the next on which they are. */
export const loadBankingDayFrom = async (db: Database, day: Day): Promise<Day> =>
  businessDayFrom(day, await loadNationalHolidays(db, day, addDays(day, LOOK_AHEAD_DAYS)));
