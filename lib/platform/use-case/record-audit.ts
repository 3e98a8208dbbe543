import { and, eq, gt, isNull, ne } from "drizzle-orm";
import { auditLog, type AuditChange } from "@/db/schema/audit";
import type { Messages } from "@/lib/i18n/define-messages";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { formMessages } from "@/lib/i18n/messages/forms";
import { Refusal } from "@/lib/i18n/refusal";
import { actorNameOf, type Context, userIdOf } from "./context";

export interface AuditEntry {
  /** `subject.verb`, such as `billing.issue`. */
  action: string;
  /** One sentence that names the record as a person knows it. */
  summary: Text;
  customerId?: string | null;
  changes?: AuditChange[];
}

const inWords = (value: AuditChange["after"], locale: Locale): string =>
  typeof value === "string" ? value : (value?.[locale] ?? "");

/** A form must not replace a value that was saved after its page was made, since its sender never saw that value. */
async function refuseIfOvertaken({ db, form, now }: Context, { customerId, changes = [] }: AuditEntry): Promise<void> {
  if (!form?.openedAt || changes.length === 0) return;
  const isSince = and(
    gt(auditLog.at, form.openedAt),
    customerId ? eq(auditLog.customerId, customerId) : isNull(auditLog.customerId),
  );
  // Entries of this very moment are the form's own doing.
  const since = await db
    .select()
    .from(auditLog)
    .where(and(isSince, ne(auditLog.at, now)));
  const isReplaced = (newer: AuditChange): boolean =>
    changes.some(
      ({ label, before }) =>
        label.ja === newer.label.ja && before !== undefined && inWords(before, "ja") === inWords(newer.after, "ja"),
    );
  const lost = since.flatMap(({ actorName, at, changes: theirs }) =>
    theirs
      .filter(isReplaced)
      .map(({ label, before, after }) =>
        inEachLocale((locale) =>
          formMessages[locale].changedSince(
            label[locale],
            inWords(before, locale),
            inWords(after, locale),
            actorName,
            at,
          ),
        ),
      ),
  );
  if (lost.length > 0) throw new Refusal([formMessages.text((t) => t.overtaken), ...lost].map((text) => ({ text })));
}

/** Call it inside the transaction that makes the change, which it refuses if that would undo a newer one unseen. */
export async function recordAudit(context: Context, entry: AuditEntry): Promise<void> {
  const { db, actor, now } = context;
  await refuseIfOvertaken(context, entry);
  await db.insert(auditLog).values({
    ...entry,
    changes: entry.changes ?? [],
    at: now,
    actorKind: actor.kind === "customer" && actor.viewedByStaff ? "staff" : actor.kind,
    userId: userIdOf(actor),
    actorName: actorNameOf(actor),
  });
}

/** The facts that differ between two states of a record. `describe` gives a state as labels and values in words. */
export function changesBetween<Words, State>(
  messages: Messages<Words>,
  describe: (words: Words, state: State) => [label: string, value: string][],
  states: { before?: State; after?: State },
): AuditChange[] {
  const facts = (state: State | undefined): Map<string, { label: Text; value: Text }> => {
    if (state === undefined) return new Map();
    const english = describe(messages.en, state);
    return new Map(
      describe(messages.ja, state).map(([label, value], index) => {
        const [englishLabel = label, englishValue = value] = english[index] ?? [];
        return [label, { label: { ja: label, en: englishLabel }, value: { ja: value, en: englishValue } }];
      }),
    );
  };
  const before = facts(states.before);
  const after = facts(states.after);
  return [...new Map([...before, ...after])]
    .map(([key, { label }]) => ({ label, before: before.get(key)?.value, after: after.get(key)?.value }))
    .filter((change) => (change.before?.ja ?? "") !== (change.after?.ja ?? ""));
}
