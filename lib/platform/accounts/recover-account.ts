import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { Forbidden } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { loadAccounts, personIdOf } from "./account";
import { removeSecondFactor } from "./change-second-factor";
import { issueLink } from "./links";
import { lockUser } from "./lock-user";
import { recordAccountEvent } from "./record-account-event";
import { forgetAttempts } from "./throttle";

const schema = z.object({ email: field.email, secondFactor: field.flag });

/** The way back in for a sole administrator who is locked out. Gives the path of a link that sets a new password. */
export async function recoverAccount(context: Context, input: unknown): Promise<string> {
  if (context.actor.kind !== "system") throw new Forbidden("Only from the command line");
  const { email, secondFactor } = parseInput(schema, input);
  return inTransaction(context, async (inner) => {
    const [found] = await loadAccounts(inner.db, and(eq(users.email, email), isNull(users.disabledAt)));
    const user = found && (await lockUser(inner, found.id));
    if (!user || user.disabledAt)
      throw new Refusal(
        userMessages.text((t) => t.noSuchUser),
        "email",
      );
    if (secondFactor && user.totpKey) {
      await removeSecondFactor(inner, user);
      await forgetAttempts(inner, ["secondFactor", personIdOf(user)]);
      await recordAccountEvent(inner, "resetSecondFactor", user);
    }
    await recordAccountEvent(inner, "requestReset", user);
    return (await issueLink(inner, user.personId ? "reset" : "invitation", user.id)).path;
  });
}
