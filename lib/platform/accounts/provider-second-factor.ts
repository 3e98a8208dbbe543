import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { retailer } from "@/db/schema/retailer";
import { providerMessages } from "@/lib/i18n/messages/provider";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";

export async function isSecondFactorLeftToProvider(db: Database): Promise<boolean> {
  return (await db.$count(retailer, eq(retailer.leavesSecondFactorToProvider, true))) > 0;
}

/** It holds from the next request, for sessions that are already open too. */
export async function leaveSecondFactorToProvider(context: Context, input: unknown): Promise<void> {
  requireStaff(context, "administrator");
  const { isLeft } = parseInput(z.object({ isLeft: field.flag }), input);
  await inTransaction(context, async (inner) => {
    const changed = await inner.db
      .update(retailer)
      .set({ leavesSecondFactorToProvider: isLeft })
      .where(eq(retailer.leavesSecondFactorToProvider, !isLeft))
      .returning({ id: retailer.id });
    if (changed.length === 0) return;
    const summary = providerMessages.text((t) => (isLeft ? t.auditLeft : t.auditKept));
    await recordAudit(inner, { action: "accounts.leave-second-factor", summary });
  });
}
