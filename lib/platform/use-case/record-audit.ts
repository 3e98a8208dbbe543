import { auditLog, type AuditChange } from "@/db/schema/audit";
import type { Messages } from "@/lib/i18n/define-messages";
import type { Text } from "@/lib/i18n/locale";
import { userIdOf, type Context } from "./context";

export interface AuditEntry {
  /** `subject.verb`, such as `billing.issue`. */
  action: string;
  /** One sentence that names the record as a person knows it. */
  summary: Text;
  customerId?: string | null;
  changes?: AuditChange[];
}

/** Call it inside the transaction that makes the change. */
export async function recordAudit({ db, actor, now }: Context, entry: AuditEntry): Promise<void> {
  await db.insert(auditLog).values({
    ...entry,
    changes: entry.changes ?? [],
    at: now,
    actorKind: actor.kind === "customer" && actor.viewedByStaff ? "staff" : actor.kind,
    userId: userIdOf(actor),
    actorName: "name" in actor ? actor.name : "",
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
