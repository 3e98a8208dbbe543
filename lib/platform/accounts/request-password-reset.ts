import { z } from "zod";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { ANONYMOUS, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { findActiveAccount } from "./account";
import { mailLink } from "./account-mail";
import { lockUser } from "./lock-user";
import { addressOf, recordAccountEvent } from "./record-account-event";
import { countAttempt } from "./throttle";
import type { Visit } from "./visit";

const schema = z.object({ email: field.email });

export const mailResetLinkJob = defineJob({
  name: "accounts.mail-reset-link",
  queue: "mail",
  payload: z.object({ email: z.string() }),
  run: (context, { email }) =>
    inTransaction(context, async (inner) => {
      const found = await findActiveAccount(inner.db, email);
      const user = found && (await lockUser(inner, found.id));
      if (user && !user.disabledAt) await mailLink(inner, "reset", user);
    }),
});

/** The account is looked up by a job, so neither the answer nor its timing tells whether there is one. */
export async function requestPasswordReset(visit: Visit, input: unknown): Promise<void> {
  const { email } = parseInput(schema, input);
  await countAttempt(visit, ["resetsFromAddress", visit.client.address], ["resetOfAccount", email]);
  await inTransaction({ ...visit, actor: ANONYMOUS }, async (inner) => {
    await enqueueAll(inner, mailResetLinkJob, [{ email }], { turn: "first" });
    await recordAccountEvent(inner, "requestReset", { email, customerId: null }, addressOf(visit));
  });
}
