import { randomUUID } from "node:crypto";
import type { Supply } from "@/lib/contracts/load-supplies";
import type { Text } from "@/lib/i18n/locale";
import { notify } from "@/lib/notices/notify";
import type { Context } from "@/lib/use-case/context";
import { recordAudit } from "@/lib/use-case/record-audit";
import { depositMessages } from "@/messages/deposits";

/** Every step of a deposit goes to the customer and into the audit log in the same words. */
export async function tellOfDeposit(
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
