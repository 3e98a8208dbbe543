import { BillLines } from "@/components/bills/bill-lines";
import { staffPage } from "@/components/layout/pages";
import { trailTo } from "@/components/staff/trail";
import { ActionForm, PageHeader, ReviewList, Section } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { previewCharge } from "@/lib/money/ledger/other-charges";
import { withQuery } from "@/lib/web";
import { issueChargeAction } from "../actions";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common, statement] = [otherChargeMessages[locale], commonMessages[locale], statementMessages[locale]];
  const { supply, note, priced, dueOn } = await previewCharge(context, query);
  const changeHref = withQuery("/staff/charges/new", query);
  return (
    <>
      <PageHeader title={words.review} breadcrumb={trailTo("charges", locale)} />
      <Section>
        <ReviewList
          items={[
            { label: common.customer, value: supply.customer.name },
            { label: common.site, value: supply.site.name, changeHref: "/staff/charges/new" },
            { label: words.note, value: note, changeHref },
            { label: statement.dueOn, value: format.day(dueOn), changeHref },
            { label: statement.amountDue, value: format.yen(priced.amountDue), changeHref, strong: true },
          ]}
        />
        <BillLines bill={priced} locale={locale} />
        <ActionForm action={issueChargeAction} submit={words.issue} hidden={query} />
      </Section>
    </>
  );
});
