import { BillLines } from "@/components/bills/bill-lines";
import { trailTo } from "@/components/ledger/cells";
import { ActionForm, PageHeader, ReviewList, Section } from "@/components/ui";
import { previewCharge } from "@/lib/ledger/other-charges";
import { staffPage, withQuery } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { otherChargeMessages } from "@/messages/other-charges";
import { statementMessages } from "@/messages/statement";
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
