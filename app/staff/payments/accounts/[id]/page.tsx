import { undoEntryAction } from "@/app/staff/payments/actions";
import { staffPage } from "@/components/layout/pages";
import { BalanceStats, OpenBills } from "@/components/ledger/balances";
import { ConfirmationForm } from "@/components/ledger/month-end-forms";
import { accountPath } from "@/components/ledger/paths";
import { Statement } from "@/components/ledger/statement";
import { UndoForm } from "@/components/ledger/undo-form";
import { trailTo } from "@/components/staff/trail";
import { ButtonLink, PageHeader } from "@/components/ui";
import { SelectField } from "@/components/ui/fields";
import { formats } from "@/lib/i18n/format";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { listUndoable } from "@/lib/money/ledger/undo-entry";
import { viewAccountDetails } from "@/lib/money/ledger/view-accounts";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { viewCollection } from "@/lib/money/reminders/manage-collection";
import { isStaff } from "@/lib/platform/use-case/guards";
import { withQuery } from "@/lib/web";
import { PayerSections, RefundSection, WriteOffSection } from "./account-sections";
import { CollectionSection } from "./collection-section";

const ENTRIES_SHOWN = 20;

export default staffPage(async ({ context, locale, params, query }) => {
  const words = paymentMessages[locale];
  const details = await viewAccountDetails(context, params.id);
  const { id, name, number } = details.customer;
  const balances = await viewBalances(context, id);
  const statement = await viewStatement(context, id, query, ENTRIES_SHOWN);
  const undoable = await listUndoable(context, id);
  const [undo, f] = [undoMessages[locale], formats[locale]];
  const parts = { details, balances, locale, isApprover: isStaff(context, "approver") };
  return (
    <>
      <PageHeader
        title={name}
        description={`${words.account} / ${number}`}
        breadcrumb={trailTo("payments", locale)}
        actions={
          <>
            <ButtonLink variant="secondary" href={`/staff/customers/${id}`}>
              {words.toCustomer}
            </ButtonLink>
            <ButtonLink href={`${accountPath(id)}/record`}>{words.record}</ButtonLink>
          </>
        }
      />
      <BalanceStats balances={balances} locale={locale} />
      <RefundSection {...parts} />
      <OpenBills
        balances={balances}
        allHref={withQuery("/staff/bills", { customerId: id, status: "open" })}
        locale={locale}
        isStaff
      />
      <CollectionSection
        collection={await viewCollection(context, id)}
        customerId={id}
        isOverdue={balances.overdueYen > 0}
        locale={locale}
      />
      <Statement
        statement={statement}
        sites={balances.sites}
        csvHref={withQuery(`${accountPath(id)}/csv`, query)}
        locale={locale}
        isStaff
      />
      <ConfirmationForm href={`${accountPath(id)}/confirmation`} today={context.today} locale={locale} />
      <WriteOffSection {...parts} />
      {parts.isApprover && undoable.length > 0 && (
        <UndoForm
          action={undoEntryAction}
          title={undo.undoEntry}
          lead={undo.undoEntryLead}
          hidden={{ customerId: id }}
          locale={locale}
        >
          <SelectField
            name="entryId"
            label={undo.record}
            blank
            options={undoable.map(({ kind, entries: [{ id: entryId, day }], yen }) => ({
              value: String(entryId),
              label: `${f.day(day)} ${undo.records[kind]} ${f.yen(yen)}`,
            }))}
          />
        </UndoForm>
      )}
      <PayerSections {...parts} />
    </>
  );
});
