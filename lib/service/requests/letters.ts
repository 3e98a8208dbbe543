import { and, eq, sql } from "drizzle-orm";
import { requests } from "@/db/schema/requests";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import type { ToDoSource } from "@/lib/service/today/to-do";
import type { Day } from "@/lib/terms/calendar";
import { findRequest } from "./find-request";
import { recordEvent } from "./record-event";

// H24: a termination for cause takes effect through a letter, which stays on the to-do list until it is posted.

const awaitsLetter = and(
  eq(requests.kind, "retailer-end"),
  eq(requests.state, "approved"),
  sql`${requests.agreement} ? 'letterArrivesOn'`,
  sql`not exists (select from request_events e where e.request_id = requests.id and e.kind = 'posted')`,
);

/** The day by which each letter should arrive, soonest first. */
export function listLettersToPost(context: Context, requestId?: string): Promise<{ id: string; arrivesOn: Day }[]> {
  requireStaff(context);
  const arrivesOn = sql<Day>`${requests.agreement}->>'letterArrivesOn'`;
  return context.db
    .select({ id: requests.id, arrivesOn })
    .from(requests)
    .where(and(awaitsLetter, requestId ? eq(requests.id, requestId) : undefined))
    .orderBy(arrivesOn);
}

export const lettersToDo: ToDoSource = async (context) => {
  const letters = await listLettersToPost(context);
  const text = endRequestMessages.text((t) => t.lettersToPost);
  return [{ text, count: letters.length, href: `/staff/requests/${letters[0]?.id ?? ""}`, isUrgent: true }];
};

export async function markLetterPosted(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const request = await findRequest(outer, input.requestId);
  await inTransaction(outer, async (context) => {
    await lockCustomers(context.db, [request.customerId]);
    if ((await listLettersToPost(context, request.id)).length > 0) await recordEvent(context, request, "posted");
  });
}
