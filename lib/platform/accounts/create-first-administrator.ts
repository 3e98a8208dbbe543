import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { accountLinks, users } from "@/db/schema/accounts";
import { LOCALES } from "@/lib/i18n/locale";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { hasAdministrator } from "./issue-setup-link";
import { deadLink, findLink, spendLink } from "./links";
import { attachPerson } from "./lock-user";
import { hashNewPassword } from "./password-policy";
import { passwordField } from "./passwords";
import { recordOwnEvent } from "./record-account-event";
import { admit, type NewSession } from "./sign-in";
import { inVisitTransaction, type Visit } from "./visit";

const schema = z.object({
  name: field.text(100),
  email: field.email,
  password: passwordField,
  locale: field.optional(field.choice(LOCALES)),
});

export async function createFirstAdministrator(visit: Visit, input: Record<string, unknown>): Promise<NewSession> {
  if (!(await findLink(visit, "setup", input.token))) throw deadLink();
  const { password, ...person } = parseInput(schema, input);
  const passwordHash = await hashNewPassword(password, person.email);
  return inVisitTransaction(visit, async (inner) => {
    // Each start prints a link of its own, and there is no user row to lock yet.
    await inner.db.execute(sql`lock table ${users} in share row exclusive mode`);
    if (await hasAdministrator(inner)) throw deadLink();
    await spendLink(inner, "setup", input.token);
    await inner.db.delete(accountLinks).where(eq(accountLinks.purpose, "setup"));
    if ((await inner.db.$count(users, eq(users.email, person.email))) > 0)
      throw new Refusal(
        userMessages.text((t) => t.emailTaken),
        "email",
      );
    const created = firstOrNotFound(
      await inner.db
        .insert(users)
        .values({ ...person, role: "administrator" })
        .returning(),
    );
    const user = await attachPerson(inner, created, { passwordHash });
    await recordOwnEvent(inner, "setUp", user);
    return admit(inner, user);
  });
}
