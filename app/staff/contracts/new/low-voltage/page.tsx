import { NumberAndDateFields } from "@/components/low-voltage/date-fields";
import { extraOptions, MenuFields } from "@/components/low-voltage/menu-fields";
import { factItems } from "@/components/office/fact-items";
import { PaymentFields } from "@/components/office/payment-fields";
import { customerTrail } from "@/components/office/trail";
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
import { recordFacts } from "@/lib/contracts/describe-records";
import { readSiteRecord } from "@/lib/customers/read-customers";
import { viewMenus } from "@/lib/low-voltage/view-menus";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { lowVoltageMessages } from "@/messages/low-voltage";
import { createLowVoltageContractAction } from "../../low-voltage/actions";

export default staffPage(async ({ context, locale, query }) => {
  const words = lowVoltageMessages[locale];
  const { site, customer } = await readSiteRecord(context, query.siteId);
  const { menus, extras } = await viewMenus(context);
  const offered = extraOptions(extras, locale);
  const header = (
    <PageHeader title={officeMessages[locale].newLowVoltage} breadcrumb={customerTrail(locale, customer)} />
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
          submit={officeMessages[locale].register}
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
