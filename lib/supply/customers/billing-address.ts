import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { type PostalAddress, sites } from "@/db/schema/customers";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { detailsMessages } from "@/lib/i18n/messages/details";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireMayChange, visibleTo } from "@/lib/platform/use-case/guards";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import type { Supply } from "@/lib/supply/contracts/load-supplies";

export const billingAddressOf = ({ site, customer }: Pick<Supply, "site" | "customer">): PostalAddress =>
  site.billingAddress ?? { postalCode: customer.postalCode, address: customer.address, attention: customer.attention };

export const addressFields = {
  postalCode: field.postalCode,
  address: field.text(),
  attention: field.orBlank(field.text(100)),
};

export const describeAddress = (t: (typeof recordMessages)["ja"], to: PostalAddress): [string, string][] => [
  [t.postalCode, to.postalCode],
  [t.address, to.address],
  [t.attention, to.attention],
];

/** Where a site's bills are addressed from now on; with `useOwn`, the customer's own address again. */
export async function saveBillingAddress(outer: Context, input: RawInput): Promise<void> {
  requireMayChange(outer);
  const isSite = and(
    visibleTo(outer, { customerId: sites.customerId, siteId: sites.id }),
    eq(sites.id, parseId(input.siteId)),
  );
  await inTransaction(outer, async (context) => {
    const site = firstOrNotFound(await context.db.select().from(sites).where(isSite).for("no key update"));
    const { useOwn } = parseInput(z.object({ useOwn: field.flag }), input);
    const after = useOwn ? undefined : parseInput(z.object(addressFields), input);
    const changes = changesBetween(recordMessages, describeAddress, {
      before: site.billingAddress ?? undefined,
      after,
    });
    if (changes.length === 0) return;
    await context.db
      .update(sites)
      .set({ billingAddress: after ?? null })
      .where(eq(sites.id, site.id));
    const summary = detailsMessages.text((t) => t.auditBillingAddress(site.name));
    await recordAudit(context, { action: "sites.billing-address", summary, customerId: site.customerId, changes });
  });
}
