// L5, L7: a month's reading or reading day, by hand and by file alike.
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { monthlyMeters, monthlyReadings, type MonthlyReading } from "@/db/schema/low-voltage";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { type Problem, problemsAmong, refuseIfAny } from "@/lib/i18n/refusal";
import { notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween } from "@/lib/platform/use-case/record-audit";
import { changeContract, type ChangedContract, type ContractInput } from "@/lib/supply/contracts/change-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, earlier, type Day } from "@/lib/terms/calendar";
import { billedPeriod, requireBilledPeriod } from "@/lib/terms/metering-period";
import { requireMenus } from "./contract-fields";

const words = lowVoltageMessages.text;

/** Over twice what 50 kW can draw in a month. */
const MOST_KWH = 99_999;
const DAYS_TO_READ = 20;

export const readingFields = {
  billMonth: field.month,
  kwh: field.optional(field.decimal({ max: MOST_KWH, places: 3 })),
  readingDay: field.optional(field.day),
  agreedReason: field.optional(field.text()),
};
const schema = z.object(readingFields);

export function readingOf({ contract }: Supply, given: z.output<typeof schema>): MonthlyReading {
  const { billMonth, kwh = null, readingDay = null, agreedReason = null } = given;
  return { contractId: contract.id, billMonth, kwh, readingDay, agreedReason: kwh && agreedReason };
}

export function readingProblems(
  { dates }: Supply,
  reading: MonthlyReading,
  { isMonthlyMeter, today }: { isMonthlyMeter: boolean; today: Day },
): Problem[] {
  const { billMonth, kwh, readingDay } = reading;
  const period = billedPeriod(dates, billMonth);
  if (!period) return [{ field: "billMonth", text: words((t) => t.noSuchPeriod(billMonth)) }];
  if (period.lastDay >= today) return [{ field: "billMonth", text: words((t) => t.periodNotOver(period.lastDay)) }];
  const first = addDays(period.lastDay, 1);
  const last = earlier(addDays(first, DAYS_TO_READ), today);
  return problemsAmong(
    [isMonthlyMeter && kwh === null, "kwh", words((t) => t.kwhNeeded)],
    [!isMonthlyMeter && kwh !== null, "kwh", words((t) => t.hasHalfHours)],
    [!isMonthlyMeter && kwh === null && !readingDay, "readingDay", words((t) => t.readingDayNeeded)],
    [
      readingDay !== null && (readingDay < first || readingDay > last),
      "readingDay",
      words((t) => t.readingDayRange(first, last)),
    ],
  );
}

/** Stores checked readings and tells each result to its customer (L9). The caller holds the customers' lock. */
export async function storeReadings(
  context: Context,
  found: readonly { supply: Supply; reading: MonthlyReading }[],
): Promise<void> {
  await insertMany(
    context.db,
    monthlyReadings,
    found.map(({ reading }) => reading),
    sql`on conflict (contract_id, bill_month) do update
      set kwh = excluded.kwh, reading_day = excluded.reading_day, agreed_reason = excluded.agreed_reason`,
  );
  await notifyAll(
    context,
    found.flatMap(({ supply: { contract, site, dates }, reading: { billMonth, kwh, agreedReason } }) => {
      if (kwh === null) return [];
      const { firstDay, lastDay } = requireBilledPeriod(dates, billMonth);
      return {
        key: `meter-result:${contract.id}:${billMonth}:${kwh}`,
        kind: "usage",
        customerId: contract.customerId,
        siteId: site.id,
        title: words((t) => t.resultTitle(site.name, billMonth)),
        body: words((t) =>
          [t.result(firstDay, lastDay, kwh), agreedReason && t.resultAgreed(agreedReason)].filter(Boolean).join("\n"),
        ),
        link: `/contracts/${contract.id}`,
      };
    }),
  );
}

export const saveReading = (outer: Context, input: ContractInput): Promise<ChangedContract> =>
  changeContract(outer, input, async (context, supply) => {
    requireMenus(supply);
    const { db, today } = context;
    const after = readingOf(supply, parseInput(schema, input));
    const { contractId, billMonth } = after;
    const [before] = await db
      .select()
      .from(monthlyReadings)
      .where(and(eq(monthlyReadings.contractId, contractId), eq(monthlyReadings.billMonth, billMonth)));
    const isMonthlyMeter =
      Boolean(before?.kwh) || (await db.$count(monthlyMeters, eq(monthlyMeters.contractId, contractId))) > 0;
    refuseIfAny(readingProblems(supply, after, { isMonthlyMeter, today }));
    await storeReadings(context, [{ supply, reading: after }]);
    return {
      action: "reading",
      part: (locale) => lowVoltageMessages[locale].readingOf(billMonth),
      changes: changesBetween(lowVoltageMessages, (t, reading) => t.readingFacts(reading), { before, after }),
      reaches: { firstMonth: billMonth, lastMonth: billMonth },
    };
  });
