import { DraftDecision } from "@/app/staff/billing/[month]/draft-doubts";
import { releaseFromGasAction } from "@/app/staff/billing/actions";
import { BillLines } from "@/components/bills/bill-lines";
import { staffPage } from "@/components/layout/pages";
import { ActionButton, ButtonLink, DescriptionList, EmptyState, Link, PageHeader, Section } from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { viewDraft } from "@/lib/money/billing/view-draft";
import { parseMonth } from "@/lib/platform/use-case/parse-input";
import { billedPeriod } from "@/lib/terms/metering-period";
import { AgreedValues, DraftProblems } from "./draft-problems";

export default staffPage<{ month: string; contractId: string }>(async ({ context, locale, format, params }) => {
  const [words, names] = [billRunMessages[locale], recordMessages[locale]];
  const billMonth = parseMonth(params.month);
  const details = await viewDraft(context, params.contractId, billMonth);
  const { supply, draft, issuedBillId, agreed, mayAwaitGas } = details;
  const { contract, site, customer } = supply;
  const period = billedPeriod(supply.dates, billMonth);
  return (
    <>
      <PageHeader
        title={words.draftOf(site.name, billMonth)}
        description={draft && words.pricedNow}
        breadcrumb={[
          { label: layoutMessages[locale].staffLinks.billing, href: "/staff/billing" },
          { label: words.monthTitle(billMonth), href: `/staff/billing/${billMonth}` },
        ]}
      />
      <Section>
        <DescriptionList
          columns={2}
          items={[
            {
              label: commonMessages[locale].customer,
              value: <Link href={`/staff/customers/${customer.id}`}>{customer.name}</Link>,
            },
            {
              label: names.contractNumber,
              value: <Link href={`/staff/contracts/${contract.id}`}>{contract.number}</Link>,
            },
            { label: names.supplyPoint, value: format.supplyPoint(site.supplyPoint) },
            period !== undefined && { label: words.period, value: format.period(period.firstDay, period.lastDay) },
          ]}
        />
      </Section>
      {!draft && (
        <EmptyState
          title={words.noBillOwed}
          action={issuedBillId && <ButtonLink href={`/staff/bills/${issuedBillId}`}>{words.seeBill}</ButtonLink>}
        />
      )}
      {draft && draft.state !== "ready" && (
        <DraftProblems contractId={contract.id} billMonth={billMonth} problems={draft.problems} locale={locale} />
      )}
      {draft && <DraftDecision details={details} billMonth={billMonth} locale={locale} />}
      {mayAwaitGas && (
        <Alert
          action={
            <ActionButton small action={releaseFromGasAction} hidden={{ contractId: contract.id, billMonth }}>
              {gasMessages[locale].release}
            </ActionButton>
          }
        >
          {gasMessages[locale].releaseLead}
        </Alert>
      )}
      {!issuedBillId && <AgreedValues agreed={agreed} locale={locale} />}
      {draft?.state === "ready" && (
        <Section title={words.lines}>
          <BillLines bill={draft.priced} locale={locale} />
        </Section>
      )}
    </>
  );
});
