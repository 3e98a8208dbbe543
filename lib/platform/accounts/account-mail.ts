import type { User } from "@/db/schema/accounts";
import { accountMailMessages, type SecurityChange } from "@/lib/i18n/messages/account-mail";
import { sendMail } from "@/lib/platform/notices/send-mail";
import { settings } from "@/lib/platform/runtime/settings";
import type { Context } from "@/lib/platform/use-case/context";
import { describeInvitation } from "./join-company";
import { issueLink } from "./links";

/** The link's address comes from `PUBLIC_URL`, never from a request, whose host its sender can choose. */
export async function mailLink(context: Context, purpose: "invitation" | "reset", user: User): Promise<void> {
  const { path, expiresAt } = await issueLink(context, purpose, user.id);
  const { subject, body } = accountMailMessages[user.locale][purpose];
  const url = settings().publicUrl + path;
  const invitation = purpose === "invitation" ? await describeInvitation(context, user) : undefined;
  const company = invitation?.hasSignIn && invitation.customerName;
  await sendMail(context, {
    to: user.email,
    subject,
    body: company
      ? accountMailMessages[user.locale].joining(user.name, company, url, expiresAt)
      : body(user.name, url, expiresAt),
    expiresAt,
  });
}

/** Tells users that their way of signing in has changed, in case it was not their doing. */
export async function mailSecurityChange(context: Context, change: SecurityChange, user: User): Promise<void> {
  const words = accountMailMessages[user.locale];
  const subject = words.changes[change];
  await sendMail(context, { to: user.email, subject, body: words.changed(user.name, subject, context.now) });
}
