import { factItems } from "@/components/office/fact-items";
import { PaymentFields } from "@/components/office/payment-fields";
import { PriceFields } from "@/components/office/price-fields";
import { SupplyFields } from "@/components/office/supply-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionForm, ButtonLink, DescriptionList, PageHeader, Section } from "@/components/ui";
import { recordFacts } from "@/lib/contracts/describe-records";
import { readSiteRecord } from "@/lib/customers/read-customers";
import { staffPage, withQuery } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { createContractAction } from "../actions";

export default staffPage(async ({ context, locale, query }) => {
  const words = officeMessages[locale];
  const { site, customer } = await readSiteRecord(context, query.siteId);
  return (
    <>
      <PageHeader
        title={words.newHighVoltage}
        breadcrumb={customerTrail(locale, customer)}
        actions={
          <ButtonLink
            variant="secondary"
            href={withQuery("/staff/contracts/new/low-voltage", { customerId: customer.id, siteId: site.id })}
          >
            {words.newLowVoltage}
          </ButtonLink>
        }
      />
      <Section>
        <DescriptionList columns={2} items={factItems(recordFacts[locale].site(site))} />
        <ActionForm
          action={createContractAction}
          submit={words.register}
          hidden={{ siteId: site.id }}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {commonMessages[locale].cancel}
            </ButtonLink>
          }
        >
          <SupplyFields locale={locale} />
          <h2 className="border-t border-line pt-4 font-bold text-navy">{words.firstPrices}</h2>
          <PriceFields />
          <hr className="border-line" />
          <PaymentFields terms="high-voltage" locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
