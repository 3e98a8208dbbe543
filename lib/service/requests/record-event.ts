import { and, eq, isNotNull, ne, or, sql, type SQL } from "drizzle-orm";
import { requestEvents, requests, type ContractRequest, type RequestEventKind } from "@/db/schema/requests";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { Refusal } from "@/lib/i18n/refusal";
import { notify } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { isStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findKind } from "./kinds";

/** The retailer's own notices reach a customer only once they are approved. */
export function visibleRequests(context: Context): SQL | undefined {
  if (isStaff(context)) return undefined;
  return and(visibleTo(context, requests), or(ne(requests.channel, "retailer"), isNotNull(requests.outcome)));
}

export async function findRequest(context: Context, requestId: unknown): Promise<ContractRequest> {
  const condition = and(visibleRequests(context), eq(requests.id, parseId(requestId)));
  return firstOrNotFound(await context.db.select().from(requests).where(condition));
}

export const isOpen = ({ state }: Pick<ContractRequest, "state">): boolean =>
  state === "submitted" || state === "asked";

/** Takes the customer's lock, and gives the request as it stands under it. A closed one is refused. */
export async function lockOpenRequest(context: Context, seen: ContractRequest): Promise<ContractRequest> {
  await lockCustomers(context.db, [seen.customerId]);
  const request = await findRequest(context, seen.id);
  if (!isOpen(request)) throw new Refusal(requestProblemMessages.text((t) => t.closed));
  return request;
}

export async function countEvents({ db }: Context, requestId: string): Promise<number> {
  const [row] = await db
    .select({ count: sql<number>`count(*)::int` })
    .from(requestEvents)
    .where(eq(requestEvents.requestId, requestId));
  return row?.count ?? 0;
}

/** Adds to a request's progress and the audit log, and tells the customer. `request` is as the event leaves it. */
export async function recordEvent(
  context: Context,
  request: ContractRequest,
  kind: RequestEventKind,
  message = "",
): Promise<void> {
  const { db, actor, today } = context;
  const { id: requestId, number, customerId, siteId } = request;
  const byName = "name" in actor ? actor.name : "";
  const event = firstOrNotFound(
    await db
      .insert(requestEvents)
      .values({ requestId, kind, day: today, byStaff: isStaff(context), byName, message })
      .returning({ id: requestEvents.id }),
  );
  const subject = (locale: Locale): string =>
    requestMessages[locale].subject(findKind(request.kind).title[locale], request.parties.site.name);
  await recordAudit(context, {
    action: `request.${kind}`,
    customerId,
    summary: inEachLocale((locale) =>
      requestMessages[locale].audit(requestMessages[locale].events[kind], number, subject(locale)),
    ),
    changes: message ? [{ label: requestMessages.text((t) => t.message), after: message }] : [],
  });

  if (kind === "answered" || (request.channel === "retailer" && !request.outcome)) return;
  const isOwn = request.channel === "retailer" && kind === "approved";
  const figures = kind === "submitted" ? request.estimate : kind === "approved" ? request.outcome : null;
  const body = inEachLocale((locale) => {
    const words = requestMessages[locale];
    const headlines = figures?.words[locale].headlines ?? [];
    const facts = [words.fact(words.number, number), ...headlines.map(({ label, value }) => words.fact(label, value))];
    const said = kind === "submitted" ? [] : [isOwn && request.note, message];
    return [isOwn ? words.ownNoticeBody : words.noticeBodies[kind], facts.join("\n"), ...said]
      .filter(Boolean)
      .join("\n\n");
  });
  await notify(context, {
    key: `request-event:${event.id}`,
    kind: isOwn ? "contract" : "request",
    customerId,
    siteId,
    title: inEachLocale((locale) =>
      isOwn ? subject(locale) : requestMessages[locale].noticeTitles[kind](subject(locale)),
    ),
    body,
    link: `/requests/${requestId}`,
  });
}
