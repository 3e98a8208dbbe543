import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import { trailTo } from "@/components/staff/trail";
import {
  ActionForm,
  DataTable,
  Note,
  Noted,
  PageHeader,
  Pagination,
  ReviewList,
  Section,
  type Column,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { previewOrder, type PreviewedBill } from "@/lib/money/ledger/installments/preview-order";
import { sumWhole } from "@/lib/terms/money";
import { withQuery } from "@/lib/web";
import { orderInstallmentsAction } from "../actions";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [installmentMessages[locale], commonMessages[locale]];
  const { billMonth, deferral, reason, publicNoticeOn, supplies, leftOut, bills } = await previewOrder(context, query);
  const changeHref = withQuery("/staff/installments/new", query);
  const figure = (
    header: string,
    yenOf: (amounts: NonNullable<PreviewedBill["amounts"]>) => number,
  ): Column<PreviewedBill> => ({
    header,
    numeric: true,
    cell: ({ amounts }) => (amounts ? format.yen(yenOf(amounts)) : "—"),
    footer: format.yen(sumWhole(bills.rows.map(({ amounts }) => (amounts ? yenOf(amounts) : 0)))),
  });
  const site = ({ supply, amounts }: PreviewedBill): ReactNode => (
    <>
      <Noted text={supply.site.name} note={supply.customer.name} />
      {!amounts?.after.plan && <Note>{amounts ? words.nothingToSpread : words.notYetKnown}</Note>}
    </>
  );
  return (
    <>
      <PageHeader title={words.review} breadcrumb={trailTo("installments", locale)} />
      <Section>
        <ReviewList
          items={[
            { label: recordMessages[locale].billMonth, value: format.billMonth(billMonth), changeHref },
            { label: words.what, value: words.describe(deferral), changeHref },
            { label: words.who, value: words.contracts(supplies.length), changeHref },
            Object.keys(leftOut).length > 0 && { label: words.leftOutTitle, value: words.leftOut(leftOut) },
            publicNoticeOn !== undefined && {
              label: words.publicNoticeOn,
              value: format.day(publicNoticeOn),
              changeHref,
            },
            {
              label: words.noticePreview,
              value: <span className="whitespace-pre-line">{words.noticeBody(words.describe(deferral), reason)}</span>,
            },
          ]}
        />
      </Section>
      <Section title={words.preview} description={words.previewLead}>
        <DataTable
          caption={words.preview}
          rows={bills.rows}
          rowKey={({ supply }) => supply.contract.id}
          columns={[
            { header: common.site, cell: site, footer: bills.total > bills.pageSize ? words.pageTotal : common.total },
            figure(words.before, ({ before }) => before.amountDue),
            figure(words.planAmount, ({ after }) => after.deferred),
            figure(words.after, ({ after }) => after.amountDue),
            figure(words.laterParts, ({ after }) => after.plan?.schedule[1]?.amountYen ?? 0),
          ]}
        />
        <Pagination page={bills.page} pageSize={bills.pageSize} total={bills.total} />
      </Section>
      <ActionForm
        action={orderInstallmentsAction}
        submit={words.confirm}
        hidden={{ ...query, count: supplies.length }}
      />
    </>
  );
});
