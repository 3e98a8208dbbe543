import { staffPage } from "@/components/layout/pages";
import { ContractMoneyLinks } from "@/components/ledger/contract-money";
import { CorrectionsAlert } from "@/components/rates/corrections-alert";
import { factItems } from "@/components/staff/fact-items";
import { SupplyBadge } from "@/components/staff/supply-badge";
import { customerTrail } from "@/components/staff/trail";
import { StandbySummary } from "@/components/standby/standby-summary";
import { Alert, ButtonLink, Columns, DescriptionList, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { isStaff } from "@/lib/platform/use-case/guards";
import { searchRequests } from "@/lib/service/requests/search-requests";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { isOnMenus } from "@/lib/supply/contracts/load-supplies";
import { viewContractRecord } from "@/lib/supply/contracts/view-contract-record";
import { viewLowVoltageContract } from "@/lib/supply/low-voltage/view-contract";
import { viewStandby } from "@/lib/supply/standby/view-standby";
import { CertificatesSection } from "./certificates-section";
import { ContractRequests } from "./contract-requests";
import { PowerSection, PricesSection } from "./dated-sections";
import { LowVoltageSections } from "./low-voltage-sections";
import { MonthsSection } from "./months-section";
import { PaymentSection } from "./payment-section";

export default staffPage(async ({ context, locale, format, params, query }) => {
  const [words, facts] = [backOfficeMessages[locale], recordFacts[locale]];
  const record = await viewContractRecord(context, params.id);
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
