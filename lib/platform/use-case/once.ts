import { and, eq } from "drizzle-orm";
import { idempotencyKeys } from "@/db/schema/audit";
import { inTransaction, userIdOf, type Context } from "./context";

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
      .values({ scope, key: request.key })
      .onConflictDoNothing()
      .returning({ key: idempotencyKeys.key });
    if (claimed.length === 0) {
      const [first] = await inner.db.select().from(idempotencyKeys).where(thisKey);
      return (first?.result as { value: Result }).value;
    }
    const value = await work(inner);
    await inner.db.update(idempotencyKeys).set({ result: { value } }).where(thisKey);
    return value;
  });
}
