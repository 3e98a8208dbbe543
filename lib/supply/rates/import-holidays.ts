import { and, gte, lte, or } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { nationalHolidays } from "@/db/schema/rates";
import { readTemplate, type Template } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { importMessages } from "@/lib/i18n/messages/imports";
import { rateFileMessages } from "@/lib/i18n/messages/rate-files";
import { countOutcomes, defineImporter } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { eachDay, toDay, yearOf } from "@/lib/terms/calendar";
import { isNationalHoliday } from "@/lib/terms/holidays";

const words = rateFileMessages.text;

/** No year since the Holidays Act of 1948 has had fewer. */
const FEWEST_IN_A_YEAR = 9;

/** The built-in list starts here, and no bill is older. */
const FIRST_YEAR_COMPARED = 1970;

const template = {
  day: {
    heading: words((t) => t.holidayDay),
    aliases: ["日付", "月日", "年月日"],
    field: field.day,
    as: "day",
    example: "2027/1/1",
    hint: words((t) => t.wholeYears),
  },
  name: { heading: words((t) => t.holidayName), aliases: ["名称", "祝日名"], field: field.text(50), example: "元日" },
} satisfies Template;

export const holidayImporter = defineImporter({
  kind: "holidays",
  title: words((t) => t.holidaysTitle),
  description: words((t) => t.holidaysDescription),
  async read(file, { findings }) {
    const rows = await readTemplate(file, template, findings, ({ day }) => day);
    return rows.sort((a, b) => a.values.day.localeCompare(b.values.day));
  },
  describe: (rows) => ({ holidays: rows.length, firstDay: rows[0]?.values.day, lastDay: rows.at(-1)?.values.day }),

  async plan({ db }, rows, { findings }) {
    const years = groupBy(rows, ({ values }) => yearOf(values.day));
    for (const [year, { length, 0: first }] of years) {
      if (first && length < FEWEST_IN_A_YEAR)
        findings.problem(
          first.placeOf("day"),
          words((t) => t.partYear(year, length)),
        );
    }
    findings.refuseIfAny();
    const names = new Map(rows.map(({ values }) => [values.day, values.name]));
    const stored = (await db.select().from(nationalHolidays)).filter(({ day }) => years.has(yearOf(day)));
    const storedNames = new Map(stored.map(({ day, name }) => [day, name]));
    const storedYears = new Set(stored.map(({ day }) => yearOf(day)));
    const differences = [...years.keys()]
      .filter((year) => year >= FIRST_YEAR_COMPARED)
      .flatMap((year) => eachDay(toDay(year, 1, 1), toDay(year, 12, 31)))
      .filter(
        (day) => names.has(day) !== (storedYears.has(yearOf(day)) ? storedNames.has(day) : isNationalHoliday(day)),
      );

    return {
      counts: countOutcomes(
        [...new Set([...names.keys(), ...storedNames.keys()])].map((day) =>
          !storedNames.has(day) ? "added" : storedNames.get(day) === names.get(day) ? "unchanged" : "changed",
        ),
      ),
      touches: or(...differences.map((day) => and(lte(bills.firstDay, day), gte(bills.lastDay, day)))),
      summary(locale) {
        const t = rateFileMessages[locale];
        return {
          unit: t.holidayUnit,
          cautions:
            differences.length === 0
              ? []
              : [
                  {
                    text: t.calendarChanges,
                    link: { href: "/staff/corrections", label: importMessages[locale].toCorrections },
                  },
                ],
          tables: [
            {
              title: t.differences,
              columns: [{ heading: commonMessages[locale].date }, { heading: t.difference }],
              rows: differences
                .toReversed()
                .map((day) => [
                  formats[locale].day(day),
                  names.has(day) ? t.becomesHoliday(names.get(day) ?? "") : t.ceasesToBeHoliday,
                ]),
            },
            {
              title: t.years,
              columns: [{ heading: t.year }, { heading: t.days, isFigure: true }],
              rows: [...years]
                .toReversed()
                .slice(0, 5)
                .map(([year, days]) => [String(year), String(days.length)]),
              totalRows: years.size,
            },
          ],
        };
      },
      async store() {
        await db.delete(nationalHolidays).where(isAnyOf(nationalHolidays.day, [...storedNames.keys()]));
        await insertMany(
          db,
          nationalHolidays,
          rows.map(({ values }) => values),
        );
      },
    };
  },
});
