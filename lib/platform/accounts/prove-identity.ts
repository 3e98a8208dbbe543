import { and, eq, lt } from "drizzle-orm";
import { z } from "zod";
import { people, recoveryCodes } from "@/db/schema/accounts";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { Refusal } from "@/lib/i18n/refusal";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { type Account, personIdOf } from "./account";
import { mailSecurityChange } from "./account-mail";
import { isRightPassword, passwordField } from "./passwords";
import { recordOwnEvent } from "./record-account-event";
import { countAttempt, forgetAttempts } from "./throttle";
import { hashToken } from "./tokens";
import { stepOfCode, unsealKey } from "./totp";
import { inVisitTransaction, type Visit } from "./visit";

// These checks count attempts and log failures, so they run before the transaction of the change that they guard.

export const plainCode = (typed: string): string =>
  typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "");

export const codeField = field.text(60).transform(plainCode);

async function spendAppCode(visit: Visit, user: Account, code: string): Promise<boolean> {
  const step = user.totpKey ? stepOfCode(await unsealKey(visit, user.totpKey), code, visit.now) : undefined;
  if (step === undefined) return false;
  const isUnused = and(eq(people.id, personIdOf(user)), lt(people.totpLastStep, step));
  return (
    (await visit.db.update(people).set({ totpLastStep: step }).where(isUnused).returning({ id: people.id })).length > 0
  );
}

function spendRecoveryCode(visit: Visit, user: Account, typed: string): Promise<boolean> {
  // Base 32 has none of these digits, so they can only be letters misread from paper.
  const code = typed.replaceAll("0", "O").replaceAll("1", "I").replaceAll("8", "B");
  return inVisitTransaction(visit, async (inner) => {
    const thisCode = and(eq(recoveryCodes.personId, personIdOf(user)), eq(recoveryCodes.codeHash, hashToken(code)));
    if ((await inner.db.delete(recoveryCodes).where(thisCode).returning()).length === 0) return false;
    await recordOwnEvent(inner, "useRecoveryCode", user);
    await mailSecurityChange(inner, "recoveryCodeUsed", user);
    return true;
  });
}

/** Takes a code from the user's app or a recovery code. Either works once. */
export async function proveCode(visit: Visit, user: Account, code: string, fieldName: string): Promise<void> {
  await countAttempt(visit, ["secondFactor", personIdOf(user)]);
  if (!(await spendAppCode(visit, user, code)) && !(await spendRecoveryCode(visit, user, code))) {
    await recordOwnEvent(visit, "failCode", user);
    throw new Refusal(
      secondFactorMessages.text((t) => t.wrongCode),
      fieldName,
    );
  }
  await forgetAttempts(visit, ["secondFactor", personIdOf(user)]);
}

export async function provePassword(visit: Visit, user: Account, password: string): Promise<void> {
  await countAttempt(visit, ["currentPassword", personIdOf(user)]);
  if (!(await isRightPassword(user.passwordHash, password))) {
    await recordOwnEvent(visit, "failPassword", user);
    throw new Refusal(
      accountMessages.text((t) => t.wrongPassword),
      "currentPassword",
    );
  }
  await forgetAttempts(visit, ["currentPassword", personIdOf(user)]);
}

/** All the user's factors again, so that an unattended browser is not enough to change them. */
export async function proveIdentity(visit: Visit, user: Account, input: unknown): Promise<void> {
  const schema = z.object({
    currentPassword: passwordField,
    currentCode: user.totpKey ? codeField : field.optional(codeField),
  });
  const { currentPassword, currentCode = "" } = parseInput(schema, input);
  await provePassword(visit, user, currentPassword);
  if (user.totpKey) await proveCode(visit, user, currentCode, "currentCode");
}
