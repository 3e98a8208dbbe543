import { staffPage } from "@/components/layout/pages";
import { ActionForm, Badge, DataTable, Link, MonthField, PageHeader, Section } from "@/components/ui";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { countInView } from "@/lib/money/billing/search-drafts";
import { listBillMonths } from "@/lib/money/billing/view-runs";
import { monthOf } from "@/lib/terms/calendar";
import { draftBillsAction } from "./actions";

export default staffPage(async ({ context, locale, format }) => {
  const words = billRunMessages[locale];
  const months = await listBillMonths(context);
  const flagged = (count: number, tone: "info" | "warning" | "neutral"): React.ReactNode =>
    count > 0 ? <Badge tone={tone}>{words.bills(count)}</Badge> : "—";
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.billing} description={words.lead} />
      <Section title={words.draft}>
        <ActionForm action={draftBillsAction} submit={words.draft}>
          <MonthField
            name="billMonth"
            label={words.billMonth}
            hint={words.billMonthHint}
            defaultValue={monthOf(context.today)}
          />
        </ActionForm>
      </Section>
      <Section title={words.months}>
        <DataTable
          caption={words.months}
          rows={months}
          rowKey={(row) => row.billMonth}
          phone="grid"
          columns={[
            {
              header: words.billMonth,
              nowrap: true,
              cell: (row) => <Link href={`/staff/billing/${row.billMonth}`}>{format.billMonth(row.billMonth)}</Link>,
            },
            { header: words.views.ready, numeric: true, cell: (row) => flagged(row.ready.count, "info") },
            { header: words.views.held, numeric: true, cell: (row) => flagged(countInView(row, "held"), "warning") },
            {
              header: words.views.early,
              numeric: true,
              hideOnPhone: true,
              cell: (row) => flagged(countInView(row, "early"), "neutral"),
            },
            { header: words.issued, numeric: true, cell: (row) => words.bills(row.issued.count) },
            { header: words.kwh, numeric: true, hideOnPhone: true, cell: (row) => format.kwh(row.issued.kwh) },
            { header: words.issuedAmount, numeric: true, cell: (row) => format.yen(row.issued.amountDueYen) },
          ]}
        />
      </Section>
    </>
  );
});
