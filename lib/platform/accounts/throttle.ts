import { eq, inArray, lte, sql } from "drizzle-orm";
import { throttles } from "@/db/schema/accounts";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { isRefusal, Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { hashToken } from "./tokens";

export const API_REQUESTS_A_MINUTE = 300;

/** The tight limit is on an account from one address, so that a stranger cannot cheaply lock its owner out. */
const LIMITS = {
  passwordFromAddress: { attempts: 10, minutes: 15 },
  passwordOfAccount: { attempts: 50, minutes: 60 },
  signInsFromAddress: { attempts: 100, minutes: 15 },
  currentPassword: { attempts: 10, minutes: 15 },
  secondFactor: { attempts: 5, minutes: 15 },
  resetOfAccount: { attempts: 3, minutes: 60 },
  resetsFromAddress: { attempts: 20, minutes: 60 },
  invitations: { attempts: 50, minutes: 60 },
  apiRequests: { attempts: API_REQUESTS_A_MINUTE, minutes: 1 },
};

class TooManyAttempts extends Refusal {
  constructor(readonly waitSeconds: number) {
    super(signInMessages.text((t) => t.tooManyAttempts(Math.ceil(waitSeconds / 60))));
  }
}

export const isTooManyAttempts = (error: unknown): error is TooManyAttempts =>
  isRefusal(error) && "waitSeconds" in error;

type Counted = readonly [limit: keyof typeof LIMITS, subject: string];

const keyOf = ([limit, subject]: Counted): string => `${limit}:${hashToken(subject)}`;

/**
 * Counts an attempt before it is judged, so that attempts made at the same time cannot pass the limit together.
 * Call it outside a transaction: a refusal must not take the count back.
 */
export async function countAttempt({ db, now }: Context, ...counted: Counted[]): Promise<void> {
  const isOver = lte(throttles.endsAt, now);
  for (const each of counted) {
    const limit = LIMITS[each[0]];
    const [row] = await db
      .insert(throttles)
      .values({ key: keyOf(each), attempts: 1, endsAt: new Date(now.getTime() + limit.minutes * 60_000) })
      .onConflictDoUpdate({
        target: throttles.key,
        set: {
          attempts: sql`case when ${isOver} then 1 else ${throttles.attempts} + 1 end`,
          endsAt: sql`case when ${isOver} then excluded.ends_at else ${throttles.endsAt} end`,
        },
      })
      .returning();
    if (row && row.attempts > limit.attempts) {
      throw new TooManyAttempts(Math.ceil((row.endsAt.getTime() - now.getTime()) / 1000));
    }
  }
}

/** Takes back the count of an attempt that proved right. */
export async function excuseAttempt({ db }: Context, ...counted: Counted[]): Promise<void> {
  for (const each of counted) {
    await db
      .update(throttles)
      .set({ attempts: sql`greatest(${throttles.attempts} - 1, 0)` })
      .where(eq(throttles.key, keyOf(each)));
  }
}

export async function forgetAttempts({ db }: Context, ...counted: Counted[]): Promise<void> {
  await db.delete(throttles).where(inArray(throttles.key, counted.map(keyOf)));
}
