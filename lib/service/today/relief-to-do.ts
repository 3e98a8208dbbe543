import { and, eq, gte, isNull, lte, or } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { listReportedRelief } from "@/lib/supply/rates/reported-relief";
import { firstDayOf, lastDayOf, monthOf } from "@/lib/terms/calendar";
import type { ToDoSource } from "./to-do";

/** A month with no figure is billed without relief, so one that has begun and has supply in it is asked about. */
export const reliefToDo: ToDoSource = async (context) => {
  let count = 0;
  for (const { voltage, monthOfUse } of await listReportedRelief(context)) {
    if (monthOfUse > monthOf(context.today)) continue;
    const isSupplied = and(
      eq(contracts.voltage, voltage),
      lte(contracts.supplyStart, lastDayOf(monthOfUse)),
      or(isNull(contracts.lastSupplyDay), gte(contracts.lastSupplyDay, firstDayOf(monthOfUse))),
    );
    count += (await context.db.select({ id: contracts.id }).from(contracts).where(isSupplied).limit(1)).length;
  }
  return [
    {
      text: rateMessages.text((t) => t.reported.toDo),
      note: rateMessages.text((t) => t.reported.untilThen),
      count,
      href: "/staff/rates?table=reliefUnits",
    },
  ];
};
