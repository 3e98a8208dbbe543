import { staffPage } from "@/components/layout/pages";
import { Alert, ButtonLink, Columns, DataTable, EmptyState, Noted, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff } from "@/lib/platform/use-case/guards";
import { priceShownOn } from "@/lib/supply/low-voltage/catalogue";
import { viewMenus } from "@/lib/supply/low-voltage/view-menus";
import { addMonths, monthOf } from "@/lib/terms/calendar";
import { AdjustmentSection, AgencySection, ExtrasSection, OpenBadge } from "./catalogue-sections";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = menuMessages[locale];
  const { today } = context;
  const view = await viewMenus(context);
  const isApprover = isStaff(context, "approver");
  const wantedMonth = field.month.safeParse(query.billMonth).data;
  const [latest] = view.adjustments;
  const monthly = (
    <Columns>
      <AdjustmentSection
        view={view}
        locale={locale}
        billMonth={wantedMonth ?? (latest ? addMonths(latest.billMonth, 1) : monthOf(today))}
      />
      <AgencySection view={view} locale={locale} mayEdit={isStaff(context, "administrator")} />
    </Columns>
  );
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].staffLinks.menus}
        description={words.lead}
        actions={
          view.menus.length > 0 && (
            <ButtonLink variant="secondary" href="/staff/imports?kind=low-voltage-contracts">
              {words.importContracts}
            </ButtonLink>
          )
        }
      />
      {!view.agency && view.menus.length > 0 && <Alert tone="warning">{words.noAgency}</Alert>}
      {wantedMonth && monthly}
      <Section
        title={words.menus}
        actions={isApprover && <ButtonLink href="/staff/menus/new">{words.addMenu}</ButtonLink>}
      >
        <DataTable
          caption={words.menus}
          rows={view.menus}
          rowKey={(menu) => menu.id}
          empty={<EmptyState title={words.noMenus}>{words.approversOnly}</EmptyState>}
          columns={[
            {
              header: words.name,
              cell: ({ id, name, prices }) => {
                const ahead = prices.slice(1).find((price) => price.fromDay > today);
                return (
                  <Noted text={name} href={`/staff/menus/${id}`} note={ahead && words.changeAhead(ahead.fromDay)} />
                );
              },
            },
            {
              header: words.prices,
              hideOnPhone: true,
              cell: (menu) =>
                words.priceFacts(menu.sizeUnit, priceShownOn(menu, today)).map(([label, value]) => (
                  <span key={label} className="flex max-w-md justify-between gap-4">
                    <span className="text-left text-muted">{label}</span>
                    <span className="whitespace-nowrap">{value}</span>
                  </span>
                )),
            },
            { header: words.contracts, numeric: true, cell: (menu) => format.number(view.contractsOn(menu.id)) },
            { header: words.status, cell: ({ isClosed }) => <OpenBadge isClosed={isClosed} locale={locale} /> },
          ]}
        />
      </Section>
      <ExtrasSection view={view} locale={locale} mayEdit={isApprover} />
      {!wantedMonth && monthly}
    </>
  );
});
