import { and, desc, eq, gt, ne, sql } from "drizzle-orm";
import { idempotencyKeys } from "@/db/schema/audit";
import { formMessages } from "@/lib/i18n/messages/forms";
import { ask } from "./ask";
import { inTransaction, userIdOf, type Context } from "./context";

/** Long enough for Back, or a second tab, and short enough not to meet next week's identical entry. */
const REPEAT_WITHIN = sql`interval '2 hours'`;

/** A page that is made again has a new key, so the same entry under another key is questioned. */
async function askIfRepeated(context: Context, scope: string, key: string): Promise<void> {
  if (!context.form) return;
  const {
    db,
    form: { digest },
  } = context;
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${scope}), hashtext(${digest}))`);
  const { createdAt } = idempotencyKeys;
  const isSame = and(
    eq(idempotencyKeys.scope, scope),
    eq(idempotencyKeys.digest, digest),
    ne(idempotencyKeys.key, key),
  );
  const [last] = await db
    .select({ createdAt })
    .from(idempotencyKeys)
    .where(and(isSame, gt(createdAt, sql`now() - ${REPEAT_WITHIN}`)))
    .orderBy(desc(createdAt));
  ask(context, [last && formMessages.text((t) => t.repeated(last.createdAt))]);
}

/**
 * Runs `work` in a transaction, once per key. A repeat, even a simultaneous one, waits for the first and gets its
 * result, which must therefore be plain JSON.
 */
export function once<Result>(
  context: Context,
  request: { action: string; key: string },
  work: (context: Context) => Promise<Result>,
): Promise<Result> {
  const scope = `${request.action}:${userIdOf(context.actor) ?? context.actor.kind}`;
  const thisKey = and(eq(idempotencyKeys.scope, scope), eq(idempotencyKeys.key, request.key));
  return inTransaction(context, async (inner) => {
    const claimed = await inner.db
      .insert(idempotencyKeys)
      .values({ scope, key: request.key, digest: context.form?.digest })
      .onConflictDoNothing()
      .returning({ key: idempotencyKeys.key });
    if (claimed.length === 0) {
      const [first] = await inner.db.select().from(idempotencyKeys).where(thisKey);
      return (first?.result as { value: Result }).value;
    }
    await askIfRepeated(inner, scope, request.key);
    const value = await work(inner);
    await inner.db.update(idempotencyKeys).set({ result: { value } }).where(thisKey);
    return value;
  });
}
