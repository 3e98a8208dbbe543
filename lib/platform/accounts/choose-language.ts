import { sql } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { DEFAULT_LOCALE, LOCALES, type Locale } from "@/lib/i18n/locale";
import { userIdOf, type Context } from "@/lib/platform/use-case/context";

const schema = z.enum(LOCALES).catch(DEFAULT_LOCALE);

/** Anyone may choose. A user's choice is also kept as the language of their mail. */
export async function chooseLanguage({ db, actor }: Context, input: unknown): Promise<Locale> {
  const locale = schema.parse(input);
  const userId = userIdOf(actor);
  const isOwn = sql`${users.personId} = (select u.person_id from users u where u.id = ${userId})`;
  if (userId) await db.update(users).set({ locale }).where(isOwn);
  return locale;
}
