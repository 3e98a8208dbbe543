import type { ReactNode } from "react";
import { ButtonLink, DownloadLink, Section } from "@/components/ui";
import { eInvoiceMessages } from "@/lib/i18n/messages/e-invoice";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff } from "@/lib/platform/use-case/guards";
import { loadCorporateNumber } from "@/lib/supply/customers/corporate-number";
import type { BillPartProps } from "./bill-sections";

export async function BillEInvoice({
  context,
  bill,
  locale,
  path,
}: BillPartProps & { context: Context }): Promise<ReactNode> {
  const words = eInvoiceMessages[locale];
  const hasNumber = (await loadCorporateNumber(context.db, bill.customerId)) !== null;
  const enterAt = isStaff(context)
    ? `/staff/customers/${bill.customerId}/edit`
    : managesColleagues(context.actor) && "/account/connections#e-invoice";
  return (
    <Section title={words.title} description={words.lead}>
      {hasNumber ? (
        <DownloadLink href={`${path}/${bill.id}/pint`}>{words.download}</DownloadLink>
      ) : (
        <>
          <p className="text-sm">
            {words.needsNumber} {!enterAt && words.whoEnters}
          </p>
          {enterAt && (
            <ButtonLink variant="secondary" href={enterAt}>
              {words.enterNumber}
            </ButtonLink>
          )}
        </>
      )}
    </Section>
  );
}
