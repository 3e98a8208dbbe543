import { AdjustmentFields } from "@/app/staff/contracts/adjustment-fields";
import { staffPage } from "@/components/layout/pages";
import { factItems } from "@/components/staff/fact-items";
import { customerTrail } from "@/components/staff/trail";
import { ActionForm, ButtonLink, DescriptionList, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { viewSiteRecord } from "@/lib/supply/customers/view-customers";
import { listTableNames } from "@/lib/supply/rates/unit-tables";
import { withQuery } from "@/lib/web";
import { createContractAction } from "../actions";
import { PaymentFields } from "../payment-fields";
import { PriceFields } from "../price-fields";
import { SupplyFields } from "../supply-fields";

export default staffPage(async ({ context, locale, query }) => {
  const words = backOfficeMessages[locale];
  const { site, customer } = await viewSiteRecord(context, query.siteId);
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
          <AdjustmentFields tableNames={await listTableNames(context)} />
          <hr className="border-line" />
          <PaymentFields terms="high-voltage" locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
