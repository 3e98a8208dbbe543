import { staffPage } from "@/components/layout/pages";
import { factItems } from "@/components/staff/fact-items";
import { customerTrail } from "@/components/staff/trail";
import {
  ActionForm,
  ButtonLink,
  CheckboxField,
  CheckboxGroup,
  DescriptionList,
  EmptyState,
  PageHeader,
  Section,
} from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { lowVoltageMessages } from "@/lib/i18n/messages/low-voltage";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { viewSiteRecord } from "@/lib/supply/customers/view-customers";
import { viewMenus } from "@/lib/supply/low-voltage/view-menus";
import { NumberAndDateFields } from "../../date-fields";
import { createLowVoltageContractAction } from "../../low-voltage/actions";
import { extraOptions, MenuFields } from "../../menu-fields";
import { PaymentFields } from "../../payment-fields";

export default staffPage(async ({ context, locale, query }) => {
  const words = lowVoltageMessages[locale];
  const { site, customer } = await viewSiteRecord(context, query.siteId);
  const { menus, extras } = await viewMenus(context);
  const offered = extraOptions(extras, locale);
  const header = (
    <PageHeader title={backOfficeMessages[locale].newLowVoltage} breadcrumb={customerTrail(locale, customer)} />
  );
  if (menus.every((menu) => menu.isClosed)) {
    return (
      <>
        {header}
        <EmptyState title={words.menusFirst} action={<ButtonLink href="/staff/menus">{words.toMenus}</ButtonLink>} />
      </>
    );
  }
  return (
    <>
      {header}
      <Section>
        <DescriptionList columns={2} items={factItems(recordFacts[locale].site(site))} />
        <ActionForm
          action={createLowVoltageContractAction}
          submit={backOfficeMessages[locale].register}
          hidden={{ siteId: site.id }}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {commonMessages[locale].cancel}
            </ButtonLink>
          }
        >
          <NumberAndDateFields locale={locale} />
          <hr className="border-line" />
          <MenuFields menus={menus} locale={locale} />
          {offered.length > 0 && <CheckboxGroup name="extraIds" label={words.extra} options={offered} optional />}
          <CheckboxField name="isMonthlyMeter" label={words.isMonthlyMeter} />
          <hr className="border-line" />
          <PaymentFields terms="low-voltage" locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
