import { redirect } from "next/navigation";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { isRefusal, Refusal } from "@/lib/i18n/refusal";
import { otherUsersOf, switchCompany } from "@/lib/platform/accounts/switch-company";
import { actorOf, type Visit } from "@/lib/platform/accounts/visit";
import { settings } from "@/lib/platform/runtime/settings";
import { isForbidden, isNotFound } from "@/lib/platform/use-case/errors";
import type { FormValues } from "./form-state";
import { currentPath } from "./visit";

/**
 * For a link to a record that the present company does not have: reads it as the person's user in each of their other
 * companies, and gives the first that finds it. `read` must change nothing.
 */
export async function readInOtherCompany<Result>(
  visit: Visit,
  read: (context: Visit) => Result | Promise<Result>,
): Promise<{ userId: string; result: Result } | undefined> {
  for (const user of otherUsersOf(visit)) {
    try {
      return { userId: user.id, result: await read({ ...visit, actor: actorOf(user) }) };
    } catch (error) {
      if (!isNotFound(error) && !isForbidden(error) && !isRefusal(error)) throw error;
    }
  }
  return undefined;
}

/** Moves the session, and loads the page again so that its frame names that company too. */
export async function reopenAs(visit: Visit, userId: string): Promise<never> {
  await switchCompany(visit, { userId });
  redirect(await pathWithoutCompany());
}

async function pathWithoutCompany(): Promise<string> {
  const url = new URL((await currentPath()) ?? "/", settings().publicUrl);
  url.searchParams.delete("company");
  return url.pathname + url.search;
}

/** A link in a mail names its company. The name is then dropped, so that no later link of the page carries it. */
export async function followCompanyLink(visit: Visit, customerId: unknown): Promise<void> {
  const user = otherUsersOf(visit).find((each) => each.customerId === customerId);
  if (user) await reopenAs(visit, user.id);
  if (customerId === visit.signedIn?.user.customerId) redirect(await pathWithoutCompany());
}

/** A form acts only as the user whom it was drawn for, though another tab has switched the session since. */
export function requireFormsOwnUser({ signedIn }: Visit, { formUserId }: FormValues): void {
  if (formUserId === undefined || formUserId === signedIn?.user.id) return;
  const drawnFor = signedIn?.companies.find(({ user }) => user.id === formUserId)?.name;
  throw new Refusal(companyMessages.text((t) => (drawnFor ? t.formOfOtherCompany(drawnFor) : t.formOfOtherUser)));
}
