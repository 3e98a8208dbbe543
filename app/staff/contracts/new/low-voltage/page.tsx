import { extraOptions, MenuFields } from "@/components/low-voltage/menu-fields";
import { factItems } from "@/components/office/fact-items";
import { PaymentFields } from "@/components/office/payment-fields";
import { customerTrail } from "@/components/office/trail";
import {
  ActionForm,
  ButtonLink,
  CheckboxField,
  CheckboxGroup,
  DateField,
  DescriptionList,
  EmptyState,
  FieldRow,
  MonthField,
  NumberField,
  PageHeader,
  Section,
  TextField,
} from "@/components/ui";
import { recordFacts } from "@/lib/contracts/describe-records";
import { readSiteRecord } from "@/lib/customers/read-customers";
import { viewMenus } from "@/lib/low-voltage/view-menus";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { contractImportMessages } from "@/messages/contract-imports";
import { recordMessages } from "@/messages/contract-records";
import { lowVoltageMessages } from "@/messages/low-voltage";
import { createLowVoltageContractAction } from "../../low-voltage/actions";

export default staffPage(async ({ context, locale, query }) => {
  const [words, names, hints] = [lowVoltageMessages[locale], recordMessages[locale], contractImportMessages[locale]];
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
          <TextField name="contractNumber" label={names.contractNumber} width="medium" />
          <MenuFields menus={menus} locale={locale} />
          {offered.length > 0 && <CheckboxGroup name="extraIds" label={words.extra} options={offered} optional />}
          <hr className="border-line" />
          <FieldRow>
            <DateField name="supplyStart" label={names.supplyStart} />
            <NumberField name="meteringDay" label={names.meteringDay} hint={hints.meteringDayHint} width="short" />
          </FieldRow>
          <CheckboxField name="isMonthlyMeter" label={words.isMonthlyMeter} />
          <DateField name="contractDate" label={names.contractDate} hint={hints.contractDateHint} optional />
          <MonthField name="firstBillMonth" label={names.firstBillMonth} hint={hints.firstBillMonthHint} optional />
          <hr className="border-line" />
          <PaymentFields terms="low-voltage" locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
