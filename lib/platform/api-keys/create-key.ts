import { randomUUID } from "node:crypto";
import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { type ApiKey, apiKeys, users } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { isActiveUser } from "@/lib/platform/accounts/account";
import { lockUser } from "@/lib/platform/accounts/lock-user";
import { hashToken, newToken } from "@/lib/platform/accounts/tokens";
import { chosenSites, siteScope } from "@/lib/platform/accounts/user-rights";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { Forbidden } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { keyName, recordKeyEvent } from "./manage-keys";

/** Lets a scanner for leaked secrets know the key for what it is. */
const PREFIX = "denki_";
/** Each key has a rate limit of its own, so their number needs a bound. */
const MOST_KEYS = 20;

const words = connectionMessages.text;

async function storeKey(
  context: Context,
  key: Pick<ApiKey, "id" | "userId" | "name" | "siteIds">,
  token: string,
): Promise<string> {
  const { db, now } = context;
  // Under the lock, so that a key cannot slip past the disabling of its user.
  const user = await lockUser(context, key.userId);
  if (user.disabledAt) throw new Forbidden("The user is disabled");
  if ((await db.$count(apiKeys, and(eq(apiKeys.userId, user.id), isNull(apiKeys.revokedAt)))) >= MOST_KEYS)
    throw new Refusal(words((t) => t.tooMany(MOST_KEYS)));
  await db.insert(apiKeys).values({ ...key, tokenHash: hashToken(token), ending: token.slice(-4), createdAt: now });
  await recordKeyEvent(context, "create", key.name, user);
  return key.id;
}

const formSchema = z.object({ name: keyName, ...siteScope.shape, idempotencyKey: field.idempotencyKey });

/** Gives the new key, which is not kept anywhere. */
export async function createKey(context: Context, input: unknown): Promise<string> {
  const actor = requireCustomer(context, "administrator");
  const { name, idempotencyKey, ...scope } = parseInput(formSchema, input);
  const siteIds = await chosenSites(context, actor.customerId, scope);
  const [id, token] = [randomUUID(), PREFIX + newToken()];
  const stored = await once(context, { action: "api-keys.create", key: idempotencyKey }, (inner) =>
    storeKey(inner, { id, userId: actor.userId, name, siteIds }, token),
  );
  if (stored !== id) throw new Refusal(words((t) => t.madeAlready));
  return token;
}

const commandSchema = z.object({
  email: field.email,
  customer: field.optional(field.text()),
  name: field.optional(keyName),
});

/** The same from the command line, for all that the user may read. */
export async function createKeyFor(context: Context, input: unknown): Promise<string> {
  if (context.actor.kind !== "system") throw new Forbidden("Only from the command line");
  const { email, customer, name } = parseInput(commandSchema, input);
  const own = await context.db
    .select({ userId: users.id, locale: users.locale, number: customers.number })
    .from(users)
    .leftJoin(customers, eq(customers.id, users.customerId))
    .where(and(eq(users.email, email), isActiveUser))
    .orderBy(customers.number);
  if (own.length === 0)
    throw new Refusal(
      userMessages.text((t) => t.noSuchUser),
      "email",
    );
  if (own.some(({ number }) => number === null))
    throw new Refusal(
      words((t) => t.notForStaff),
      "email",
    );
  const [user, ...others] = own.filter(({ number }) => customer === undefined || number === customer);
  if (!user || others.length > 0)
    throw new Refusal(words((t) => t.chooseCustomer(own.map(({ number }) => number).join(", "))));

  const token = PREFIX + newToken();
  const key = {
    id: randomUUID(),
    userId: user.userId,
    name: name ?? connectionMessages[user.locale].commandName,
    siteIds: null,
  };
  await inTransaction(context, (inner) => storeKey(inner, key, token));
  return token;
}
