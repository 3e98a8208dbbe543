import { ContractMoneyLinks } from "@/components/ledger/contract-money";
import { LowVoltageSections } from "@/components/low-voltage/staff-sections";
import { CertificatesSection } from "@/components/office/certificates-section";
import { PowerSection, PricesSection } from "@/components/office/dated-sections";
import { factItems } from "@/components/office/fact-items";
import { MonthsSection } from "@/components/office/months-section";
import { PaymentSection } from "@/components/office/payment-section";
import { SupplyBadge } from "@/components/office/supply-badge";
import { customerTrail } from "@/components/office/trail";
import { CorrectionsAlert } from "@/components/rates/corrections-alert";
import { StandbySummary } from "@/components/standby/standby-summary";
import { ContractRequests } from "@/components/requests/contract-requests";
import { Alert, ButtonLink, Columns, DescriptionList, PageHeader, Section } from "@/components/ui";
import { recordFacts } from "@/lib/contracts/describe-records";
import { isOnMenus } from "@/lib/contracts/load-supplies";
import { readContractRecord } from "@/lib/contracts/read-contract-record";
import { viewLowVoltageContract } from "@/lib/low-voltage/view-contract";
import { viewStandby } from "@/lib/standby/view-standby";
import { searchRequests } from "@/lib/requests/search-requests";
import { isStaff } from "@/lib/use-case/guards";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { layoutMessages } from "@/messages/layout";

export default staffPage(async ({ context, locale, format, params, query }) => {
  const [words, facts] = [officeMessages[locale], recordFacts[locale]];
  const record = await readContractRecord(context, params.id);
  const standby = await viewStandby(context, params.id);
  const { contract, site, customer, term } = record;
  const isHighVoltage = !isOnMenus({ contract });
  const requests = await searchRequests(context, { contractId: contract.id });
  const lowVoltage = await viewLowVoltageContract(context, contract.id);
  const shared = { record, locale };
  return (
    <>
      <PageHeader
        title={site.name}
        description={words.contractTitle(contract.number)}
        breadcrumb={customerTrail(locale, customer)}
        badge={<SupplyBadge state={record.state} locale={locale} />}
        actions={
          <>
            <ButtonLink variant="secondary" href={`/staff/bills?contractId=${contract.id}`}>
              {layoutMessages[locale].staffLinks.bills}
            </ButtonLink>
            <ButtonLink variant="secondary" href={`/staff/requests/new?contractId=${contract.id}`}>
              {words.enterRequest}
            </ButtonLink>
          </>
        }
      />
      <CorrectionsAlert query={query} locale={locale} />
      {record.hasOutgrown && <Alert tone="warning">{words.outgrownAlert}</Alert>}
      <Section
        title={words.contractDetails}
        actions={
          <ButtonLink small variant="secondary" href={`/staff/contracts/${contract.id}/edit`}>
            {commonMessages[locale].edit}
          </ButtonLink>
        }
      >
        <DescriptionList
          columns={2}
          items={[
            ...factItems([...facts.site(site), ...facts.contract(contract)]),
            term && { label: words.term, value: format.period(term.firstDay, term.lastDay) },
          ]}
        />
      </Section>
      <ContractMoneyLinks contract={contract} today={context.today} locale={locale} />
      <ContractRequests
        contractId={contract.id}
        found={requests}
        mayRevise={isHighVoltage && isStaff(context, "approver")}
        locale={locale}
      />
      {lowVoltage && <LowVoltageSections {...shared} view={lowVoltage} />}
      {isHighVoltage && <PricesSection {...shared} today={context.today} />}
      {isHighVoltage && <PowerSection {...shared} today={context.today} />}
      <StandbySummary standby={standby} forStaff locale={locale} />
      <Columns>
        <PaymentSection {...shared} />
        <CertificatesSection {...shared} />
      </Columns>
      <MonthsSection {...shared} />
    </>
  );
});
