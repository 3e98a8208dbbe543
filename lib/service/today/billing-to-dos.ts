import { count, ne } from "drizzle-orm";
import { billDrafts, type DraftState } from "@/db/schema/bill-runs";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { todayMessages } from "@/lib/i18n/messages/today";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { tableUnitHref } from "@/lib/supply/rates/unit-tables";
import { sumWhole } from "@/lib/terms/money";
import { findMissingRates, type MissingRate } from "./missing-rates";
import type { ToDo, ToDoSource } from "./to-do";
import { findUnbilledPeriods } from "./unbilled-periods";

const words = todayMessages.text;

function rateToDo({ table, key, name, bills }: MissingRate): ToDo {
  if (name)
    return {
      text: schemeMessages.text((t) => t.enterUnit(name, key)),
      note: words((t) => t.billsWait),
      count: bills,
      href: tableUnitHref(name, key),
    };
  return {
    text: words((t) => t.missing[table](key)),
    note: words((t) => t.billsWait),
    count: bills,
    href: table === "areaPriceMeans" ? "/staff/imports?kind=spot" : `/staff/rates?table=${table}&key=${key}`,
  };
}

/** The rates that ended periods lack, and the months to run for them. */
export const monthsToDo: ToDoSource = async (context) => {
  const periods = await findUnbilledPeriods(context);
  const runs = [...groupBy(periods, (period) => period.billMonth)].map(([month, own]) => ({
    text: words((t) => t.runMonth(month)),
    note: words((t) => t.runMonthNote),
    count: sumWhole(own.map((period) => period.undrafted)),
    href: `/staff/billing/${month}`,
  }));
  return [...(await findMissingRates(context, periods)).map(rateToDo), ...runs];
};

export const draftsToDo: ToDoSource = async ({ db }) => {
  const { billMonth, state } = billDrafts;
  const rows = await db
    .select({ billMonth, state, drafts: count() })
    .from(billDrafts)
    .where(ne(state, "early"))
    .groupBy(billMonth, state)
    .orderBy(billMonth);
  return [...groupBy(rows, (row) => row.billMonth)].flatMap(([month, own]) => {
    const countOf = (...states: DraftState[]): number =>
      sumWhole(own.filter((row) => states.includes(row.state)).map((row) => row.drafts));
    const href = `/staff/billing/${month}`;
    return [
      {
        text: words((t) => t.clearHeld(month)),
        note: words((t) => t.clearHeldNote),
        count: countOf("held", "failed"),
        href: `${href}?view=held`,
      },
      { text: words((t) => t.issueReady(month)), count: countOf("ready", "changed"), href },
    ];
  });
};
