import { requestEvents, type ContractRequest, type RequestEventKind } from "@/db/schema/requests";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { notify } from "@/lib/platform/notices/notify";
import { actorNameOf, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { isStaff } from "@/lib/platform/use-case/guards";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findKind } from "./kinds";

/** Adds to a request's progress and the audit log, and tells the customer. `request` is as the event leaves it. */
export async function recordEvent(
  context: Context,
  request: ContractRequest,
  kind: RequestEventKind,
  message = "",
): Promise<void> {
  const { db, actor, today } = context;
  const { id: requestId, number, customerId, siteId } = request;
  const byName = actorNameOf(actor);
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

  if (kind === "answered" || kind === "posted" || (request.channel === "retailer" && !request.outcome)) return;
  const isOwn = request.channel === "retailer" && kind === "approved";
  const figures = kind === "submitted" ? request.estimate : kind === "approved" ? request.outcome : null;
  const body = inEachLocale((locale) => {
    const words = requestMessages[locale];
    const headlines = figures?.words[locale].headlines ?? [];
    const facts = [words.fact(words.number, number), ...headlines.map(({ label, value }) => words.fact(label, value))];
    const said =
      kind === "submitted"
        ? []
        : [...(isOwn ? [...(figures?.words[locale].warnings ?? []), request.note] : []), message];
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
