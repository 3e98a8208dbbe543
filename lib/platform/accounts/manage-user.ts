import { eq } from "drizzle-orm";
import { z } from "zod";
import { people, secondFactorRequirements, users, type User } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { accountEventMessages } from "@/lib/i18n/messages/account-events";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { revokeKeysOf } from "@/lib/platform/api-keys/manage-keys";
import { ask } from "@/lib/platform/use-case/ask";
import { inTransaction, userIdOf, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff } from "@/lib/platform/use-case/guards";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { isShared, personIdOf } from "./account";
import { mailLink } from "./account-mail";
import { removeSecondFactor } from "./change-second-factor";
import { changesOfUser } from "./describe-user";
import { limitCustomers, refuseTakenAddress } from "./invite-user";
import { revokeLinksOf } from "./links";
import { lockUser, updateUser } from "./lock-user";
import { recordAccountEvent } from "./record-account-event";
import { endSessionsInTeam } from "./sessions";
import { forgetAttempts } from "./throttle";
import { isInTeam, managedUser, parseRights, requireManagerOf } from "./user-rights";

const isWorkingAdministrator = (user: User): boolean =>
  user.role === "administrator" && !user.siteIds && user.personId !== null && !user.disabledAt;

/**
 * Changes a user with the whole team locked, so that two administrators cannot remove each other at once. Staff may
 * leave a customer without one, since they can invite the next. Take the user from `managedUser`, which is the guard.
 */
async function changeInTeam(
  context: Context,
  { id, customerId }: User,
  change: (context: Context, user: User) => Promise<User>,
): Promise<User> {
  return inTransaction(context, async (inner) => {
    const team = await inner.db.select().from(users).where(isInTeam(customerId)).orderBy(users.id).for("no key update");
    const before = firstOrNotFound(team.filter((user) => user.id === id));
    const after = await change(inner, before);
    const remaining = team.map((user) => (user.id === id ? after : user));
    const mayLeaveNone = customerId !== null && isStaff(context);
    if (isWorkingAdministrator(before) && !remaining.some(isWorkingAdministrator) && !mayLeaveNone) {
      throw new Refusal(userMessages.text((t) => t.lastAdministrator));
    }
    return after;
  });
}

function refuseSelf(context: Context, user: User): void {
  if (user.id === userIdOf(context.actor)) throw new Refusal(userMessages.text((t) => t.notYourself));
}

export async function changeUser(context: Context, input: RawInput): Promise<User> {
  return changeInTeam(context, await managedUser(context, input.userId), async (inner, before) => {
    const after = await updateUser(inner, before.id, await parseRights(inner, before.customerId, input));
    const changes = await changesOfUser(inner, { before, after });
    if (changes.length > 0) await recordAccountEvent(inner, "change", after, changes);
    return after;
  });
}

export async function disableUser(context: Context, input: RawInput): Promise<User> {
  return changeInTeam(context, await managedUser(context, input.userId), async (inner, user) => {
    refuseSelf(inner, user);
    if (user.disabledAt) return user;
    await endSessionsInTeam(inner, user);
    await revokeLinksOf(inner, user.id);
    await revokeKeysOf(inner, user);
    await recordAccountEvent(inner, "disable", user);
    return updateUser(inner, user.id, { disabledAt: inner.now });
  });
}

/** Keeps the user's rights and history. Nothing that the old address held works on, and the new one is invited. */
export async function changeUserAddress(context: Context, input: RawInput): Promise<User> {
  const user = await managedUser(context, input.userId);
  const { email } = parseInput(z.object({ email: field.email }), input);
  await limitCustomers(context);
  return changeInTeam(context, user, async (inner, before) => {
    refuseSelf(inner, before);
    if (before.email === email) return before;
    await lockUser(inner, before.id);
    await refuseTakenAddress(inner, email, before.customerId);
    ask(inner, [userMessages.text((t) => t.changeEmailQuestion(before.email, email))]);
    await endSessionsInTeam(inner, before);
    await revokeLinksOf(inner, before.id);
    await revokeKeysOf(inner, before);
    const after = await updateUser(inner, before.id, { email, personId: null });
    // A password left behind would be asked of whoever is next invited at the old address.
    if (before.personId && (await inner.db.$count(users, eq(users.personId, before.personId))) === 0)
      await inner.db.delete(people).where(eq(people.id, before.personId));
    if (!after.disabledAt) await mailLink(inner, "invitation", after);
    const label = signInMessages.text((t) => t.email);
    await recordAccountEvent(inner, "change", after, [{ label, before: before.email, after: email }]);
    return after;
  });
}

export async function enableUser(context: Context, input: RawInput): Promise<User> {
  return changeInTeam(context, await managedUser(context, input.userId), async (inner, user) => {
    if (user.disabledAt) await recordAccountEvent(inner, "enable", user);
    return updateUser(inner, user.id, { disabledAt: null });
  });
}

export async function signUserOut(context: Context, input: RawInput): Promise<User> {
  return changeInTeam(context, await managedUser(context, input.userId), async (inner, user) => {
    refuseSelf(inner, user);
    await endSessionsInTeam(inner, user);
    await recordAccountEvent(inner, "signOutUser", user);
    return user;
  });
}

/** For a user who has lost both the app and the recovery codes. The password is still needed. */
export async function resetSecondFactor(context: Context, input: RawInput): Promise<User> {
  return changeInTeam(context, await managedUser(context, input.userId), async (inner, user) => {
    refuseSelf(inner, user);
    if (!(await lockUser(inner, user.id)).totpKey) return user;
    // The same app guards the person's other companies, so none of them may remove it.
    if (!isStaff(inner) && (await isShared(inner.db, user)))
      throw new Refusal(companyMessages.text((t) => t.askUsToReset));
    await forgetAttempts(inner, ["secondFactor", personIdOf(user)]);
    await recordAccountEvent(inner, "resetSecondFactor", user);
    return removeSecondFactor(inner, user);
  });
}

/** From their next request, the customer's users without a second factor can do nothing but set one up. */
export async function setSecondFactorRequirement(context: Context, input: RawInput): Promise<boolean> {
  const customerId = parseId(input.customerId);
  requireManagerOf(context, customerId);
  const { isRequired } = parseInput(z.object({ isRequired: field.flag }), input);
  await inTransaction(context, async (inner) => {
    firstOrNotFound(await inner.db.select().from(customers).where(eq(customers.id, customerId)));
    const changed = isRequired
      ? await inner.db.insert(secondFactorRequirements).values({ customerId }).onConflictDoNothing().returning()
      : await inner.db
          .delete(secondFactorRequirements)
          .where(eq(secondFactorRequirements.customerId, customerId))
          .returning();
    if (changed.length === 0) return;
    const summary = accountEventMessages.text((t) => (isRequired ? t.requireSecondFactor : t.waiveSecondFactor));
    await recordAudit(inner, { action: "accounts.require-second-factor", customerId, summary });
  });
  return isRequired;
}
