import { staffPage } from "@/components/layout/pages";
import { ComingOrders, PlanList } from "@/components/ledger/plans";
import { ActionButton, ButtonLink, FilterForm, PageHeader, Pagination, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { listComingOrders, searchPlans } from "@/lib/money/ledger/installments/view-plans";
import { withdrawInstallmentsAction } from "./actions";

export default staffPage(async ({ context, locale, query }) => {
  const [words, common] = [installmentMessages[locale], commonMessages[locale]];
  const plans = await searchPlans(context, query);
  return (
    <>
      <PageHeader
        title={words.plans}
        description={words.lead}
        actions={<ButtonLink href="/staff/installments/new">{words.add}</ButtonLink>}
      />
      <ComingOrders
        orders={await listComingOrders(context)}
        locale={locale}
        actions={{
          header: common.actions,
          actions: true,
          cell: (order) => (
            <ActionButton
              small
              action={withdrawInstallmentsAction}
              hidden={{ orderId: order.id }}
              confirm={words.withdrawSure}
            >
              {words.withdraw}
            </ActionButton>
          ),
        }}
      />
      <FilterForm>
        <TextField name="q" label={common.keyword} />
      </FilterForm>
      <PlanList plans={plans.rows} locale={locale} isStaff />
      <Pagination page={plans.page} pageSize={plans.pageSize} total={plans.total} />
    </>
  );
});
