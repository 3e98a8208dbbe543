import { and, desc, eq, getTableColumns, isNotNull, isNull } from "drizzle-orm";
import { z } from "zod";
import { MAIL_STATES, mails, type Mail } from "@/db/schema/notices";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { settings } from "@/lib/platform/runtime/settings";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { IS_UNSENT } from "./retry-mail";

export interface Outbox extends Page<Omit<Mail, "body">> {
  hasMailServer: boolean;
  unsent: number;
}

const querySchema = z.object({
  q: field.optional(field.text()),
  state: z.enum(MAIL_STATES).optional().catch(undefined),
  kind: z.enum(["account", "notice"]).optional().catch(undefined),
  page: pageNumber,
});

/** Without the mails' text: that is read one at a time, on the record. */
export async function searchOutbox(context: Context, query: unknown): Promise<Outbox> {
  requireStaff(context, "administrator");
  const { q, state, kind, page } = parseInput(querySchema, query);
  const where = and(
    state && eq(mails.state, state),
    kind && (kind === "account" ? isNull : isNotNull)(mails.noticeId),
    containsText(q, mails.recipient, mails.subject),
  );
  const { body, ...columns } = getTableColumns(mails);
  const newestFirst = context.db.select(columns).from(mails).where(where).orderBy(desc(mails.createdAt), mails.id);
  return {
    ...(await pageOf(newestFirst, { page, total: await context.db.$count(mails, where) })),
    hasMailServer: settings().mailServer !== undefined,
    unsent: await context.db.$count(mails, IS_UNSENT),
  };
}

/** Whoever reads a one-time link could use it, so reading mail about an account is audited. */
export async function viewMail(context: Context, input: { id?: unknown }): Promise<Mail> {
  requireStaff(context, "administrator");
  const mail = firstOrNotFound(
    await context.db
      .select()
      .from(mails)
      .where(eq(mails.id, parseId(input.id))),
  );
  if (mail.body !== null && mail.noticeId === null) {
    const summary = mailMessages.text((t) => t.auditRead(mail.recipient, mail.subject));
    await recordAudit(context, { action: "mail.read", summary });
  }
  return mail;
}
