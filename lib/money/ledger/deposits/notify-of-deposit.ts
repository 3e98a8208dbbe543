import { randomUUID } from "node:crypto";
import type { Text } from "@/lib/i18n/locale";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { notify } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import type { Supply } from "@/lib/supply/contracts/load-supplies";

/** Every step of a deposit goes to the customer and into the audit log in the same words. */
export async function notifyOfDeposit(
  context: Context,
  { customer, site }: Supply,
  step: keyof (typeof depositMessages)["ja"]["steps"],
  amountYen: number,
  body: Text = depositMessages.text((t) => t.seeBalance),
): Promise<void> {
  const title = depositMessages.text((t) => t.steps[step](site.name, amountYen));
  const customerId = customer.id;
  const link = "/payments/deposits";
  await notify(context, {
    key: `deposit:${randomUUID()}`,
    kind: "payment",
    customerId,
    siteId: site.id,
    title,
    body,
    link,
  });
  await recordAudit(context, { action: `deposit.${step}`, customerId, summary: title });
}
