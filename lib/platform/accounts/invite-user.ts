import { and, eq, or } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { LOCALES } from "@/lib/i18n/locale";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { mailLink } from "./account-mail";
import { changesOfUser } from "./describe-user";
import { lockAddress, lockUser } from "./lock-user";
import { recordAccountEvent } from "./record-account-event";
import { countAttempt } from "./throttle";
import { isInTeam, managedTeam, managedUser, parseRights, rightsSchema, type Team } from "./user-rights";

const schema = z.object({
  email: field.email,
  locale: field.optional(field.choice(LOCALES)),
  idempotencyKey: field.idempotencyKey,
});

/** Customers could otherwise use the retailer's mail server as their own, or try addresses to see which are taken. */
export async function limitCustomers(context: Context): Promise<void> {
  if (context.actor.kind === "customer") await countAttempt(context, ["invitations", context.actor.customerId]);
}

/**
 * An address may be a user of any number of customers, or else of the staff. Only staff learn whose user holds it, and
 * an address that another customer has is taken like any new one.
 */
export async function refuseTakenAddress(context: Context, email: string, team: Team): Promise<void> {
  await lockAddress(context, email);
  const [holder] = await context.db
    .select({ name: customers.name })
    .from(users)
    .leftJoin(customers, eq(customers.id, users.customerId))
    .where(and(eq(users.email, email), team ? or(isInTeam(team), isInTeam(null)) : undefined));
  if (!holder) return;
  throw new Refusal(
    userMessages.text((t) => (holder.name && isStaff(context) ? t.emailTakenAt(holder.name) : t.emailTaken)),
    "email",
  );
}

/** Invites a user of the customer `customerId`, or without one, a member of staff. */
export async function inviteUser(
  context: Context,
  input: RawInput,
): Promise<{ id: string; email: string; customerId: Team }> {
  const customerId = managedTeam(context, input);
  if (customerId) firstOrNotFound(await context.db.select().from(customers).where(eq(customers.id, customerId)));
  const { email, locale, idempotencyKey } = parseInput(schema.extend(rightsSchema(customerId).shape), input);
  const rights = await parseRights(context, customerId, input);
  await limitCustomers(context);
  return once(context, { action: "accounts.invite", key: idempotencyKey }, async (inner) => {
    await refuseTakenAddress(inner, email, customerId);
    const user = firstOrNotFound(
      await inner.db
        .insert(users)
        .values({ ...rights, email, locale, customerId })
        .returning(),
    );
    await mailLink(inner, "invitation", user);
    await recordAccountEvent(inner, "invite", user, await changesOfUser(inner, { after: user }));
    return { id: user.id, email, customerId };
  });
}

const notInvited = (): Refusal => new Refusal(userMessages.text((t) => t.notInvited));

export async function resendInvitation(context: Context, input: RawInput): Promise<{ email: string }> {
  const { id } = await managedUser(context, input.userId);
  const { idempotencyKey } = parseInput(schema.pick({ idempotencyKey: true }), input);
  await limitCustomers(context);
  return once(context, { action: "accounts.reinvite", key: idempotencyKey }, async (inner) => {
    const user = await lockUser(inner, id);
    if (user.personId || user.disabledAt) throw notInvited();
    await mailLink(inner, "invitation", user);
    await recordAccountEvent(inner, "reinvite", user);
    return { email: user.email };
  });
}

/** Deletes a user who never signed in, which frees the address. */
export async function withdrawInvitation(context: Context, input: RawInput): Promise<{ customerId: Team }> {
  const { id } = await managedUser(context, input.userId);
  return inTransaction(context, async (inner) => {
    const user = await lockUser(inner, id);
    if (user.personId) throw notInvited();
    await inner.db.delete(users).where(eq(users.id, id));
    await recordAccountEvent(inner, "withdrawInvitation", user);
    return { customerId: user.customerId };
  });
}
