import holidayJp from "@holiday-jp/holiday_jp";
import { between, desc } from "drizzle-orm";
import { meteringDayMoves } from "@/db/schema/contracts";
import { nationalHolidays } from "@/db/schema/rates";
import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { loadSchedules } from "@/lib/supply/contracts/load-schedules";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { AREAS, type Area } from "@/lib/terms/areas";
import { addMonths, monthOf, toDay, yearOf, type Day } from "@/lib/terms/calendar";
import { meteringPeriod, type Period } from "@/lib/terms/metering-period";

/** With the periods that the moved day closes and opens. */
export type Move = typeof meteringDayMoves.$inferSelect & { periods: Period[] };

export async function listMoves(context: Context, query: { page?: unknown }): Promise<Page<Move>> {
  requireStaff(context);
  const { db } = context;
  const { month, area, meteringDay } = meteringDayMoves;
  const found = await pageOf(db.select().from(meteringDayMoves).orderBy(desc(month), area, meteringDay), {
    page: pageNumber.parse(query.page),
    total: await db.$count(meteringDayMoves),
  });
  const scheduleOf = await loadSchedules(db);
  const rows = found.rows.map((move) => ({
    ...move,
    periods: [0, 1].map((ahead) =>
      meteringPeriod(scheduleOf(move.area, move.meteringDay), addMonths(move.month, ahead)),
    ),
  }));
  return { ...found, rows };
}

/** The lists that this month's bills take. */
export async function listGridHolidays(context: Context): Promise<{ area: Area; days: string[] }[]> {
  requireStaff(context);
  const rateBook = await loadRateBook(context.db);
  return AREAS.map((area) => ({ area, days: rateBook.gridHolidays(area, monthOf(context.today)) }));
}

export interface HolidayYear {
  year: number;
  isImported: boolean;
  holidays: { day: Day; name: Text }[];
}

export async function viewHolidayYear(context: Context, query: { year?: unknown }): Promise<HolidayYear> {
  requireStaff(context);
  const year = field.integer({ min: 1955, max: 2999 }).catch(yearOf(context.today)).parse(query.year);
  const imported = await context.db
    .select()
    .from(nationalHolidays)
    .where(between(nationalHolidays.day, toDay(year, 1, 1), toDay(year, 12, 31)))
    .orderBy(nationalHolidays.day);
  const builtIn = Object.entries(holidayJp.holidays)
    .filter(([day]) => yearOf(day) === year)
    .map(([day, holiday]) => ({ day, name: { ja: holiday.name, en: holiday.name_en } }));
  const english = new Map(builtIn.map(({ day, name }) => [day, name.en]));
  const holidays = imported.map(({ day, name }) => ({ day, name: { ja: name, en: english.get(day) ?? name } }));
  return { year, isImported: imported.length > 0, holidays: imported.length > 0 ? holidays : builtIn };
}
